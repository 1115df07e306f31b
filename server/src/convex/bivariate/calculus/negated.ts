import type { Piece, Piecewise } from '../piece';
import { required, type Reason } from '../../function/refusal';
import { hasKnownRecession } from '../unbounded-quotient';
import { cellOn, pieceOf, valueOf } from './cell';
import { extremeCells } from './extreme';
import { fallingPoint } from './poles';
import { reasonFor } from './split';
import { ThickPieces } from './thin';

/**
 * The closure of −f on the domain of f. Where pieces overlap, the least is taken first. A thin piece counts only
 * outside thicker ones: within them it is either not the least, or a peak of −f that the closure removes.
 * There is none with a curved or irrational border, or with a pole, at which −f falls to −∞.
 */
export function negatedPieces({ dimension, pieces }: Piecewise): Piecewise | Reason {
  const result: Piece[] = [];
  for (const thickness of [2, 1, 0]) {
    const given = pieces
      .filter((piece) => piece.domain.dimension === thickness)
      .flatMap((piece) => cellOn(valueOf(piece), piece.domain).map((cell) => ({ ...cell, origin: piece.origin })));
    const exposed = new ThickPieces(result).outside(given);
    const { cells, obstacle } = extremeCells(exposed, -1);
    if (obstacle) return reasonFor(obstacle);
    for (const { value, domain, origin = 0 } of cells) {
      const piece = pieceOf({ value: value.neg(), domain }, origin);
      const point = fallingPoint(piece);
      if (point) return { kind: 'unbounded-below', point };
      if (!hasKnownRecession(piece)) return { kind: 'unbounded-quotient' };
      result.push(piece);
    }
  }
  return { dimension, pieces: result };
}

/** Refuses where `negatedPieces` has a reason. */
export function negated(f: Piecewise): Piecewise {
  return required(negatedPieces(f));
}
