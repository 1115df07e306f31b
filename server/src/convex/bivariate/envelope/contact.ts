import { conditionFor } from '../../../geometry/diagram/describe';
import { all, conditionOf, predicateOf } from '../../../geometry/predicate';
import { unionPredicate } from '../../../geometry/union';
import type { Candidate } from '../conjugate/candidate';
import type { Diagram } from '../conjugate/diagram';
import { whereGradientIn } from '../at-gradient';
import { quotientExpression, quotientOf } from '../quotient';
import type { Region } from '../../function/result';

/** The points of a face whose gradient lies in its region: there f** = f. */
export function contactRegion(diagram: Diagram, face: Candidate): Region {
  const sites = diagram.sitesOf(face);
  const [piece] = sites[0].pieces;
  const touches = predicateOf(whereGradientIn(diagram.conditionOf(face), piece));
  // A quotient has the same gradient at a second point, where its denominator is negative.
  const where = face.formula.radicand
    ? conditionFor(all([unionPredicate(sites.map((site) => site.shape)), touches]))
    : conditionOf(touches);
  return { formula: quotientExpression(quotientOf(piece)), where, sites, patch: 'contact' };
}
