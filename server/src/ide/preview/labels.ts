import type { Label, Pixel, Viewport } from '../../protocol';
import { formatDecimal } from '../../render';
import type { InnerPoint, LevelLine, Polyline } from '../../render/plot';
import { distanceToLines } from '../../numeric/polyline';
import { pointOf } from '../../numeric/viewport';

// In pixels.
const HALF_CHARACTER = 4.2;
const LINE_HEIGHT = 13;
const BESIDE = 12;
/** The numbers on the axes lie along the frame. */
const FRAME = { left: 26, bottom: 20, other: 7 };
/** Numbers beside more curves and points than this would bury them. */
const MOST_BESIDE = 40;

/** Where a row's number belongs, and the curves that it must keep off. */
export interface Anchor {
  readonly row: number;
  readonly label: InnerPoint;
  readonly strokes: readonly Polyline[];
}

/** Places labels in the order in which they are offered, leaving out those that would not be legible. */
export class Labeller {
  readonly labels: Label[] = [];
  private readonly taken: (Pixel & { readonly reach: number })[] = [];

  constructor(private readonly viewport: Viewport) {}

  /** Each region's number goes inside it if there is room. That of a curve or point goes beside it. */
  regions(regions: readonly Anchor[]): void {
    const around = (x: number, y: number): Pixel[] => [
      { x, y },
      { x: -x, y: -y },
      { x, y: -y },
      { x: -x, y },
    ];
    const centre = { x: this.viewport.width / 2, y: this.viewport.height / 2 };
    for (const { row, label, strokes } of regions) {
      const text = `${row + 1}`;
      if (label.room >= Math.max(5, text.length * HALF_CHARACTER)) this.place(text, 'region', [label], 0);
      else if (regions.length <= MOST_BESIDE) {
        const outwards = around(label.x < centre.x ? -BESIDE : BESIDE, label.y < centre.y ? -BESIDE : BESIDE);
        const places = outwards.map(({ x, y }) => ({ x: label.x + 0.8 * x, y: label.y + y }));
        const clear = places.filter((place) => distanceToLines(place, strokes) > 0.7 * BESIDE);
        this.place(text, 'region', [...clear, ...places], FRAME.other);
      }
    }
  }

  /** Every other one, which is enough to count from. */
  levels(levels: readonly LevelLine[]): void {
    for (const { value, lines } of levels.filter((_, k) => k % 2 === 1)) {
      const line = lines.reduce((longest, other) => (other.length > longest.length ? other : longest));
      const { width, height } = this.viewport;
      const places = [0.5, 0.3, 0.7, 0.15, 0.85]
        .map((share) => 2 * Math.floor((share * line.length) / 2))
        .map((k) => ({ x: line[k], y: line[k + 1] }))
        .filter(({ x, y }) => x > FRAME.left + BESIDE && x < width - BESIDE && y < height - FRAME.bottom);
      this.place(formatDecimal(value, 'unicode', 9), 'level', places, FRAME.other);
    }
  }

  private place(text: string, role: Label['role'], places: readonly Pixel[], margin: number): void {
    const { width, height } = this.viewport;
    const reach = text.length * HALF_CHARACTER + 1;
    const place = places.find(
      ({ x, y }) =>
        Math.min(x, y, width - x, height - y) >= margin &&
        this.taken.every((other) => Math.abs(other.x - x) > other.reach + reach || Math.abs(other.y - y) > LINE_HEIGHT),
    );
    if (!place) return;
    this.taken.push({ ...place, reach });
    const { x, y } = pointOf(place, this.viewport);
    this.labels.push({ text, role, at: [x, y] });
  }
}
