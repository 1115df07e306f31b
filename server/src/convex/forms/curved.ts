// A maximum or a minimum of formulas over regions with curved borders, for a function that is continuous everywhere.
// Two continuous functions that differ anywhere differ on a set with area, so it is enough to rule such sets out.
import { Rational } from '../../algebra/rational';
import { EVERYWHERE, type Condition } from '../../geometry/condition';
import { outlineOf } from '../../geometry/diagram/outline';
import { inGeneralPosition } from '../../geometry/diagram/plane';
import { all, atLeastZero, holds, not, predicateOf } from '../../geometry/predicate';
import type { Table } from '../function/result';
import { extremumOf, type Dominates } from './extremum';
import { extremumFormulas } from './extremum-formulas';
import { polynomialOf } from './formulas';
import type { ShortRow } from './short-form';

const MOST_REGIONS = 8;

/** Points that refute most functions before any curve is traced. They prove nothing. */
const STEPS = [-1009, -41, -7, -1, 0, 2, 9, 43, 1013].map((n) => Rational.of(n, 4));
const PROBES = STEPS.flatMap((x) => STEPS.map((y) => ({ x, y })));

export function curvedForms({ regions }: Table): ShortRow[][] {
  if (regions.length > MOST_REGIONS || !regions.every(({ where }) => isRationalInequality(where))) return [];
  const formulas = regions.map(({ formula }) => formula && polynomialOf(formula)?.asRational());
  if (!formulas.every((formula) => formula !== undefined)) return [];
  const predicates = regions.map(({ where }) => predicateOf(where));
  const probes = predicates.map((predicate) => PROBES.filter((point) => holds(predicate, point)));
  const owners = formulas.map((_, k) => k);
  const passes: Dominates = (cell, formula, direction) => {
    const gap = formulas[cell].sub(formulas[formula]);
    return probes[cell].every(({ x, y }) => gap.signAt(x, y) !== -direction);
  };
  const isProved: Dominates = (cell, formula, direction) => {
    if (!passes(cell, formula, direction)) return false;
    const gap = formulas[cell].sub(formulas[formula]).scale(Rational.of(direction));
    if (gap.degree < 1) return gap.leadingSign() >= 0;
    return !inGeneralPosition((plane) => outlineOf(plane, all([predicates[cell], not(atLeastZero(gap))])).hasArea);
  };
  const found = extremumOf(owners, passes, false) && extremumOf(owners, isProved, false);
  return found ? extremumFormulas(found, formulas).map((formula) => [{ formula, where: EVERYWHERE }]) : [];
}

function isRationalInequality(condition: Condition): boolean {
  if ('operands' in condition) return condition.operands.every(isRationalInequality);
  return condition.kind === 'nonnegative' && condition.polynomial.degree < 3 && !!condition.polynomial.asRational();
}
