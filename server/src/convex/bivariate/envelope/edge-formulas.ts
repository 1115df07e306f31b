import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { dot, normalOf, type Point } from '../../../geometry/point';
import { isVertical, type Line } from '../../../geometry/seams';
import {
  COMPLEMENT,
  negation,
  number,
  BOUND,
  polynomial,
  product,
  quotient,
  sqrt,
  square,
  sum,
  type Expression,
} from '../../function/expression';
import { reduced, type Quotient } from '../quotient';
import { slopeAt, type Section } from '../section';
import type { Edge } from '../sites/site';

/** A patch's formula: a quotient wherever it is one. */
export type PatchFormula = Quotient | Expression;

const lift = (p: Polynomial): RealPolynomial => RealPolynomial.from(p);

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
  if (p && q && p.gamma.sign() === q.gamma.sign()) {
    // The weighted distances from the two poles add up to this.
    const total = t.add(weights[0].scale(p.delta)).add(weights[1].scale(q.delta));
    const affine = total
      .scale(second.section.b)
      .add(mean(({ b, c, pole }) => c.sub(b.mul(pole?.delta ?? Rational.ZERO))));
    return sharedOut([p.gamma, q.gamma], weights, total, first.section.b.sub(second.section.b), affine);
  }
  const bounds = (end: 'from' | 'to'): Rational[] =>
    [first, second].flatMap((edge) => (edge[end] && slopeAt(edge.section, edge[end])) ?? []);
  const low = bounds('from')
    .sort((a, b) => b.compare(a))
    .at(0);
  const high = bounds('to')
    .sort((a, b) => a.compare(b))
    .at(0);
  const stretched = quotient(BOUND, COMPLEMENT);
  const sigma =
    low && high ? BOUND : low ? sum(number(low), stretched) : sum(number(high ?? Rational.ZERO), negation(stretched));
  const body = sum(
    ...sections.map((section, k) => product(polynomial(weights[k]), conjugateAt(section, sigma))),
    negation(product(sigma, polynomial(t))),
  );
  const [start, end] = low && high ? [low, high] : [Rational.ZERO, Rational.ONE];
  return negation({ kind: 'minimise', low: number(start), high: number(end), body });
}

function parameterOf(line: Line): Polynomial {
  return isVertical(line) ? Polynomial.Y : Polynomial.X;
}

/** top/bottom + affine, where the bottom has that sign on the patch. */
export function overPositive(
  top: Polynomial | RealPolynomial,
  bottom: Polynomial,
  sign: number,
  affine: Polynomial,
): Quotient {
  const upper = top instanceof RealPolynomial ? top : lift(top);
  return sign > 0 ? reduced(upper, lift(bottom), lift(affine)) : reduced(upper.neg(), lift(bottom.neg()), lift(affine));
}

/**
 * The least K1·p²/m + K2·q²/(total − m) + rate·m + affine, for p, q ≥ 0 and bends K, m and total − m of one sign.
 * With no rate, that is ±(√|K1|·p + √|K2|·q)²/total + affine.
 */
export function sharedOut(
  bends: readonly Rational[],
  steps: readonly Polynomial[],
  total: Polynomial,
  rate: Rational,
  affine: Polynomial,
): PatchFormula {
  const squares = steps.map((step, k) => step.mul(step).scale(bends[k]));
  if (rate.isZero()) {
    const sign = bends[0].sign();
    const mixed = lift(steps[0].mul(steps[1]).scale(Rational.of(2 * sign))).scale(
      Real.of(bends[0].mul(bends[1])).sqrt(),
    );
    return overPositive(lift(squares[0].add(squares[1])).add(mixed), total, sign, affine);
  }
  const terms = [BOUND, COMPLEMENT].map((part, k) =>
    quotient(polynomial(squares[k]), total.degree < 1 ? part : product(polynomial(total), part)),
  );
  const body = sum(...terms, product(polynomial(total.scale(rate)), BOUND));
  return sum(polynomial(affine), { kind: 'minimise', low: number(Rational.ZERO), high: number(Rational.ONE), body });
}

function conjugateAt({ a, b, c, pole }: Section, sigma: Expression): Expression {
  const excess = sum(sigma, number(b.neg()));
  if (!pole) return sum(product(number(a.mul(Rational.of(4)).inverse()), square(excess)), number(c.neg()));
  const root = sqrt(product(number(pole.gamma.mul(Rational.of(-4))), excess));
  return sum(product(number(pole.delta.neg()), sigma), number(pole.delta.mul(b).sub(c)), negation(root));
}
