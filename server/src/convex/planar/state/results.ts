// The planar engine's functions, maps and sets as plain data.
import type { Ordered } from '../../../algebra/ordered-field';
import { NOWHERE } from '../../../geometry/condition';
import { and, chain, compare, or, type Constraint } from '../../function/constraint';
import { extremum, product, quotient, sum, ZERO, type Expression } from '../../function/expression';
import type { GenericSet, Symbols } from '../../function/generic';
import { output, type MapRow } from '../../function/map';
import type { StatedFunction, StatedMap, StatedRow } from '../../function/stated';
import { substituteIn } from '../../function/substitute';
import type { EdgeSlopes, ImageRow } from '../convex/subdifferential';
import { closureAt, type Piece } from '../piece';
import type { Polyhedron } from '../polyhedron';
import { any, within, type Row, type Test } from '../rows';
import { dot, opposite, type Vector } from '../vector';
import { cellOf } from '../written/cells';
import { stateTest } from './conditions';
import { stateQuadratic, stateRowFormula } from './formulas';

/** What is known about a function besides its rows. */
export interface Shape {
  readonly elsewhere: StatedFunction['elsewhere'];
  /** Whether it is known to be convex (1) or concave (−1). */
  readonly bend?: 1 | -1;
}

/** `domain` is where the rows hold together, if that is known. */
export function stateRows<N extends Ordered<N>>(
  field: Symbols<N>,
  rows: readonly Row<N>[],
  { elsewhere, bend }: Shape,
  domain: () => Test<N> | undefined,
): StatedFunction {
  const stated = rows.map(({ formula, where }) => ({ formula: stateRowFormula(formula), where: stateTest(where) }));
  const isAffine = rows.every(({ formula }) => formula.polynomial.degree < 2 && !formula.quotient && !formula.radicand);
  const whole = bend && isAffine && rows.length > 1 ? domain() : undefined;
  const formulas = stated.map(({ formula }) => formula);
  const limits = [...new Set(rows.flatMap(({ limit }) => limit ?? []))];
  return {
    kind: 'function',
    rows: stated,
    forms: whole ? [[{ formula: extremum(bend === 1 ? 'max' : 'min', ...formulas), where: stateTest(whole) }]] : [],
    elsewhere,
    limits: limits.map(({ point, value }) => ({ point: statePoint(field, point), value: field.number(value) })),
    mayDisagree: false,
  };
}

/** One row for each formula. The least value counts. */
export function statePieces<N extends Ordered<N>>(
  pieces: readonly Piece<N>[],
  elsewhere: Shape['elsewhere'],
): StatedFunction {
  const { field } = pieces[0].domain;
  const rows = byFormula(pieces).map((group): StatedRow => ({
    formula: group[0].denominator ? field.number(cellOf(group[0]).value) : stateQuadratic(group[0].numerator),
    where: stateTest(any(group.map(({ domain }) => within(domain)))),
  }));
  const limits = pieces.flatMap((piece) =>
    piece.domain.points.flatMap((point) => {
      const value = piece.denominator && !dot(piece.denominator, point).sign() && closureAt(piece, point);
      return value ? { point: statePoint(field, point), value: field.number(value) } : [];
    }),
  );
  return { kind: 'function', rows, forms: [], elsewhere, limits, mayDisagree: rows.length > 1 };
}

export function byFormula<N extends Ordered<N>>(pieces: readonly Piece<N>[]): Piece<N>[][] {
  const groups: Piece<N>[][] = [];
  for (const piece of pieces) {
    const group = groups.find(([other]) => piece.domain.field.identical(cellOf(other).value, cellOf(piece).value));
    if (group) group.push(piece);
    else groups.push([piece]);
  }
  return groups;
}

export function stateMap<N extends Ordered<N>>(
  field: Symbols<N>,
  rows: readonly ImageRow<N>[],
  isTotal: boolean,
): StatedMap {
  const stated = rows.map((row): MapRow => {
    const where = stateTest(row.where);
    if ('value' in row) return { where, value: row.value.map((value) => field.number(value)) };
    if ('slopes' in row) return { where, ...stateSlopes(field, row.slopes) };
    return { where, set: substituteIn(stateTest(row.set, true), { x: output(0), y: output(1) }) };
  });
  return { kind: 'map', rows: stated, forms: [], isTotal, hasTies: false };
}

/** The point of least norm has the part along the edge that all have, and the part across it that is nearest to 0. */
function stateSlopes<N extends Ordered<N>>(field: Symbols<N>, slopes: EdgeSlopes<N>): Pick<MapRow, 'set' | 'nearest'> {
  const isReversed = startsNegative(field, slopes.along);
  const [along, level] = isReversed ? [opposite(slopes.along), slopes.level.neg()] : [slopes.along, slopes.level];
  const isTurned = startsNegative(field, slopes.across);
  const across = isTurned ? opposite(slopes.across) : slopes.across;
  const [low, high] = (isTurned ? [slopes.high?.neg(), slopes.low?.neg()] : [slopes.low, slopes.high]).map(
    (end) => end && field.number(end),
  );
  const times = (direction: Vector<N>): Expression =>
    sum(...[0, 1].map((k) => product(field.number(direction[k]), output(k))));
  const range: Constraint[] =
    low && high
      ? [chain(low, ['<=', times(across)], ['<=', high])]
      : [...(low ? [compare(times(across), '>=', low)] : []), ...(high ? [compare(times(across), '<=', high)] : [])];
  const raised = low ? extremum('max', ZERO, low) : ZERO;
  const clamped = high ? extremum('min', raised, high) : raised;
  const nearest = [0, 1].map((k) =>
    quotient(
      sum(field.number(level.mul(along[k])), product(field.number(across[k]), clamped)),
      field.number(dot(along, along)),
    ),
  );
  return { set: and(compare(times(along), '==', field.number(level)), ...range), nearest: () => nearest };
}

function startsNegative<N extends Ordered<N>>(field: Symbols<N>, [x, y]: Vector<N>): boolean {
  return (field.knownSign(x) === 0 ? field.knownSign(y) : field.knownSign(x)) === -1;
}

/** A union of polyhedra, or a set with a curved side. */
export function planeSet<N extends Ordered<N>>(
  field: Symbols<N>,
  parts: readonly Polyhedron<N>[] | Test<N>,
): GenericSet<N> {
  const point = !('kind' in parts) && parts.length === 1 && !parts[0].dimension ? parts[0].points[0] : undefined;
  return {
    dimension: 2,
    onlyPoint: () => point && [point[0], point[1]],
    stated: () => ({
      kind: 'set',
      where:
        'kind' in parts
          ? stateTest(parts)
          : parts.length
            ? or(...parts.map((part) => stateTest(within(part))))
            : NOWHERE,
      ...(point && { point: statePoint(field, point) }),
    }),
  };
}

function statePoint<N extends Ordered<N>>(field: Symbols<N>, [x, y]: Vector<N>): Expression[] {
  return [field.number(x), field.number(y)];
}
