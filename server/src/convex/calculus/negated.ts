import type { Piece, Piecewise } from '../piece';
import { Refusal } from '../refusal';
import { pieceOf, restricted, valueOf } from './cell';
import { contest } from './contest';
import { fallingPoint } from './poles';
import { refusalFor } from './split';
import { uncovered } from './thin';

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
      .map((piece) => ({ value: restricted(valueOf(piece), piece.domain)!, domain: piece.domain, origin: piece.origin }));
    const exposed = uncovered(given, result, (_, cell) => [cell.domain]);
    const { cells, obstacle } = contest(exposed, -1);
    if (obstacle) throw refusalFor(obstacle);
    for (const { value, domain, origin } of cells) {
      const piece = pieceOf({ value: value.neg(), domain }, origin!);
      const point = fallingPoint(piece);
      if (point) throw new Refusal({ kind: 'unbounded-below', point });
      result.push(piece);
    }
  }
  return { dimension, pieces: result };
}
