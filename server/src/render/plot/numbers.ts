// Places the numbers of regions. A number lies inside its region, has a leader line to it, or is left out.
import { distanceToLines, encloses } from '../../numeric/polyline';
import type { InnerPoint, Pixel, Polyline, Shape, Size } from '../../numeric/shape';

export interface Numbered {
  readonly label: InnerPoint;
  /** In pixels, of its text. */
  readonly halfWidth: number;
}

export interface PlacedNumber<Item> extends Pixel {
  readonly item: Item;
  /** From the edge of the text to a point of the region. */
  readonly leader?: readonly [from: Pixel, to: Pixel];
}

/** With more to number than this, only those that have room are. */
const MOST_LEADERS = 40;
// In pixels.
export const HALF_HEIGHT = 6.5;
const GAPS = [11, 18, 27, 38];
/** A leader could not tell apart two places that are nearer than this. */
const CROWDED = 5;
const DIRECTIONS = Array.from({ length: 16 }, (_, k) => ({
  x: Math.cos((k * Math.PI) / 8),
  y: -Math.sin((k * Math.PI) / 8),
}));

/** Numbers keep off the lines of `shapes`. No two leaders cross. */
export function placeNumbers<Item extends Numbered>(
  items: readonly Item[],
  shapes: readonly Partial<Shape>[],
  size: Size,
): PlacedNumber<Item>[] {
  const roomy = items.filter((item) => spareRoom(item) >= 0);
  if (items.length > MOST_LEADERS) return roomy.map((item) => ({ item, x: item.label.x, y: item.label.y }));
  const obstacles = shapes.flatMap(({ border = [], strokes = [], dots = [], openDots = [] }) => [
    ...border,
    ...strokes,
    ...[...dots, ...openDots].map(({ x, y }) => [x, y, x, y]),
  ]);
  const placed = roomy.map((item) => inside(item, obstacles));
  const tight = items.filter((item) => spareRoom(item) < 0);
  const isOverFill = ({ x, y }: Pixel): boolean => shapes.some(({ fill = [] }) => encloses(fill, x, y));
  for (const item of tight) {
    const { label, halfWidth } = item;
    const isNear = (other: Item): boolean => Math.hypot(other.label.x - label.x, other.label.y - label.y) < CROWDED;
    if (tight.some((other) => other !== item && isNear(other))) continue;
    // Over a region that is too small for its own number, this one would be taken for that.
    const isOverSmall = ({ x, y }: Pixel): boolean =>
      tight.some(
        ({ label: other }) => other !== label && Math.hypot(other.x - x, other.y - y) < other.room + halfWidth,
      );
    const isFree = ({ x, y }: Pixel): boolean =>
      Math.min(x, size.width - x) > halfWidth + 1 &&
      Math.min(y, size.height - y) > HALF_HEIGHT &&
      !isOverSmall({ x, y }) &&
      placed.every((other) => areApart(other, other.item.halfWidth + halfWidth, { x, y })) &&
      placed.every((other) => distanceToLines(other, [[x, y, label.x, label.y]]) >= HALF_HEIGHT) &&
      placed.every(({ leader }) => !leader || !cross(leader, [{ x, y }, label]));
    let best: { score: number; spot?: PlacedNumber<Item> } = { score: -Infinity };
    for (const { gap, spot } of spotsAround(item)) {
      if (7 - gap / 4 <= best.score || !isFree(spot)) continue;
      const clear = Math.min(distanceToLines(spot, obstacles) - halfWidth, 7);
      const score = clear < -1 ? -Infinity : clear - gap / 4 - (isOverFill(spot) ? 1.5 : 0);
      if (score > best.score) best = { score, spot };
    }
    if (!best.spot) continue;
    placed.push(best.spot);
    obstacles.push([best.spot.x, best.spot.y, label.x, label.y]);
  }
  return placed;
}

/** Whether two texts, whose half widths add up to `reach`, can both be read. */
export function areApart(first: Pixel, reach: number, second: Pixel): boolean {
  return Math.abs(first.x - second.x) > reach + 8 || Math.abs(first.y - second.y) > 2 * HALF_HEIGHT;
}

function cross(first: readonly Pixel[], second: readonly Pixel[]): boolean {
  const separates = ([from, to]: readonly Pixel[], ends: readonly Pixel[]): boolean => {
    const [a, b] = ends.map(({ x, y }) => (x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x));
    return a * b < 0;
  };
  return separates(first, second) && separates(second, first);
}

/** How far the text can move from its label's place and stay inside. */
function spareRoom({ label, halfWidth }: Numbered): number {
  return label.room - Math.hypot(halfWidth, HALF_HEIGHT - 2);
}

/** Another piece's vertex or edge may lie across the middle of a face. */
function inside<Item extends Numbered>(item: Item, obstacles: readonly Polyline[]): PlacedNumber<Item> {
  const { label } = item;
  const step = Math.min(spareRoom(item), label.room / 2);
  const aside = DIRECTIONS.map(({ x, y }) => ({ x: label.x + x * step, y: label.y + y * step }));
  const isClear = (spot: Pixel): boolean => distanceToLines(spot, obstacles) > Math.min(label.room - 1, 16);
  const { x, y } = [label, ...aside].find(isClear) ?? label;
  return { item, x, y };
}

/** The nearest first. None is straight to the right, where its leader would read as a minus sign. */
function spotsAround<Item extends Numbered>(item: Item): { gap: number; spot: PlacedNumber<Item> }[] {
  const { label, halfWidth } = item;
  return GAPS.flatMap((gap) =>
    DIRECTIONS.slice(1).map(({ x, y }) => {
      const at = { x: label.x + x * (gap + halfWidth), y: label.y + y * (gap + HALF_HEIGHT - 1) };
      const edge = { x: at.x - x * (halfWidth + 1.5), y: at.y - y * HALF_HEIGHT };
      return { gap, spot: { item, ...at, leader: [edge, label] as const } };
    }),
  );
}
