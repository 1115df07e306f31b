import type { Region, RegionSite, Subdifferential, Support } from '../convex/function/result';
import { isInfinite } from '../convex/univariate';
import { intervalCondition } from '../convex/univariate/real/statements';
import { polyhedronCondition } from '../geometry/condition';
import type { Point, RealPoint } from '../geometry/point';
import type { FunctionResult, NumberResult, Result, SetResult } from '../language/result';
import type {
  FunctionJson,
  MapJson,
  NumberJson,
  PieceJson,
  ResultJson,
  SetJson,
  SiteJson,
  SupportJson,
} from './json-types';
import { shortJson } from './json-short';
import { cutCoefficients, formatCaveat, formatNumber, formatTitle, MapView, Printer, witnessOf } from './notation';
import { casesJson, witnessJson } from './json-cases';
import type { TabledMap } from './notation/map';

const NO_CLOSED_FORM = 'This patch has no closed form. Values at points are still exact.';

export function resultJson(result: Result): ResultJson {
  if (result.kind === 'cases') return casesJson(result, mapJson);
  if (result.kind === 'function') return functionJson(result, atOnce);
  if (result.kind === 'map') return mapJson(result);
  return result.kind === 'set' ? setJson(result) : numberJson(result);
}

/** Each piece of a function is stated as it is written and then dropped, so a long table is never held twice. */
export function resultJsonText(result: Result): string {
  const json = result.kind === 'function' ? functionJson(result, whenWritten) : resultJson(result);
  return JSON.stringify(json, undefined, 2);
}

type PieceList<Piece> = (regions: readonly Region[], state: (region: Region) => PieceJson) => Piece[];

const atOnce: PieceList<PieceJson> = (regions, state) => regions.map(state);

/** `JSON.stringify` calls `toJSON` with the place of the item in its array. */
const whenWritten: PieceList<object> = (regions, state) =>
  new Array<object>(regions.length).fill({ toJSON: (place: string) => state(regions[Number(place)]) });

function numberJson(result: NumberResult): NumberJson {
  const { value, presentation } = result;
  const place = witnessJson(witnessOf(result), Printer.inline([], 'ascii', [], presentation));
  const exact = formatNumber(value, 'ascii', presentation);
  const approx = typeof value === 'string' ? Infinity : presentation?.digits ? Number(exact) : value.toNumber();
  return { kind: 'number', exact, approx: Number.isFinite(approx) ? approx : null, ...place };
}

function setJson(result: SetResult): SetJson {
  const printer = Printer.of(result, 'ascii');
  const { emptyBecause, caveat, support }: Subdifferential = result.set;
  return {
    kind: 'set',
    variables: printer.variables,
    where: printer.condition(result.set.where),
    ...(emptyBecause && { emptyBecause }),
    ...(caveat && { note: formatCaveat(caveat) }),
    ...(support && { support: supportJson(support, printer) }),
  };
}

function supportJson({ slope, intercept, points, rays }: Support, printer: Printer): SupportJson {
  return {
    slope: coordinates(slope, printer),
    intercept: printer.number(intercept),
    points: points.map(({ point, weight, value }) => ({
      point: coordinates(point, printer),
      weight: printer.number(weight),
      value: printer.number(value),
    })),
    rays: rays.map((ray) => coordinates(ray, printer)),
  };
}

function functionJson<Piece>(
  result: FunctionResult,
  list: PieceList<Piece>,
): Omit<FunctionJson, 'pieces'> & { pieces: (Piece | PieceJson)[] } {
  result.function.expectWholeTable?.();
  const table = result.function.table();
  const printer = Printer.of(result, 'ascii');
  const source = Printer.inline(result.sourceVariables, 'ascii', [], result.presentation);
  const short = shortJson(result, printer);
  const cut = cutCoefficients(result, printer);
  const isMinusInfinity = !table.regions.length && table.elsewhere === '-inf';
  return {
    kind: 'function',
    name: formatTitle(result.derivation, 'ascii'),
    variables: printer.variables,
    pieces: isMinusInfinity
      ? [{ formula: '-inf', where: 'true', sites: [] }]
      : list(table.regions, (region) => pieceJson(region, printer, source)),
    ...(short && { short }),
    ...(cut && { cut }),
    ...(!table.isTotal && !isMinusInfinity && { elsewhere: table.elsewhere }),
    ...(table.limits.length > 0 && {
      limits: table.limits.map(({ point, value }) => ({
        point: coordinates(point, printer),
        value: printer.number(value),
      })),
    }),
  };
}

function mapJson(result: TabledMap): MapJson {
  const view = new MapView(result, 'ascii', 'rows');
  const { printer, table } = view;
  return {
    kind: 'map',
    name: formatTitle(result.derivation, 'ascii'),
    variables: printer.variables,
    outputs: result.outputs.map((name) => printer.symbol(name)),
    pieces: table.rows.map((row) => {
      const where = printer.condition(row.where);
      if (row.value) return { where, value: row.value.map((formula) => printer.expression(formula)) };
      return row.set ? { where, set: view.condition(row) } : { where, note: NO_CLOSED_FORM };
    }),
    ...(table.caveat && { note: formatCaveat(table.caveat) }),
  };
}

function pieceJson(region: Region, printer: Printer, source: Printer): PieceJson {
  const { formula, between, patch } = region;
  const text = formula ? printer.expression(formula) : null;
  const where = between ? printer.between(between.low, between.high) : printer.condition(region.where);
  const sites = region.sites.map((site) => siteJson(site, source));
  if (!formula) return { formula: text, where, note: NO_CLOSED_FORM, ...(patch && { patch }), sites };
  return patch ? { formula: text, where, patch, sites } : { formula: text, where, sites };
}

function siteJson(site: RegionSite, source: Printer): SiteJson {
  const { kind } = site;
  const pieces = site.origins.map((origin) => origin + 1);
  if ('ends' in site) {
    const { low, high } = site.ends;
    if (!isInfinite(low) && !isInfinite(high)) {
      return {
        kind,
        pieces,
        vertices: low === high ? [[source.number(low)]] : [[source.number(low)], [source.number(high)]],
      };
    }
    const vertices = [low, high].filter((end) => !isInfinite(end)).map((end) => [source.number(end)]);
    return { kind, pieces, vertices, where: source.condition(intervalCondition(site.ends)) };
  }
  const { shape } = site;
  const vertices = shape.vertices.map((vertex) => coordinates(vertex, source));
  return { kind, pieces, vertices, ...(!shape.isBounded && { where: source.condition(polyhedronCondition(shape)) }) };
}

function coordinates({ x, y }: Point | RealPoint, printer: Printer): string[] {
  return [x, y].slice(0, printer.dimension).map((coordinate) => printer.number(coordinate));
}
