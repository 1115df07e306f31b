// A result by cases. Results are merged by their rows, and a short form is kept only if it is proved for the whole case.
import type { Constraint } from '../../convex/function/constraint';
import type { Expression } from '../../convex/function/expression';
import { OutOfReach } from '../../convex/function/generic';
import type { MapRow } from '../../convex/function/map';
import type { Stated, StatedRow } from '../../convex/function/stated';
import { casesOf, keyOfData, type Assumptions, type Case, type Merging } from '../cases';
import type { Run } from '../number/run';
import { lengthOf } from '../number/written';
import { agree, termsOf } from './agree';

/** Values of the parameters for which there is no result, with a clause that says why. */
export interface Unsettled {
  readonly kind: 'unsettled';
  readonly why: string;
}

/** Under the assumptions, exactly one of them holds. */
export type StatedCase = Pick<Case<Stated | Unsettled>, 'when' | 'value'>;

const TOO_HARD = 'it takes two equations of degree 3 or more in the parameters, or more work than the limit allows';

/** What a row costs a reader before anything is in it. */
const ROW_LENGTH = 12;
/** A form with as many rows must save this share of their length. */
const LEAST_SAVING = 0.15;

const MERGING: Merging<Stated | Unsettled> = {
  key: (value) => keyOfData({ ...value, forms: undefined }),
  holds: (candidate, own, run) =>
    candidate.kind !== 'unsettled' && own.kind !== 'unsettled' && agree(candidate, own, run),
  refine: (values, isRight) => {
    const [value] = values;
    if (value.kind !== 'function' && value.kind !== 'map') return value;
    const isShared = (form: unknown): boolean =>
      values.every((other) => 'forms' in other && other.forms.some((one) => keyOfData(one) === keyOfData(form)));
    const best = <Row extends StatedRow | MapRow>(
      { rows, forms }: { readonly rows: readonly Row[]; readonly forms: readonly (readonly Row[])[] },
      withRows: (rows: readonly Row[]) => Stated,
    ): (readonly Row[])[] => {
      const shorter = forms.filter(
        (form) => measure(form) < measure(rows) * (form.length < rows.length ? 1 : 1 - LEAST_SAVING),
      );
      const found = shorter
        .sort((a, b) => measure(a) - measure(b))
        .find((form) => isShared(form) || isRight(withRows(form)));
      return found ? [found] : [];
    };
    return value.kind === 'function'
      ? { ...value, forms: best(value, (rows) => ({ ...value, rows })) }
      : { ...value, forms: best(value, (rows) => ({ ...value, rows })) };
  },
};

/** Throws `TooMuch` past the limits, and `OutOfReach` if no case at all has a result. */
export function statedCases(assumptions: Assumptions, state: (run: Run) => Stated): StatedCase[] {
  const attempt = (run: Run): Stated | Unsettled => {
    try {
      return state(run);
    } catch (error) {
      if (error instanceof OutOfReach) return { kind: 'unsettled', why: error.why };
      throw error;
    }
  };
  const { cases, unsettled } = casesOf(assumptions, attempt, MERGING);
  const open = cases.filter(({ value }) => value.kind === 'unsettled');
  const first = open.at(0)?.value;
  if (first?.kind === 'unsettled' && open.length === cases.length) throw new OutOfReach(first.why);
  const rest = unsettled ? [{ when: unsettled, value: { kind: 'unsettled', why: TOO_HARD } as const }] : [];
  return [...cases.filter((one) => !open.includes(one)), ...open, ...rest];
}

function measure(rows: readonly (StatedRow | MapRow)[]): number {
  const conditions = (constraint?: Constraint): readonly Expression[] => (constraint ? termsOf(constraint) : []);
  const parts = rows.flatMap((row) => [
    ...conditions(row.where),
    ...('formula' in row ? [row.formula] : (row.value ?? conditions(row.set))),
  ]);
  return parts.reduce((total, part) => total + lengthOf(part) + 1, ROW_LENGTH * rows.length);
}
