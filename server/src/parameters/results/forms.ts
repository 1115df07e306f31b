// Chooses the short form of a case. A run finds its forms from the signs that it knows, so a form counts only if every
// run of the case found it, or if it is proved for all of them.
import type { Constraint } from '../../convex/function/constraint';
import { extremum, type Expression } from '../../convex/function/expression';
import type { MapRow } from '../../convex/function/map';
import type { Stated, StatedFunction, StatedRow } from '../../convex/function/stated';
import { keyOfData } from '../cases';
import { lengthOf } from '../number/written';
import { termsOf } from './agree';

type Rows = readonly (StatedRow | MapRow)[];

interface Formed<R extends Rows> {
  readonly rows: R;
  readonly forms: readonly R[];
}

/** What a row costs a reader before anything is in it. */
const ROW_LENGTH = 12;
/** A form with as many rows must save this share of their length. */
const LEAST_SAVING = 0.15;
/** More cases of a number are not tried as one extremum. */
const MOST_OPERANDS = 6;

/** The first of the values, with its best form or none. */
export function withBestForm(values: readonly Stated[], isRight: (candidate: Stated) => boolean): Stated {
  const [value] = values;
  if (value.kind === 'map') {
    const maps = values.filter((other) => other.kind === 'map');
    return { ...value, forms: bestForm(maps, (rows) => isRight({ ...value, rows })) };
  }
  if (value.kind !== 'function') return value;
  const functions = values.filter((other) => other.kind === 'function');
  const forms = bestForm(functions, (rows) => isRight({ ...value, rows, summands: undefined }));
  const { summands } = value;
  if (!summands || !functions.every((other) => other.summands)) return { ...value, forms, summands: undefined };
  const shortened = summands.map((summand, k): StatedFunction => {
    const own = functions.flatMap((other) => other.summands?.[k] ?? []);
    const isRightHere = (rows: readonly StatedRow[]): boolean =>
      isRight({ ...value, summands: summands.with(k, { ...summand, rows }) });
    return { ...summand, forms: bestForm(own, isRightHere) };
  });
  const lengths = new Map(shortened.map((one) => [keyOfData(one), measure(one.forms.at(0) ?? one.rows)]));
  const isShorter = [...lengths.values()].reduce((a, b) => a + b) + ROW_LENGTH < measure(forms.at(0) ?? value.rows);
  return { ...value, forms, summands: isShorter ? shortened : undefined };
}

/** A number that comes by cases is often just the least or the greatest of their values. */
export function singleFormulas(values: readonly Stated[]): Stated[] {
  const operands = values.flatMap((one) => (one.kind === 'number' && typeof one.value !== 'string' ? one.value : []));
  if (operands.length < values.length || operands.length > MOST_OPERANDS) return [];
  return (['min', 'max'] as const).map((kind) => ({ kind: 'number', value: extremum(kind, ...operands) }));
}

function bestForm<R extends Rows>(all: readonly Formed<R>[], isRight: (form: R) => boolean): R[] {
  const [{ rows, forms }] = all;
  const isShared = (key: string): boolean => all.every((other) => other.forms.some((form) => keyOfData(form) === key));
  const found = forms
    .filter((form) => measure(form) < measure(rows) * (form.length < rows.length ? 1 : 1 - LEAST_SAVING))
    .sort((a, b) => measure(a) - measure(b))
    .find((form) => isShared(keyOfData(form)) || isRight(form));
  return found ? [found] : [];
}

function measure(rows: Rows): number {
  const conditions = (constraint?: Constraint): readonly Expression[] => (constraint ? termsOf(constraint) : []);
  const parts = rows.flatMap((row) => [
    ...conditions(row.where),
    ...('formula' in row ? [row.formula] : (row.value ?? conditions(row.set))),
  ]);
  return parts.reduce((total, part) => total + lengthOf(part) + 1, ROW_LENGTH * rows.length);
}
