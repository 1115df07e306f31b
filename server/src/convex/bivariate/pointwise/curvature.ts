// Proves a formula convex from the way it is written: sums, maxima and positive multiples of convex parts.
import { Polynomial } from '../../../algebra/polynomial';
import { Polyhedron } from '../../../geometry/polyhedron';
import { asAffine, constantOf, isPlain, type Formula } from '../calculus/formula';
import { hasConvexFormula } from '../convexity';

/** Whether the formula times the sign is convex, on a convex domain. False where these rules do not show it. */
export function isWrittenConvex(formula: Formula, sign = 1): boolean {
  if (isPlain(formula)) {
    const numerator = sign > 0 ? formula.numerator : formula.numerator.neg();
    const piece = { numerator, denominator: Polynomial.ONE, domain: Polyhedron.PLANE, origin: 0 };
    return formula.isPolynomial && formula.degree <= 2 && hasConvexFormula(piece);
  }
  const follows = (operand: Formula): boolean => isWrittenConvex(operand, sign);
  switch (formula.kind) {
    case 'sum':
      return formula.operands.every(follows);
    case 'max':
      return sign > 0 && formula.operands.every(follows);
    case 'min':
      return sign < 0 && !formula.partial && formula.operands.every(follows);
    case 'product': {
      const varying = formula.operands.filter((operand) => !constantOf(operand));
      const turned = formula.operands.reduce((all, operand) => all * (constantOf(operand)?.sign() ?? 1), sign);
      return varying.length === 1 && turned !== 0 && isWrittenConvex(varying[0], turned);
    }
    case 'abs':
      return sign > 0 && !!asAffine(formula.operand);
    case 'power':
      return sign > 0 && formula.exponent > 0 && isWrittenNonnegative(formula.operand) && follows(formula.operand);
    case 'call':
      return sign > 0 && !!asAffine(formula.x) && !!asAffine(formula.y) && formula.callee.isConvex() === true;
    default:
      return false;
  }
}

function isWrittenNonnegative(formula: Formula): boolean {
  if (isPlain(formula)) return (constantOf(formula)?.sign() ?? -1) >= 0;
  return formula.kind === 'abs' || (formula.kind === 'max' && formula.operands.some(isWrittenNonnegative));
}
