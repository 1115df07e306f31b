import type { Polyhedron } from '../polyhedron';
import type { Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import { Sample } from './sample';

/** A branch between two values of u at which something happens on its curve, perhaps on another branch. */
export interface Step<Finding> {
  readonly from: Node | undefined;
  readonly to: Node | undefined;
  readonly sample: Sample;
  readonly finding: Finding;
}

export interface Walk<Finding> {
  /** Those of one branch come from left to right. */
  readonly steps: Step<Finding>[];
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
  const mayBeInside = ({ box }: Node): boolean => constraints.every((form) => form.enclose(box.x, box.y).sign() !== -1);
  const steps: Step<Finding>[] = [];
  const nodes: Node[] = [];

  const follow = (curve: Curve, others: readonly Curve[]): void => {
    const met = others.flatMap((other) => (other === curve ? [] : curve.crossingsWith(other).filter(mayBeInside)));
    const stops = curve.order([...curve.turns, ...met]);
    const { turns } = curve;
    for (let k = 0, passed = 0; k <= stops.length; k++) {
      const [from, to] = [k ? stops[k - 1] : undefined, stops.at(k)];
      if (from && from === turns[passed]) passed++;
      if (to) nodes.push(to);
      const branches = curve.branchesAfter(passed);
      for (let attempt = 0; branches.length; attempt++) {
        const found = Sample.between(branches, from, to, attempt).map((sample) => ({
          from,
          to,
          sample,
          finding: inspect(sample),
        }));
        if (found.some(({ sample }) => sample.isAccidental)) continue;
        steps.push(...found);
        break;
      }
    }
  };

  frame.forEach((side, k) => {
    follow(side, [frame[(k + 1) % frame.length], frame[(k + frame.length - 1) % frame.length], ...inner]);
  });
  if (window.dimension === 2) for (const curve of inner) follow(curve, [...frame, ...inner]);
  return { steps, nodes: [...new Set(nodes.map((node) => node.representative))] };
}
