// The rows of a result, a page at a time, and the sites that they name.
import { cached } from '../../algebra/lazy';
import type { Region, Table } from '../../convex/function/result';
import type { Document, FunctionResult, MapResult, NumberResult, PlainResult, SetResult } from '../../language';
import type { Offsets, Row, RowPage, Wording } from '../../protocol';
import {
  formatDecimal,
  formatSet,
  formatSite,
  formatWitnessOf,
  Printer,
  TableView,
  type Listing,
  type MapView,
} from '../../render';
import { regionColours, sitesOf } from '../../render/plot';
import { regionsOf } from './frames';
import { isShort, rowsViewOf, worded } from './listing';
import type { Previewed } from './subject';

const MOST_SITES = 4;
export const UNLINKED = { sites: [], unlistedSites: 0 };

export function rowPage(result: PlainResult, wording: Wording, from: number, count: number): RowPage {
  if (result.kind === 'number' || result.kind === 'set') return onlyRow(worded(result, wording));
  const view = rowsViewOf(result, wording);
  const constants = new Set<string>();
  const rows = Array.from({ length: Math.min(count, view.length - from) }, (_, k): Row => {
    for (const { definition } of view.row(from + k).constants) constants.add(definition);
    return { ...plainRow(view, from + k), ...(!isShort(view) && linksOf(result, from + k)) };
  });
  return { rows, constants: [...constants] };
}

/** Without links to a figure. */
export function plainRow(view: Listing | MapView, index: number): Row {
  const { formula = `\\text{${TableView.NO_CLOSED_FORM}}`, clauses } = view.row(index);
  return { formula, where: !view.elsewhere && view.length === 1 ? [] : clauses, ...UNLINKED };
}

function onlyRow(result: NumberResult | SetResult): RowPage {
  const printer = Printer.of(result, 'latex');
  const formula = result.kind === 'set' ? formatSet(result.set, printer) : printer.number(result.value);
  const isPlain =
    result.kind === 'set' ||
    result.presentation?.digits ||
    typeof result.value === 'string' ||
    result.value.asRational()?.isInteger();
  const decimal = isPlain ? '' : ` \\approx ${formatDecimal(result.value.toNumber(), 'latex')}`;
  return {
    rows: [
      {
        formula: formula + decimal + (result.kind === 'number' ? formatWitnessOf(result, 'latex') : ''),
        where: [],
        ...UNLINKED,
      },
    ],
    constants: printer.constants.map(({ definition }) => definition),
  };
}

export function siteOffsets(document: Document, { result, whole }: Previewed, site: number): Offsets | undefined {
  if (result.kind !== 'function') return undefined;
  const found = sitesOf(result.function.table()).at(site);
  return found && document.locate(whole ?? result, found);
}

/** "edge (0, 0)–(1, 1) of piece 2" */
export function describeSite(result: FunctionResult, site: number): string {
  const table = result.function.table();
  return formatSite(sitesOf(table)[site], result.sourceVariables, siteIndexOf(table).namesPieces);
}

/** The sites that a row names, as places in `sitesOf`. */
export function sitesOfRow(table: Table, row: number): readonly number[] {
  return siteIndexOf(table).byRow[row];
}

/** The colour of a row's region, and the sites that it comes from. */
function linksOf(result: FunctionResult | MapResult, row: number): Omit<Row, 'formula' | 'where'> {
  const table = regionsOf(result);
  const colour = regionColours(table)[row];
  if (result.kind === 'map') return { colour, ...UNLINKED };
  const { patch } = table.regions[row];
  const sites = sitesOfRow(table, row);
  return {
    colour,
    lead: patch ? leadOf(patch, sites.length) : result.function.kind === 'given' ? undefined : 'from',
    sites: sites.slice(0, MOST_SITES).map((site) => ({ site, description: describeSite(result, site) })),
    unlistedSites: Math.max(0, sites.length - MOST_SITES),
  };
}

/** A patch with one site runs from there to infinity. */
function leadOf(patch: NonNullable<Region['patch']>, siteCount: number): string {
  return patch === 'contact' ? 'touches' : `${patch} ${siteCount > 1 ? 'between' : 'from'}`;
}

const siteIndexOf = cached((table: Table) => {
  const byRow = table.regions.map((): number[] => []);
  sitesOf(table).forEach(({ regions }, site) => regions.forEach((row) => byRow[row].push(site)));
  return { byRow, namesPieces: sitesOf(table).some(({ origins }) => origins.some(Boolean)) };
});
