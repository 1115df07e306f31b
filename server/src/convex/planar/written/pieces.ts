// The pieces of a function as it was written, with the checks that numbers would get.
import type { Ordered } from '../../../algebra/ordered-field';
import { Invalid, OutOfReach, type Written } from '../../function/generic';
import type { Piece } from '../piece';
import { dot, opposite } from '../vector';
import { pieceOf, tidied, type ValueCell } from './cells';
import { partsOf } from './domains';
import { cellsOn } from './evaluate';

export function piecesOf<N extends Ordered<N>>(written: Written<N>): Piece<N>[] {
  const cells = written.pieces.flatMap(({ formula, domain, isOtherwise }) => {
    const parts = partsOf(domain, written);
    if (!parts.length && !isOtherwise) throw new Invalid();
    return parts.flatMap((part) => cellsOn(formula, part, written));
  });
  if (!cells.length) throw new Invalid();
  return tidied(cells).map((cell) => checked(cell, written));
}

function checked<N extends Ordered<N>>(cell: ValueCell<N>, written: Written<N>): Piece<N> {
  const piece = pieceOf(cell);
  if (!piece) throw new OutOfReach('a formula is not quadratic / linear');
  const { numerator, denominator, domain } = piece;
  if (!denominator) return piece;
  if (domain.directions.length) throw new OutOfReach('a quotient has an unbounded domain');
  const signs = domain.points.map((point) => dot(denominator, point).sign());
  if (signs.includes(1) === signs.includes(-1)) throw new Invalid();
  const positive = signs.includes(1)
    ? piece
    : { numerator: numerator.neg(), denominator: opposite(denominator), domain };
  const poles = domain.points.filter((_, k) => !signs[k]);
  if (poles.some((point) => positive.numerator.at(point).sign() < 0)) throw new Invalid();
  if (poles.length) written.note(poles.length > 1 ? 'zero-denominator-edge' : 'zero-denominator-vertex');
  return positive;
}
