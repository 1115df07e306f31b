// The picture of one figure in one viewport: its marks, the layers that are turned on, and its labels.
import { pointOf } from '../../numeric/viewport';
import type { FunctionResult, Result } from '../../language';
import type { Drawing, FigureId, Layers, Mark, Pixel, Viewport } from '../../protocol';
import { contactShape, curveLines, heightFieldOf, levelLines } from '../../render/plot';
import { gapLayer, hasGap } from './gap';
import { labelsOf } from './labels';
import { parabolasOf } from './parabolas';
import { primalOf } from './related';
import { sketch } from './sketch';

/** In pixels: how far a picture reaches past the view, so that a pan does not uncover blank paper. */
const OVERHANG = 200;
/** In pixels: labels keep off the numbers of the axes, which lie along the left side and the foot. */
const [LEFT, FOOT] = [24, 15];
/** Among more pieces than this, a number may lie on their borders. */
const FEW_PIECES = 20;

export function drawing(result: Result, figure: FigureId, viewport: Viewport, layers: Layers): Drawing {
  const { width, height } = viewport;
  const wider = partOf(viewport, { x: -OVERHANG, y: -OVERHANG }, { x: width + OVERHANG, y: height + OVERHANG });
  const inner =
    width > 2 * LEFT && height > 2 * FOOT
      ? partOf(viewport, { x: LEFT, y: 0 }, { x: width, y: height - FOOT })
      : viewport;
  const f = result.kind === 'function' && (figure === 'primal' || figure === 'dual') ? result : undefined;
  const shown = f && (figure === 'primal' ? primalOf(f) : f).function;
  const levels = layers.levels && shown?.dimension === 2 ? levelLines(heightFieldOf(shown), viewport) : [];
  const strokes = levels.flatMap(({ lines }) => lines.map((line) => line.map((pixel) => pixel + OVERHANG)));
  const { anchors = [], marks = [] } = layers.labels ? sketch(result, figure, inner) : {};
  const isMesh = marks.filter(({ role }) => role === 'domain').length > FEW_PIECES;
  const obstacles = marks.filter(({ role }) => role !== 'ruling' && !(isMesh && role === 'domain'));
  const shift = inner.width - width;
  const innerLevels = levels.map(({ value, lines }) => ({
    value,
    lines: lines.map((line) => line.map((c, k) => (k % 2 ? c : c + shift))),
  }));
  const gap = f && layers.gap && hasGap(f) ? gapLayer(f, wider) : undefined;
  return {
    viewport: wider,
    marks: [
      ...sketch(result, figure, wider).marks,
      ...(gap?.shading ?? []),
      ...(f ? overlays(f, figure, wider, layers) : []),
      ...(levels.length ? [{ role: 'level', strokes } as const] : []),
      ...(gap?.marks ?? []),
    ],
    labels: [...labelsOf(anchors, obstacles, innerLevels, inner), ...(gap?.labels ?? [])],
  };
}

function overlays(result: FunctionResult, figure: FigureId, viewport: Viewport, layers: Layers): Mark[] {
  const contact = figure === 'primal' ? contactShape(result.function, viewport) : undefined;
  const parabolas = layers.parabola && figure === 'dual' ? parabolasOf(result) : [];
  return [
    ...(contact ? [{ role: 'contact', ...contact } as const] : []),
    ...parabolas.map((parabola): Mark => ({ role: 'parabola', strokes: curveLines(parabola, viewport) })),
  ];
}

/** The view between two pixels of another, at the same scale. */
function partOf(viewport: Viewport, from: Pixel, to: Pixel): Viewport {
  const [{ x: left, y: top }, { x: right, y: bottom }] = [pointOf(from, viewport), pointOf(to, viewport)];
  return { left, right, bottom, top, width: to.x - from.x, height: to.y - from.y };
}
