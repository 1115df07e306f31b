import { monomialIndex, monomialPowers } from '../../algebra/monomials';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { layoutNumber, radical } from './constant';
import {
  asTerm,
  lengthOf,
  monomial,
  multiplied,
  negated,
  power,
  shortest,
  term,
  withCommonDenominator,
  type Factor,
  type Sum,
  type ScaledProduct,
} from './sum';

const [X, X_SQUARED] = [monomial([1, 0]), monomial([2, 0])];

export function layoutPolynomial(p: RealPolynomial): Sum {
  return shortest((formsOnLine(p) ?? formsOf(p)).map(withCommonDenominator), lengthOf);
}

/** Ways of writing p, the plainest first, each with its highest powers first and no regard yet for signs. */
export function formsOf(p: RealPolynomial): Sum[] {
  const rational = p.asRational();
  const squares = rational ? [] : perfectSquares(p);
  if (squares.length) return squares;
  return rational ? rationalForms(rational) : [byMonomial(p), ...irrationalSquares(p), ...byRadical(p)];
}

/** The same forms for a rational ax² + bx + c, without polynomial arithmetic: a table may have thousands of them. */
function formsOnLine(p: RealPolynomial): Sum[] | undefined {
  const coefficients = p.asQuadraticInX();
  const a = coefficients?.a.asRational();
  const b = coefficients?.b.asRational();
  const c = coefficients?.c.asRational();
  if (!a || !b || !c) return undefined;
  const terms = a.isZero() ? [term(b, X), term(c)] : [term(a, X_SQUARED), term(b, X), term(c)];
  const plain = b.isZero() || c.isZero() ? terms.filter(({ scale }) => !scale.isZero()) : terms;
  if (a.isZero() || b.isZero()) return [plain];
  const half = b.mul(Rational.HALF);
  const shift = half.div(a);
  const stretch = Rational.of(shift.bottom);
  const base: Factor = { kind: 'group', sum: [term(stretch, X), term(Rational.of(shift.top))] };
  const square = term(stretch.isOne() ? a : a.div(stretch.mul(stretch)), [power(base, 2)]);
  const rest = c.sub(half.mul(shift));
  return [plain, rest.isZero() ? [square] : [square, term(rest)]];
}

function rationalForms(p: Polynomial): Sum[] {
  if (p.degree !== 2) return p.degree === 4 ? [expanded(p), ...squaredConic(p)] : [expanded(p)];
  const q = MONOMIALS.map((_, k) => Rational.of(p.integers[k] ?? 0n, p.denominator));
  const plain = sumOf(q);
  const b = p.integers[4];
  // The squares of a general conic depend on the variable taken first, so they must save more than a little.
  const longest = b && b * b !== 4n * p.integers[3] * (p.integers[5] ?? 0n) ? lengthOf(plain) - 4 : Infinity;
  const squares = completedSquares(q).filter((form) => longest === Infinity || lengthOf(form) <= longest);
  return [plain, ...squares, ...completedProduct(q)];
}

function expanded({ degree, integers, denominator }: Polynomial): Sum {
  const sum: ScaledProduct[] = [];
  for (let d = degree; d >= 0; d--) {
    for (let j = 0; j <= d; j++) {
      const n = integers[monomialIndex(d - j, j)];
      if (n) sum.push(term(Rational.of(n, denominator), monomial([d - j, j])));
    }
  }
  return sum;
}

/** The coefficients of 1, x, y, x², xy and y². Short fractions are far quicker to work with than polynomials. */
type Quadratic = readonly Rational[];

const MONOMIALS = [0, 1, 2, 3, 4, 5].map((index) => monomial(monomialPowers(index)));
const HIGHEST_FIRST = [3, 4, 5, 1, 2, 0];

function sumOf(q: Quadratic): Sum {
  const sum: ScaledProduct[] = [];
  for (const k of HIGHEST_FIRST) if (k < q.length && !q[k].isZero()) sum.push(term(q[k], MONOMIALS[k]));
  return sum;
}

