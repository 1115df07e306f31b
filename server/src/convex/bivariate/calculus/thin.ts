import { RationalFunction } from '../../../algebra/rational-function';
import { subtract } from '../../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import type { Polyhedron } from '../../../geometry/polyhedron';
import type { Piece } from '../piece';
import { restricted, valueOf, type FormulaCell } from './cell';
import { boundaryValue } from './closure';
import { splitBySign, type AssumedSigns } from './split';

/** The parts of a thin cell, which lies inside the piece, that the piece makes needless. */
type Hides = (piece: Piece, cell: FormulaCell) => Polyhedron[];

/** Takes away from thin cells what thicker pieces hide. */
export class ThickPieces {
  private tree: BoxTree | undefined;

  constructor(private readonly pieces: readonly Piece[]) {}

  outside(cells: readonly FormulaCell[]): FormulaCell[] {
    return cells.flatMap((cell) => this.remainder(cell, (_, { domain }) => [domain]));
  }

  /** Keeps the parts where the cells are lower than the pieces, and more if such a part has irrational ends. */
  lower(cells: readonly FormulaCell[], assumed?: AssumedSigns): FormulaCell[] {
    return cells.flatMap((cell) => this.remainder(cell, (piece, inside) => whereNoHigher(piece, inside, assumed)));
  }

  private remainder(cell: FormulaCell, hides: Hides): FormulaCell[] {
    this.tree ??= new BoxTree(this.pieces.map((piece) => piece.domain));
    let parts = [cell.domain];
    for (const piece of this.tree.near(boxAround(cell.domain)).map((index) => this.pieces[index])) {
      if (!parts.length) break;
      const domain = cell.domain.intersect(piece.domain);
      if (domain.dimension < cell.domain.dimension) continue;
      for (const hole of hides(piece, { ...cell, domain })) parts = parts.flatMap((part) => subtract(part, hole));
    }
    return parts.map((domain) => ({ ...cell, domain }));
  }
}

function whereNoHigher(piece: Piece, { value, domain }: FormulaCell, assumed?: AssumedSigns): Polyhedron[] {
  const limit = domain.dimension ? undefined : boundaryValue(piece, domain.anchors[0]);
  const own = limit ? RationalFunction.constant(limit) : restricted(valueOf(piece), domain);
  const parts = own ? splitBySign(own.sub(value), domain, assumed) : [];
  return 'border' in parts ? [] : parts.filter(({ sign }) => sign <= 0).map((part) => part.domain);
}
