// The boundary of a set that has many curves, by divide and conquer.
import { Polyhedron } from '../polyhedron';
import type { Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import type { Sample } from './sample';
import { curvesOf, joined, ON_AND_BESIDE, sidesPassed, verdictOver, type SignTest } from './sign-test';
import { stepAlong, walk, type WalkStep } from './walk';

/** The boundary of the set that a test passes when all its signs are taken as closed. */
export interface Boundary {
  /** Each finding is that of `sidesPassed`. A step may have the set on neither side. */
  readonly steps: readonly WalkStep<number>[];
  /** They include the ends of the steps, and the isolated points of the set. */
  readonly nodes: readonly Node[];
}

/** Up to this many curves are all crossed with each other. */
const FEW_CURVES = 8;

/**
 * The boundary of a union or an intersection lies in the boundaries of its two halves. So each half is outlined, and
 * only arcs that overlap in u are crossed. Where neighbouring operands are neighbours in the plane, each level has
 * linearly many arcs and crossings, and n curves take n·log n exact operations.
 */
export function boundaryOf(plane: Plane, test: SignTest, near: number): Boundary {
  const curves = curvesOf(test, true);
  if (curves.size <= FEW_CURVES || typeof test === 'boolean' || test.kind === 'product') {
    return walk(plane, curves, Polyhedron.PLANE, {
      inspect: (sample) => onBoundary(sidesPassed(test, sample)),
      mayMatter: (node) => verdictOver(test, node) === undefined,
      near,
    });
  }
  const middle = test.operands.length >> 1;
  const tests = [test.operands.slice(0, middle), test.operands.slice(middle)].map((half) => joined(test.kind, half));
  const halves = tests.map((half) => boundaryOf(plane, half, near));
  return merged(test.kind, tests, halves, near);
}

function onBoundary(sides: number): number | undefined {
  return sides && sides !== ON_AND_BESIDE ? sides : undefined;
}

function merged(kind: 'all' | 'any', tests: readonly SignTest[], halves: readonly Boundary[], near: number): Boundary {
  const crossings = crossingsOf(halves[0].steps, halves[1].steps, near);
  const stops = stopsOf(
    halves.flatMap(({ steps }) => steps),
    [...halves.flatMap(({ nodes }) => nodes), ...crossings],
  );
  const places = new Map([...stops].map(([curve, nodes]) => [curve, new Map(nodes.map((node, k) => [node, k]))]));
  const steps: WalkStep<number>[] = [];
  const done = new Map<unknown, Set<number>>();
  halves.forEach((half, side) => {
    for (const { from, to, sample, finding } of half.steps) {
      const { branch, rank } = sample;
      const [nodes = [], place] = [stops.get(branch.curve), places.get(branch.curve)];
      const inspect = (inner: Sample): number | undefined => {
        const other = sidesPassed(tests[1 - side], inner);
        return onBoundary(kind === 'all' ? finding & other : finding | other);
      };
      const seen = done.get(branch) ?? new Set<number>();
      done.set(branch, seen);
      const last = (to && place?.get(to.representative)) ?? nodes.length;
      for (let k = ((from && place?.get(from.representative)) ?? -1) + 1; k <= last; k++) {
        const step = seen.has(k) ? undefined : stepAlong(branch, rank, nodes[k - 1], nodes.at(k), { inspect });
        seen.add(k);
        if (step) steps.push(step);
      }
    }
  });
  const ends = new Set(steps.flatMap(({ from, to }) => [from, to]));
  const whole: SignTest = { kind, operands: tests };
  const nodes = new Set([...halves.flatMap((half) => half.nodes), ...crossings].map((node) => node.representative));
  return { steps, nodes: [...nodes].filter((node) => ends.has(node) || verdictOver(whole, node) === undefined) };
}

/** For each curve that has a step, the nodes on it from left to right. */
function stopsOf(steps: readonly WalkStep<number>[], nodes: readonly Node[]): Map<Curve, Node[]> {
  const met = new Map<Curve, Node[]>();
  for (const { from, to, sample } of steps) {
    const own = met.get(sample.branch.curve) ?? [];
    met.set(sample.branch.curve, own);
    if (from) own.push(from);
    if (to) own.push(to);
  }
  for (const node of nodes) for (const curve of node.representative.curves) met.get(curve)?.push(node);
  const ordered = [...met].map(([curve, own]) => [curve, curve.order(own)] as const);
  return new Map(ordered.map(([curve, own]) => [curve, own.map((node) => node.representative)]));
}

/** Holds the points that a step of one list shares with a step of the other, found in one sweep along u. */
function crossingsOf(first: readonly WalkStep<number>[], second: readonly WalkStep<number>[], near: number): Node[] {
  const ranges = [first, second].flatMap((steps, side) =>
    steps.map(({ from, to, sample }) => {
      const [low, high] = [from?.root.enclosure.low ?? NaN, to?.root.enclosure.high ?? NaN];
      // An end that floats cannot hold counts as none.
      return { low: low < Infinity ? low : -Infinity, high: high > -Infinity ? high : Infinity, side, sample };
    }),
  );
  const found: Node[] = [];
  const open: (typeof ranges)[] = [[], []];
  for (const range of ranges.sort((a, b) => a.low - b.low || 0)) {
    const { low, high, side, sample } = range;
    const { curve } = sample.branch;
    open[side].push(range);
    open[1 - side] = open[1 - side].filter((other) => other.high >= low);
    for (const other of open[1 - side]) {
      if (other.sample.branch.curve === curve) continue;
      for (const node of curve.crossingsWith(other.sample.branch.curve, near)) {
        const { enclosure } = node.root;
        if (!(enclosure.high < low || enclosure.low > Math.min(high, other.high))) found.push(node);
      }
    }
  }
  return found;
}
