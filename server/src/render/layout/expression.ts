import { abs } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { contains, type Expression } from '../../convex/function/expression';
import { formsOf, layoutPolynomial } from './polynomial';
import {
  asSum,
  asTerm,
  baseOf,
  content,
  degreeOf,
  factorsKey,
  isSymbolic,
  lengthOf,
  mapSums,
  multiplied,
  negated,
  ordered,
  power,
  scaled,
  shortest,
  term,
  type Factor,
  type Sum,
  type ScaledProduct,
} from './sum';

export function layoutExpression(expression: Expression): Sum {
  switch (expression.kind) {
    case 'polynomial':
      return ordered(layoutPolynomial(expression.polynomial));
    case 'sum':
      return layoutSum(expression.operands);
    case 'composition':
      return composed(layoutExpression(expression.outer), expression.operands);
    case 'negation':
      return ordered(negated(layoutExpression(expression.operand)));
    default:
      return ordered(asSum(layoutTerm(expression)));
  }
}

/** Puts formulas in the place of x and y, and keeps the shape of the sum. */
export function composed(sum: Sum, operands: readonly Expression[]): Sum {
  const values = operands.map((operand) =>
    operand.kind === 'abs'
      ? term(Rational.ONE, [{ kind: 'abs', operands: [layoutExpression(operand.operand)] }])
      : layoutTerm(operand),
  );
  const inSum = (inner: Sum): Sum =>
    inner.flatMap(({ scale, above, below }) =>
      asSum([...above.map(inFactor), ...below.map(inFactor).map(inverse)].reduce(multiplied, term(scale))),
    );
  const inFactor = (factor: Factor): ScaledProduct => {
    if (factor.kind === 'variable') return values[factor.index];
    if (factor.kind === 'power') return raised(inFactor(factor.base), factor.exponent);
    return term(Rational.ONE, [mapSums(factor, inSum)]);
  };
  return inSum(sum);
}

/** What is added comes before the polynomial part, and what is subtracted after it. */
function layoutSum(operands: readonly Expression[]): Sum {
  let polynomial: RealPolynomial | undefined;
  const others: ScaledProduct[] = [];
  const collect = (operand: Expression): void => {
    if (operand.kind === 'sum') operand.operands.forEach(collect);
    else if (operand.kind === 'polynomial') polynomial = polynomial?.add(operand.polynomial) ?? operand.polynomial;
    else others.push(...layoutExpression(operand));
  };
  operands.forEach(collect);
  const plain = layoutPolynomial(polynomial ?? RealPolynomial.ZERO);
  const hasKinks = operands.some((operand) => contains(operand, ({ kind }) => kind === 'abs' || kind === 'sign'));
  if (hasKinks || others.some(isSymbolic)) return byDegree(collected([...others, ...plain]));
  const powers = others.filter(isPowerOfBound).sort((a, b) => degreeOf(b) - degreeOf(a));
  const signed = (sign: number): ScaledProduct[] =>
    others.filter((t) => t.scale.sign() === sign && !powers.includes(t));
  const numbers = plain.filter((t) => !degreeOf(t));
  return ordered([...signed(1), ...plain.filter(degreeOf), ...powers, ...numbers, ...signed(-1)]);
}

/** 2λ for λ + λ. */
function collected(sum: Sum): Sum {
  const terms = new Map<string, ScaledProduct>();
  for (const t of sum) {
    const key = factorsKey(t);
    const { scale, above, below } = terms.get(key) ?? term(Rational.ZERO, t.above, t.below);
    terms.set(key, term(scale.add(t.scale), above, below));
  }
  return [...terms.values()].filter(({ scale }) => !scale.isZero());
}

/** The highest powers of the variables first, then the symbols in the order given, then numbers. */
function byDegree(sum: Sum): Sum {
  const signs = (t: ScaledProduct): number => t.above.filter(({ kind }) => kind === 'sign').length;
  const height = (t: ScaledProduct): number => degreeOf(t) - signs(t) / 2 || (isSymbolic(t) ? 0 : -1);
  return ordered(sum.toSorted((a, b) => height(b) - height(a)));
}

function isPowerOfBound({ above, below }: ScaledProduct): boolean {
  return above.length === 1 && !below.length && baseOf(above[0]).kind === 'bound';
}

