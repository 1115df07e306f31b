// A result with parameters as strings: the condition of each case, and its function, map, set or number.
import type { Real } from '../../algebra/real';
import type { Stated, StatedFunction, StatedInterval, StatedMap, StatedSet } from '../../convex/function/stated';
import { and, isCondition } from '../../convex/function/constraint';
import { isNowhere } from '../../geometry/condition';
import type { CasesResult } from '../../language/result';
import { keyOfData, type Unsettled } from '../../parameters';
import { formatCaveat, MapView, type TabledMap } from './map';
import { Printer, type NamedConstant } from './printer';
import { formatSet, SET_SYMBOLS } from './set';
import type { Notation } from './style';
import { rowOf, sumOf } from './short';
import type { Tabulated, Listing, Row } from './table';
import { formatTitle } from './title';
import { formatWitness } from './witness';
import type { SeparableSum } from '../../convex/forms/short-form';

export type CaseView = CaseBody & {
  /** Undefined where there is only one case. */
  readonly when: string | undefined;
  /** `when`, cut where a line may break. */
  readonly clauses: readonly string[];
};

type CaseBody =
  | { readonly kind: 'function'; readonly view: Listing }
  | { readonly kind: 'map'; readonly view: MapView }
  /** A number or a set. The notes are plain text. */
  | { readonly kind: 'value'; readonly text: string; readonly notes: readonly string[] }
  /** A sentence of plain text. */
  | { readonly kind: 'unsettled'; readonly text: string };

/** In the order of `result.cases()`, which it computes. */
export function caseViews(result: CasesResult, notation: Notation): CaseView[] {
  const cases = result.cases();
  return cases.map(({ when, value }) => {
    const clauses = cases.length > 1 ? printerOf(result, notation).clauses(when) : [];
    return { when: clauses.length ? clauses.join(' ') : undefined, clauses, ...viewOf(result, value, notation) };
  });
}

/** It writes constants in place: with parameters they are few, and each case is read by itself. */
export function printerOf({ variables, parameters, outputs, presentation }: CasesResult, notation: Notation): Printer {
  return Printer.inline(variables, notation, [...parameters, ...outputs], presentation);
}

/** Undefined if there are none. */
export function formatAssumptions(result: CasesResult, notation: Notation): string | undefined {
  const { constraints } = result.assumptions;
  return constraints.length ? printerOf(result, notation).condition(and(...constraints)) : undefined;
}

/** λ = 1, δ = 1/2 */
export function formatValues(values: Iterable<readonly [string, Real]>, notation: Notation): string {
  const printer = Printer.inline([], notation);
  return [...values].map(([name, value]) => `${printer.symbol(name)} = ${printer.number(value)}`).join(', ');
}

export function formatUnsettled({ why }: Unsettled): string {
  return `Not settled, since ${why}. Give the parameters values to get a result.`;
}

/** The map of one case, in the shape that maps are printed and exported from. */
export function tabledMap(result: CasesResult, stated: StatedMap): TabledMap {
  const { variables, outputs, parameters, presentation } = result;
  const map = {
    selection: result.selection() ?? 'least-norm',
    table: () => ({ ...stated, approximateNodes: () => [] }),
  };
  return { derivation: derivationOf(result), variables, outputs, parameters, presentation, map };
}

function derivationOf({ derivation }: CasesResult): NonNullable<CasesResult['derivation']> {
  return derivation ?? { kind: 'name', name: 'f' };
}

function viewOf(result: CasesResult, value: Stated | Unsettled, notation: Notation): CaseBody {
  const printer = printerOf(result, notation);
  switch (value.kind) {
    case 'function':
      return { kind: 'function', view: new StatedView(result, value, printer) };
    case 'map':
      return { kind: 'map', view: new MapView(tabledMap(result, value), notation) };
    case 'set':
      return {
        kind: 'value',
        text: statedSetText(value, printer),
        notes: value.caveat ? [formatCaveat(value.caveat)] : [],
      };
    case 'number': {
      const text = typeof value.value === 'string' ? printer.number(value.value) : printer.expression(value.value);
      return { kind: 'value', text: text + formatWitness(value.witness, printer), notes: [] };
    }
    case 'unsettled':
      return { kind: 'unsettled', text: formatUnsettled(value) };
  }
}

