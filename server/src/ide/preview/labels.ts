// The texts on a figure: the numbers of regions, and the values of level lines.
import { pointOf } from '../../numeric/viewport';
import type { Label, Mark, Pixel, Position, Viewport } from '../../protocol';
import { formatDecimal } from '../../render';
import type { InnerPoint, LevelLine } from '../../render/plot';
import { areApart, placeNumbers } from '../../render/plot/numbers';

// In pixels.
const HALF_CHARACTER = 3.8;
const CLEARANCE = 12;

/** Where a row's number belongs. */
export interface Anchor {
  readonly row: number;
  readonly label: InnerPoint;
}

/** The numbers keep off the `marks`. Every other level has its value, which is enough to count from. */
export function labelsOf(
  anchors: readonly Anchor[],
  marks: readonly Mark[],
  levels: readonly LevelLine[],
  viewport: Viewport,
): Label[] {
  const positionOf = (pixel: Pixel): Position => {
    const { x, y } = pointOf(pixel, viewport);
    return [x, y];
  };
  const items = anchors.map(({ row, label }) => ({ ...sized(`${row + 1}`), label }));
  const placed = placeNumbers(items, marks, viewport);
  const labels = placed.map(({ item: { text }, leader, ...at }): Label => {
    return { text, role: 'region', at: positionOf(at), leader: leader?.map(positionOf) };
  });
  const taken = placed.map(({ x, y, item: { halfWidth } }) => ({ x, y, halfWidth }));
  for (const { value, lines } of levels.filter((_, k) => k % 2 === 1)) {
    const { text, halfWidth } = sized(formatDecimal(value, 'unicode', 9));
    const line = lines.reduce((longest, other) => (other.length > longest.length ? other : longest));
    const at = [0.5, 0.3, 0.7, 0.15, 0.85]
      .map((share) => 2 * Math.floor((share * line.length) / 2))
      .map((k) => ({ x: line[k], y: line[k + 1] }))
      .filter(({ x, y }) => Math.min(x, y, viewport.width - x, viewport.height - y) > CLEARANCE)
      .find((pixel) => taken.every((other) => areApart(other, other.halfWidth + halfWidth, pixel)));
    if (!at) continue;
    taken.push({ ...at, halfWidth });
    labels.push({ text, role: 'level', at: positionOf(at) });
  }
  return labels;
}

function sized(text: string): { text: string; halfWidth: number } {
  return { text, halfWidth: text.length * HALF_CHARACTER };
}
