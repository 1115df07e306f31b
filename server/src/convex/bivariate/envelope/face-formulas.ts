import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { linearForm, normalOf } from '../../../geometry/point';
import type { Winner } from '../conjugate/candidate';
import {
  number,
  extremum,
  negation,
  BOUND,
  polynomial,
  product,
  quotient,
  sqrt,
  square,
  sum,
  type Expression,
} from '../../function/expression';
import { along } from '../section';
import type { Edge } from '../sites/site';
import { centreOf, hessianDeterminant } from '../surd';

/** The envelope between a quadratic face and another site, along a curved border. */
export function fromFace(face: Winner, other: Winner): Expression {
  const [
    {
      pieces: [{ numerator }],
    },
  ] = face.sites;
  const [{ edge }] = other.sites;
  if (edge?.section.pole) return fromRationalEdge(numerator, edge);
  return (
    cone(numerator, face.formula.polynomial, other.formula.polynomial) ??
    blend(face.formula.polynomial, other.formula.polynomial)
  );
}

function quadraticPart(p: Polynomial): Polynomial {
  return p.sub(linearForm(normalOf(p), p.coefficient(0, 0)));
}

/** With proportional Hessians (a vertex has the factor 0) the border is an ellipse about c, and the rulings meet in ∇g(c). */
function cone(q: Polynomial, own: Polynomial, other: Polynomial): Expression | undefined {
  const ratio = other.coefficient(2, 0).div(own.coefficient(2, 0));
  if (!quadraticPart(other).equals(quadraticPart(own).scale(ratio))) return undefined;
  const centre = centreOf(own.sub(other));
  const { x, y } = centre;
  const level = other.sub(own).at(x, y).div(Rational.ONE.sub(ratio));
  const fromApex = [Polynomial.X, Polynomial.Y].map((axis, k) =>
    axis.plus(
      own
        .derivative(k ? 1 : 0)
        .at(x, y)
        .neg(),
    ),
  );
  const radicand = quadraticPart(q)
    .compose(fromApex[0], fromApex[1])
    .scale(level.mul(Rational.of(4)));
  return sum(polynomial(linearForm(centre, own.at(x, y).add(level).neg())), sqrt(polynomial(radicand)));
}

/** The least (t·first + (1 − t)·second)*(x) over t in [0, 1]. */
function blend(first: Polynomial, second: Polynomial): Expression {
  const step = first.sub(second);
  const mixed = (i: number, j: number, factor: number, start = Polynomial.ZERO): Expression =>
    sum(
      polynomial(start.plus(second.coefficient(i, j).mul(Rational.of(factor)))),
      product(number(step.coefficient(i, j).mul(Rational.of(factor))), BOUND),
    );
  const [u, v] = [mixed(1, 0, -1, Polynomial.X), mixed(0, 1, -1, Polynomial.Y)];
  const top = sum(
    product(mixed(0, 2, 1), square(u)),
    product(mixed(1, 1, -1), u, v),
    product(mixed(2, 0, 1), square(v)),
  );
  const [atZero, atOne, leading] = [second, first, step].map(hessianDeterminant);
  const determinant = sum(
    product(number(leading), square(BOUND)),
    product(number(atOne.sub(atZero).sub(leading)), BOUND),
    number(atZero),
  );
  return {
    kind: 'minimise',
    low: number(Rational.ZERO),
    high: number(Rational.ONE),
    body: sum(quotient(top, determinant), mixed(0, 0, -1)),
  };
}

/**
 * The cone from the edge's point p at t lies (√D − √Q)² below q, where D = q(p) − f(p) and Q is q's quadratic
 * part at x − p, as long as D ≥ Q. Elsewhere the convex Q − D is put in its place, which keeps the body unimodal.
 */
function fromRationalEdge(q: Polynomial, { line, section, from, to }: Edge): Expression {
  const { b, c, pole } = section;
  const { anchor, direction } = line;
  const depthAlong = along(q, line).sub(Polynomial.of(c, b));
  const quadraticIn = (k0: Polynomial, k1: Polynomial, k2: Rational): Expression =>
    sum(product(number(k2), square(BOUND)), product(polynomial(k1), BOUND), polynomial(k0));
  const [d0, d1, d2] = [0, 1, 2].map((power) => depthAlong.coefficient(power, 0));
  const reciprocal = pole ? quotient(number(pole.gamma), sum(BOUND, number(pole.delta))) : number(Rational.ZERO);
  const depth = sum(quadraticIn(Polynomial.of(d0), Polynomial.of(d1), d2), negation(reciprocal));
  const k0 = quadraticPart(q).compose(Polynomial.X.plus(anchor.x.neg()), Polynomial.Y.plus(anchor.y.neg()));
  const k1 = k0.derivative(0).scale(direction.x).add(k0.derivative(1).scale(direction.y)).neg();
  const excess = sum(quadraticIn(k0.plus(d0.neg()), k1.plus(d1.neg()), Rational.ZERO), reciprocal);
  const positive = (value: Expression): Expression => extremum('max', value, number(Rational.ZERO));
  const drop = square(positive(sum(sqrt(positive(depth)), negation(sqrt(quadraticIn(k0, k1, d2))))));
  const [low, high] = [from, to].map((end) => number(end ?? Rational.ZERO));
  return sum(polynomial(q), { kind: 'minimise', low, high, body: sum(positive(excess), negation(drop)) });
}
