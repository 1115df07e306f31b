// A function as cells: closed sets on each of which it has one smooth formula. Cells with area do not overlap.
import { groupBy } from '../../../algebra/group-by';
import { holdsAt, isNowhere, polyhedronCondition, type Condition } from '../../../geometry/condition';
import { conditionFor } from '../../../geometry/diagram/describe';
import { realPoint, type Point, type RealPoint } from '../../../geometry/point';
import { overlappingPairs } from '../../../geometry/polygon/neighbours';
import { all, any, atLeastZero, not, within } from '../../../geometry/predicate';
import { unionCondition, unionPredicate } from '../../../geometry/union';
import { derivativeOf } from '../../function/derivative';
import type { ExactFunction } from '../../function/exact-function';
import { contains, operandsOf, type Expression } from '../../function/expression';
import type { Table } from '../../function/result';
import type { Piece } from '../piece';
import { formulaKey, piecesTable } from '../pieces-table';
import { quotientExpression, quotientOf } from '../quotient';
import { centreOf, hessianDeterminant } from '../surd';
import type { Field } from './images';
import { worked } from './simplify';

export interface SmoothCell {
  readonly where: Condition;
  readonly formula: Expression;
  readonly gradient: Field;
}

export interface Cells {
  /** A thin cell may lie in others, and then the least value counts. */
  readonly cells: readonly SmoothCell[];
  /** An envelope's patches whose slopes have no closed form. */
  readonly unknown: readonly Condition[];
  readonly limits: Table['limits'];
  /** The tips of cones. One may lie in the middle of its cell, on no border. */
  readonly apexes: readonly RealPoint[];
  /** An envelope has kinks along straight lines only. */
  readonly hasStraightKinks: boolean;
  /** A closed convex function, or one that differs from it by a sign or a quadratic, has no jumps between its cells. */
  readonly mayJump: boolean;
}

/** With a point, only the cells that matter near it. */
export function cellsOf(f: ExactFunction, point?: Point): Cells {
  const hasStraightKinks = f.kind === 'envelope' || f.kind === 'concave-envelope';
  if (f.kind === 'given') {
    const pieces = f.piecewise().pieces.filter(({ domain }) => !point || domain.contains(point));
    const { limits } = piecesTable({ dimension: 2, pieces: pieces.filter(isQuotient) }, formulaKey);
    const cells = leastCells(pieces).filter(({ where }) => !point || holdsAt(where, realPoint(point)));
    return { cells, unknown: [], limits, apexes: [], hasStraightKinks, mayJump: true };
  }
  const { regions, limits } = f.table();
  const cells: SmoothCell[] = [];
  const unknown: Condition[] = [];
  for (const { where, formula } of regions) {
    if (point && !holdsAt(where, realPoint(point))) continue;
    if (!formula || contains(formula, ({ kind }) => kind === 'minimise')) unknown.push(where);
    else cells.push(cellOf(where, formula));
  }
  const apexes = cells.flatMap(({ formula, where }) => apexesOf(formula).filter((apex) => holdsAt(where, apex)));
  return { cells, unknown, limits, apexes, hasStraightKinks, mayJump: f.kind === 'derived' };
}

/** The points at which a quadratic under a root vanishes together with its gradient. */
function apexesOf(formula: Expression): RealPoint[] {
  const isRoot = formula.kind === 'sqrt' && formula.operand.kind === 'polynomial';
  const radicand = isRoot && formula.operand.polynomial.asRational();
  if (!radicand) return operandsOf(formula).flatMap(apexesOf);
  const centre = radicand.degree === 2 && !hessianDeterminant(radicand).isZero() && centreOf(radicand);
  return centre && !radicand.signAt(centre.x, centre.y) ? [realPoint(centre)] : [];
}

export function gradientField(formula: Expression): Field {
  return { x: worked(derivativeOf(formula, 0)), y: worked(derivativeOf(formula, 1)) };
}

function cellOf(where: Condition, formula: Expression): SmoothCell {
  return { where, formula, gradient: gradientField(formula) };
}

function isQuotient({ denominator }: Piece): boolean {
  return denominator.degree > 0;
}

/** Where pieces with area overlap, each formula keeps the part on which it is least. */
function leastCells(pieces: readonly Piece[]): SmoothCell[] {
  const areas = pieces.filter(({ domain }) => domain.dimension === 2);
  const rivals = new Map(areas.map((piece): [Piece, Piece[]] => [piece, []]));
  for (const [i, j] of overlappingPairs(areas.map(({ domain }) => domain))) {
    if (formulaKey(areas[i]) === formulaKey(areas[j])) continue;
    rivals.get(areas[i])?.push(areas[j]);
    rivals.get(areas[j])?.push(areas[i]);
  }
  const formulaOf = (piece: Piece): Expression => quotientExpression(quotientOf(piece));
  const wide = groupBy(areas, formulaKey).flatMap((group) => {
    const [own] = group;
    const domains = group.map(({ domain }) => domain);
    const unbeaten = [...new Set(group.flatMap((piece) => rivals.get(piece) ?? []))].map((rival) => {
      const gap = rival.numerator.mul(own.denominator).sub(own.numerator.mul(rival.denominator));
      return any([not(within(rival.domain.constraints)), atLeastZero(gap)]);
    });
    const where = unbeaten.length ? conditionFor(all([unionPredicate(domains), ...unbeaten])) : unionCondition(domains);
    return isNowhere(where) ? [] : [cellOf(where, formulaOf(own))];
  });
  const thin = pieces.filter(({ domain }) => domain.dimension < 2);
  return [...wide, ...thin.map((piece) => cellOf(polyhedronCondition(piece.domain), formulaOf(piece)))];
}