/** Lagrange's reduction: a square that takes up all the terms in one variable, and a polynomial in the other. */
function completedSquares(q: Quadratic): Sum[] {
  const forms: Sum[] = [];
  const isMixed = !q[4].isZero();
  for (let own = 1, other = 2; own <= 2; own++, other--) {
    const leading = q[1 + 2 * own];
    if (leading.isZero()) continue;
    const twice = leading.add(leading);
    const slant = q[4].div(twice);
    const half = q[4].mul(Rational.HALF);
    // With an xy term, the square may also leave the linear terms alone, as in (x + y)² − 4x.
    for (const linear of isMixed && !q[own].isZero() ? [Rational.ZERO, q[own]] : [q[own]]) {
      const shift = linear.div(twice);
      const base = own === 1 ? [shift, Rational.ONE, slant] : [shift, slant, Rational.ONE];
      const { scale, above } = bracketed(base);
      const square = term(scale.mul(scale).mul(leading), [power(above[0], 2)]);
      const rest = q.slice();
      rest[0] = q[0].sub(shift.mul(linear).mul(Rational.HALF));
      rest[own] = q[own].sub(linear);
      rest[other] = q[other].sub(slant.mul(linear));
      rest[4] = rest[1 + 2 * own] = Rational.ZERO;
      rest[1 + 2 * other] = q[1 + 2 * other].sub(slant.mul(half));
      forms.push([square, ...sumOf(rest)]);
      for (const form of completedSquares(rest)) forms.push([square, ...form]);
    }
    if (!isMixed) break;
  }
  return forms;
}

/** a·q² + r for two quadratics, the shape that squaring gives to a border between formulas with roots. */
function squaredConic(p: Polynomial): Sum[] {
  const [first, second] = p.coefficient(4, 0).isZero() ? [Polynomial.Y, Polynomial.X] : [Polynomial.X, Polynomial.Y];
  const [a, b, c] = [0, 1, 2].map((k) => (first === Polynomial.X ? p.coefficient(4 - k, k) : p.coefficient(k, 4 - k)));
  if (a.isZero()) return [];
  const mixed = b.div(a).mul(Rational.HALF);
  const last = c.div(a).sub(mixed.mul(mixed)).mul(Rational.HALF);
  const top = first.mul(first.add(second.scale(mixed))).add(second.mul(second).scale(last));
  const cubic = Polynomial.ofIntegers(p.integers.slice(0, 10).fill(0n, 0, 6), p.denominator);
  const base = cubic.divide(top.scale(a.add(a)))?.add(top);
  const rest = base && p.sub(base.mul(base).scale(a));
  if (!rest || rest.degree > 2) return [];
  const { scale, above } = asTerm(shortest(rationalForms(base), lengthOf));
  const square = term(
    scale.mul(scale).mul(a),
    above.map((factor) => power(factor, 2)),
  );
  return [[square, ...shortest(rationalForms(rest), lengthOf)]];
}

/** a(x + b)(y + c) + d */
function completedProduct([f, d, e, xx, xy, yy]: Quadratic): Sum[] {
  if (!xx.isZero() || !yy.isZero()) return [];
  const factors = multiplied(bracketed([e, xy]), bracketed([d, Rational.ZERO, xy]));
  return [[multiplied(term(xy.inverse()), factors), ...sumOf([f.sub(d.mul(e).div(xy))])]];
}

/** With the first variable's coefficient positive inside the brackets. */
function bracketed(affine: Quadratic): ScaledProduct {
  const sum = sumOf(affine);
  if (sum[0].scale.sign() > 0) return asTerm(sum);
  const { scale, above } = asTerm(negated(sum));
  return term(scale.neg(), above);
}

