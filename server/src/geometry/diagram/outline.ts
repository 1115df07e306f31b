// The arcs that bound a set given by signs.
import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { groupBy } from '../../algebra/group-by';
import { approximatePoint } from '../point';
import { Polyhedron } from '../polyhedron';
import { within, type Predicate } from '../predicate';
import type { Arc } from './arcs';
import { boundaryOf, type Boundary } from './boundary';
import type { Curve } from './curve';
import type { Plane } from './plane';
import { Sieve } from './sieve';
import { ABOVE, BELOW, compile, conjunctsOf, curvesOf, joined, narrow, passes, type SignTest } from './sign-test';
import { walk, type WalkStep } from './walk';

/** The boundary of the closure of a set's interior. */
export interface Outline {
  readonly test: SignTest;
  readonly arcs: readonly Arc[];
  readonly hasArea: boolean;
  /** A convex set that holds it. */
  readonly window: Polyhedron;
  readonly fillsWindow: boolean;
  /** For a set with many curves, what the arcs were read from. */
  readonly boundary?: Boundary;
}

/** A walk crosses every curve with every other, so a set with more curves than this is divided first. */
const MOST_CURVES = 48;
/** Narrowing holds every line against every corner, so a conjunction with more clauses than this is divided at once. */
const MOST_NARROWED = 64;

/** `start` is a convex set that is known to hold it. */
export function outlineOf(plane: Plane, predicate: Predicate, start = Polyhedron.PLANE): Outline {
  return outlineOfTest(plane, compile(plane, predicate, 'areas'), start);
}

export function outlineOfTest(plane: Plane, test: SignTest, start = Polyhedron.PLANE): Outline {
  const isLong = conjunctsOf(test).length > MOST_NARROWED;
  const { window, inside } = isLong ? { window: start, inside: test } : narrow(test, 'areas', start);
  // The whole test is kept: it has the lines that narrowing decided, which may serve to describe the set.
  const frame = { test, window, fillsWindow: inside === true };
  if (inside === false) return { ...frame, arcs: [], hasArea: false };
  const near = plane.shear.approximateAbscissa(approximatePoint(window.anchors[window.anchors.length >> 1]));
  const curves = curvesOf(inside, false);
  const hasArea = (arcs: readonly Arc[]): boolean =>
    arcs.length > 0 || (!window.sides.length && passes(inside, signsOffCurves(inside)));
  if (isLong || curves.size > MOST_CURVES) {
    const boundary = boundaryOf(plane, test, near);
    const arcs = arcsOf(groupBy(boundary.steps, ({ sample }) => sample.branch).flatMap(leftToRight));
    return { ...frame, arcs, hasArea: hasArea(arcs), boundary };
  }
  const sieve = new Sieve(joined('all', [compile(plane, within(window.constraints), 'areas'), inside]));
  const { steps } = walk(plane, curves, window, {
    inspect: (sample) => sieve.sidesPassed(sample) || undefined,
    mayMatter: (node) => sieve.mayChangeOver(node),
    near,
  });
  const arcs = arcsOf(steps);
  return { ...frame, arcs, hasArea: hasArea(arcs) };
}

function leftToRight(steps: WalkStep<number>[]): WalkStep<number>[] {
  return steps.sort((a, b) => (a.from && b.from ? a.from.root.compare(b.from.root) : a.from ? 1 : -1));
}

/** Joins the steps that have the set on one side and continue each other. Those of one branch come from left to right. */
function arcsOf(steps: readonly WalkStep<number>[]): Arc[] {
  const arcs: Arc[] = [];
  const latest = new Map<Arc['branch'], number>();
  for (const { from, to, sample, finding } of steps) {
    const isBelowRegion = !!(finding & ABOVE);
    if (isBelowRegion === !!(finding & BELOW)) continue;
    const { branch } = sample;
    const place = latest.get(branch) ?? arcs.length;
    const last = arcs.at(place);
    if (last && last.to?.representative === from?.representative && last.isBelowRegion === isBelowRegion)
      arcs[place] = { ...last, to };
    else latest.set(branch, arcs.push({ branch, from, to, isBelowRegion, sample }) - 1);
  }
  return arcs.slice();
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
