// The least of overlapping pieces, as closed regions with disjoint interiors. The borders between them may be conics.
import { groupBy } from '../../algebra/group-by';
import type { Polynomial } from '../../algebra/polynomial';
import { allOf, anyOf, nonnegative, polyhedronCondition, type Condition } from '../../geometry/condition';
import { conditionFor } from '../../geometry/diagram/describe';
import { overlaps } from '../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../geometry/polygon/boxes';
import { overlappingPairs } from '../../geometry/polygon/neighbours';
import { all, any, atLeastZero, not, within, type Predicate } from '../../geometry/predicate';
import { basicSet, difference, meet, type BasicSet } from '../../geometry/semialgebraic/basic-set';
import { unionOfSets } from '../../geometry/semialgebraic/union';
import { unionCondition } from '../../geometry/union';
import { restrictedPolynomial } from './calculus/cell';
import { boundaryValue } from './calculus/closure';
import type { Piece } from './piece';

/**
 * For each group of pieces with one formula, where it is the least: its pieces, less what another group's lower ones
 * hide. A tie goes to the thicker piece, and then to the earlier group. Each piece meets only those that overlap it.
 */
export function leastRegions(groups: readonly (readonly Piece[])[]): Condition[] {
  const members = groups.flatMap((pieces, group) => pieces.map((piece) => ({ piece, group, hiders: [] as Piece[] })));
  const domains = members.map(({ piece }) => piece.domain);
  for (const pair of overlappingPairs(domains)) {
    const [a, b] = pair.map((index) => members[index]);
    if (a.group === b.group || a.piece.domain.dimension < 2) continue;
    const [first, second] = a.group < b.group ? [a, b] : [b, a];
    second.hiders.push(first.piece);
    if (!excess(a.piece, b.piece).isZero()) first.hiders.push(second.piece);
  }
  const tree = new BoxTree(domains.some(({ dimension }) => dimension < 2) ? domains : []);
  return groupBy(members, ({ group }) => group).map((own) => {
    const areas = own.filter(({ piece }) => piece.domain.dimension === 2);
    const thin = own
      .filter((member) => !areas.includes(member))
      .flatMap(({ piece, group }) => {
        const near = tree.near(boxAround(piece.domain)).map((index) => members[index]);
        return near
          .filter((other) => other.group !== group || other.piece.domain.dimension > piece.domain.dimension)
          .flatMap((other) => hiddenBy(other.piece, piece, other.group < group))
          .reduce((rest, hole) => rest.flatMap((part) => difference(part, hole)), [basicSet(piece.domain)]);
      });
    const wide = areas.some(({ hiders }) => hiders.length)
      ? conditionFor(any(areas.map(({ piece, hiders }) => showing(piece, hiders))))
      : unionCondition(areas.map(({ piece }) => piece.domain));
    return anyOf([wide, unionOfSets(thin)]);
  });
}

/** Positive where the first formula is the greater. */
function excess(first: Piece, second: Piece): Polynomial {
  return first.numerator.mul(second.denominator).sub(second.numerator.mul(first.denominator));
}

function showing(piece: Piece, others: readonly Piece[]): Predicate {
  const escapes = others.map((other) => {
    const [outside, lead] = [not(within(other.domain.inequalities)), excess(other, piece)];
    return lead.isZero() ? outside : any([outside, atLeastZero(lead)]);
  });
  return all([within(piece.domain.inequalities), ...escapes]);
}

/** The parts of a thin piece on which another is lower, or is equal and comes first. */
function hiddenBy(other: Piece, piece: Piece, isEarlier: boolean): BasicSet[] {
  const { domain } = piece;
  if (!overlaps(domain, other.domain)) return [];
  const winsTies = isEarlier || other.domain.dimension > domain.dimension;
  if (domain.dimension === 0) {
    const [mine, theirs] = [piece, other].map((each) => boundaryValue(each, domain.vertices[0]));
    return !mine || (theirs && theirs.compare(mine) < Number(winsTies)) ? [basicSet(domain)] : [];
  }
  const lead = restrictedPolynomial(excess(piece, other), domain);
  if ((lead.isZero() && !winsTies) || restrictedPolynomial(other.denominator, domain).isZero()) return [];
  return meet(basicSet(domain), allOf([polyhedronCondition(other.domain), nonnegative(lead)]));
}
