import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { dot, normalOf, type Point } from '../../geometry/point';
import { isVertical, type Line } from '../../geometry/seams';
import {
  constant,
  extremum,
  negation,
  PARAMETER,
  polynomial,
  product,
  quotient,
  sqrt,
  square,
  sum,
  type Expression,
} from '../expression';
import { reduced, type Quotient } from '../quotient';
import { recentred, slopeAt, type Section } from '../section';
import type { Edge } from '../sites/site';

/** A patch's formula: a quotient wherever it is one. */
export type PatchFormula = Quotient | Expression;

const lift = (p: Polynomial): RealPolynomial => RealPolynomial.from(p);
const number = (value: Rational): Expression => constant(Real.of(value));
const COMPLEMENT = sum(number(Rational.ONE), negation(PARAMETER));

/** The parameter at which the first edge's line meets the second's. */
export function crossingOf({ line }: Edge, { line: { form } }: Edge): Rational | undefined {
  const growth = dot(normalOf(form), line.direction);
  return growth.isZero() ? undefined : form.at(line.anchor.x, line.anchor.y).div(growth).neg();
}

/** With x = (1 − μ)·vertex + μ·(the edge at t), both μ and m = μt are affine in x, and μ·φ(m/μ) is ξ1²/ξ2 + ξ0. */
export function vertexToEdge(vertex: Point, value: Rational, { line, section }: Edge): Quotient {
  const rest = line.form.scale(line.form.at(vertex.x, vertex.y).inverse());
  const weight = Polynomial.ONE.sub(rest);
  const m = parameterOf(line).sub(rest.scale(isVertical(line) ? vertex.y : vertex.x));
  const { a, b, c, pole } = section;
  const affine = rest.scale(value).add(m.scale(b)).add(weight.scale(c));
  return pole
    ? overPositive(weight.mul(weight).scale(pole.gamma), m.add(weight.scale(pole.delta)), pole.gamma.sign(), affine)
    : overPositive(m.mul(m).scale(a), weight, 1, affine);
}

/** The weights of the two lines are affine in x, and the slope σ along them is common to both. */
export function betweenParallelEdges(first: Edge, second: Edge): PatchFormula {
  const { form } = first.line;
  const share = form.scale(form.at(second.line.anchor.x, second.line.anchor.y).inverse());
  const weights = [Polynomial.ONE.sub(share), share];
  const sections = [first.section, second.section];
  const mean = (of: (section: Section) => Rational): Polynomial =>
    weights[0].scale(of(sections[0])).add(weights[1].scale(of(sections[1])));
  const t = parameterOf(first.line);
  const [p, q] = [first.section.pole, second.section.pole];
  if (!p && !q) {
    const top = t.add(mean(({ a, b }) => b.div(a.add(a))));
    const affine = mean(({ a, b, c }) => c.sub(b.mul(b).div(a.mul(Rational.of(4)))));
    return overPositive(
      top.mul(top),
      mean(({ a }) => a.inverse()),
      1,
      affine,
    );
  }
  if (p && q && first.section.b.equals(second.section.b)) {
    const bottom = t.add(weights[0].scale(p.delta)).add(weights[1].scale(q.delta));
    return squareOfRoots([p.gamma, q.gamma], weights, bottom, t.scale(first.section.b).add(mean(({ c }) => c)));
  }
  const bounds = (end: 'from' | 'to'): Rational[] =>
    [first, second].flatMap((edge) => (edge[end] && slopeAt(edge.section, edge[end])) ?? []);
  const low = bounds('from')
    .sort((a, b) => b.compare(a))
    .at(0);
  const high = bounds('to')
    .sort((a, b) => a.compare(b))
    .at(0);
  const stretched = quotient(PARAMETER, COMPLEMENT);
  const sigma =
    low && high
      ? PARAMETER
      : low
        ? sum(number(low), stretched)
        : sum(number(high ?? Rational.ZERO), negation(stretched));
  const body = sum(
    ...sections.map((section, k) => product(polynomial(weights[k]), conjugateAt(section, sigma))),
    negation(product(sigma, polynomial(t))),
  );
  const [start, end] = low && high ? [low, high] : [Rational.ZERO, Rational.ONE];
  return negation({ kind: 'minimise', low: number(start), high: number(end), body });
}

/**
 * With x = O + α·d1 + β·d2 from the crossing O, the value is the least λ·φ1(α/λ) + (1 − λ)·φ2(β/(1 − λ)).
 * `signs` are those of α and β on the patch.
 */
