import { normalForm } from '../../convex';
import type { Piece, Piecewise } from '../../convex/bivariate/piece';
import { formulaKey } from '../../convex/bivariate/pieces-table';
import { overlappingPairs } from '../../geometry/polygon/neighbours';
import type { FunctionResult } from '../../language';
import { formatExpression, formatTitle } from '../../render';
import type { Block } from '../markup';
import { brief, isSmall, omitted } from './brief';
import { writtenLineBlocks } from './line';
import { placeBlocks, placesOf, polyhedronWords } from './places';
import { tableBlocks } from './result';
import { hasShortForm } from './short';

const MOST_PIECES = 4;

/** `piecewise` is that of a function given by a formula. */
export function functionBlocks(result: FunctionResult, piecewise: Piecewise | undefined): Block[] {
  const heading = formatTitle(result.derivation, 'unicode', result.variables);
  const { function: f } = result;
  if (f.writtenPieces) return writtenLineBlocks(result);
  if (!piecewise) {
    if (isSmall(result.function)) return tableBlocks(result);
    return [
      { kind: 'heading', text: heading },
      { kind: 'text', text: 'It comes from a large function. Open the preview to compute its formulas.' },
    ];
  }
  // The pieces of one `min` overlap, and only their table shows where each counts.
  if (isSmall(f) && hasOverlappingCases(piecewise)) return tableBlocks(result);
  return [
    ...(hasShortForm(result) ? tableBlocks(result) : formulaBlocks(heading, piecewise.pieces, result)),
    { kind: 'text', text: convexity(result.function.isConvex()) },
    ...placeBlocks(result, placesOf(piecewise.pieces)),
  ];
}

function hasOverlappingCases({ pieces }: Piecewise): boolean {
  const pairs = [...overlappingPairs(pieces.map(({ domain }) => domain))];
  return pairs.some(
    ([a, b]) => pieces[a].origin === pieces[b].origin && formulaKey(pieces[a]) !== formulaKey(pieces[b]),
  );
}

function convexity(verdict: boolean | undefined): string {
  if (verdict === undefined) return 'Its pieces overlap, so it is not decided whether it is convex.';
  return verdict ? 'Convex.' : 'Not convex.';
}

function formulaBlocks(heading: string, pieces: readonly Piece[], result: FunctionResult): Block[] {
  const { variables, presentation } = result;
  const formula = (piece: Piece): string =>
    brief(formatExpression(normalForm(piece), variables, 'unicode', presentation));
  const [first] = pieces;
  if (!first) return [{ kind: 'heading', text: `${heading} = +∞ everywhere` }];
  const isOneFormula = pieces.every(
    ({ numerator, denominator }) => numerator.equals(first.numerator) && denominator.equals(first.denominator),
  );
  if (isOneFormula) return [{ kind: 'heading', text: `${heading} = ${formula(first)}` }];
  const where = ({ domain }: Piece): string => brief(polyhedronWords(domain, result));
  const rows = pieces.slice(0, MOST_PIECES).map((piece) => [formula(piece), where(piece)]);
  return [{ kind: 'table', head: [heading, 'where'], rows }, ...omitted(pieces.length - MOST_PIECES, 'piece')];
}
