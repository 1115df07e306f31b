// Sorts the cells and nodes of an arrangement by their signs, and by whether they belong to a region.
import type { Sign } from '../../algebra/integer';
import { Polyhedron } from '../polyhedron';
import type { Signs } from './cover';
import type { Curve } from './curve';
import { Node } from './node';
import type { Plane } from './plane';
import type { Offset, Sample } from './sample';
import type { Sieve } from './sieve';
import { ABOVE, BELOW, passes, type SignTest } from './sign-test';
import { walk, type WalkStep } from './walk';

/** The closed side of a curve on which its polynomial has this sign. */
export interface CurveSide {
  readonly curve: Curve;
  readonly sign: Sign;
}

/** A node, or a point infinitesimally beside a sample. */
export interface Witness {
  readonly at: Node | Sample;
  readonly offset: Offset;
}

export function signAtWitness(curve: Curve, { at, offset }: Witness): Sign {
  return at instanceof Node ? curve.signAt(at) : at.signOf(curve, offset);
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
  /** The curves of the frame that run through the region. If there are any, the survey misses part of it. */
  readonly crossing: Set<Curve>;
}

const SIDES = [ABOVE, BELOW];

/** On which sides of a step the frame and the region lie, and the signs on it. */
interface Finding {
  readonly inFrame: number;
  readonly inRegion: number;
  readonly signs: Signs;
}

/**
 * Within the sides of the frame, of a region that is bounded by those and by the curves. The signs are those of the
 * curves alone. `near` is a value of u in the region.
 */
export function survey(
  plane: Plane,
  frame: readonly CurveSide[],
  curves: readonly Curve[],
  sieve: Sieve,
  near: number,
): Survey {
  const { steps, nodes } = walk(plane, [...frame.map(({ curve }) => curve), ...curves], Polyhedron.PLANE, {
    inspect: (sample): Finding | undefined => {
      let inFrame = ABOVE | BELOW;
      for (const { curve, sign } of frame) {
        const isAbove = sample.signOf(curve, 1) === sign;
        if (curve === sample.branch.curve) inFrame = isAbove ? ABOVE : BELOW;
        else if (!isAbove) return undefined;
      }
      const signs: Sign[] = [];
      for (const curve of curves) signs.push(sample.signOf(curve, 0));
      return { inFrame, inRegion: sieve.sidesPassed(sample), signs };
    },
    mayMatter: (box) => {
      for (const { curve, sign } of frame) if (curve.floatForm.signOver(box) === -sign) return false;
      return true;
    },
    near,
  });
  const [inside, outside, outerArcs] = [new Classes(), new Classes(), new Classes()];
  const crossing = new Set<Curve>();
  for (const { sample, finding } of steps) {
    const { inFrame, inRegion, signs } = finding;
    const { curve } = sample.branch;
    if (inRegion & (ABOVE | BELOW) & ~inFrame) crossing.add(curve);
    if (inFrame === (ABOVE | BELOW) && !(inRegion & inFrame)) outerArcs.add({ at: sample, offset: 0 }, signs);
    const own = curves.indexOf(curve);
    for (const side of SIDES) {
      if (!(inFrame & side)) continue;
      const offset = side === ABOVE ? 1 : -1;
      (inRegion & side ? inside : outside).add({ at: sample, offset }, signs, own, sample.signOf(curve, offset));
    }
  }
  const touched = nodesOfRegion(steps);
  for (const node of nodes) {
    if (
      touched.has(node) ||
      frame.some(({ curve, sign }) => curve.signAt(node) === -sign) ||
      isSurrounded(node, sieve.test)
    )
      continue;
    outside.add(
      { at: node, offset: 0 },
      curves.map((curve) => curve.signAt(node)),
    );
  }
  return {
    inside: inside.sorted(),
    outside: outside.sorted(),
    outerArcs: outerArcs.sorted().map(({ signs }) => signs),
    crossing,
  };
}

function nodesOfRegion(steps: readonly WalkStep<Finding>[]): Set<Node> {
  const touched = new Set<Node>();
  for (const { from, to, sample, finding } of steps) {
    if (!(finding.inRegion & finding.inFrame)) continue;
    const { branch } = sample;
    for (let side = 0; side < 2; side++) {
      const end = (side ? to : from)?.representative;
      if (end && !touched.has(end) && branch.curve.isOnBranch(end, branch)) touched.add(end);
    }
  }
  return touched;
}

/** Sorts witnesses by their signs. */
class Classes {
  private readonly byKey = new Map<number | string, SignClass>();

  /** The sign at the place `own`, if the list has that place, is replaced by `sign`. */
  add(witness: Witness, signs: Signs, own = -1, sign: Sign = 0): void {
    // As the digits of a number in base 3, while floats hold that exactly.
    let digits = 0;
    for (let k = 0; k < signs.length; k++) digits = 3 * digits + (k === own ? sign : signs[k]);
    const key = signs.length > 33 ? signs.map((each, k) => (k === own ? sign : each)).join() : digits;
    const known = this.byKey.get(key);
    if (known) known.witnesses.push(witness);
    else this.byKey.set(key, { signs: own < 0 ? signs : replaced(signs, own, sign), witnesses: [witness] });
  }

  /** In lexicographic order, which does not depend on the order of the walk. */
  sorted(): SignClass[] {
    return [...this.byKey.values()].sort((a, b) => {
      let first = 0;
      while (first < a.signs.length - 1 && a.signs[first] === b.signs[first]) first++;
      return a.signs[first] - b.signs[first];
    });
  }
}

function replaced(signs: Signs, place: number, sign: Sign): Signs {
  const copy = signs.slice();
  copy[place] = sign;
  return copy;
}

/** Whether a node is an isolated point of a curve in the middle of the region, where no arc leads. */
function isSurrounded(node: Node, test: SignTest): boolean {
  return node.curves.some((curve) => curve.isIsolated(node)) && passes(test, (curve) => curve.signJustAbove(node));
}
