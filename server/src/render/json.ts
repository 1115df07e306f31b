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
  if (result.kind === 'function') return functionJson(result);
  if (result.kind === 'map') return mapJson(result);
  return result.kind === 'set' ? setJson(result) : numberJson(result);
}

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

function functionJson(result: FunctionResult): FunctionJson {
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
      : table.regions.map((region) => pieceJson(region, printer, source)),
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

function pieceJson({ formula, where, sites, patch }: Region, printer: Printer, source: Printer): PieceJson {
  return {
    formula: formula ? printer.expression(formula) : null,
    where: printer.condition(where),
    ...(!formula && { note: NO_CLOSED_FORM }),
    ...(patch && { patch }),
    sites: sites.map((site) => siteJson(site, source)),
  };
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
