// The layer that shades the gap between a function and its envelope, and marks where it is greatest.
import { Real } from '../../algebra/real';
import { seenFrom } from '../../convex/cuts/side';
import { Refusal } from '../../convex/function/refusal';
import { maxGapOf, type Gap } from '../../convex/gap';
import { approximatePoint } from '../../geometry/point';
import type { FunctionResult, Result } from '../../language';
import { clipPath } from '../../numeric/clip';
import { isInView, pixelOf, pointOf } from '../../numeric/viewport';
import type { Label, Mark, Viewport } from '../../protocol';
import { formatDecimal, formatPoint, formatValue } from '../../render';
import { gapBands } from '../../render/plot';
import { cuttingOf } from './cut';

/** In pixels: how far above its point the label of the greatest gap stands. */
const RISE = 17;

export function hasGap(result: Result): boolean {
  return result.kind === 'function' && !!cuttingOf(result) && result.function.table().regions.length > 0;
}

export function gapLayer(
  result: FunctionResult,
  viewport: Viewport,
): { shading: Mark[]; marks: Mark[]; labels: Label[] } {
  const { function: envelope } = result;
  const { value, witness } = greatestGap(result) ?? {};
  const greatest = value instanceof Real ? value.toNumber() : undefined;
  const shading = gapBands(envelope, viewport, greatest).map((band): Mark => ({ role: 'gap', ...band }));
  if (!witness || !value || !greatest) return { shading, marks: [], labels: [] };
  const place = approximatePoint(witness.point);
  const base = envelope.dimension === 1 ? envelope.valueAt(witness.point) : undefined;
  const heights =
    base instanceof Real
      ? [base.toNumber(), base.toNumber() + (envelope.kind === 'envelope' ? greatest : -greatest)]
      : [place.y];
  const ends = heights.map((y) => pixelOf({ x: place.x, y }, viewport));
  const description = `The gap is greatest at ${formatPoint(witness.point, 'unicode', envelope.dimension)}: ${formatValue(value, 'unicode')}`;
  const mark: Mark = {
    role: 'summit',
    description,
    strokes: clipPath(ends, viewport),
    openDots: ends.filter((end) => isInView(end, viewport)),
  };
  const at = pointOf({ x: ends[0].x, y: Math.min(...ends.map(({ y }) => y)) - RISE }, viewport);
  const text = `gap ${formatDecimal(greatest, 'unicode', 4)}`;
  return { shading, marks: [mark], labels: [{ role: 'summit', text, at: [at.x, at.y] }] };
}

/** Undefined where it is not worked out. The shading needs no exact value. */
function greatestGap(result: FunctionResult): Gap | undefined {
  const cutting = cuttingOf(result);
  try {
    return cutting && maxGapOf(seenFrom(cutting.side, cutting.f));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
