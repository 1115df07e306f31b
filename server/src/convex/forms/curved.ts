// A maximum or a minimum of polynomials over regions with curved or irrational borders.
//
// One formula is at least another on a region if the region's own condition says so. For a function that is continuous on
// a domain with no thin part there is a complete test: where the inequality fails at all, it fails on a set with area.
import { Rational } from '../../algebra/rational';
import { EVERYWHERE, isNowhere, type Condition } from '../../geometry/condition';
import { conditionFor } from '../../geometry/diagram/describe';
import { outlineOf } from '../../geometry/diagram/outline';
import { inGeneralPosition } from '../../geometry/diagram/plane';
import { all, any, atLeastZero, holds, not, predicateOf } from '../../geometry/predicate';
import type { ExactFunction } from '../function/exact-function';
import { extremumOf, type Dominates } from './extremum';
import { extremumFormulas } from './extremum-formulas';
import { polynomialOf } from './formulas';
import { implies } from './implication';
import type { ShortRow } from './short-form';

const MOST_REGIONS = 8;

/** Points that refute most functions before any curve is traced. They prove nothing. */
const STEPS = [-1009, -41, -7, -1, 0, 2, 9, 43, 1013];

export function curvedForms(f: ExactFunction): ShortRow[][] {
  const { regions, isTotal } = f.table();
  const isConvex = f.kind === 'conjugate' || f.kind === 'envelope' || f.kind === 'concave-envelope';
  if (regions.length < 2 || regions.length > MOST_REGIONS || !(isTotal || isConvex)) return [];
  const formulas = regions.map(({ formula }) => formula && polynomialOf(formula)?.asRational());
  if (!formulas.every((formula) => formula !== undefined) || formulas.some(({ degree }) => degree > 2)) return [];
  const canTrace = (isConvex || f.kind === 'moreau') && regions.every(({ where }) => isConic(where));
  const predicates = canTrace ? regions.map(({ where }) => predicateOf(where)) : [];
  const grid = STEPS.flatMap((x) => STEPS.map((y) => ({ x: Rational.of(x, 4), y: Rational.of(y, 4) })));
  const probes = predicates.map((predicate) => grid.filter((point) => holds(predicate, point)));
  const owners = formulas.map((_, k) => k);
  const isPlausible: Dominates = (cell, formula, direction) => {
    const gap = formulas[cell].sub(formulas[formula]);
    return !canTrace || probes[cell].every(({ x, y }) => gap.signAt(x, y) !== -direction);
  };
  const isProved: Dominates = (cell, formula, direction) => {
    if (!isPlausible(cell, formula, direction)) return false;
    const gap = formulas[cell].sub(formulas[formula]).scale(Rational.of(direction));
    if (implies(regions[cell].where, gap)) return true;
    if (!canTrace || gap.degree < 1) return false;
    return !inGeneralPosition((plane) => outlineOf(plane, all([predicates[cell], not(atLeastZero(gap))])).hasArea);
  };
  const found = extremumOf(owners, isPlausible, false) && extremumOf(owners, isProved, false);
  if (!found || !(isTotal || canTrace)) return [];
  // A closed convex set with area is the closure of its interior, which is what this condition describes.
  const where = isTotal ? EVERYWHERE : conditionFor(any(predicates));
  return isNowhere(where) ? [] : extremumFormulas(found, formulas).map((formula) => [{ formula, where }]);
}

/** Whether it is made of rational inequalities of degree 2 at most. */
function isConic(condition: Condition): boolean {
  if ('operands' in condition) return condition.operands.every(isConic);
  return condition.kind === 'nonnegative' && condition.polynomial.degree < 3 && !!condition.polynomial.asRational();
}
