// What keeps a hover short and quick on a large input.
import type { ExactFunction } from '../../convex/function/exact-function';
import { isReason } from '../../convex/function/refusal';
import type { PointSet } from '../../convex/function/result';
import { lineOf } from '../../convex/univariate/real/plane-pieces';
import { formatSet, type NamedConstant, type Printer } from '../../render';
import type { Block } from '../markup';
import { counted, shortened } from '../text';

const LONGEST_FORMULA = 240;
const MOST_CLAUSES = 12;
const MOST_CONSTANTS = 6;
/** Of a function whose conjugate or envelope a hover computes without being asked for it. */
const MOST_SIDES = 120;

export function brief(formula: string): string {
  return shortened(formula, LONGEST_FORMULA);
}

export function briefSet({ where, dimension }: PointSet, printer: Printer): string {
  if (!('operands' in where) || where.operands.length <= MOST_CLAUSES) {
    return brief(formatSet({ where, dimension }, printer));
  }
  const { length } = where.operands;
  return where.kind === 'all' ? `a set of ${counted(length, 'condition')}` : `a union of ${counted(length, 'part')}`;
}

/** Whether the function that this one comes from, however indirectly, is small. */
export function isSmall(f: ExactFunction): boolean {
  if (f.source !== f) return isSmall(f.source);
  if (f.dimension === 1) return !f.writtenPieces || lineOf(f).pieces.length <= MOST_SIDES;
  const found = f.pieces();
  return isReason(found) || found.pieces.reduce((sides, { domain }) => sides + domain.sides.length, 0) <= MOST_SIDES;
}

/** "… and 9,996 more vertices", or nothing. */
export function omitted(count: number, singular: string, plural = `${singular}s`): Block[] {
  return count > 0 ? [{ kind: 'text', text: `… and ${counted(count, `more ${singular}`, `more ${plural}`)}` }] : [];
}

/** The definitions of the long constants that have been given names. */
export function constantBlocks({ constants }: { readonly constants: readonly NamedConstant[] }): Block[] {
  if (!constants.length) return [];
  const lines = constants.slice(0, MOST_CONSTANTS).map(({ definition }) => brief(definition));
  return [{ kind: 'lines', lines }, ...omitted(constants.length - MOST_CONSTANTS, 'constant')];
}
