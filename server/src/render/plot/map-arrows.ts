// Arrows that show which way a map of the plane into itself moves the points of a grid.
import { scaleLinear } from 'd3-scale';
import { formulaIn } from '../../convex/function/approximate';
import type { ExactMap } from '../../convex/function/map';
import { clipPath } from '../../numeric/clip';
import { encloses, roundLines } from '../../numeric/polyline';
import type { Pixel, Polyline } from '../../numeric/shape';
import { pixelOf } from '../../numeric/viewport';
import type { Scene } from './scene';

// In pixels.
const SPACING = 44;
const LONGEST = 20;
const HEAD = 5;

/** The grid lies between round numbers, so it stays put while the view pans. A point that barely moves has no arrow. */
export function mapArrows(map: ExactMap, { regions, viewport }: Scene): Polyline[] {
  const { left, right, bottom, top, width, height } = viewport;
  const ticks = (low: number, high: number, length: number): number[] => {
    const round = scaleLinear([low, high], [0, 1]).ticks(length / SPACING);
    return round.slice(1).map((value, k) => (value + round[k]) / 2);
  };
  const grid = ticks(left, right, width).flatMap((x) =>
    ticks(bottom, top, height).map((y) => pixelOf({ x, y }, viewport)),
  );
  const arrows = grid.flatMap((from) => {
    const found = regions.find(({ fill }) => encloses(fill, from.x, from.y));
    const value = found && map.table().rows[found.region].value;
    if (!value) return [];
    const [x, y] = value.map((formula) => formulaIn(formula, viewport)(from.x, from.y));
    const to = pixelOf({ x, y }, viewport);
    const share = Math.min(1, LONGEST / Math.hypot(to.x - from.x, to.y - from.y));
    return arrow(from, { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
  });
  return roundLines(arrows.flatMap((path) => clipPath(path, viewport)));
}

/** The shaft and the head. */
export function arrow(from: Pixel, to: Pixel): Pixel[][] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (!(length > HEAD && length < Infinity)) return [];
  const [x, y] = [((from.x - to.x) * HEAD) / length, ((from.y - to.y) * HEAD) / length];
  const barb = (side: number): Pixel => ({ x: to.x + x - side * y, y: to.y + y + side * x });
  return [
    [from, to],
    [barb(-0.45), to, barb(0.45)],
  ];
}
