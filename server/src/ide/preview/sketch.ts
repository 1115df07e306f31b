// The marks of a figure, linked to the rows and sites that they stand for.
import type { FunctionResult, MapResult, Result } from '../../language';
import { isBlank } from '../../numeric/polyline';
import { BLANK } from '../../numeric/shape';
import type { FigureId, Mark, Viewport } from '../../protocol';
import {
  identityLines,
  mapArrows,
  mapScene,
  mapsToPoints,
  primalScene,
  regionColours,
  rowRegions,
  setShape,
  tableScene,
  type RegionShape,
  type Scene,
  type Shape,
} from '../../render/plot';
import { PALETTE } from '../../render/plot/palette';
import type { Anchor } from './labels';
import { companionOf, primalOf, referenceOf } from './related';
import { describeSite, sitesOfRow } from './rows';

/** Past this many regions, no site is drawn on an envelope or described by a tooltip. */
const MANY_REGIONS = 150;
/** In pixels: half the width of the widest region that goes without a border among many. */
const SLIVER = 1.5;

interface Sketch {
  readonly marks: readonly Mark[];
  readonly anchors?: readonly Anchor[];
}

export function sketch(result: Result, figure: FigureId, viewport: Viewport): Sketch {
  switch (result.kind) {
    case 'cases':
      return sketch(result.at(result.defaults()), figure, viewport);
    case 'number':
      return { marks: [] };
    case 'set':
      return { marks: [{ role: 'region', colour: PALETTE[0], ...setShape(result.set, viewport) }] };
    case 'map':
      return figure === 'primal' ? mapRegions(result, viewport) : { marks: fixedImages(result, viewport) };
    case 'function':
      return functionSketch(result, figure, viewport);
  }
}

function functionSketch(result: FunctionResult, figure: FigureId, viewport: Viewport): Sketch {
  if (figure === 'dual') return regions(result, viewport);
  if (figure !== 'primal') return { marks: companionMarks(result, viewport) };
  const reference = referenceOf(result);
  const { marks, anchors } = primalOf(result) === result ? regions(result, viewport) : sites(result, viewport);
  return { marks: [...(reference ? [dashed(tableScene(reference.table(), viewport))] : []), ...marks], anchors };
}

/** The result's own regions. An envelope lies in the plane of its sites and pieces, so those go on it too. */
function regions(result: FunctionResult, viewport: Viewport): Sketch {
  const { kind, dimension } = result.function;
  const table = result.function.table();
  const scene = tableScene(table, viewport);
  const marks = scene.regions.map((shape): Mark => {
    const site = kind === 'given' ? sitesOfRow(table, shape.region).at(0) : undefined;
    return { ...regionMark(shape, isLarge(result)), site };
  });
  const rulings = scene.regions.flatMap((region) => region.rulings ?? []);
  if (rulings.length) marks.push({ role: 'ruling', strokes: rulings });
  if (kind.endsWith('envelope') && dimension === 2 && !isLarge(result)) {
    for (const mark of sites(result, viewport).marks) {
      if (mark.role === 'domain') marks.push({ role: 'reference', border: mark.border });
      else if (!mark.fill?.length) marks.push({ ...mark, role: 'support', colour: undefined });
    }
  }
  return { marks, anchors: anchorsOf(scene) };
}

/** The function that the result comes from, with each site in the colour of its region. */
function sites(result: FunctionResult, viewport: Viewport): Sketch {
  const scene = primalScene(result.function.table(), result.function.source.table(), viewport);
  const role = result.function.dimension === 1 ? 'graph' : 'domain';
  const pieces = scene.pieces.map((piece): Mark => ({ role, ...shapeOf(piece) }));
  const marks = scene.sites.map(({ site, regions: rows, colour, ...shape }): Mark => {
    const description = isLarge(result) ? undefined : describeSite(result, site);
    return { role: 'site', site, rows, colour, description, ...shapeOf(shape) };
  });
  return { marks: [...pieces, ...marks], anchors: scene.sites.map(({ regions: [row], label }) => ({ row, label })) };
}

function mapRegions(result: MapResult, viewport: Viewport): Sketch {
  const scene = mapScene(result.map, viewport);
  const isCrowded = result.map.table().rows.length > MANY_REGIONS;
  const marks = scene.regions.map((shape) => regionMark(shape, isCrowded));
  return { marks: [...guidesOf(result, scene), ...marks], anchors: anchorsOf(scene) };
}

/** A map beside a function has no rows in the list, and so no colours. */
function companionMarks(result: FunctionResult, viewport: Viewport): Mark[] {
  const { map, behind } = companionOf(result) ?? {};
  if (!map) return [];
  const scene = mapScene(map.map, viewport);
  const role = map.map.dimension === 1 ? 'graph' : 'domain';
  const marks = scene.regions.map((shape): Mark => ({ role, ...shapeOf(shape) }));
  return [...(behind ? [dashed(mapScene(behind.map, viewport))] : []), ...guidesOf(map, scene), ...marks];
}

/** How far a prox moves each point: against the identity on a graph, and by arrows in the plane. */
function guidesOf(result: MapResult, scene: Scene): Mark[] {
  if (!mapsToPoints(result)) return [];
  if (result.map.dimension === 1) return [{ role: 'reference', strokes: identityLines(scene.viewport) }];
  return [{ role: 'ruling', strokes: mapArrows(result.map, scene) }];
}

/** In the plane of slopes, the images that are the same all over their row, such as the cone at a vertex. */
function fixedImages({ map }: MapResult, viewport: Viewport): Mark[] {
  const colours = regionColours(rowRegions(map));
  return map.table().rows.flatMap(({ fixed }, row): Mark[] => {
    const shape = fixed ? setShape({ where: fixed, dimension: 2 }, viewport) : BLANK;
    return isBlank(shape) ? [] : [{ role: 'region', rows: [row], colour: colours[row], ...shape }];
  });
}

function regionMark(shape: RegionShape, isCrowded: boolean): Mark {
  const { region, colour, label } = shape;
  return { role: 'region', rows: [region], colour, isSliver: isCrowded && label.room < SLIVER, ...shapeOf(shape) };
}

function anchorsOf({ regions }: Scene): Anchor[] {
  return regions.map(({ region, label }) => ({ row: region, label }));
}

function dashed({ regions }: Scene): Mark {
  return { role: 'reference', strokes: regions.flatMap(({ strokes }) => strokes) };
}

/** Without what the webview has no use for. */
function shapeOf({ fill, border, strokes, dots, openDots }: Shape): Shape {
  return { fill, border, strokes, dots, openDots };
}

function isLarge({ function: f }: FunctionResult): boolean {
  return Math.max(f.table().regions.length, f.source.table().regions.length) > MANY_REGIONS;
}
