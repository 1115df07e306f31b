import type { Node } from './node';

export interface PieceSyntax {
  readonly formula: Node;
  /** The `on`, `if` or `otherwise` after the formula. */
  readonly keyword: Node | undefined;
  /** What follows `on` or `if`. */
  readonly domain: Node | undefined;
  readonly isOtherwise: boolean;
}

/** The parts of a function's body, or of an entry of `piecewise`. */
export function partsOf(piece: Node): PieceSyntax {
  const [formula, keyword, domain] = piece.kind === 'Piece' ? piece.children : [piece];
  return { formula, keyword, domain, isOtherwise: keyword?.kind === 'otherwise' };
}
