import { distanceToLines, encloses } from '../../../numeric/polyline';
import type { InnerPoint, Pixel, Polyline, Shape, Size } from '../../../numeric/shape';
import { written } from './axes';
import { FONT_SIZES, INK, lines, plain, widthOf, type Graphic, type Text } from './drawing';

export interface Numbered {
  /** Counted from 0. */
  readonly regions: readonly number[];
  readonly label: InnerPoint;
}

interface Placed extends Pixel {
  readonly halfWidth: number;
}

/** With more to number than this, only those that have room are. */
const MOST_BESIDE = 40;
const HALF_HEIGHT = FONT_SIZES.label / 2;
const DIRECTIONS = Array.from({ length: 16 }, (_, k) => ({
  x: Math.cos((k * Math.PI) / 8),
  y: -Math.sin((k * Math.PI) / 8),
}));

/** A number goes inside its region if it fits, or else in the clearest place beside it, if there is one. */
export function numbers(items: readonly Numbered[], shapes: readonly Shape[], size: Size): Graphic[] {
  const obstacles: Polyline[] = shapes.flatMap(({ border, strokes, dots }) => [
    ...border,
    ...strokes,
    ...dots.map(({ x, y }) => [x, y, x, y]),
  ]);
  const placed: Placed[] = [];
  const marks: Graphic[] = [];
  const write = (text: Text, { x, y }: Pixel): void => {
    placed.push({ x, y, halfWidth: widthOf(text, 'label') / 2 });
    marks.push(written(text, x, y, 'middle', 'label', INK));
  };
  const texts = items.map(({ regions, label }) => ({ label, text: listed(regions) }));
  const fits = ({ label, text }: (typeof texts)[number]): boolean =>
    label.room >= Math.hypot(widthOf(text, 'label') / 2, 5);
  for (const { label, text } of texts.filter(fits)) {
    // Another piece's vertex or edge may lie across the middle of a face.
    const aside = DIRECTIONS.map(({ x, y }) => ({
      x: label.x + (x * label.room) / 2,
      y: label.y + (y * label.room) / 2,
    }));
    const isClear = (spot: Pixel): boolean => distanceToLines(spot, obstacles) > Math.min(label.room - 1, 16);
    write(text, items.length > MOST_BESIDE ? label : ([label, ...aside].find(isClear) ?? label));
  }
  for (const { label, text } of items.length > MOST_BESIDE ? [] : texts.filter((item) => !fits(item))) {
    const halfWidth = widthOf(text, 'label') / 2;
    const spots = [7, 14, 24, 36].flatMap((gap) =>
      DIRECTIONS.map(({ x, y }) => {
        const spot = { x: label.x + x * (gap + halfWidth), y: label.y + y * (gap + HALF_HEIGHT - 2), halfWidth };
        const isOverFill = shapes.some(({ fill }) => encloses(fill, spot.x, spot.y));
        const clear = Math.min(distanceToLines(spot, obstacles) - halfWidth, 7);
        const strikes = placed.some(
          (other) => distanceToLines(other, [[spot.x, spot.y, label.x, label.y]]) < HALF_HEIGHT,
        );
        const score = clear < -1 || strikes ? -Infinity : clear - gap / 4 - (isOverFill ? 1.5 : 0);
        return { spot, score, gap, start: { x: spot.x - x * (halfWidth + 2), y: spot.y - y * (HALF_HEIGHT + 1) } };
      }),
    );
    const [best] = spots
      .filter(({ spot, score }) => score > -Infinity && isFree(spot, placed, size))
      .sort((a, b) => b.score - a.score);
    if (!best) continue;
    write(text, best.spot);
    const leaders = label.room > 0 || best.gap > 7 ? [[best.start.x, best.start.y, label.x, label.y]] : [];
    obstacles.push(...leaders);
    marks.push(...lines(leaders, { colour: INK, width: 0.5 }));
    if (label.room > 0) marks.push({ kind: 'dot', x: label.x, y: label.y, radius: 1.1, colour: INK });
  }
  return marks;
}

function listed(regions: readonly number[]): Text {
  const { unicode, latex } = plain(`${regions.slice(0, 3).map((region) => region + 1)}`);
  return regions.length > 3 ? { unicode: `${unicode},…`, latex: `${latex},\\ldots` } : { unicode, latex };
}

function isFree({ x, y, halfWidth }: Placed, placed: readonly Placed[], { width, height }: Size): boolean {
  return (
    Math.min(x, width - x) > halfWidth + 1 &&
    Math.min(y, height - y) > HALF_HEIGHT &&
    placed.every(
      (other) => Math.abs(other.x - x) > other.halfWidth + halfWidth + 4 || Math.abs(other.y - y) > 2 * HALF_HEIGHT,
    )
  );
}
