import type { Table } from '../../convex/function/result';
import type { FunctionResult, Result } from '../../language';
import type { Drawing, FigureId, Layers, Mark, Viewport } from '../../protocol';
import {
  contactShape,
  curveLines,
  levelLines,
  primalScene,
  setShape,
  subdifferentialGraph,
  tableScene,
  heightFieldOf,
} from '../../render/plot';
import { PALETTE } from '../../render/plot/palette';
import { pointOf } from '../../numeric/viewport';
import { functionIn, referenceIn } from './figures';
import { Labeller, type Anchor } from './labels';
import { parabolasOf } from './parabolas';
import { describeSite, sitesOfRow } from './rows';

/** In pixels: how far a picture reaches past the view, so that a pan does not uncover blank paper. */
const OVERHANG = 200;
/** Past this many regions, no site is drawn on an envelope or described by a tooltip. */
const MANY_REGIONS = 150;
/** In pixels: half the width of the widest region that goes without a border among many. */
const SLIVER = 1.5;

interface Sketch {
  readonly marks: readonly Mark[];
  readonly anchors: readonly Anchor[];
}

export function drawing(result: Result, figure: FigureId, viewport: Viewport, layers: Layers): Drawing {
  if (result.kind === 'number' || result.kind === 'map') return { viewport, marks: [], labels: [] };
  const wider = widened(viewport, OVERHANG);
  if (result.kind === 'set') {
    const set: Mark = { role: 'region', colour: PALETTE[0], ...setShape(result.set, wider) };
    return { viewport: wider, marks: [set], labels: [] };
  }
  const { marks } = sketch(result, figure, wider);
  const shown = functionIn(result, figure).function;
  const levels = layers.levels && shown.dimension === 2 ? levelLines(heightFieldOf(shown), viewport) : [];
  const levelStrokes = levels.flatMap(({ lines }) => lines.map((line) => line.map((pixel) => pixel + OVERHANG)));
  const contact = figure === 'primal' ? contactShape(result.function, wider) : undefined;
  const parabolas = layers.parabola && figure === 'dual' ? parabolasOf(result) : [];
  const labeller = new Labeller(viewport);
  if (layers.labels) labeller.regions(sketch(result, figure, viewport).anchors);
  labeller.levels(levels);
  return {
    viewport: wider,
    marks: [
      ...marks,
      ...(contact ? [{ role: 'contact', ...contact } as const] : []),
      ...(levels.length ? [{ role: 'level', strokes: levelStrokes } as const] : []),
      ...parabolas.map((parabola): Mark => ({ role: 'parabola', strokes: curveLines(parabola, wider) })),
    ],
    labels: labeller.labels,
  };
}

function sketch(result: FunctionResult, figure: FigureId, viewport: Viewport): Sketch {
  const shown = functionIn(result, figure).function;
  if (figure === 'subdifferential') {
    const graph = subdifferentialGraph(shown.table(), shown.envelope().table(), viewport);
    return { marks: [{ role: 'graph', ...graph }], anchors: [] };
  }
  const reference = shown.dimension === 1 ? referenceIn(result, figure) : undefined;
  const { marks, anchors } = shown === result.function ? regions(result, viewport) : sites(result, viewport);
  return { marks: [...(reference ? [referenceGraph(reference, viewport)] : []), ...marks], anchors };
}

/** The result's own regions. An envelope lies in the plane of its sites and pieces, so those go on it too. */
function regions(result: FunctionResult, viewport: Viewport): Sketch {
  const { kind, dimension } = result.function;
  const table = result.function.table();
  const scene = tableScene(table, viewport);
  const marks = scene.regions.map(({ region, colour, label, fill, border, strokes, dots }): Mark => {
    const site = kind === 'given' ? sitesOfRow(table, region).at(0) : undefined;
    const isSliver = isLarge(result) && label.room < SLIVER;
    return { role: 'region', rows: [region], site, colour, isSliver, fill, border, strokes, dots };
  });
  const rulings = scene.regions.flatMap((region) => region.rulings ?? []);
  if (rulings.length) marks.push({ role: 'ruling', strokes: rulings });
  if (kind.endsWith('envelope') && dimension === 2 && !isLarge(result)) {
    for (const mark of sites(result, viewport).marks) {
      if (mark.role === 'domain') marks.push({ role: 'reference', border: mark.border });
      else if (!mark.fill?.length) marks.push({ ...mark, role: 'support', colour: undefined });
    }
  }
  return { marks, anchors: scene.regions.map(({ region, label, strokes }) => ({ row: region, label, strokes })) };
}

/** The function that the result comes from, with each site in the colour of its region. */
function sites(result: FunctionResult, viewport: Viewport): Sketch {
  const scene = primalScene(result.function.table(), result.function.source.table(), viewport);
  const role = result.function.dimension === 1 ? 'graph' : 'domain';
  const pieces = scene.pieces.map(({ region, ...shape }): Mark => ({ role, ...shape }));
  const marks = scene.sites.map(({ site, regions: rows, colour, fill, border, strokes, dots }): Mark => {
    const description = isLarge(result) ? undefined : describeSite(result, site);
    return { role: 'site', site, rows, colour, description, fill, border, strokes, dots };
  });
  const anchors = scene.sites.map(({ regions: [row], label, strokes }) => ({ row, label, strokes }));
  return { marks: [...pieces, ...marks], anchors };
}

function referenceGraph(table: Table, viewport: Viewport): Mark {
  return { role: 'reference', strokes: tableScene(table, viewport).regions.flatMap(({ strokes }) => strokes) };
}

function isLarge({ function: f }: FunctionResult): boolean {
  return Math.max(f.table().regions.length, f.source.table().regions.length) > MANY_REGIONS;
}

function widened(viewport: Viewport, pixels: number): Viewport {
  const [width, height] = [viewport.width + 2 * pixels, viewport.height + 2 * pixels];
  const { x: left, y: top } = pointOf({ x: -pixels, y: -pixels }, viewport);
  const { x: right, y: bottom } = pointOf({ x: width - pixels, y: height - pixels }, viewport);
  return { left, right, bottom, top, width, height };
}
