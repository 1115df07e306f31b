import type { Polyhedron } from '../polyhedron';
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

/**
 * Walks along the curves and the window's sides, and inspects one point of every arc into which they cut
 * each other inside the window. Every cell of the arrangement lies beside one of those arcs.
 */
export function walk<Finding>(
  plane: Plane,
  curves: ReadonlySet<Curve>,
  window: Polyhedron,
  inspect: (sample: Sample) => Finding,
): Walk<Finding> {
  const { constraints } = window;
  const frame = (window.dimension === 2 ? constraints : window.equations).map((form) => plane.lineOf(form));
  const ends = window.dimension === 2 ? [] : window.inequalities.map((form) => plane.lineOf(form));
  const inner = [...new Set([...curves, ...ends])].filter((curve) => !frame.includes(curve));
  const mayBeInside = ({ box: { x, y } }: Node): boolean => !constraints.some((form) => form.signOver(x, y) === -1);
  const met = new Map([...frame, ...inner].map((curve) => [curve, [...curve.turns]]));
  const cross = (first: Curve, second: Curve): void => {
    for (const node of first.crossingsWith(second)) {
      if (!mayBeInside(node)) continue;
      met.get(first)?.push(node);
      met.get(second)?.push(node);
    }
  };
  frame.forEach((side, k) => {
    if (frame.length > 1) cross(side, frame[(k + 1) % frame.length]);
    for (const curve of inner) cross(side, curve);
  });
  // A curve that enters a bounded window crosses its frame, or turns inside it.
  const entering =
    window.dimension < 2 ? [] : inner.filter((curve) => !window.isBounded || met.get(curve)?.some(mayBeInside));
  entering.forEach((curve, k) => entering.slice(0, k).forEach((other) => cross(curve, other)));

  const steps: WalkStep<Finding>[] = [];
  const nodes: Node[] = [];
  for (const curve of [...frame, ...entering]) {
    const stops = curve.order(met.get(curve) ?? []);
    const { turns } = curve;
    nodes.push(...stops);
    // A curve leaves a bounded window for good before its first stop and after its last.
    const skipped = window.isBounded ? 1 : 0;
    for (let k = skipped, passed = 0; k <= stops.length - skipped; k++) {
      const from = k ? stops[k - 1] : undefined;
      if (from && from === turns[passed]) passed++;
      const branches = curve.branchesAfter(passed);
      if (branches.length) steps.push(...stepsBetween(branches, from, stops.at(k), inspect));
    }
  }
  return { steps, nodes: [...new Set(nodes.map((node) => node.representative))] };
}

function stepsBetween<Finding>(
  branches: readonly Branch[],
  from: Node | undefined,
  to: Node | undefined,
  inspect: (sample: Sample) => Finding,
): WalkStep<Finding>[] {
  for (let attempt = 0; ; attempt++) {
    const steps = Sample.between(branches, from, to, attempt).map((sample) => ({
      from,
      to,
      sample,
      finding: inspect(sample),
    }));
    if (!steps.some(({ sample }) => sample.isAccidental)) return steps;
  }
}
