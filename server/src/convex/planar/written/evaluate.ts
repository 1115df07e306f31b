// The cells of a formula in x and y whose numbers have parameters in them.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Polynomial } from '../../../algebra/polynomial';
import { isPartial, isPlain, type Formula } from '../../bivariate/calculus/formula';
import { Invalid, OutOfReach, type GenericCall, type Symbols, type Written } from '../../function/generic';
import { anywhere, formulaAt } from '../piece';
import type { Polyhedron } from '../polyhedron';
import { composeAffine } from '../quadratic';
import { pivotOf } from '../signs';
import { dot } from '../vector';
import { added, affineOf, agree, bySign, pairs, polynomialAt, powerOf, tidied, type ValueCell } from './cells';
import { piecesOnLine } from './line-pieces';

const CURVED = 'abs or max would make a border that is not straight';

/** The formula is the least of the cells on the region, and +∞ off them. */
export function cellsOn<N extends Ordered<N>>(
  formula: Formula,
  region: Polyhedron<N>,
  written: Written<N>,
): ValueCell<N>[] {
  const { field } = region;
  const of = (operand: Formula): ValueCell<N>[] => cellsOn(operand, region, written);
  // Only an operation that grows with its operand may pass over a formula that a lesser one hides.
  const exactly = (operand: Formula): ValueCell<N>[] => {
    const cells = of(operand);
    if (!agree(cells)) throw new OutOfReach('a function with jumps or overlapping pieces is negated or multiplied');
    return cells;
  };
  if (isPlain(formula)) {
    const [top, bottom] = [formula.numerator, formula.denominator].map((p) => inVariables(field, p));
    return [{ value: top.div(bottom), domain: region }];
  }
  switch (formula.kind) {
    case 'sum':
      return formula.operands.map(of).reduce(added);
    case 'product': {
      const factors = formula.operands.map(of);
      const varying = factors.filter((cells) => !isPositiveNumber(cells));
      return (varying.length > 1 ? formula.operands.map(exactly) : factors).reduce((first, second) =>
        pairs(first, second, (a, b, domain) => [{ value: a.mul(b), domain }]),
      );
    }
    case 'max':
      return formula.operands
        .map(of)
        .reduce((first, second) => pairs(first, second, (a, b, domain) => extreme(1, a, b, domain)));
    case 'min':
      if (isPartial(formula)) return tidied(formula.operands.flatMap(of));
      return formula.operands
        .map(of)
        .reduce((first, second) => pairs(first, second, (a, b, domain) => extreme(-1, a, b, domain)));
    case 'abs':
      return tidied(exactly(formula.operand).flatMap(({ value, domain }) => extreme(1, value, value.neg(), domain)));
    case 'power':
      return tidied(
        exactly(formula.operand).map(({ value, domain }) => ({ value: power(field, value, formula.exponent), domain })),
      );
    default: {
      const leaf = written.resolve(formula);
      return 'callee' in leaf ? called(leaf, exactly) : [{ value: leaf, domain: region }];
    }
  }
}

function inVariables<N extends Ordered<N>>(field: Symbols<N>, p: Polynomial): N {
  const terms = p.terms().map(({ coefficient, powers }) => ({ coefficient: field.of(coefficient), powers }));
  return polynomialAt(field, terms, field.X, field.Y);
}

function isPositiveNumber<N extends Ordered<N>>(cells: readonly ValueCell<N>[]): boolean {
  const piece = cells.length === 1 ? affineOf(cells[0]) : undefined;
  const field = cells.at(0)?.domain.field;
  return !!piece && [0, 0, 1].every((sign, k) => field?.knownSign(piece[k]) === sign);
}

/** The greater (1) or the lesser (−1) of two formulas. The lesser needs no border. */
function extreme<N extends Ordered<N>>(way: 1 | -1, a: N, b: N, domain: Polyhedron<N>): ValueCell<N>[] {
  const parts = bySign({ value: a.sub(b), domain });
  if (parts) return parts.map((part) => ({ value: part.sign === way ? a : b, domain: part.domain }));
  if (way > 0) throw new OutOfReach(CURVED);
  return [a, b].map((value) => ({ value, domain }));
}

function power<N extends Ordered<N>>(field: Symbols<N>, base: N, exponent: number): N {
  if (exponent >= 0) return powerOf(field, base, exponent);
  const [top] = field.asFraction(base);
  if (
    pivotOf(
      field,
      top.map(({ coefficient }) => coefficient),
    ) < 0
  )
    throw new Invalid();
  return field.ONE.div(powerOf(field, base, -exponent));
}

function called<N extends Ordered<N>>(
  { callee, x, y }: GenericCall<N>,
  of: (operand: Formula) => ValueCell<N>[],
): ValueCell<N>[] {
  const [across, up] = [of(x), of(y)];
  const line = callee.line?.();
  return pairs(across, up, (first, second, region) => {
    const { field } = region;
    const [u, v] = [first, second].map((value) => affineOf({ value, domain: region }));
    if (!u || !v) throw new OutOfReach('a function is called at an argument that is not affine');
    const pieces = line ? piecesOnLine(field, line) : (callee.pieces?.() ?? []);
    return pieces.flatMap((piece) => {
      const domain = region.clip(...piece.domain.halfPlanes.map((form) => composeAffine(form, u, v)));
      if (domain.dimension < 0) return [];
      if (piece.denominator && domain.isLevel(composeAffine(piece.denominator, u, v))) {
        throw new OutOfReach('a quotient is used only where its denominator is zero');
      }
      return { value: formulaAt(piece, [dot(u, anywhere(field)), dot(v, anywhere(field)), field.ONE]), domain };
    });
  });
}
