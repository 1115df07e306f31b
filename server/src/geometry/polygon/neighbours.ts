import { groupBy } from '../../algebra/group-by';
import type { Polynomial } from '../../algebra/polynomial';
import { comparePoints, pointKey, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { undirected, type Side } from '../side';
import { overlaps } from './boolean';
import { boxAround, BoxTree } from './boxes';

/** Two indices into a list of shapes. */
export type Pair = readonly [number, number];

/** Two indices, and the edge that those shapes share. */
export type Contact = readonly [number, number, Polyhedron];

/** Groups this small are compared all with all. */
const SMALL = 8;
const SAMPLE = 12;

/** Each pair of shapes of one dimension whose relative interiors meet, once, and lazily. */
export function* overlappingPairs(shapes: readonly Polyhedron[]): Generator<Pair> {
  const ofDimension = (dimension: number): number[] =>
    [...shapes.keys()].filter((k) => shapes[k].dimension === dimension);
  const seen = new Set<number>();
  for (const group of separate(shapes, ofDimension(2))) {
    const tree = group.length > SMALL ? new BoxTree(group.map((index) => shapes[index])) : undefined;
    for (const [place, second] of group.entries()) {
      for (const other of tree?.near(boxAround(shapes[second])) ?? group.keys()) {
        if (other >= place) break;
        const key = group[other] * shapes.length + second;
        if (seen.has(key) || !overlaps(shapes[group[other]], shapes[second])) continue;
        seen.add(key);
        yield [group[other], second];
      }
    }
  }
  for (const [first, second] of collinearContacts(shapes, ofDimension(1), (a, b) => a === b)) yield [first, second];
  for (const same of groupBy(ofDimension(0), (index) => pointKey(shapes[index].vertices[0]))) {
    for (const [place, second] of same.entries()) for (const first of same.slice(0, place)) yield [first, second];
  }
}

/** Pairs that share a stretch of edge without overlapping: areas on either side of it, or an area and a line. */
export function sharedEdges(shapes: readonly Polyhedron[]): Generator<Contact> {
  return collinearContacts(shapes, [...shapes.keys()], (a, b) => a !== b);
}

/**
 * Groups such that any two overlapping areas are together in one. They are cut apart along their own sides,
 * which also separates long thin shapes whose boxes all meet, as in a fan.
 */
function* separate(shapes: readonly Polyhedron[], group: number[]): Generator<number[]> {
  const halves = group.length > 4 * SMALL ? halve(shapes, group) : undefined;
  if (halves) for (const half of halves) yield* separate(shapes, half);
  else yield group;
}

function halve(shapes: readonly Polyhedron[], group: readonly number[]): number[][] | undefined {
  const split = (indices: readonly number[], line: Polynomial): number[][] =>
    ([1, -1] as const).map((sign) => indices.filter((index) => shapes[index].reaches(line, sign)));
  // Multiples of the golden ratio spread evenly, and do not fall in step with the rows of a grid.
  const sample = Array.from({ length: SAMPLE }, (_, k) => group[Math.floor(((k * 0.618034 + 0.3) % 1) * group.length)]);
  const candidates = sample
    .flatMap((index) => shapes[index].sides.slice(0, 4))
    .map(({ line }) => ({ line, cost: split(sample, line).reduce((sum, half) => sum + half.length ** 2, 0) }))
    .sort((a, b) => a.cost - b.cost);
  for (const { line } of candidates.slice(0, 4)) {
    const [a, b] = split(group, line);
    if (a.length + b.length <= 1.2 * group.length && Math.max(a.length, b.length) <= 0.9 * group.length) return [a, b];
  }
  return undefined;
}

/** A side running in the order of `comparePoints`. Its shape is on the left (1), on the right (−1) or thin (0). */
interface OrientedSide extends Side {
  readonly index: number;
  readonly facing: number;
}

/** Sweeps along each line for sides that share more than a point, and whose facings are `wanted`. */
function* collinearContacts(
  shapes: readonly Polyhedron[],
  indices: readonly number[],
  wanted: (a: number, b: number) => boolean,
): Generator<Contact> {
  const stretches = indices.flatMap((index) =>
    shapes[index].sides.map((side): OrientedSide => {
      const { line, from, to } = undirected(side);
      return { line, from, to, index, facing: shapes[index].dimension === 1 ? 0 : line === side.line ? 1 : -1 };
    }),
  );
  const precedes = (from?: Point, to?: Point): boolean => !from || !to || comparePoints(from, to) < 0;
  for (const collinear of groupBy(stretches, ({ line }) => line.key)) {
    collinear.sort((a, b) => (a.from && b.from ? comparePoints(a.from, b.from) : Number(!b.from) - Number(!a.from)));
    const open = new Map<number, OrientedSide[]>();
    for (const { line, from, to, index, facing } of collinear) {
      for (const [otherFacing, others] of open) {
        if (!wanted(facing, otherFacing)) continue;
        const still = others.filter((other) => precedes(from, other.to));
        open.set(otherFacing, still);
        for (const other of still) {
          const end = to && precedes(to, other.to) ? to : other.to;
          yield [other.index, index, Polyhedron.along({ line, from, to: end })];
        }
      }
      const alike = open.get(facing) ?? [];
      alike.push({ line, from, to, index, facing });
      open.set(facing, alike);
    }
  }
}
