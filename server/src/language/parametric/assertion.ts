// A comparison with parameters in it, as a claim about all their values. Sets, maps and functions of two variables
// are compared at a point whose coordinates are further parameters.
import type { Sign } from '../../algebra/integer';
import { and, compare as equality } from '../../convex/function/constraint';
import { OutOfReach } from '../../convex/function/generic';
import { output } from '../../convex/function/map';
import { compare, constant, isInfinite, opposite, negated, whereSign, type Univariate } from '../../convex/univariate';
import { lineOf } from '../../convex/univariate/generic/function';
import type { Extended } from '../../convex/univariate';
import { holds, read, type Run, type Symbolic } from '../../parameters';
import { setOf } from '../evaluation/shown';
import { sortOf, type Operand, type Value } from '../evaluation/value';
import { span } from '../range';
import type { Claim } from './check';
import { parametricPoint } from './domains';
import { parametricFunction } from './functions';
import { numberOf } from './numbers';
import { statedShape } from './result';
import { isParametric, isParametricDomain } from './value';

/** `signs` are those of left − right at which it holds. That the two sides fit each other is checked with numbers. */
export function claimOf(left: Operand, signs: readonly Sign[], right: Operand): Claim {
  const sorts = [left, right].map(({ value }) => sortOf(value));
  const isUnequal = signs.length === 2 && !signs.includes(0);
  const fails = (run: Run): boolean => {
    if (sorts.every((sort) => sort === 'number' || sort === 'infinity')) {
      return !signs.includes(compare(numberOf(left).at(run), numberOf(right).at(run)));
    }
    const ofMaps = sorts.includes('map');
    const f = ofMaps ? undefined : [left, right].find((_, k) => sorts[k] === 'function');
    if (f && parametricFunction(f).dimension === 1) {
      const [g, h] = [left, right].map((side) => onLine(side, run));
      return isUnequal ? !whereSign(g, h, Boolean).length : whereSign(g, h, (sign) => !signs.includes(sign)).length > 0;
    }
    if (isUnequal) throw new OutOfReach('only functions of one variable are proved to differ');
    if (f) return !signs.includes(compare(atAnyPoint(left, run), atAnyPoint(right, run)));
    const [a, b] = [left, right].map((side) => Number(ofMaps ? hasAnyImage(side, run) : hasAnyPoint(side, run)));
    return !signs.includes((a - b) as Sign);
  };
  return { range: span(left, right), fails };
}

function onLine(side: Operand, run: Run): Univariate<Symbolic> {
  if (sortOf(side.value) !== 'function') return constant<Symbolic>(run, numberOf(side).at(run));
  const f = parametricFunction(side).at(run);
  const line = lineOf(f);
  // A concave envelope is −∞ where its line, which is what operations take, is +∞.
  return line.pieces.some(isInfinite) && f.stated().elsewhere === '-inf' && !line.pieces.includes('-inf')
    ? opposite(negated(line))
    : line;
}

function atAnyPoint(side: Operand, run: Run): Extended<Symbolic> {
  const { X, Y } = run.atAnyPoint();
  return sortOf(side.value) === 'function' ? parametricFunction(side).at(run).valueAt([X, Y]) : numberOf(side).at(run);
}

function hasAnyPoint(side: Operand, run: Run): boolean {
  const { value } = side;
  const interpretation = run.atAnyPoint();
  if (value.kind === 'set' || value.kind === 'domain' || value.kind === 'point')
    return holds(setOf(value).set.where, interpretation);
  if (isParametric(value) && value.sort !== 'number') return holds(statedShape(value, run).where, interpretation);
  return !parametricPoint(side, 1)(run)[0].compare(interpretation.X);
}

/** A function of one variable stands for the map with its values. */
function hasAnyImage(side: Operand, run: Run): boolean {
  const { value } = side;
  const interpretation = run.atAnyPoint();
  if (sortOf(value) === 'function') return !compare(atAnyPoint(side, run), read(output(0), interpretation));
  const table = isParametric(value, 'map')
    ? value.at(run).stated()
    : value.kind === 'map'
      ? value.map.table()
      : undefined;
  if (!table?.rows.every((row) => row.value ?? row.set)) throw new OutOfReach('a map has no closed form');
  return table.rows.some(({ where, value: point = [], set }) => {
    const image = set ?? and(...point.map((formula, k) => equality(output(k), '==', formula)));
    return holds(where, interpretation) && holds(image, interpretation);
  });
}

/** Those in which a set with parameters is stated, and so are the braces that it is compared with. */
export function variablesOf(value: Value): readonly string[] {
  if (isParametric(value, 'set')) return value.variables;
  if (isParametric(value, 'point')) return ['x', 'y'];
  return isParametricDomain(value) ? ['x', 'y'].slice(0, value.dimension) : [];
}
