import { commonZeros } from '../../../algebra/elimination';
import { signOf, type Sign } from '../../../algebra/integer';
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { rationalBetween, realRoots } from '../../../algebra/roots';
import { Polyhedron } from '../../../geometry/polyhedron';
import { undirected, type Side } from '../../../geometry/side';
import { restrictedPolynomial } from './cell';

/**
 * The sign that a polynomial has on a domain, zeros aside; undefined if it takes both. It is 0 only if the
 * polynomial is zero throughout. One of degree above 2 must be irreducible.
 *
 * Each connected set on which it is positive or negative either meets the domain's boundary with that sign, or
 * lies wholly inside or outside. So it is enough to look along the sides, and along lines that meet every such set.
 */
export function steadySign(polynomial: Polynomial, domain: Polyhedron): Sign | undefined {
  const signs = new Set(domain.anchors.map(({ x, y }) => polynomial.signAt(x, y)));
  const isMixed = (): boolean => signs.has(1) && signs.has(-1);
  for (const side of sidesToSearch(polynomial, domain)) {
    if (isMixed()) break;
    for (const sign of signsAlong(polynomial, side)) signs.add(sign);
  }
  return isMixed() ? undefined : signs.has(1) ? 1 : signs.has(-1) ? -1 : 0;
}

function* sidesToSearch(polynomial: Polynomial, domain: Polyhedron): Generator<Side> {
  yield* domain.sides;
  if (domain.dimension < 2) return;
  for (const line of polynomial.degree > 2 ? sweepLines(polynomial) : diameters(polynomial)) {
    if (line.degree === 1) yield* Polyhedron.along({ line: line.primitive() }).intersect(domain).sides;
  }
}

/** Two conjugate diameters of a conic, which between them meet each of its sides. */
function diameters(conic: Polynomial): Polynomial[] {
  const [byX, byY] = [conic.derivative(0), conic.derivative(1)];
  const [a, b, c] = [byX.coefficient(1, 0), byX.coefficient(0, 1), byY.coefficient(0, 1)];
  if (a.isZero() && c.isZero()) return b.isZero() ? [Polynomial.X, Polynomial.Y] : [byX.add(byY), byX.sub(byY)];
  const [first, second, pivot, axis] = a.isZero() ? [byY, byX, c, Polynomial.X] : [byX, byY, a, Polynomial.Y];
  const throughCentre = second.scale(pivot).sub(first.scale(b));
  return [first, throughCentre.degree === 1 ? throughCentre : axis];
}

/** Parallel lines, one in each band between those that touch the curve or pass through a singular point. */
function sweepLines(curve: Polynomial): Polynomial[] {
  for (let slant = 0n; ; slant++) {
    const sheared = curve.compose(Polynomial.ofIntegers([0n, 1n, slant]), Polynomial.Y);
    const critical = !sheared.coefficient(0, curve.degree).isZero() && commonZeros(sheared, sheared.derivative(1));
    if (!critical) continue;
    const line = Polynomial.ofIntegers([0n, 1n, -slant]);
    return samplesBetween([undefined, ...critical.map(({ x }) => x), undefined]).map((x) => line.plus(x.neg()));
  }
}

/** The signs between the ends of a side; those at its ends may be left out. */
function signsAlong(polynomial: Polynomial, side: Side): Sign[] {
  const { line, from, to } = undirected(side);
  const along = restrictedPolynomial(polynomial, Polyhedron.along({ line }));
  if (along.degree < 1) return [along.leadingSign()];
  const axis = line.integers[2] ? 'x' : 'y';
  const [low, high] = [from?.[axis], to?.[axis]];
  const whole = along.primitive();
  const coefficients = Array.from(
    { length: along.degree + 1 },
    (_, power) => (axis === 'x' ? whole.coefficient(power, 0) : whole.coefficient(0, power)).numerator,
  );
  if (along.degree <= 2) {
    // A quadratic is extreme at an end, at infinity, or where it turns.
    const turning = along.degree === 2 ? [Rational.of(-coefficients[1], 2n * coefficients[2])] : [];
    const inside = turning.filter((t) => (!low || low.compare(t) < 0) && (!high || t.compare(high) < 0));
    const lead = along.leadingSign();
    return [
      low ? along.signAt(low, low) : signOf(along.degree === 2 ? lead : -lead),
      high ? along.signAt(high, high) : lead,
      ...inside.map((t) => along.signAt(t, t)),
    ];
  }
  const [start, end] = [low && Real.of(low), high && Real.of(high)];
  const roots = realRoots(coefficients).filter((t) => (!start || start.compare(t) < 0) && (!end || t.compare(end) < 0));
  return samplesBetween([start, ...roots, end]).map((t) => along.signAt(t, t));
}

function samplesBetween(cuts: readonly (Real | undefined)[]): Rational[] {
  return cuts.slice(1).map((cut, k) => rationalBetween(cuts[k], cut));
}
