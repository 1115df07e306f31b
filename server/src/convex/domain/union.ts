/** The pieces of one formula on a domain whose parts may lie apart, or differ in dimension. */
import type { Polyhedron } from '../../geometry/polyhedron';
import { pointKey } from '../../geometry/point';
import { FormulaError, piecesOfFormula, type Built, type Formula } from '../bivariate/calculus';
import type { Setting } from '../bivariate/calculus/build';
import { gather } from '../bivariate/calculus/limits';

/** Each part is built alone, since a denominator may have another sign on it, and the formula may be +∞ on some. */
export function buildOnUnion(
  formula: Formula,
  parts: readonly Polyhedron[],
  setting: Setting,
  mayBeEmpty: boolean,
): Built | FormulaError {
  if (parts.length === 1 && !mayBeEmpty) return piecesOfFormula(formula, parts, setting);
  const built: Built[] = [];
  for (const part of parts) {
    const found = piecesOfFormula(formula, [part], setting);
    if (!(found instanceof FormulaError)) built.push(found);
    else if (found.failure.kind !== 'empty') return found;
  }
  if (!built.length && !mayBeEmpty) return new FormulaError({ kind: 'empty' });
  // Parts that share a vertex each find the pole there.
  const poles = new Map(
    built
      .flatMap((one) => one.poles)
      .map((pole, k) => [
        pole.kind === 'vertex'
          ? `${pointKey(pole.point)} ${typeof pole.limit === 'string' ? pole.limit : pole.limit.key}`
          : k,
        pole,
      ]),
  );
  return { pieces: gather(built, setting.limits, (one) => one.pieces), poles: [...poles.values()] };
}
