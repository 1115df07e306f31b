// The boundary of a set that has many curves, by divide and conquer.
import type { FloatBox } from '../../algebra/float-form';
import { Polyhedron } from '../polyhedron';
import { mayCrossWhere } from './crossing-filter';
import type { Branch, Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import type { Sample } from './sample';
import { curvesOf, joined, ON_AND_BESIDE, sidesPassed, verdictOver, type SignTest } from './sign-test';
import { inspected, walk, type WalkStep } from './walk';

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
  if (typeof test === 'boolean' || test.kind === 'product' || hasFewCurves(test.operands)) {
    return walk(plane, curvesOf(test, true), Polyhedron.PLANE, {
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

function hasFewCurves(tests: readonly SignTest[]): boolean {
  const curves = new Set<Curve>();
  return tests.every((test) => curvesOf(test, true, curves).size <= FEW_CURVES);
}

function onBoundary(sides: number): number | undefined {
  return sides && sides !== ON_AND_BESIDE ? sides : undefined;
}

/** A part of a step of one half that the other half's boundary does not cross. */
interface Part {
  readonly step: WalkStep<number>;
  readonly from: Node | undefined;
  readonly to: Node | undefined;
  /** The other half's finding, once it is known. */
  other: number | undefined;
  /** The ends at which that finding passes on to other parts. */
  joints: Node[] | undefined;
}

function merged(kind: 'all' | 'any', tests: readonly SignTest[], halves: readonly Boundary[], near: number): Boundary {
  const crossings = crossingsOf(halves[0].steps, halves[1].steps, near);
  const known = [...halves[0].nodes, ...halves[1].nodes, ...crossings];
  const stops = stopsOf([...halves[0].steps, ...halves[1].steps], known);
  const crossed = new Set(crossings.map((node) => node.representative));
  const curves = halves.map(({ steps }) => new Set(steps.map(({ sample }) => sample.branch.curve)));
  const steps: WalkStep<number>[] = [];
  const done = new Map<Branch, Set<Node | undefined>>();
  halves.forEach((half, side) => {
    const parts: Part[] = [];
    for (const step of half.steps) addParts(parts, step, stops.get(step.sample.branch.curve) ?? []);
    const isShared = ({ step }: Part): boolean => curves[1 - side].has(step.sample.branch.curve);
    const spread = spreader(
      parts.filter((part) => !isShared(part)),
      crossed,
    );
    for (const part of parts) {
      const { step, from, to } = part;
      const { branch, rank } = step.sample;
      if (isShared(part)) {
        const starts = done.get(branch) ?? new Set();
        if (starts.has(from)) continue;
        done.set(branch, starts.add(from));
      }
      const isWhole = from === step.from?.representative && to === step.to?.representative;
      const inspect = (sample: Sample): number => part.other ?? sidesPassed(tests[1 - side], sample);
      const { sample, finding: other } =
        isWhole && part.other !== undefined
          ? { sample: step.sample, finding: part.other }
          : inspected(branch, rank, from, to, { inspect });
      if (part.other === undefined && !isShared(part)) spread(part, other);
      const finding = onBoundary(kind === 'all' ? step.finding & other : step.finding | other);
      if (finding) steps.push({ from, to, sample, finding });
    }
  });
  const ends = new Set<Node | undefined>();
  for (const { from, to } of steps) ends.add(from).add(to);
  const whole: SignTest = { kind, operands: tests };
  const nodes = new Set(known.map((node) => node.representative));
  return { steps, nodes: [...nodes].filter((node) => ends.has(node) || verdictOver(whole, node) === undefined) };
}

function addParts(parts: Part[], step: WalkStep<number>, stops: readonly Node[]): void {
  const first = step.from ? stops.indexOf(step.from.representative) + 1 : 0;
  const last = step.to ? stops.indexOf(step.to.representative) : stops.length;
  for (let k = first; k <= last; k++)
    parts.push({ step, from: k ? stops[k - 1] : undefined, to: stops.at(k), other: undefined, joints: undefined });
}

/** Parts that meet off the other half's boundary have the same finding for it, so one test serves a whole chain. */
function spreader(parts: readonly Part[], crossed: ReadonlySet<Node>): (start: Part, other: number) => void {
  const jointsOf = ({ step, from, to }: Part): Node[] => {
    const { branch } = step.sample;
    return [from, to].filter((end): end is Node => !!end && !crossed.has(end) && branch.curve.isOnBranch(end, branch));
  };
  const meeting = new Map<Node, Part[]>();
  for (const part of parts) {
    for (const node of (part.joints = jointsOf(part))) {
      const met = meeting.get(node);
      if (met) met.push(part);
      else meeting.set(node, [part]);
    }
  }
  return (start, other) => {
    const chain = [start];
    for (let part = chain.pop(); part; part = chain.pop()) {
      if (part.other !== undefined) continue;
      part.other = other;
      for (const node of part.joints ?? []) chain.push(...(meeting.get(node) ?? []));
    }
  };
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
  met.forEach((own, curve) => met.set(curve, curve.order(own)));
  for (const own of met.values()) for (let k = 0; k < own.length; k++) own[k] = own[k].representative;
  return met;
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
    const others = open[1 - side];
    let last = high;
    const isInRange = (box: FloatBox): boolean => curve.shear.mayHaveAbscissa(box, low, last);
    let kept = 0;
    for (const other of others) {
      if (other.high < low) continue;
      others[kept++] = other;
      last = Math.min(high, other.high);
      if (other.sample.branch.curve === curve || !mayCrossWhere(curve, other.sample.branch.curve, isInRange)) continue;
      for (const node of curve.crossingsWith(other.sample.branch.curve, near)) {
        const { enclosure } = node.root;
        if (!(enclosure.high < low || enclosure.low > last)) found.push(node);
      }
    }
    if (kept < others.length) others.length = kept;
  }
  return found;
}
