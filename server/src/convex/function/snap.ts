// The exact point that a pointer stands for.
import { cached } from '../../algebra/lazy';
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { Table } from './result';
import { holdsAt, type Condition } from '../../geometry/condition';
import { realPoint, type Point, type RealPoint, type Vector } from '../../geometry/point';
import { clipSide } from '../../geometry/side';
import { polynomialsOf } from '../../numeric/conditions';

type Position = readonly [x: number, y: number];

/** Where a pointer is, and the size of a pixel along each axis. */
export interface Pointer {
  readonly at: Position;
  readonly pixel: Position;
}

// How far a dragged point is drawn towards each kind of place, in pixels.
const TO_CORNER = 9;
const TO_BORDER = 5;
const TO_ROUND_NUMBER = 1.5;
/** A line this near a corner is taken to pass through it. That chooses a point; it decides nothing about it. */
const THROUGH = 1e-3;

/** A straight, rational border ax + by + c = 0 of a region. */
interface Border {
  readonly line: Polynomial;
  readonly where: Condition;
  readonly approximate: readonly [a: number, b: number, c: number];
}

/**
 * The exact point that a pointer stands for: a corner of the table, else a point of a straight border, else a
 * short decimal. Corners and borders are where the answers are sets, and no pointer could hit them unaided.
 */
export function snap(table: Table, pointer: Pointer): RealPoint {
  if (table.dimension === 1)
    return { x: snapToBreakpoint(table, pointer) ?? Real.of(roundest(pointer, 0)), y: Real.ZERO };
  const point = snapToCorner(table, pointer) ?? snapToBorder(table, pointer);
  return realPoint(point ?? { x: roundest(pointer, 0), y: roundest(pointer, 1) });
}

/** In one variable a breakpoint may be irrational, as the threshold √2 is. */
function snapToBreakpoint(table: Table, { at, pixel }: Pointer): Real | undefined {
  return nearestFirst(breakpointsOf(table), TO_CORNER, ({ near }) => Math.abs(near - at[0]) / pixel[0]).at(0)?.exact;
}

const breakpointsOf = cached(({ regions }: Table) =>
  regions
    .flatMap(({ where }) => polynomialsOf(where).filter(({ degree }) => degree === 1))
    .map((line) => line.coefficient(0, 0).div(line.coefficient(1, 0)).neg())
    .map((exact) => ({ exact, near: exact.toNumber() })),
);

function snapToCorner(table: Table, { at, pixel }: Pointer): Point | undefined {
  const { borders, corners } = outlineOf(table);
  const [corner] = nearestFirst(corners, TO_CORNER, ({ x, y }) =>
    Math.hypot((x - at[0]) / pixel[0], (y - at[1]) / pixel[1]),
  );
  if (!corner) return undefined;
  const [first, ...others] = nearestFirst(borders, THROUGH, (border) => distance(border, [corner.x, corner.y], pixel));
  for (const other of others) {
    const half = clipSide({ line: first.line }, other.line);
    const crossing = half?.from ?? half?.to;
    if (crossing) return crossing;
  }
  return undefined;
}

function snapToBorder(table: Table, pointer: Pointer): Point | undefined {
  const { at, pixel } = pointer;
  for (const border of nearestFirst(outlineOf(table).borders, TO_BORDER, (border) => distance(border, at, pixel))) {
    const [a, b, c] = [border.line.coefficient(1, 0), border.line.coefficient(0, 1), border.line.coefficient(0, 0)];
    const isSteep = Math.abs(a.toNumber() * pixel[0]) > Math.abs(b.toNumber() * pixel[1]);
    const free = roundest(pointer, isSteep ? 1 : 0);
    const point = isSteep
      ? { x: b.mul(free).add(c).div(a).neg(), y: free }
      : { x: free, y: a.mul(free).add(c).div(b).neg() };
    if (holdsAt(border.where, realPoint(point))) return point;
  }
  return undefined;
}

/** The decimal with the fewest digits that is near enough to one of the pointer's coordinates. */
function roundest({ at, pixel }: Pointer, axis: 0 | 1): Rational {
  const [value, reach] = [at[axis], pixel[axis] * TO_ROUND_NUMBER];
  for (let exponent = Math.ceil(Math.log10(reach)) + 3; ; exponent--) {
    const unit = 10 ** exponent;
    const multiple = Math.round(value / unit);
    if (unit <= reach || Math.abs(multiple * unit - value) <= reach) {
      return Rational.of(multiple).mul(Rational.of(10).pow(exponent));
    }
  }
}

function distance({ approximate: [a, b, c] }: Border, [x, y]: Position, pixel: Position): number {
  return Math.abs(a * x + b * y + c) / Math.hypot(a * pixel[0], b * pixel[1]);
}

function nearestFirst<T>(items: readonly T[], reach: number, measure: (item: T) => number): T[] {
  return items.filter((item) => measure(item) <= reach).sort((a, b) => measure(a) - measure(b));
}

const outlineOf = cached((table: Table): { borders: Border[]; corners: Vector<number>[] } => {
  const borders = table.regions.flatMap(({ where }) =>
    straightLines(where).map((line): Border => {
      const [a, b, c] = [line.coefficient(1, 0), line.coefficient(0, 1), line.coefficient(0, 0)];
      return { line, where, approximate: [a.toNumber(), b.toNumber(), c.toNumber()] };
    }),
  );
  return { borders, corners: table.approximateNodes() };
});

function straightLines(condition: Condition): Polynomial[] {
  return polynomialsOf(condition).flatMap((p) => (p.degree === 1 && p.asRational()?.primitive()) || []);
}
