import { RationalFunction } from '../../algebra/rational-function';
import { subtract } from '../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../geometry/polygon/boxes';
import type { Polyhedron } from '../../geometry/polyhedron';
import type { Piece } from '../piece';
import { restricted, valueOf, type Cell } from './cell';
import { boundaryValue } from './closure';
import { splitBySign } from './split';

/** What is left of thin cells after taking away where thicker pieces `hide` them. */
export function uncovered(
  cells: Cell[],
  pieces: readonly Piece[],
  hides: (piece: Piece, cell: Cell) => Polyhedron[],
): Cell[] {
  if (!cells.length || !pieces.length) return cells;
  const tree = new BoxTree(pieces.map((piece) => piece.domain));
  return cells.flatMap((cell) => {
    let parts = [cell.domain];
    for (const index of tree.near(boxAround(cell.domain))) {
      if (!parts.length) break;
      const domain = cell.domain.intersect(pieces[index].domain);
      if (domain.dimension < cell.domain.dimension) continue;
      for (const hole of hides(pieces[index], { ...cell, domain })) parts = parts.flatMap((part) => subtract(part, hole));
    }
    return parts.map((domain) => ({ ...cell, domain }));
  });
}

/** The parts of a thin cell inside a piece on which the piece is no higher, as far as rational ends can say. */
export function whereNoHigher(piece: Piece, { value, domain }: Cell): Polyhedron[] {
  const limit = domain.dimension ? undefined : boundaryValue(piece, domain.anchors[0]);
  const own = limit ? RationalFunction.constant(limit) : restricted(valueOf(piece), domain);
  const parts = own ? splitBySign(own.sub(value), domain) : [];
  return 'border' in parts ? [] : parts.filter(({ sign }) => sign <= 0).map((part) => part.domain);
}
