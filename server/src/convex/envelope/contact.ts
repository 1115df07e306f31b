import { Polynomial } from '../../algebra/polynomial';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition, type Condition } from '../../geometry/condition';
import { conditionFor } from '../../geometry/diagram/describe';
import { all, any, atLeastZero, type Predicate } from '../../geometry/predicate';
import { unionCondition, unionPredicate } from '../../geometry/union';
import type { Contender } from '../conjugate/contender';
import type { Dual } from '../conjugate/dual';
import type { Piece } from '../piece';
import { quotientExpression, quotientOf } from '../quotient';
import type { Region } from '../result';
import type { Bridge } from './skeleton';

/** The points of a face whose gradient lies in its region: there f** = f. */
export function contactRegion({ diagram }: Dual, face: Contender, bridges: readonly Bridge[]): Region {
  const [piece] = face.sites[0].pieces;
  const shapes = face.sites.map((site) => site.shape);
  const pulledBack = (p: RealPolynomial): Polynomial => atGradient(p.asRational() ?? Polynomial.ZERO, piece);
  const predicateOf = (condition: Condition): Predicate =>
    'operands' in condition
      ? (condition.kind === 'all' ? all : any)(condition.operands.map(predicateOf))
      : atLeastZero(pulledBack(condition.polynomial));
  let where: Condition;
  if (!bridges.some(({ left, right }) => left === face || right === face)) where = unionCondition(shapes);
  else if (face.formula.radicand)
    where = conditionFor(all([unionPredicate(shapes), predicateOf(diagram.conditionOf(face))]));
  else where = mapCondition(diagram.conditionOf(face), (p) => RealPolynomial.from(pulledBack(p)));
  return { formula: quotientExpression(quotientOf(piece)), where, sites: face.sites, patch: 'contact' };
}

/** A polynomial that has the sign of p(∇f) where the denominator is positive. */
function atGradient(p: Polynomial, { numerator, denominator }: Piece): Polynomial {
  const [x, y] = ([0, 1] as const).map((k) =>
    numerator
      .derivative(k)
      .mul(denominator)
      .sub(numerator.mul(denominator.derivative(k))),
  );
  return p
    .terms()
    .map(({ coefficient, powers: [i, j] }) =>
      x
        .pow(i)
        .mul(y.pow(j))
        .mul(denominator.pow(2 * (p.degree - i - j)))
        .scale(coefficient),
    )
    .reduce((total, term) => total.add(term));
}