/** (1 + √2)x + 3y */
function byMonomial(p: RealPolynomial): Sum {
  const sum: ScaledProduct[] = [];
  for (let d = p.degree; d > 0; d--) {
    for (let j = 0; j <= d; j++) {
      const coefficient = p.coefficient(d - j, j);
      if (coefficient.sign())
        sum.push(multiplied(asTerm(layoutNumber(coefficient)), term(Rational.ONE, monomial([d - j, j]))));
    }
  }
  return sum.concat(layoutNumber(p.coefficient(0, 0)));
}

/** a(x + by + c)², where p is one. With long surds it may have more digits than its terms, but it says more. */
function perfectSquares(p: RealPolynomial): Sum[] {
  if (p.degree !== 2) return [];
  return ([0, 1] as const).flatMap((variable) => {
    const weight = p.coefficient(2 - 2 * variable, 2 * variable);
    const [linear, constant] = [p.coefficient(1 - variable, variable), p.coefficient(0, 0)];
    if (!weight.sign() || !linear.mul(linear).equals(weight.mul(constant).mul(Real.of(4)))) return [];
    const base = p.derivative(variable).scale(Real.ONE.div(weight.add(weight)));
    if (!base.mul(base).scale(weight).equals(p)) return [];
    const { scale, above } = asTerm(byMonomial(base));
    return [[multiplied(asTerm(layoutNumber(weight)), term(scale.mul(scale), [power(above[0], 2)]))]];
  });
}

/** a(x + by)² + an affine part, or a times all of it, where the quadratic part is a square. */
function irrationalSquares(p: RealPolynomial): Sum[] {
  const [a, b, c] = [p.coefficient(2, 0), p.coefficient(1, 1), p.coefficient(0, 2)];
  if (p.degree !== 2 || !b.sign() || !b.mul(b).equals(a.mul(c).mul(Real.of(4)))) return [];
  const affine = RealPolynomial.of(p.coefficient(0, 0), p.coefficient(1, 0), p.coefficient(0, 1));
  const forms = (weight: Real, x: Real, y: Real): Sum[] => {
    const { scale, above } = asTerm(byMonomial(RealPolynomial.of(Real.ZERO, x, y)));
    const square = term(scale.mul(scale), [power(above[0], 2)]);
    const factor = asTerm(layoutNumber(weight));
    const spread = [multiplied(factor, square), ...byMonomial(affine)];
    if (weight.describe().kind !== 'surd') return [spread];
    return [spread, [multiplied(factor, asTerm([square, ...byMonomial(affine.scale(Real.ONE.div(weight)))]))]];
  };
  return [...forms(a, Real.ONE, b.div(a.add(a))), ...forms(c, b.div(c.add(c)), Real.ONE)];
}

/** √2(x − 1) + y + 2, where every coefficient is a surd. An affine form keeps each of its variables in one place. */
function byRadical(p: RealPolynomial): Sum[] {
  const parts = new Map<bigint, Polynomial>();
  const add = (radicand: bigint, coefficient: Rational, [i, j]: readonly [number, number]): void => {
    parts.set(
      radicand,
      Polynomial.monomial(i, j)
        .scale(coefficient)
        .add(parts.get(radicand) ?? Polynomial.ZERO),
    );
  };
  for (const { coefficient, powers } of p.terms()) {
    const description = coefficient.describe();
    if (description.kind === 'root') return [];
    if (p.degree === 1 && powers[0] + powers[1] && description.kind === 'surd' && !description.rational.isZero())
      return [];
    if (description.kind === 'surd') add(description.radicand, description.factor, powers);
    add(1n, description.kind === 'surd' ? description.rational : description.value, powers);
  }
  const sums = [...parts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([radicand, part]): Sum => {
      const sum = shortest(rationalForms(part), lengthOf);
      return radicand === 1n ? sum : [multiplied(term(Rational.ONE, [radical(radicand)]), asTerm(sum))];
    });
  return [sums.flat()];
}
