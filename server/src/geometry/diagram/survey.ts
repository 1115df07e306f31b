import type { Sign } from '../../algebra/integer';
import type { RealPoint } from '../point';
import type { Polyhedron } from '../polyhedron';
import { within } from '../predicate';
import type { Signs } from './cover';
import type { Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import { compile, passes, type SignTest } from './sign-test';
import { walk } from './walk';

/** A node, or a point infinitesimally beside a sample. */
export interface Witness {
  readonly at: { readonly point: RealPoint };
  readonly signOf: (curve: Curve) => Sign;
}

/** The cells or nodes of an arrangement that have the same signs on its curves, with some points of each. */
export interface SignClass {
  readonly signs: Signs;
  readonly witnesses: Witness[];
}

export interface Survey {
  /** The region's cells. */
  readonly inside: SignClass[];
  /** The cells and nodes apart from it. */
  readonly outside: SignClass[];
  /** The arcs between two cells outside. Curves that tell those cells from the region do so for these too. */
  readonly outerArcs: Signs[];
}

/** Within the window, of a region that the curves bound. */
export function survey(plane: Plane, curves: readonly Curve[], window: Polyhedron, test: SignTest): Survey {
  const [inWindow, onWindow] = (['areas', 'points'] as const).map((precision) =>
    compile(plane, within(window.constraints), precision),
  );
  const { steps, nodes } = walk(plane, new Set(curves), window, (sample) =>
    [sample.signsAt(1), sample.signsAt(-1)]
      .filter((signOf) => passes(inWindow, signOf))
      .map((signOf) => ({
        witness: { at: sample, signOf },
        signs: curves.map(signOf),
        isInside: passes(test, signOf),
      })),
  );
  const [inside, outside] = [new Map<string, SignClass>(), new Map<string, SignClass>()];
  const add = (places: Map<string, SignClass>, signs: Signs, witness: Witness): void => {
    const key = signs.join();
    const place = places.get(key);
    if (place) place.witnesses.push(witness);
    else places.set(key, { signs, witnesses: [witness] });
  };
  const outerArcs = new Map<string, Signs>();
  const touched = new Set<Node>();
  for (const { from, to, sample, finding } of steps) {
    for (const { witness, signs, isInside } of finding) add(isInside ? inside : outside, signs, witness);
    if (!finding.some((cell) => cell.isInside)) {
      const signs = finding.length === 2 ? curves.map(sample.signsAt(0)) : undefined;
      if (signs) outerArcs.set(signs.join(), signs);
      continue;
    }
    const { branch } = sample;
    for (const end of [from?.representative, to?.representative]) {
      if (end && !touched.has(end) && branch.curve.isOnBranch(end, branch)) touched.add(end);
    }
  }
  for (const node of nodes) {
    const signOf = (curve: Curve): Sign => curve.signAt(node);
    if (touched.has(node) || !passes(onWindow, signOf) || isSurrounded(node, test)) continue;
    add(outside, curves.map(signOf), { at: node, signOf });
  }
  return { inside: byKey(inside), outside: byKey(outside), outerArcs: byKey(outerArcs) };
}

function byKey<Value>(entries: ReadonlyMap<string, Value>): Value[] {
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}

/** Whether a node is an isolated point of a curve in the middle of the region, where no arc leads. */
function isSurrounded(node: Node, test: SignTest): boolean {
  const isolating = node.curves.filter((curve) => curve.isIsolated(node));
  return isolating.length > 0 && passes(test, (curve) => curve.signJustAbove(node));
}
