import type { Piece, Piecewise } from '../piece';
import { Refusal } from '../../function/refusal';
import { cellOn, pieceOf, valueOf } from './cell';
import { contest } from './contest';
import { fallingPoint } from './poles';
import { refusalFor } from './split';
import { Cover } from './thin';

/**
 * The closure of −f on the domain of f. Where pieces overlap, the least is taken first. A thin piece counts only
 * outside thicker ones: within them it is either not the least, or a peak of −f that the closure removes.
 * Throws a `Refusal` for a curved or irrational border, and for a pole, at which −f falls to −∞.
 */
export function negated({ dimension, pieces }: Piecewise): Piecewise {
  const result: Piece[] = [];
  for (const thickness of [2, 1, 0]) {
    const given = pieces
      .filter((piece) => piece.domain.dimension === thickness)
      .flatMap((piece) => cellOn(valueOf(piece), piece.domain).map((cell) => ({ ...cell, origin: piece.origin })));
    const exposed = new Cover(result).outside(given);
    const { cells, obstacle } = contest(exposed, -1);
    if (obstacle) throw refusalFor(obstacle);
    for (const { value, domain, origin = 0 } of cells) {
      const piece = pieceOf({ value: value.neg(), domain }, origin);
      const point = fallingPoint(piece);
      if (point) throw new Refusal({ kind: 'unbounded-below', point });
      result.push(piece);
    }
  }
  return { dimension, pieces: result };
}
