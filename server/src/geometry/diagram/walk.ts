// The one traversal of an arrangement of curves.
import type { FloatBox } from '../../algebra/float-form';
import type { Polyhedron } from '../polyhedron';
import { mayCrossWhere } from './crossing-filter';
import type { Branch, Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import { Sample } from './sample';

/** A branch between two values of u at which something happens on its curve, perhaps on another branch. */
export interface WalkStep<Finding> {
  readonly from: Node | undefined;
  readonly to: Node | undefined;
  readonly sample: Sample;
  readonly finding: Finding;
}

export interface Walk<Finding> {
  /** Those of one branch come from left to right. */
  readonly steps: WalkStep<Finding>[];
  readonly nodes: Node[];
}

export interface Walker<Finding> {
  /** Undefined for an arc that is of no interest. */
  inspect(sample: Sample): Finding | undefined;
  /** It must be true around both ends of every arc of interest. Then a step that has such a sample is one whole arc. */
  readonly mayMatter: (box: FloatBox) => boolean;
  /** A value of u near the nodes that matter. */
  readonly near: number;
}

/**
 * Walks along the curves and the window's sides, and inspects one point of every arc into which they cut each other
 * between nodes that matter. Every cell of the arrangement lies beside an arc. It crosses each pair of curves, but
 * sorts, joins and samples only at the nodes that matter.
 */
export function walk<Finding>(
  plane: Plane,
  curves: Iterable<Curve>,
  window: Polyhedron,
  walker: Walker<Finding>,
): Walk<Finding> {
  const { isBounded } = window;
  const hasArea = window.dimension === 2;
  const frame = (hasArea ? window.inequalities : window.equations).map((form) => plane.lineOf(form));
  const ends = hasArea ? [] : window.inequalities.map((form) => plane.lineOf(form));
  const distinct = new Set(frame);
  for (const curve of curves) distinct.add(curve);
  for (const curve of ends) distinct.add(curve);
  const all = [...distinct];
  const walked = hasArea ? all.length : frame.length;
  const met = all.map((): Node[] => []);
  const cross = (i: number, j: number): void => {
    if (!mayCrossWhere(all[i], all[j], walker.mayMatter)) return;
    for (const node of all[i].crossingsWith(all[j], walker.near)) {
      if (!walker.mayMatter(node)) continue;
      met[i].push(node);
      met[j].push(node);
    }
  };
  for (let i = 1; i < frame.length; i++) cross(i - 1, i);
  if (frame.length > 2) cross(0, frame.length - 1);
  for (let j = frame.length; j < all.length; j++) for (let i = 0; i < j && i < walked; i++) cross(i, j);

  const steps: WalkStep<Finding>[] = [];
  const nodes = new Set<Node>();
  const stops = all
    .slice(0, walked)
    .map((curve, k) => curve.order(curve.degree > 1 ? curve.turns.concat(met[k]) : met[k]));
  stops.forEach((own, k) => {
    // A curve that nothing meets in a bounded window stays outside it.
    if (!own.length && isBounded) return;
    const { turns } = all[k];
    const idle = turns.length ? turns.filter((turn) => !walker.mayMatter(turn)) : turns;
    for (let j = 0; j < own.length; j++) if (!idle.includes((own[j] = own[j].representative))) nodes.add(own[j]);
    walkCurve(all[k], own, idle, isBounded, walker, steps);
  });
  return { steps, nodes: [...nodes] };
}

/** The stops include all the turns, of which the idle ones do not matter. */
function walkCurve<Finding>(
  curve: Curve,
  stops: readonly Node[],
  idle: readonly Node[],
  isBounded: boolean,
  walker: Walker<Finding>,
  steps: WalkStep<Finding>[],
): void {
  const { turns } = curve;
  // On a curve of higher degree, a turn may be on another branch.
  const isOut = (end: Node | undefined): boolean => (end ? curve.degree <= 2 && idle.includes(end) : isBounded);
  for (let passed = 0, first = 0; passed <= turns.length; passed++) {
    const last = passed < turns.length ? stops.indexOf(turns[passed], first) : stops.length;
    const branches = curve.branchesAfter(passed);
    for (let rank = 0; rank < branches.length; rank++) {
      let from = passed ? turns[passed - 1] : undefined;
      for (let k = first; k <= last; k++) {
        const to = k < stops.length ? stops[k] : undefined;
        if (to && k < last && (curve.rankOf(to) ?? rank) !== rank) continue;
        if (!isOut(from) && !isOut(to)) {
          const { sample, finding } = inspected(branches[rank], rank, from, to, walker);
          if (finding !== undefined) steps.push({ from, to, sample, finding });
        }
        from = to;
      }
    }
    first = last + 1;
  }
}

/** A sample between two nodes that lies on no other curve that the inspection asks about. */
export function inspected<Finding>(
  branch: Branch,
  rank: number,
  from: Node | undefined,
  to: Node | undefined,
  inspector: { inspect(sample: Sample): Finding },
): { sample: Sample; finding: Finding } {
  for (let attempt = 0; ; attempt++) {
    const sample = new Sample(branch, rank, from, to, attempt);
    const finding = inspector.inspect(sample);
    if (!sample.isAccidental) return { sample, finding };
  }
}
