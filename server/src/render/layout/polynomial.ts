import { monomialIndex } from '../../algebra/monomials';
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
  const plain = expanded(p);
  if (p.degree !== 2) return p.degree === 4 ? [plain, ...squaredConic(p)] : [plain];
  const [a, b, c] = [3, 4, 5].map((index) => p.integers[index] ?? 0n);
  // The squares of a general conic depend on the variable taken first, so they must save more than a little.
  const longest = b && b * b !== 4n * a * c ? lengthOf(plain) - 4 : Infinity;
  const squares = completedSquares(p).filter((form) => longest === Infinity || lengthOf(form) <= longest);
  return [plain, ...squares, ...completedProduct(p)];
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

/** Lagrange's reduction: p = (∂p)²/(2∂²p) + a polynomial in the other variable. */
function completedSquares(p: Polynomial): Sum[] {
  const forms: Sum[] = [];
  const isMixed = !p.coefficient(1, 1).isZero();
  for (const variable of [0, 1] as const) {
    const leading = p.coefficient(2 - 2 * variable, 2 * variable);
    if (leading.isZero()) continue;
    const weight = leading.mul(Rational.of(4)).inverse();
    const gradient = p.derivative(variable);
    const offset = gradient.coefficient(0, 0);
    // With an xy term, the square may also leave the linear terms alone, as in (x + y)² − 4x.
    const bases = isMixed && !offset.isZero() ? [gradient.plus(offset.neg()), gradient] : [gradient];
    for (const base of bases) {
      const square = squareOf(base, weight);
      const rest = p.sub(base.mul(base).scale(weight));
      forms.push([square, ...expanded(rest)]);
      if (rest.degree === 2) forms.push(...completedSquares(rest).map((form) => [square, ...form]));
    }
    if (!isMixed) break;
  }
  return forms;
}

function squareOf(affine: Polynomial, weight: Rational): ScaledProduct {
  const { scale, above } = bracketed(affine);
  return term(scale.mul(scale).mul(weight), [power(above[0], 2)]);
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
function completedProduct(p: Polynomial): Sum[] {
  if (!p.coefficient(2, 0).isZero() || !p.coefficient(0, 2).isZero()) return [];
  const [first, second] = [p.derivative(1), p.derivative(0)];
  const weight = p.coefficient(1, 1).inverse();
  const product = multiplied(term(weight), multiplied(bracketed(first), bracketed(second)));
  return [[product, ...expanded(p.sub(first.mul(second).scale(weight)))]];
}

/** With the first variable's coefficient positive inside the brackets. */
function bracketed(affine: Polynomial): ScaledProduct {
  if ((affine.integers[1] || affine.integers[2]) > 0n) return asTerm(expanded(affine));
  const { scale, above } = asTerm(expanded(affine.neg()));
  return term(scale.neg(), above);
}

/** (1 + √2)x + 3y */
function byMonomial(p: RealPolynomial): Sum {
  const height = ([i, j]: readonly [number, number]): number => monomialIndex(j, i);
  return p
    .terms()
    .sort((a, b) => height(b.powers) - height(a.powers))
    .flatMap(({ coefficient, powers }) => {
      const number = layoutNumber(coefficient);
      return height(powers) ? [multiplied(asTerm(number), term(Rational.ONE, monomial(powers)))] : number;
    });
}

/** a(x + by + c)², where p is one. With long surds it may have more digits than its terms, but it says more. */
function perfectSquares(p: RealPolynomial): Sum[] {
  if (p.degree !== 2) return [];
  return ([0, 1] as const).flatMap((variable) => {
    const weight = p.coefficient(2 - 2 * variable, 2 * variable);
    if (!weight.sign()) return [];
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