function layoutTerm(expression: Expression): ScaledProduct {
  const alone = (factor: Factor): ScaledProduct => term(Rational.ONE, [factor]);
  switch (expression.kind) {
    case 'polynomial':
      return shortest(formsOf(expression.polynomial).map(asTerm), (t) => lengthOf([t]));
    case 'sum':
    case 'negation':
    case 'composition':
      return asTerm(layoutExpression(expression));
    case 'product':
      return withOneRadical(expression.operands.map(layoutTerm).reduce(multiplied, term(Rational.ONE)));
    case 'quotient':
      return multiplied(layoutTerm(expression.numerator), inverse(layoutTerm(expression.denominator)));
    case 'square':
      return raised(layoutTerm(expression.operand), 2);
    case 'power':
      return raised(layoutTerm(expression.operand), expression.exponent);
    case 'abs': {
      // |x − 1/2| shows where its kink is, and |2x − 1|/2 does not.
      const sum = layoutExpression(expression.operand);
      const isMonic = sum.length > 1 && sum[0].scale.equals(Rational.ONE);
      return isMonic ? alone({ kind: 'abs', operands: [sum] }) : absolute(layoutTerm(expression.operand));
    }
    case 'sign':
      return alone({ kind: 'sign', operands: [layoutExpression(expression.operand)] });
    case 'symbol':
      return alone(expression);
    case 'sqrt':
      if (expression.operand.kind !== 'square') return squareRoot(layoutTerm(expression.operand));
      return absolute(layoutTerm(expression.operand.operand));
    case 'min':
    case 'max':
      return extremumOf(expression.kind, expression.operands.map(layoutExpression));
    case 'minimise': {
      const [low, high, body] = [expression.low, expression.high, expression.body].map(layoutExpression);
      return alone({ kind: 'minimise', low, high, body });
    }
    case 'bound':
      return alone({ kind: 'bound' });
  }
}

/** max(x², y²)/2, where several operands have one number before them. */
function extremumOf(kind: 'min' | 'max', operands: readonly Sum[]): ScaledProduct {
  const [common, ...others] = operands.filter((sum) => sum.length).map(content);
  const isShared =
    others.length > 0 && others.every((other) => other.equals(common)) && operands.every((sum) => sum.length < 2);
  if (!isShared) return term(Rational.ONE, [{ kind, operands }]);
  return term(common, [{ kind, operands: operands.map((sum) => scaled(sum, common.inverse()).flatMap(asSum)) }]);
}

function inverse({ scale, above, below }: ScaledProduct): ScaledProduct {
  return term(scale.inverse(), below, above);
}

/** An even power undoes a root and needs no absolute value. */
function raised({ scale, above, below }: ScaledProduct, exponent: number): ScaledProduct {
  const raise = (factor: Factor): ScaledProduct => {
    if (exponent === 1) return term(Rational.ONE, [factor]);
    if (factor.kind === 'abs' && exponent % 2 === 0) return raised(asTerm(factor.operands[0]), exponent);
    if (factor.kind !== 'sqrt') return term(Rational.ONE, [power(factor, exponent)]);
    return multiplied(raised(asTerm(factor.sum), exponent >> 1), term(Rational.ONE, exponent % 2 ? [factor] : []));
  };
  return [...above.map(raise), ...below.map(raise).map(inverse)].reduce(multiplied, term(scale.pow(exponent)));
}

function absolute({ scale, above, below }: ScaledProduct): ScaledProduct {
  if (!above.length && !below.length) return term(scale.abs());
  return term(scale.abs(), [{ kind: 'abs', operands: [asSum(term(Rational.ONE, above, below))] }]);
}

/** √(n/d · A) = k/d · √(m·A), where n·d = k²·m with m square-free. */
function squareRoot({ scale, above, below }: ScaledProduct): ScaledProduct {
  if (scale.isZero()) return term(scale);
  const root = Real.of(abs(scale.numerator) * scale.denominator)
    .sqrt()
    .describe();
  const [outside, radicand] =
    root.kind === 'surd' ? [root.factor, root.radicand] : [root.kind === 'rational' ? root.value : Rational.ONE, 1n];
  const inside = Rational.of(radicand * BigInt(scale.sign()));
  const factor = outside.div(Rational.of(scale.denominator));
  if (!above.length && !below.length && radicand === 1n) return term(factor);
  const spread = ordered(scaled(asSum(term(Rational.ONE, above, below)), inside));
  const gathered = asSum(term(inside, above, below));
  // A few more digits read better than brackets inside the root.
  const sum = lengthOf(spread) <= lengthOf(gathered) + 4 ? spread : gathered;
  return term(factor, [{ kind: 'sqrt', sum }]);
}

/** √(2x + 2) for √2·√(x + 1). */
function withOneRadical(t: ScaledProduct): ScaledProduct {
  const [first, second] = t.above.filter((factor) => factor.kind === 'sqrt');
  if (first?.kind !== 'sqrt' || second?.kind !== 'sqrt' || first.sum.some(degreeOf) || isSymbolic(t)) return t;
  const others = t.above.filter((factor) => factor !== first && factor !== second);
  return multiplied(term(t.scale, others, t.below), squareRoot(multiplied(asTerm(first.sum), asTerm(second.sum))));
}