/** Equal summands are one object. */
function sumIn({ summands }: StatedFunction): SeparableSum | undefined {
  const [g, h] =
    summands?.map(({ rows, forms, elsewhere }) => ({ rows: forms.at(0) ?? rows, isTotal: !elsewhere })) ?? [];
  return g && { summands: [g, keyOfData(g) === keyOfData(h) ? g : h] };
}

class StatedView implements Listing {
  readonly heading: string;
  readonly elsewhere: string | undefined;
  readonly isShort: boolean;
  readonly mayOverlap: boolean;
  readonly summands: readonly Tabulated[];
  readonly constants: readonly NamedConstant[] = [];
  private readonly shown: readonly Row[];

  constructor(
    private readonly result: CasesResult,
    private readonly stated: StatedFunction,
    private readonly printer: Printer,
  ) {
    const short = result.presentation?.rows ? undefined : stated.forms.at(0);
    const sum = result.presentation?.rows ? undefined : sumIn(stated);
    const elsewhere = stated.elsewhere && printer.number(stated.elsewhere);
    const separated = sum && sumOf({ ...result, derivation: derivationOf(result) }, sum, printer, elsewhere);
    this.shown = separated ? [separated.row] : (short ?? stated.rows).map((row) => rowOf(row, printer));
    this.summands = separated?.summands ?? [];
    this.isShort = !!(short ?? sum);
    this.mayOverlap = stated.mayDisagree && (this.shown.length > 1 || !!sum);
    this.heading = formatTitle(derivationOf(result), printer.notation, result.variables);
    this.elsewhere = sum ? undefined : elsewhere;
  }

  get length(): number {
    return this.shown.length;
  }

  row(index: number): Row {
    return this.shown[index];
  }

  rows(): readonly Row[] {
    return this.shown;
  }

  limits(): string[] {
    const { printer } = this;
    const title = formatTitle(derivationOf(this.result), printer.notation);
    return this.stated.limits.map(({ point, value }) => {
      const place = point.map((coordinate) => printer.expression(coordinate)).join(', ');
      return `${title}(${place}) = ${printer.expression(value)}`;
    });
  }
}

/** ∅, {(a, 0)}, [−λ, λ] ∪ {2λ}, {(s₁, s₂) : s₁ ≤ a} */
function statedSetText({ where, point, intervals }: StatedSet, printer: Printer): string {
  if (printer.notation === 'ascii') return printer.condition(where);
  if (isCondition(where) && (!intervals?.length || isNowhere(where) || isWhole(intervals))) {
    return formatSet({ where, dimension: printer.dimension }, printer);
  }
  const { open, close, union } = SET_SYMBOLS[printer.notation];
  const braced = (text: string): string => printer.fenced(open, text, close);
  if (point) return braced(printer.fenced('(', point.map((c) => printer.expression(c)).join(', '), ')'));
  if (!intervals) return braced(`${tuple(printer.variables)} : ${printer.condition(where)}`);
  const texts = intervals.map(({ low, high, hasLow, hasHigh }) => {
    const [from, to] = [low, high].map((end, k) =>
      end ? printer.expression(end) : printer.number(k ? 'inf' : '-inf'),
    );
    return low && low === high ? from : printer.fenced(hasLow ? '[' : '(', `${from}, ${to}`, hasHigh ? ']' : ')');
  });
  if (intervals.every(isPoint)) return braced(texts.join(', '));
  return texts.map((text, k) => (isPoint(intervals[k]) ? braced(text) : text)).join(union);
}

function isPoint({ low, high }: StatedInterval): boolean {
  return !!low && low === high;
}

function isWhole([{ low, high }]: readonly StatedInterval[]): boolean {
  return !low && !high;
}

function tuple(names: readonly string[]): string {
  return names.length === 1 ? names[0] : `(${names.join(', ')})`;
}
