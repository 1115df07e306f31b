// Takes the overlaps out of the table of a function as it was given.
import type { Piece } from './piece';
import { planeSites, type Table } from '../function/result';
import { allOf, anyOf, nonnegative, polyhedronCondition, type Condition } from '../../geometry/condition';
import { boxAround, BoxTree } from '../../geometry/polygon/boxes';

/** A function's own table, with each region cut back to where no piece that overlaps it is lower. */
export function withLeastPieces(table: Table, pieces: readonly Piece[]): Table {
  const tree = new BoxTree(pieces.map(({ domain }) => domain));
  const regions = table.regions.map((region) => {
    const parts = planeSites(region).map(({ shape, origins }) => {
      const near = tree.near(boxAround(shape));
      const [place] = near.filter((k) => pieces[k].domain === shape && origins.includes(pieces[k].origin));
      const rivals = near.filter((other) => other !== place);
      return { shape, cuts: rivals.flatMap((other) => showsPast(pieces[place], pieces[other], place < other) ?? []) };
    });
    if (parts.every(({ cuts }) => !cuts.length)) return region;
    return { ...region, where: anyOf(parts.map(({ shape, cuts }) => allOf([polyhedronCondition(shape), ...cuts]))) };
  });
  return { ...table, regions };
}

/** Where a piece lies outside a rival or below it. Undefined if the rival can hide no more than its border. */
function showsPast(own: Piece, rival: Piece, winsTies: boolean): Condition | undefined {
  const { domain } = own;
  if (domain.intersect(rival.domain).dimension < domain.dimension) return undefined;
  const lead = rival.numerator.mul(own.denominator).sub(own.numerator.mul(rival.denominator));
  if (lead.isZero() && winsTies) return undefined;
  const outside = rival.domain.inequalities.filter((side) => domain.reaches(side, -1)).map((side) => side.neg());
  return anyOf([...outside, ...(lead.isZero() ? [] : [lead])].map(nonnegative));
}
