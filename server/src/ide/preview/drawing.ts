// The picture of one figure in one viewport: its marks, the layers that are turned on, and its labels.
import { pointOf } from '../../numeric/viewport';
import type { FunctionResult, Result } from '../../language';
import type { Drawing, FigureId, Layers, Mark, Viewport } from '../../protocol';
import { contactShape, curveLines, heightFieldOf, levelLines } from '../../render/plot';
import { labelsOf } from './labels';
import { parabolasOf } from './parabolas';
import { primalOf } from './related';
import { sketch } from './sketch';

/** In pixels: how far a picture reaches past the view, so that a pan does not uncover blank paper. */
const OVERHANG = 200;

export function drawing(result: Result, figure: FigureId, viewport: Viewport, layers: Layers): Drawing {
  const wider = widened(viewport, OVERHANG);
  const f = result.kind === 'function' && (figure === 'primal' || figure === 'dual') ? result : undefined;
  const shown = f && (figure === 'primal' ? primalOf(f) : f).function;
  const levels = layers.levels && shown?.dimension === 2 ? levelLines(heightFieldOf(shown), viewport) : [];
  const strokes = levels.flatMap(({ lines }) => lines.map((line) => line.map((pixel) => pixel + OVERHANG)));
  const { anchors = [], marks = [] } = layers.labels ? sketch(result, figure, viewport) : {};
  return {
    viewport: wider,
    marks: [
      ...sketch(result, figure, wider).marks,
      ...(f ? overlays(f, figure, wider, layers) : []),
      ...(levels.length ? [{ role: 'level', strokes } as const] : []),
    ],
    labels: labelsOf(
      anchors,
      marks.filter(({ role }) => role !== 'ruling'),
      levels,
      viewport,
    ),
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

function widened(viewport: Viewport, pixels: number): Viewport {
  const [width, height] = [viewport.width + 2 * pixels, viewport.height + 2 * pixels];
  const { x: left, y: top } = pointOf({ x: -pixels, y: -pixels }, viewport);
  const { x: right, y: bottom } = pointOf({ x: width - pixels, y: height - pixels }, viewport);
  return { left, right, bottom, top, width, height };
}