export function betweenCrossingEdges(
  edges: readonly [Edge, Edge],
  crossings: readonly Rational[],
  signs: readonly number[],
): PatchFormula {
  const sections = edges.map(({ section }, k) => recentred(section, crossings[k]));
  const steps = edges.map(({ line }, k) => {
    const { form } = edges[1 - k].line;
    return form.scale(dot(normalOf(form), line.direction).inverse());
  });
  const total = (of: (section: Section) => Rational): Polynomial =>
    steps[0].scale(of(sections[0])).add(steps[1].scale(of(sections[1])));
  const atCrossing = sections.map(({ c, pole }) =>
    !pole ? c : pole.delta.isZero() ? undefined : c.add(pole.gamma.div(pole.delta)),
  );
  if (atCrossing[0] && atCrossing[1]?.equals(atCrossing[0])) {
    // Each term is then K·α²/(λ + α/δ) plus an affine part, with K = γ/δ³, or K = a and 1/δ = 0.
    const bends = sections.map(({ a, pole }) => (pole ? pole.gamma.div(pole.delta.pow(3)) : a));
    const bottom = total(({ pole }) => pole?.delta.inverse() ?? Rational.ZERO).plus(Rational.ONE);
    const affine = total((section) => slopeAt(section, Rational.ZERO) ?? Rational.ZERO).plus(atCrossing[0]);
    return squareOfRoots(
      bends,
      steps.map((step, k) => step.scale(Rational.of(signs[k]))),
      bottom,
      affine,
    );
  }
  const affine = total(({ b }) => b).plus(sections[1].c);
  const gap = sections[0].c.sub(sections[1].c);
  if (!atCrossing[0] && !atCrossing[1]) {
    // Both poles are at O, and what is minimised is quadratic in λ.
    const [p, q] = sections.map(({ pole }, k) => steps[k].scale(pole?.gamma.inverse() ?? Rational.ZERO));
    const top = p
      .scale(gap)
      .sub(p.mul(q).scale(gap.mul(gap).div(Rational.of(4))))
      .plus(Rational.ONE);
    return overPositive(top, p.add(q), 1, affine);
  }
  const bounds = [[number(Rational.ZERO)], [number(Rational.ONE)]];
  const terms = sections.map(({ a, pole }, k) => {
    const weight = k ? COMPLEMENT : PARAMETER;
    if (!pole) return quotient(polynomial(steps[k].mul(steps[k]).scale(a)), weight);
    // The weight must keep the edge's point on the convex side of its pole.
    const side = pole.gamma.sign() * pole.delta.sign();
    if (side < 0 || (side > 0 && signs[k] !== pole.gamma.sign())) {
      const limit = steps[k].scale(pole.delta.inverse().neg());
      bounds[side > 0 === (k === 0) ? 0 : 1].push(polynomial(k ? Polynomial.ONE.sub(limit) : limit));
    }
    return quotient(
      product(number(pole.gamma), square(weight)),
      sum(polynomial(steps[k]), product(number(pole.delta), weight)),
    );
  });
  const body = sum(...terms, product(number(gap), PARAMETER));
  return sum(polynomial(affine), {
    kind: 'minimise',
    low: extremum('max', ...bounds[0]),
    high: extremum('min', ...bounds[1]),
    body,
  });
}

function parameterOf(line: Line): Polynomial {
  return isVertical(line) ? Polynomial.Y : Polynomial.X;
}

/** top/bottom + affine, where the bottom has that sign on the patch. */
function overPositive(
  top: Polynomial | RealPolynomial,
  bottom: Polynomial,
  sign: number,
  affine: Polynomial,
): Quotient {
  const upper = top instanceof RealPolynomial ? top : lift(top);
  return sign > 0 ? reduced(upper, lift(bottom), lift(affine)) : reduced(upper.neg(), lift(bottom.neg()), lift(affine));
}

/** The least K1·p²/m + K2·q²/(bottom − m) is ±(√|K1|·p + √|K2|·q)²/bottom for p, q ≥ 0, where the K have one sign. */
function squareOfRoots(
  bends: readonly Rational[],
  [p, q]: readonly Polynomial[],
  bottom: Polynomial,
  affine: Polynomial,
): Quotient {
  const sign = bends[0].sign();
  const mixed = lift(p.mul(q).scale(Rational.of(2 * sign))).scale(Real.of(bends[0].mul(bends[1])).sqrt());
  return overPositive(lift(p.mul(p).scale(bends[0]).add(q.mul(q).scale(bends[1]))).add(mixed), bottom, sign, affine);
}

function conjugateAt({ a, b, c, pole }: Section, sigma: Expression): Expression {
  const excess = sum(sigma, number(b.neg()));
  if (!pole) return sum(product(number(a.mul(Rational.of(4)).inverse()), square(excess)), number(c.neg()));
  const root = sqrt(product(number(pole.gamma.mul(Rational.of(-4))), excess));
  return sum(product(number(pole.delta.neg()), sigma), number(pole.delta.mul(b).sub(c)), negation(root));
}
