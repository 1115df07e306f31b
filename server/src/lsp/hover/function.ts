import { isConvex, normalForm } from '../../convex';
import type { Piece, Piecewise } from '../../convex/piece';
import { polyhedronCondition } from '../../geometry/condition';
import type { FunctionResult } from '../../language';
import { formatCondition, formatExpression, formatTitle } from '../../render';
import type { Block } from '../markup';
import { counted } from '../text';
import { brief, isSmall, omitted } from './brief';
import { tableBlocks } from './result';
import { siteBlocks, sitesOf } from './sites';

const MOST_PIECES = 4;
const MOST_SIDES = 6;

/** `piecewise` is that of a function given by a formula. */
export function functionBlocks(result: FunctionResult, piecewise: Piecewise | undefined): Block[] {
  const heading = formatTitle(result.derivation, 'unicode', result.variables);
  if (!piecewise) {
    if (isSmall(result.function)) return tableBlocks(result);
    return [
      { kind: 'heading', text: heading },
      { kind: 'text', text: 'It comes from a large function. Open the preview to compute its formulas.' },
    ];
  }
  return [
    ...formulaBlocks(heading, piecewise.pieces, result.variables),
    { kind: 'text', text: convexity(isConvex(result.function)) },
    ...siteBlocks(result, sitesOf(piecewise.pieces)),
  ];
}

function convexity(verdict: boolean | undefined): string {
  if (verdict === undefined) return 'Its pieces overlap, so it is not decided whether it is convex.';
  return verdict ? 'Convex.' : 'Not convex.';
}

function formulaBlocks(heading: string, pieces: readonly Piece[], variables: readonly string[]): Block[] {
  const formula = (piece: Piece): string => brief(formatExpression(normalForm(piece), variables, 'unicode'));
  const [first] = pieces;
  if (!first) return [{ kind: 'heading', text: `${heading} = +∞ everywhere` }];
  const isOneFormula = pieces.every((p) => p.numerator.equals(first.numerator) && p.denominator.equals(first.denominator));
  if (isOneFormula) return [{ kind: 'heading', text: `${heading} = ${formula(first)}` }];
  const where = ({ domain }: Piece): string =>
    domain.sides.length > MOST_SIDES
      ? `a polyhedron of ${counted(domain.sides.length, 'side')}`
      : brief(formatCondition(polyhedronCondition(domain), variables, 'unicode'));
  const rows = pieces.slice(0, MOST_PIECES).map((piece) => [formula(piece), where(piece)]);
  return [{ kind: 'table', head: [heading, 'where'], rows }, ...omitted(pieces.length - MOST_PIECES, 'piece')];
}
