import type { Polynomial } from '../../../algebra/polynomial';
import { conditionFor } from '../../../geometry/diagram/describe';
import { all, conditionOf, predicateOf } from '../../../geometry/predicate';
import { unionPredicate } from '../../../geometry/union';
import type { Candidate } from '../conjugate/candidate';
import type { Diagram } from '../conjugate/diagram';
import type { Piece } from '../piece';
import { quotientExpression, quotientOf } from '../quotient';
import type { Region } from '../../function/result';

/** The points of a face whose gradient lies in its region: there f** = f. */
export function contactRegion(diagram: Diagram, face: Candidate): Region {
  const sites = diagram.sitesOf(face);
  const [piece] = sites[0].pieces;
  const touches = predicateOf(diagram.conditionOf(face), (p) => atGradient(p, piece));
  // A quotient has the same gradient at a second point, where its denominator is negative.
  const where = face.formula.radicand
    ? conditionFor(all([unionPredicate(sites.map((site) => site.shape)), touches]))
    : conditionOf(touches);
  return { formula: quotientExpression(quotientOf(piece)), where, sites, patch: 'contact' };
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
