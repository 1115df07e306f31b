/** The parts of a piece. */
import type { Node, NodeKind } from './node';

/** The kinds of node that a condition may be. */
export const CONDITIONS: readonly NodeKind[] = [
  ...(['Braces', 'Group', 'Conditions', 'Condition', 'Conjunction'] as const),
  ...(['Comparison', 'Membership', 'everywhere'] as const),
];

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
  return {
    formula,
    keyword: keyword?.kind === 'everywhere' ? undefined : keyword,
    domain,
    isOtherwise: keyword?.kind === 'otherwise',
  };
}
