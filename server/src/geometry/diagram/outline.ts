import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import type { Polyhedron } from '../polyhedron';
import { within, type Predicate } from '../predicate';
import type { Branch, Curve } from './curve';
import type { Node } from './node';
import type { Plane } from './plane';
import type { Sample } from './sample';
import { compile, curvesOf, narrow, passes, type SignTest } from './sign-test';
import { walk } from './walk';

/** A longest part of a branch that has a region on one side only. A missing end is at infinity. */
export interface Arc {
  readonly branch: Branch;
  readonly from: Node | undefined;
  to: Node | undefined;
  readonly isBelowRegion: boolean;
  readonly sample: Sample;
}

/** The boundary of the closure of a set's interior. */
export interface Outline {
  readonly predicate: Predicate;
  readonly arcs: readonly Arc[];
  readonly hasArea: boolean;
  /** A convex set that holds it. */
  readonly window: Polyhedron;
  readonly fillsWindow: boolean;
}

export function outlineOf(plane: Plane, predicate: Predicate): Outline {
  const { window, inside } = narrow(compile(plane, predicate, 'areas'), 'areas');
  if (inside === false) return { predicate, arcs: [], hasArea: false, window, fillsWindow: false };
  const test: SignTest = { kind: 'all', operands: [compile(plane, within(window.constraints), 'areas'), inside] };
  const { steps } = walk(plane, curvesOf(inside, false), window, (sample) => ({
    above: passes(test, sample.signsAt(1)),
    below: passes(test, sample.signsAt(-1)),
  }));
  const arcs: Arc[] = [];
  const latest = new Map<Branch, Arc>();
  for (const { from, to, sample, finding } of steps) {
    if (finding.above === finding.below) continue;
    const { branch } = sample;
    const last = latest.get(branch);
    if (last && last.to === from && last.isBelowRegion === finding.above) last.to = to;
    else {
      const arc = { branch, from, to, isBelowRegion: finding.above, sample };
      arcs.push(arc);
      latest.set(branch, arc);
    }
  }
  const hasArea = arcs.length > 0 || (!window.sides.length && passes(inside, signsOffCurves(inside)));
  return { predicate, arcs, hasArea, window, fillsWindow: inside === true };
}

/** The signs at a point that is on none of the test's curves. */
function signsOffCurves(test: SignTest): (curve: Curve) => Sign {
  const curves = [...curvesOf(test, true)];
  // No curve of a lower degree shares more than finitely many points with y = x^9.
  for (let k = 2n; ; k++) {
    const signOf = (curve: Curve): Sign => curve.polynomial.signAt(Rational.of(k), Rational.of(k ** 9n));
    if (curves.every(signOf)) return signOf;
  }
}
