// Holds a result with parameters against the numeric engine, at values inside its cases and on their borders.
// Both sides are piecewise quadratic, so three points between any two of their breakpoints make the comparison exact.
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { rationalBetween, realRoots } from '../../server/src/algebra/roots';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import { constant, contains, difference, X } from '../../server/src/convex/function/expression';
import { expanded, substitute } from '../../server/src/convex/function/substitute';
import { lineSetOf } from '../../server/src/convex/univariate/real/statements';
import { holdsFor } from '../../server/src/parameters';
import { termsOf } from '../../server/src/parameters/results/agree';
import { formatNumber, formatValues } from '../../server/src/render/notation';
import type { Random } from '../oracle/random';
import { planeFault } from './specialised-plane';

const at = (x) => ({ x, y: Real.ZERO });
const ORIGIN = at(Real.ZERO);
const same = (a, b) => (typeof a === 'string' || typeof b === 'string' ? a === b : a.equals(b));
const shown = (value) => formatNumber(value, 'ascii');

/** The first disagreement, if any, and how many sets of values were tried, and how many of those lay on a border. */
export function compareWithNumbers(result, random: Random, count = 4, isPlanar = false) {
  // The numeric engine of two variables takes rational numbers only.
  const isUsable = ({ values }) => !isPlanar || [...values.values()].every((value) => value.asRational());
  const tried = valuesFor(result, random, count).filter(isUsable);
  const counts = { values: tried.length, borders: tried.filter(({ isBorder }) => isBorder).length };
  for (const { values } of tried) {
    const fault = disagreement(result, values);
    if (fault) return { ...counts, fault: `with ${formatValues(values, 'ascii')}: ${fault}` };
  }
  return counts;
}

/** Round values land on the borders that were merged away. Those that are left are solved for. */
function valuesFor(result, random: Random, count: number) {
  const { parameters, assumptions } = result;
  const isAllowed = (values) => assumptions.constraints.every((constraint) => holdsFor(constraint, values));
  const draw = (denominator) =>
    new Map(
      parameters.map((name) => [
        name,
        Real.of(Rational.of(random.integer(-3 * denominator, 4 * denominator), denominator)),
      ]),
    );
  const allowed = (denominator) => {
    for (let attempt = 0; attempt < 400; attempt++) {
      const values = draw(denominator);
      if (isAllowed(values)) return values;
    }
    return result.defaults();
  };
  const inside = Array.from({ length: count }, (_, k) => allowed([1, 2, 37, 2][k % 4]));
  const conditions = [...result.cases().map(({ when }) => when), ...assumptions.constraints];
  const borders = conditions.flatMap(differencesIn).flatMap((border) => {
    for (let attempt = 0; attempt < 6; attempt++) {
      const found = solved(border, allowed(attempt % 2 ? 2 : 5), random.pick(parameters)).filter(isAllowed);
      if (found.length) return found;
    }
    return [];
  });
  const examples = result.cases().flatMap((one) => (one.example ? [one.example()] : []));
  return [
    ...[...inside, ...examples].map((values) => ({ values, isBorder: false })),
    ...borders.map((values) => ({ values, isBorder: true })),
  ];
}

function differencesIn(constraint) {
  if (constraint.kind !== 'comparison') return constraint.operands?.flatMap(differencesIn) ?? [];
  return constraint.terms.slice(1).map((term, k) => difference(term, constraint.terms[k]));
}

function solved(border, values, name) {
  const symbols = new Map([...values].map(([other, value]) => [other, other === name ? X : constant(value)]));
  const polynomial = expanded(substitute(border, { symbols })).polynomial?.asRational();
  if (!polynomial || polynomial.degree < 1) return [];
  return realRoots(polynomial.univariate).map((root) => new Map(values).set(name, root));
}

function disagreement(result, values) {
  const holding = result.cases().filter(({ when }) => holdsFor(when, values));
  if (holding.length !== 1) return `${holding.length} cases hold`;
  const [{ value: stated }] = holding;
  if (stated.kind === 'unsettled') return undefined;
  const numeric = result.at(values);
  if (stated.kind === 'number') {
    const value = typeof stated.value === 'string' ? stated.value : evaluate(stated.value, ORIGIN, values);
    return value && same(value, numeric.value) ? undefined : `the number is not ${shown(numeric.value)}`;
  }
  if ((numeric.set ?? numeric.function ?? numeric.map).dimension === 2) return planeFault(stated, numeric, values);
  if (stated.kind === 'set') {
    return setFault(numeric.set, endsIn([stated], values), (x) => satisfies(stated.where, at(x), values));
  }
  const { function: f, map } = numeric;
  const known = f ? f.line().breakpoints.map(({ x }) => x) : endsIn(map.table().rows, values);
  for (const x of around([...known, ...endsIn(stated.rows, values)])) {
    for (const rows of [stated.rows, ...stated.forms]) {
      const here = rows.filter(({ where }) => satisfies(where, at(x), values));
      const fault = f
        ? valueFault(f.valueAt(at(x)), stated, here, x, values)
        : imageFault(map.imageAt(at(x)), here, x, values);
      if (fault) return `${rows === stated.rows ? '' : 'in the short form, '}at ${shown(x)}, ${fault}`;
      if (stated.isTotal && !here.length) return `no row holds at ${shown(x)}`;
    }
  }
  return undefined;
}

function valueFault(truth, { mayDisagree, elsewhere }, rows, x, values) {
  const found = rows.flatMap(({ formula }) => evaluate(formula, at(x), values) ?? []).sort((a, b) => a.compare(b));
  const counted = !found.length ? [elsewhere ?? 'no value'] : mayDisagree ? found.slice(0, 1) : found;
  return counted.every((value) => same(value, truth)) ? undefined : `the value is not ${shown(truth)}`;
}

function imageFault(image, rows, x, values) {
  const points = rows.flatMap(({ value = [] }) => value.map((formula) => evaluate(formula, at(x), values)));
  if (points.includes(undefined)) return 'a formula has no value';
  const sets = rows.filter(({ set }) => set);
  const ends = sets.flatMap((row) => row.ends.flatMap((end) => (end ? evaluate(end, at(x), values) : [])));
  const has = (p) =>
    points.some((point) => point.equals(p)) ||
    sets.some(({ set }) => satisfies(set, at(x), new Map(values).set('#0', p)));
  return setFault(image, [...points, ...ends], has);
}

function setFault({ where }, ends, has) {
  const own = lineSetOf(where).flatMap(({ low, high }) => [low, high].filter((end) => typeof end !== 'string'));
  const wrong = around([...own, ...ends]).find((p) => has(p) !== satisfies(where, at(p)));
  return wrong && `the set is wrong about ${shown(wrong)}`;
}

/** The numbers that the conditions compare the variable with. */
function endsIn(rows, values) {
  const varies = (term) => contains(term, (part) => part.kind === 'polynomial' && part.polynomial.degree > 0);
  return rows.flatMap(({ where }) =>
    termsOf(where).flatMap((term) => (varies(term) ? [] : (evaluate(term, ORIGIN, values) ?? []))),
  );
}

/** The points, and three more in each gap that they leave. */
function around(points) {
  const cuts = points.toSorted((a, b) => a.compare(b)).filter((point, k, all) => !k || !point.equals(all[k - 1]));
  const between = (low, high) => Real.of(rationalBetween(low, high));
  const inner = [undefined, ...cuts].flatMap((low, k) => {
    const middle = between(low, cuts[k]);
    return [between(low, middle), middle, between(middle, cuts[k])];
  });
  return [...cuts, ...inner];
}
