// One curve, cut by others into arcs. Along an arc none of the others changes sign, so one point speaks for all of it.
import { rootCandidates } from '../algebra/algebraic-roots';
import { factorPolynomial } from '../algebra/factor';
import type { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { Real } from '../algebra/real';
import { RealPolynomial } from '../algebra/real-polynomial';
import { rationalBetween } from '../algebra/roots';
import { allOf, nonnegative, zero, type Condition } from './condition';
import type { Node } from './diagram/node';
import { inGeneralPosition } from './diagram/plane';
import { Sample } from './diagram/sample';
import type { RealPoint } from './point';
import { parametrised } from './semialgebraic/area';

/** An open arc. Its ends are among the stops; one that is missing lies at infinity, or where nothing happens. */
export interface CurveArc {
  readonly sample: RealPoint;
  readonly from: RealPoint | undefined;
  readonly to: RealPoint | undefined;
}

/** On a line, both lists run with growing x, or with growing y if it is vertical. */
export interface CutCurve {
  readonly stops: readonly RealPoint[];
  readonly arcs: readonly CurveArc[];
}

/** A curve that is no line is cut only where it and its cutters have rational coefficients. */
export class RootsUnknown extends Error {}

/** The curves on which a polynomial vanishes, each in one spelling. Parallel irrational lines are told apart. */
export function curvesIn(p: RealPolynomial): RealPolynomial[] {
  if (p.degree < 1) return [];
  const rational = p.degree > 1 && p.asRational();
  if (!rational) return [oriented(p)];
  return factorPolynomial(rational).factors.flatMap(
    ({ factor }) => parallelLines(factor)?.map(oriented) ?? oriented(RealPolynomial.from(factor)),
  );
}

/** The same for equal curves. Irrational ones all have one key, and must be compared. */
export function curveKey(curve: RealPolynomial): string {
  return curve.asRational()?.key ?? '';
}

/** Groups things by a curve that `curvesIn` gave. */
export function byCurve<T>(entries: Iterable<readonly [RealPolynomial, T]>): [RealPolynomial, T[]][] {
  const groups = new Map<string, [RealPolynomial, Set<T>][]>();
  for (const [curve, item] of entries) {
    const alike = groups.get(curveKey(curve)) ?? [];
    groups.set(curveKey(curve), alike);
    const group = alike.find(([other]) => other.equals(curve));
    if (group) group[1].add(item);
    else alike.push([curve, new Set([item])]);
  }
  return [...groups.values()].flat().map(([curve, items]) => [curve, [...items]]);
}

export function polynomialsIn(condition: Condition): RealPolynomial[] {
  return 'operands' in condition ? condition.operands.flatMap(polynomialsIn) : [condition.polynomial];
}

/** The curve is one that `curvesIn` gave. Unless it is a line, it and the cutters must be rational. */
export function cutCurve(curve: RealPolynomial, cutters: readonly RealPolynomial[]): CutCurve {
  if (curve.degree > 1) return cutBent(curve, cutters);
  const { x, y } = parametrised(curve);
  const roots = rootCandidates(cutters.map((cutter) => cutter.compose(x, y)));
  const at = (t: Real): RealPoint => ({ x: x.at(t, Real.ZERO), y: y.at(t, Real.ZERO) });
  const stops = roots.map(at);
  const arcs = [undefined, ...roots].map((low, k) => ({
    sample: at(Real.of(rationalBetween(low, roots.at(k)))),
    from: k ? stops[k - 1] : undefined,
    to: stops.at(k),
  }));
  return { stops, arcs };
}

/** Joins the arcs of a line that continue each other. */
export function runsOf(arcs: readonly CurveArc[]): CurveArc[] {
  const runs: CurveArc[] = [];
  for (const arc of arcs) {
    const last = runs.at(-1);
    if (last && last.to === arc.from) runs[runs.length - 1] = { ...last, to: arc.to };
    else runs.push(arc);
  }
  return runs;
}

/** The coordinate that runs along a line. */
export function runningAxis(line: RealPolynomial): 'x' | 'y' {
  return line.coefficient(0, 1).sign() ? 'x' : 'y';
}

/** The forms that are at least 0 on a line between two of its points. */
export function boundsAlong(line: RealPolynomial, from?: RealPoint, to?: RealPoint): (RealPolynomial | undefined)[] {
  const axis = runningAxis(line);
  const coordinate = axis === 'x' ? RealPolynomial.X : RealPolynomial.Y;
  return [from && coordinate.plus(from[axis].neg()), to && coordinate.neg().plus(to[axis])];
}

export function segmentCondition(line: RealPolynomial, from?: RealPoint, to?: RealPoint): Condition {
  return allOf([zero(line), ...boundsAlong(line, from, to).flatMap((form) => (form ? [nonnegative(form)] : []))]);
}

export function pointCondition({ x, y }: RealPoint): Condition {
  return allOf([zero(RealPolynomial.X.plus(x.neg())), zero(RealPolynomial.Y.plus(y.neg()))]);
}

/** Of a polynomial in x alone, ascending. The zero polynomial is taken to have none. */
export function rootsInX(p: RealPolynomial): Real[] {
  const candidates = rootCandidates([p]);
  return p.degree < 3 || p.asRational() ? candidates : candidates.filter((root) => !p.at(root, Real.ZERO).sign());
}

export function distinctSorted(numbers: readonly Real[]): Real[] {
  return numbers.toSorted((a, b) => a.compare(b)).filter((value, k, all) => !k || !value.equals(all[k - 1]));
}

function oriented(p: RealPolynomial): RealPolynomial {
  const form = p.normalised();
  return form.terms().at(-1)?.coefficient.sign() === 1 ? form : form.neg();
}

/** Its partial derivatives are proportional exactly when a polynomial is constant along some direction. */
function parallelLines(p: Polynomial): RealPolynomial[] | undefined {
  if (p.degree < 2) return undefined;
  const [px, py] = [p.derivative(0), p.derivative(1)];
  const ratio = px.isZero() ? undefined : py.coefficient(p.degree - 1, 0).div(nonzero(px.coefficient(p.degree - 1, 0)));
  if (ratio && !px.scale(ratio).equals(py)) return undefined;
  const { X, Y, ZERO } = RealPolynomial;
  const across = ratio ? X.add(Y.scale(Real.of(ratio))) : Y;
  const restriction = ratio ? RealPolynomial.from(p).compose(X, ZERO) : RealPolynomial.from(p).compose(ZERO, X);
  return rootsInX(restriction).map((root) => across.plus(root.neg()));
}

function nonzero(value: Rational): Rational {
  return value.isZero() ? Rational.ONE : value;
}

function cutBent(curve: RealPolynomial, cutters: readonly RealPolynomial[]): CutCurve {
  return inGeneralPosition((plane) => {
    const [[own], ...others] = [curve, ...cutters].map((p) => {
      const rational = p.asRational();
      if (!rational) throw new RootsUnknown();
      return rational.degree > 0 ? plane.factorise(rational).factors.map((factor) => factor.curve) : [];
    });
    const crossings = [...new Set(others.flat())].flatMap((other) => (other === own ? [] : own.crossingsWith(other)));
    const nodes = own.order([...own.turns, ...crossings]);
    const points = new Map(nodes.map((node) => [node, node.point]));
    const { turns } = own;
    let passed = 0;
    const arcs = [undefined, ...nodes].flatMap((from, k) => {
      if (from && from === turns[passed]) passed++;
      return own.branchesAfter(passed).map((branch, rank) => {
        const { point } = new Sample(branch, rank, from, nodes.at(k), 1);
        const end = (node: Node | undefined): RealPoint | undefined =>
          node && own.isOnBranch(node, branch) ? points.get(node) : undefined;
        return { sample: point, from: end(from), to: end(nodes.at(k)) };
      });
    });
    return { stops: [...points.values()], arcs };
  });
}
