import { cached } from '../../algebra/lazy';
import type { Region, Table } from '../../convex/function/result';
import type { Document, FunctionResult } from '../../language';
import type { Row, RowPage, Span } from '../../protocol';
import { formatDecimal, formatSet, MapView, formatSite, Printer, TableView } from '../../render';
import { regionColours, sitesOf } from '../../render/plot';
import { tableViewOf, type Study } from './subject';

const MOST_SITES = 4;

export function rowPage({ result }: Study, from: number, count: number): RowPage {
  if (result.kind === 'function') return functionPage(result, from, count);
  if (result.kind === 'map') {
    const view = new MapView(result, 'latex');
    const rows = view.rows().slice(from, from + count);
    return {
      rows: rows.map(({ formula, clauses }) => ({
        formula: formula ?? '',
        where: clauses,
        sites: [],
        unlistedSites: 0,
      })),
      constants: view.constants.map(({ definition }) => definition),
    };
  }
  const printer = Printer.naming(result.kind === 'set' ? result.variables : [], 'latex');
  const formula = result.kind === 'set' ? formatSet(result.set, printer) : printer.number(result.value);
  const isPlain = result.kind === 'set' || typeof result.value === 'string' || result.value.asRational()?.isInteger();
  const decimal = isPlain ? '' : ` \\approx ${formatDecimal(result.value.toNumber(), 'latex')}`;
  return {
    rows: [{ formula: formula + decimal, where: [], sites: [], unlistedSites: 0 }],
    constants: printer.constants.map(({ definition }) => definition),
  };
}

export function spanOf(document: Document, { result, whole }: Study, site: number): Span | undefined {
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

function functionPage(result: FunctionResult, from: number, count: number): RowPage {
  const view = tableViewOf(result);
  const { table } = view;
  const constants = new Set<string>();
  const rows = table.regions.slice(from, from + count).map(({ patch }, k): Row => {
    const row = view.row(from + k);
    const sites = sitesOfRow(table, from + k);
    for (const { definition } of row.constants) constants.add(definition);
    return {
      colour: regionColours(table)[from + k],
      formula: row.formula ?? `\\text{${TableView.NO_CLOSED_FORM}}`,
      where: table.isTotal && view.length === 1 ? [] : row.clauses,
      lead: patch ? leadOf(patch, sites.length) : result.function.kind === 'given' ? undefined : 'from',
      sites: sites.slice(0, MOST_SITES).map((site) => ({ site, description: describeSite(result, site) })),
      unlistedSites: Math.max(0, sites.length - MOST_SITES),
    };
  });
  return { rows, constants: [...constants] };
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
