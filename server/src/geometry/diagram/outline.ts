import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Polyhedron } from '../polyhedron';
import { within, type Predicate } from '../predicate';
import { overlay, type Arc } from './arcs';
import type { Curve } from './curve';
import type { Plane } from './plane';
import { Sample } from './sample';
import { compile, curvesOf, narrow, passes, type SignTest } from './sign-test';
import { walk } from './walk';

/** The boundary of the closure of a set's interior. */
export interface Outline {
  readonly test: SignTest;
  readonly arcs: readonly Arc[];
  readonly hasArea: boolean;
  /** A convex set that holds it. */
  readonly window: Polyhedron;
  readonly fillsWindow: boolean;
  /** For a set with many curves: its parts on both sides of one of its lines. */
  readonly halves?: readonly Outline[];
}

/** A walk crosses every curve with every other, so with more curves than this the window is halved first. */
const MOST_CURVES = 20;

export function outlineOf(plane: Plane, predicate: Predicate): Outline {
  return outlineWithin(plane, compile(plane, predicate, 'areas'), Polyhedron.PLANE);
}

function outlineWithin(plane: Plane, whole: SignTest, start: Polyhedron): Outline {
  const { window, inside } = narrow(whole, 'areas', start);
  const test: SignTest = { kind: 'all', operands: [compile(plane, within(window.constraints), 'areas'), inside] };
  // The whole test keeps the lines that narrowing decided, which may serve to describe the set.
  const frame = { test: start.sides.length ? test : whole, window, fillsWindow: inside === true };
  if (inside === false) return { ...frame, arcs: [], hasArea: false };
  const curves = curvesOf(inside, false);
  const lines = [...curves].filter((curve) => curve.degree === 1);
  if (curves.size > MOST_CURVES && lines.length) {
    const { polynomial } = lines[lines.length >> 1];
    const halves = [polynomial, polynomial.neg()]
      .map((form) => outlineWithin(plane, inside, window.clip(form)))
      .filter((half) => half.hasArea);
    return {
      ...frame,
      arcs: joined(uncancelled(halves.flatMap((half) => half.arcs))),
      hasArea: halves.length > 0,
      halves,
    };
  }
  const { steps } = walk(plane, curves, window, (sample) => ({
    above: passes(test, sample.signsAt(1)),
    below: passes(test, sample.signsAt(-1)),
  }));
  const arcs = joined(
    steps
      .filter(({ finding }) => finding.above !== finding.below)
      .map(({ from, to, sample, finding }) => ({
        branch: sample.branch,
        from,
        to,
        isBelowRegion: finding.above,
        sample,
      })),
  );
  return {
    ...frame,
    arcs,
    hasArea: arcs.length > 0 || (!window.sides.length && passes(inside, signsOffCurves(inside))),
  };
}

/** The parts of arcs that have no arc on their other side. */
function uncancelled(arcs: readonly Arc[]): Arc[] {
  return overlay(arcs).flatMap(({ branch, from, to, above, below }) => {
    const arc = above && below ? undefined : (above ?? below);
    if (!arc) return [];
    // Only an arc on the halving line can lose the part that holds its sample.
    const sample = branch.curve.degree === 1 ? Sample.between([branch], from, to, 0)[0] : arc.sample;
    return [{ ...arc, from, to, sample }];
  });
}

/** Joins the arcs that continue each other. Those of one branch come from left to right. */
function joined(pieces: readonly Arc[]): Arc[] {
  const arcs: Arc[] = [];
  const latest = new Map<Arc['branch'], number>();
  for (const piece of pieces) {
    const place = latest.get(piece.branch) ?? arcs.length;
    const last = arcs.at(place);
    if (last && last.to === piece.from && last.isBelowRegion === piece.isBelowRegion)
      arcs[place] = { ...last, to: piece.to };
    else latest.set(piece.branch, arcs.push(piece) - 1);
  }
  return arcs;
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
