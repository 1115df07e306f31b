// Conditions on the signs of polynomials, written as people would: γ > τ, a − 1 < τ ≤ a + 1, h ≥ (1 − √2)l.
import { and, compare, mirrored, or } from '../../convex/function/constraint';
import type { Comparator, Comparison, Constraint } from '../../convex/function/constraint';
import { number, symbol } from '../../convex/function/expression';
import { Rational } from '../../algebra/rational';
import type { Run } from '../number/run';
import { writeSum } from '../number/write';
import { lengthOf } from '../number/written';
import type { Atom } from '../polynomial/atoms';
import { coefficientsIn, nested, sub, termCount, type Multivariate } from '../polynomial/multivariate';
import type { Cube } from './cell';
import { NEGATIVE, NONZERO, POSITIVE, SIGNS } from './literal';

/** How much longer a condition may get by being solved for a parameter, if it was quadratic. */
const WORTH_SOLVING = 6;

/** `start` gives a run that knows the assumptions and nothing else. The short conditions come first. */
export function conjunction(start: () => Run, cube: Cube): Constraint {
  const literals = [...cube].sort(
    ([a], [b]) => termCount(a.polynomial) - termCount(b.polynomial) || a.variables[0] - b.variables[0],
  );
  const plain = literals
    .filter(([, signs]) => signs !== NONZERO)
    .map(([atom, signs]) => waysToWrite(start, atom, signs));
  const unequal = literals.flatMap(([atom, signs]) =>
    signs === NONZERO ? or(...[NEGATIVE, POSITIVE].map((own) => waysToWrite(start, atom, own)[0])) : [],
  );
  return and(...chained(plain), ...unequal);
}

/** The best first. */
function waysToWrite(start: () => Run, atom: Atom, signs: number): Comparison[] {
  const comparator = (Object.keys(SIGNS) as Comparator[]).find((key) => SIGNS[key] === signs) ?? '==';
  const length = ({ terms }: Comparison): number => terms.reduce((sum, term) => sum + lengthOf(term), 0);
  const own = balanced(start(), atom, comparator);
  const ways = atom.variables.toReversed().flatMap((index) => {
    const way = solvedFor(start(), atom, index, comparator);
    const bonus = atom.variables.length === 1 || coefficientsIn(atom.polynomial, index).length > 2 ? WORTH_SOLVING : 0;
    return way ? [{ way, length: length(way) - bonus }] : [];
  });
  return [{ way: own, length: length(own) }, ...ways].sort((a, b) => a.length - b.length).map(({ way }) => way);
}

/** With the positive terms on one side and the negative ones on the other, the simpler side first. */
function balanced(run: Run, { polynomial }: Atom, comparator: Comparator): Comparison {
  const plus = positivePart(polynomial);
  const minus = sub(plus, polynomial);
  const rank = (p: Multivariate): number => (typeof p === 'bigint' ? Infinity : 100 * termCount(p) + p.variable);
  const [left, right] = [plus, minus].map((p) => (typeof p === 'bigint' ? number(Rational.of(p)) : writeSum(run, p)));
  return rank(plus) <= rank(minus) ? compare(left, comparator, right) : compare(right, mirrored(comparator), left);
}

/** As a bound on one parameter, if the assumptions settle the sign of everything else in the polynomial. */
function solvedFor(run: Run, atom: Atom, index: number, comparator: Comparator): Comparison | undefined {
  const [c, b, a, ...higher] = coefficientsIn(atom.polynomial, index).map((p) => run.element(p));
  const discriminant = a && b.mul(b).sub(run.of(4).mul(a).mul(c));
  if (higher.length || !(a ?? b).knownSign() || (a && discriminant.knownSign() !== 1)) return undefined;
  const roots = a
    ? [1, -1].map((side) => discriminant.sqrt().mul(run.of(side)).sub(b).div(a.add(a)))
    : [c.div(b).neg()];
  for (const root of roots) {
    const rest = roots.reduce(
      (product, other) => (other === root ? product : product.mul(run.values[index].sub(other))),
      a ?? b,
    );
    const sign = rest.knownSign();
    const bound = sign ? run.number(root) : undefined;
    // A decision would mean that the formula is right for only some of the allowed values.
    if (!sign || !bound || run.tower.signs.decisions.length) continue;
    return compare(symbol(run.names[index]), sign > 0 ? comparator : mirrored(comparator), bound);
  }
  return undefined;
}

function positivePart(p: Multivariate): Multivariate {
  return typeof p === 'bigint' ? (p > 0n ? p : 0n) : nested(p.variable, p.coefficients.map(positivePart));
}

/** Takes the best way for each condition, but joins a lower and an upper bound on one parameter: 0 < a < 1. */
function chained(conditions: readonly (readonly Comparison[])[]): Comparison[] {
  const boundOn = (ways: readonly Comparison[], side: '<' | '>'): Comparison[] =>
    ways.filter(
      ({ terms: [left], comparators }) =>
        left.kind === 'symbol' && comparators.length === 1 && comparators[0].includes(side),
    );
  for (const first of conditions) {
    for (const second of conditions.filter((other) => other !== first)) {
      for (const {
        terms: [middle, low],
        comparators: [above],
      } of boundOn(first, '>')) {
        const upper = boundOn(second, '<').find(
          ({ terms: [left] }) => 'name' in left && 'name' in middle && left.name === middle.name,
        );
        if (!upper) continue;
        const joined = { ...upper, terms: [low, ...upper.terms], comparators: [mirrored(above), ...upper.comparators] };
        return chained(conditions.flatMap((ways) => (ways === first ? [[joined]] : ways === second ? [] : [ways])));
      }
    }
  }
  return conditions.map(([best]) => best);
}
