import { abs } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Expression } from '../../convex/function/expression';
import { formsOf, layoutPolynomial } from './polynomial';
import {
  asSum,
  asTerm,
  baseOf,
  degreeOf,
  lengthOf,
  multiplied,
  negated,
  ordered,
  power,
  scaled,
  shortest,
  term,
  type Factor,
  type Sum,
  type Term,
} from './sum';

export function layoutExpression(expression: Expression): Sum {
  switch (expression.kind) {
    case 'polynomial':
      return ordered(layoutPolynomial(expression.polynomial));
    case 'sum':
      return layoutSum(expression.operands);
    case 'negation':
      return ordered(negated(layoutExpression(expression.operand)));
    default:
      return ordered(asSum(layoutTerm(expression)));
  }
}

/** What is added comes before the polynomial part, and what is subtracted after it. */
function layoutSum(operands: readonly Expression[]): Sum {
  let polynomial: RealPolynomial | undefined;
  const others: Term[] = [];
  const collect = (operand: Expression): void => {
    if (operand.kind === 'sum') operand.operands.forEach(collect);
    else if (operand.kind === 'polynomial') polynomial = polynomial?.add(operand.polynomial) ?? operand.polynomial;
    else others.push(...layoutExpression(operand));
  };
  operands.forEach(collect);
  const powers = others.filter(isPowerOfParameter).sort((a, b) => degreeOf(b) - degreeOf(a));
  const signed = (sign: number): Term[] => others.filter((t) => t.scale.sign() === sign && !powers.includes(t));
  const plain = layoutPolynomial(polynomial ?? RealPolynomial.ZERO);
  const numbers = plain.filter((t) => !degreeOf(t));
  return ordered([...signed(1), ...plain.filter(degreeOf), ...powers, ...numbers, ...signed(-1)]);
}

function isPowerOfParameter({ above, below }: Term): boolean {
  return above.length === 1 && !below.length && baseOf(above[0]).kind === 'parameter';
}

function layoutTerm(expression: Expression): Term {
  const alone = (factor: Factor): Term => term(Rational.ONE, [factor]);
  switch (expression.kind) {
    case 'polynomial':
      return shortest(formsOf(expression.polynomial).map(asTerm), (t) => lengthOf([t]));
    case 'sum':
    case 'negation':
      return asTerm(layoutExpression(expression));
    case 'product':
      return withOneRadical(expression.operands.map(layoutTerm).reduce(multiplied, term(Rational.ONE)));
    case 'quotient': {
      const { scale, above, below } = layoutTerm(expression.denominator);
      return multiplied(layoutTerm(expression.numerator), term(scale.inverse(), below, above));
    }
    case 'square':
      return squared(layoutTerm(expression.operand));
    case 'sqrt':
      if (expression.operand.kind !== 'square') return squareRoot(layoutTerm(expression.operand));
      return absolute(layoutTerm(expression.operand.operand));
    case 'min':
    case 'max':
      return alone({ kind: expression.kind, operands: expression.operands.map(layoutExpression) });
    case 'minimise': {
      const [low, high, body] = [expression.low, expression.high, expression.body].map(layoutExpression);
      return alone({ kind: 'minimise', low, high, body });
    }
    case 'parameter':
      return alone({ kind: 'parameter' });
  }
}

function squared({ scale, above, below }: Term): Term {
  const square = (factor: Factor): Term =>
    factor.kind === 'sqrt' ? asTerm(factor.sum) : term(Rational.ONE, [power(factor, 2)]);
  const inverse = (t: Term): Term => term(t.scale.inverse(), t.below, t.above);
  return [...above.map(square), ...below.map(square).map(inverse)].reduce(multiplied, term(scale.mul(scale)));
}

function absolute({ scale, above, below }: Term): Term {
  return term(scale.abs(), [{ kind: 'abs', operands: [asSum(term(Rational.ONE, above, below))] }]);
}

/** √(n/d · A) = k/d · √(m·A), where n·d = k²·m with m square-free. */
function squareRoot({ scale, above, below }: Term): Term {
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
function withOneRadical(t: Term): Term {
  const [first, second] = t.above.filter((factor) => factor.kind === 'sqrt');
  if (first?.kind !== 'sqrt' || second?.kind !== 'sqrt' || first.sum.some(degreeOf)) return t;
  const others = t.above.filter((factor) => factor !== first && factor !== second);
  return multiplied(term(t.scale, others, t.below), squareRoot(multiplied(asTerm(first.sum), asTerm(second.sum))));
}
