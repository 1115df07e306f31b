// A map's rows as strings, a row at a time.
import { isCondition } from '../../convex/function/constraint';
import { symbol, type Expression } from '../../convex/function/expression';
import { withOutputs, type ExactMap, type MapRow, type MapTable } from '../../convex/function/map';
import type { Caveat } from '../../convex/function/result';
import { NOWHERE } from '../../geometry/condition';
import { cutSideOf, type MapResult } from '../../language/result';
import { cutNotes } from './cuts';
import { Printer, type NamedConstant } from './printer';
import { formatSet, regionClauses } from './set';
import { measureRows } from './short';
import type { Notation } from './style';
import type { Row } from './table';
import { formatTitle } from './title';

const CAVEATS: Record<Caveat, string> = {
  outside: 'Empty: the function is not finite here. The local notion, clarke, is empty too.',
  steep: 'Empty: the slope is infinite here, so no plane supports the function.',
  above: 'Empty: the function is not convex, and lies above its envelope here. For local slopes use clarke.',
  smaller:
    'A subgradient must support the whole function, so without convexity few slopes do. For local ones use clarke.',
  kink: 'Empty: the function is not differentiable here. For its slopes use subdifferential or clarke.',
  concave: 'Subgradients support from below, but this is concave. For cuts use overestimator, for local slopes clarke.',
};

/** One line of plain text on why a subdifferential is empty or small, and what to ask for instead. */
export function formatCaveat(caveat: Caveat): string {
  return CAVEATS[caveat];
}

/** The table's own rows, unless a form has fewer. Of those it is the shortest. */
export function shortestMapRows({ rows, forms = [] }: Pick<MapTable, 'rows' | 'forms'>): readonly MapRow[] {
  const fewer = forms.filter((form) => form.length < rows.length);
  const lengths = fewer.map((form) =>
    measureRows(form.flatMap(({ value = [], where }) => value.map((formula) => ({ formula, where })))),
  );
  return fewer[lengths.indexOf(Math.min(...lengths))] ?? rows;
}

/** What printing and exporting need of a map. That of a case has parameters, and cannot be applied. */
export interface TabledMap extends Pick<MapResult, 'derivation' | 'variables' | 'outputs' | 'presentation'> {
  readonly map: Pick<ExactMap, 'table' | 'selection'>;
  readonly parameters?: readonly string[];
}

export class MapView {
  static readonly TIES_NOTE = 'Where several rows apply, each of them counts.';

  readonly table: MapTable;
  /** ∂f(x, y) */
  readonly heading: string;
  /** The empty set, unless every point has an image. */
  readonly elsewhere: string | undefined;
  readonly printer: Printer;
  /** The rows that are shown. */
  readonly shown: readonly MapRow[];
  private readonly images: Printer;

  constructor(
    private readonly result: TabledMap,
    notation: Notation,
    form: 'short' | 'rows' = result.presentation?.rows ? 'rows' : 'short',
  ) {
    this.table = result.map.table();
    this.shown = form === 'short' ? shortestMapRows(this.table) : this.table.rows;
    this.printer = Printer.of(result, notation, [...(result.parameters ?? []), ...result.outputs]);
    this.images = this.printer.inSymbols(result.outputs);
    this.heading = formatTitle(result.derivation, notation, result.variables);
    this.elsewhere = this.table.isTotal ? undefined : { ascii: 'false', unicode: '∅', latex: '\\emptyset' }[notation];
  }

  get length(): number {
    return this.shown.length;
  }

  /** Sentences of plain text to show below the rows. */
  get notes(): string[] {
    const { hasTies, caveat } = this.table;
    if (cutSideOf(this.result.derivation)) return cutNotes(this.result, this.table);
    return [...(hasTies ? [MapView.TIES_NOTE] : []), ...(caveat ? [formatCaveat(caveat)] : [])];
  }

  /** Those of all the rows computed so far. */
  get constants(): readonly NamedConstant[] {
    return this.printer.constants;
  }

  row(index: number): Row {
    const { printer } = this;
    const row = this.shown[index];
    const formula = this.image(row);
    const clauses = isCondition(row.where) ? regionClauses(row.where, printer) : printer.clauses(row.where);
    return { formula, where: clauses.join(' '), clauses, sites: '', constants: printer.takeRecentConstants() };
  }

  rows(): Row[] {
    return this.shown.map((_, index) => this.row(index));
  }

  /** A row's set, as a condition on the variables and the outputs. */
  condition({ set = NOWHERE, fixed }: MapRow): string {
    if (fixed) return this.images.condition(fixed);
    return this.printer.condition(withOutputs(set, this.result.outputs.map(symbol)));
  }

  private image(row: MapRow): string | undefined {
    const { printer } = this;
    const tuple = (parts: readonly string[]): string =>
      parts.length === 1 ? parts[0] : printer.fenced('(', parts.join(', '), ')');
    if (row.value) return tuple(row.value.map((formula) => printer.expression(formula)));
    if (row.ends) return this.interval(...row.ends);
    if (row.fixed) return formatSet({ where: row.fixed, dimension: 2 }, this.images);
    if (!row.set) return undefined;
    const ends = row.segment?.map((end) => tuple(end.map((formula) => printer.expression(formula))));
    if (ends) return printer.fenced('[', ends.join(', '), ']');
    const escape = printer.notation === 'latex' ? '\\' : '';
    const outputs = tuple(this.result.outputs.map((name) => printer.symbol(name)));
    return printer.fenced(`${escape}{`, `${outputs} : ${this.condition(row)}`, `${escape}}`);
  }

  private interval(low: Expression | undefined, high: Expression | undefined): string {
    const { printer } = this;
    const from = low ? printer.expression(low) : printer.number('-inf');
    const to = high ? printer.expression(high) : printer.number('inf');
    return printer.fenced(low ? '[' : '(', `${from}, ${to}`, high ? ']' : ')');
  }
}
