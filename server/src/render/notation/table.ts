// A function's rows by region as strings, and what they share with its short form.
import { isThin } from '../../convex/bivariate/maps/strata';
import { reducedOn, withDoubleCones } from '../../convex/forms/region';
import type { Table } from '../../convex/function/result';
import { overlappingPairs } from '../../geometry/polygon/neighbours';
import type { FunctionResult } from '../../language/result';
import { Printer, type NamedConstant } from './printer';
import { regionClauses } from './set';
import { formatSites, siteWording } from './sites';
import type { Notation } from './style';
import { formatTitle } from './title';

export interface Row {
  /** Undefined for a patch with no closed form: say `TableView.NO_CLOSED_FORM`. */
  readonly formula: string | undefined;
  readonly where: string;
  /** `where`, cut at its outermost "and" or "or", for wrapping: joined by spaces, these read the same. */
  readonly clauses: readonly string[];
  /** Plain text (Unicode) in every notation: "edge (0, 0)–(1, 1) of piece 2". It may be empty. */
  readonly sites: string;
  /** The named constants that this row uses. */
  readonly constants: readonly NamedConstant[];
}

/** A function as rows, each a formula and where it holds. */
export interface Tabulated {
  /** f*(s₁, s₂) */
  readonly heading: string;
  /** The value off the rows, +∞ or −∞; undefined where they cover everything. */
  readonly elsewhere: string | undefined;
  rows(): readonly Row[];
}

/** All that is shown of a function: its rows by region, or its short form. */
export interface Listing extends Tabulated {
  readonly isShort: boolean;
  readonly length: number;
  /** The functions of one variable that the only row adds up, as in h(x) + h(y). */
  readonly summands: readonly Tabulated[];
  /** Whether to say `TableView.OVERLAP_NOTE`. */
  readonly mayOverlap: boolean;
  /** Those of all the rows computed so far. */
  readonly constants: readonly NamedConstant[];
  row(index: number): Row;
  /** The values where a formula reads 0/0, each as an equation: f(1, 0) = 0. */
  limits(): string[];
}

/** A function's table, a row at a time. Constants are numbered as they are met, and keep their names in one view. */
export class TableView implements Listing {
  static readonly NO_CLOSED_FORM = 'no closed form';
  static readonly OVERLAP_NOTE = 'Where pieces meet or overlap, the least value counts.';

  readonly isShort = false;
  readonly summands = [];
  readonly table: Table;
  readonly heading: string;
  readonly elsewhere: string | undefined;
  readonly printer: Printer;
  private readonly namesPieces: boolean;

  constructor(
    private readonly result: FunctionResult,
    notation: Notation,
  ) {
    this.table = result.function.table();
    this.printer = Printer.of(result, notation);
    this.heading = formatTitle(result.derivation, notation, result.variables);
    this.elsewhere = this.table.isTotal ? undefined : this.printer.number(this.table.elsewhere);
    this.namesPieces = this.table.regions.some(({ sites }) => sites.some(({ origins }) => origins.some(Boolean)));
  }

  get length(): number {
    return this.table.regions.length;
  }

  /** Rows disagree where a user's pieces do, at a jump, and where a thin row lies in a wide one. */
  get mayOverlap(): boolean {
    const { kind } = this.result.function;
    if (kind !== 'given' && kind !== 'derived') return false;
    if (this.table.hasJumps?.()) return true;
    if (kind === 'derived') return this.table.dimension === 2 && new Set(this.table.regions.map(isThin)).size > 1;
    const sites = this.table.regions.flatMap((region) => region.sites);
    const shapes = sites.flatMap((site) => ('shape' in site ? site.shape : []));
    const isMixed = sites.some(({ kind }) => kind !== sites[0].kind);
    return this.namesPieces || isMixed || (this.length > 1 && !overlappingPairs(shapes).next().done);
  }

  row(index: number): Row {
    const { printer } = this;
    const region = this.table.regions[index];
    const formula = region.formula && printer.expression(reducedOn(region.formula, region.where));
    const clauses =
      region.formula || !region.patch || printer.notation === 'ascii'
        ? regionClauses(withDoubleCones(region.where), printer)
        : this.rest();
    const sites = this.sites(index);
    return { formula, where: clauses.join(' '), clauses, sites, constants: printer.takeRecentConstants() };
  }

  rows(): Row[] {
    return this.table.regions.map((_, index) => this.row(index));
  }

  get constants(): readonly NamedConstant[] {
    return this.printer.constants;
  }

  limits(): string[] {
    const { printer, table } = this;
    const title = formatTitle(this.result.derivation, printer.notation);
    return table.limits.map(({ point, value }) => {
      const at = printer.point(point, table.dimension);
      return `${title}${table.dimension === 1 ? `(${at})` : at} = ${printer.number(value)}`;
    });
  }

  /** The patches with no closed form are what the others leave of the hull, which reads better in words. */
  private rest(): string[] {
    const words = 'no other row applies, within the hull of the domain';
    return [this.printer.notation === 'latex' ? `\\text{${words}}` : words];
  }

  private sites(index: number): string {
    const { sites, patch } = this.table.regions[index];
    if (this.result.function.kind === 'given' && !this.namesPieces) return '';
    const words = formatSites(sites, siteWording(this.result), this.namesPieces);
    return patch && words ? `${patch}: ${words}` : (patch ?? words);
  }
}
