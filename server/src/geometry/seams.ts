import type { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { plus, times, type Point } from './point';
import type { Polyhedron } from './polyhedron';
import { anchorOf } from './side';

/** A line as anchor + t·direction, where t is x, or y if the line is vertical. `form` is positive on its left. */
export interface Line {
  readonly form: Polynomial;
  readonly anchor: Point;
  readonly direction: Point;
}

/** A stretch of a line along which the same sets have a side. A missing end is at infinity. */
export interface Seam<Owner> {
  readonly line: Line;
  readonly from: Rational | undefined;
  readonly to: Rational | undefined;
  readonly left: readonly Owner[];
  readonly right: readonly Owner[];
  /** Sets that lie in the line. */
  readonly along: readonly Owner[];
}

interface Stretch<Owner> {
  readonly from: Rational | undefined;
  readonly to: Rational | undefined;
  readonly place: 'left' | 'right' | 'along';
  readonly owner: Owner;
}

export function lineOf(form: Polynomial): Line {
  const [, a, b] = form.integers;
  const direction = b ? { x: Rational.ONE, y: Rational.of(-a, b) } : { x: Rational.ZERO, y: Rational.ONE };
  return { form: oriented(form), anchor: anchorOf(form), direction };
}

export function pointOn({ anchor, direction }: Line, t: Rational): Point {
  return plus(anchor, times(direction, t));
}

export function isVertical(line: Line): boolean {
  return line.direction.x.isZero();
}

/** Cuts the sides of all the sets at each other's ends. The seams of one line come together, in order. */
export function seamsOf<Owner>(owners: readonly Owner[], setOf: (owner: Owner) => Polyhedron): Seam<Owner>[] {
  const lines = new Map<string, { line: Line; stretches: Stretch<Owner>[] }>();
  for (const owner of owners) {
    const set = setOf(owner);
    for (const side of set.sides) {
      const form = oriented(side.line);
      let entry = lines.get(form.key);
      if (!entry) lines.set(form.key, (entry = { line: lineOf(form), stretches: [] }));
      const axis = isVertical(entry.line) ? 'y' : 'x';
      const forward = form === side.line;
      entry.stretches.push({
        from: (forward ? side.from : side.to)?.[axis],
        to: (forward ? side.to : side.from)?.[axis],
        place: set.dimension === 1 ? 'along' : forward ? 'left' : 'right',
        owner,
      });
    }
  }
  return [...lines.values()].flatMap(({ line, stretches }) => cut(line, stretches));
}

/** The keys of the sides' forms along which the union of sets with area may end. */
export function outerSides(sets: readonly Polyhedron[]): Set<string> {
  const open = seamsOf(sets, (set) => set).filter(({ left, right }) => !left.length || !right.length);
  return new Set(open.map(({ line, left }) => (left.length ? line.form : line.form.neg()).key));
}

function oriented(form: Polynomial): Polynomial {
  const [, a, b] = form.integers;
  return (b ? b > 0n : a < 0n) ? form : form.neg();
}

function cut<Owner>(line: Line, stretches: Stretch<Owner>[]): Seam<Owner>[] {
  const stops = stretches
    .flatMap(({ from, to }) => [from, to].filter((end) => end !== undefined))
    .sort((a, b) => a.compare(b))
    .filter((stop, k, sorted) => k === 0 || !stop.equals(sorted[k - 1]));
  const place = (stop: Rational): number => {
    let [low, high] = [0, stops.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (stops[middle].compare(stop) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const seams: (Seam<Owner> & Record<Stretch<Owner>['place'], Owner[]>)[] = [];
  for (const { from, to, place: side, owner } of stretches) {
    const last = to ? place(to) : stops.length;
    for (let k = from ? place(from) + 1 : 0; k <= last; k++) {
      seams[k] ??= { line, from: k ? stops[k - 1] : undefined, to: stops.at(k), left: [], right: [], along: [] };
      seams[k][side].push(owner);
    }
  }
  return Object.values(seams);
}
