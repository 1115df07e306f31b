// Evaluates the engine's tables, formulas and conditions in the oracle's arithmetic, as a reader of them would.
import type { Real } from '../../server/src/algebra/real';
import type { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import type { Expression } from '../../server/src/convex/function/expression';
import type { Extended, Region, Table } from '../../server/src/convex/function/result';
import type { Condition } from '../../server/src/geometry/condition';
import type { RealPoint } from '../../server/src/geometry/point';
import { coincide, fixed, Fixed, greatest, least, ONE, sum, ZERO, type Place, type Value } from './fixed';

const GOLDEN = fixed(5).sqrt().sub(ONE).div(fixed(2));
/** They leave 1e-23 of the range of a parameter. */
const GOLDEN_STEPS = 110;

class ZeroDenominator extends Error {}

export function readNumber(value: Real): Fixed {
  const [low] = value.bracket(Fixed.PLACES);
  return fixed(low.numerator, low.denominator);
}

export const readValue = (value: Extended): Value => (typeof value === 'string' ? value : readNumber(value));
export const readPoint = ({ x, y }: RealPoint): Place => [readNumber(x), readNumber(y)];

const termLists = new WeakMap<RealPolynomial, { coefficient: Fixed; axes: number[] }[]>();

export function readPolynomial(polynomial: RealPolynomial, p: Place): Fixed {
  const terms =
    termLists.get(polynomial) ??
    polynomial.terms().map(({ coefficient, powers: [i, j] }) => ({
      coefficient: readNumber(coefficient),
      axes: [...Array(i).fill(0), ...Array(j).fill(1)],
    }));
  termLists.set(polynomial, terms);
  return sum(terms.map(({ coefficient, axes }) => axes.reduce((term, axis) => term.mul(p[axis]), coefficient)));
}

export function holds(condition: Condition, p: Place): boolean {
  if ('operands' in condition) {
    return condition.operands[condition.kind === 'all' ? 'every' : 'some']((operand) => holds(operand, p));
  }
  const sign = readPolynomial(condition.polynomial, p).sign();
  return condition.kind === 'zero' ? sign === 0 : sign >= 0;
}

export function polynomialsOf(condition: Condition): RealPolynomial[] {
  return 'operands' in condition ? condition.operands.flatMap(polynomialsOf) : [condition.polynomial];
}

export function readFormula(formula: Expression, p: Place, parameter?: Fixed): Fixed {
  const read = (operand: Expression) => readFormula(operand, p, parameter);
  switch (formula.kind) {
    case 'polynomial':
      return readPolynomial(formula.polynomial, p);
    case 'sum':
      return formula.operands.map(read).reduce((a, b) => a.add(b), ZERO);
    case 'product':
      return formula.operands.map(read).reduce((a, b) => a.mul(b), ONE);
    case 'min':
      return least(formula.operands.map(read));
    case 'max':
      return greatest(formula.operands.map(read));
    case 'quotient': {
      const denominator = read(formula.denominator);
      if (!denominator.sign()) throw new ZeroDenominator();
      return read(formula.numerator).div(denominator);
    }
    case 'square': {
      const operand = read(formula.operand);
      return operand.mul(operand);
    }
    case 'sqrt':
      return read(formula.operand).sqrt();
    case 'negation':
      return read(formula.operand).neg();
    case 'minimise':
      return minimised((t) => readFormula(formula.body, p, t), read(formula.low), read(formula.high));
    case 'bound':
      if (!parameter) throw new Error('A parameter stands outside any minimum');
      return parameter;
  }
}

/** Golden-section search. */
function minimised(body: (t: Fixed) => Fixed, low: Fixed, high: Fixed): Fixed {
  if (low.compare(high) > 0) throw new Error(`A minimum is taken over the empty range [${low}, ${high}]`);
  let [near, far] = [low, high];
  let best = near.add(far.sub(near).mul(GOLDEN));
  let value = body(best);
  let earlier = value;
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    if (step === GOLDEN_STEPS - 30) earlier = value;
    const trial = near.add(far).sub(best);
    const trialValue = body(trial);
    if (trialValue.units < value.units) [far, best, value] = [best, trial, trialValue];
    else [near, far] = [far, trial];
  }
  // By then a finite minimum has long settled. This one falls into a pole at an end of the range.
  if (value.neg().compare(earlier.abs().add(ONE).mul(fixed(100))) > 0) throw new ZeroDenominator();
  return value;
}

export const regionsAt = (table: Table, p: Place): Region[] => table.regions.filter(({ where }) => holds(where, p));

/** The value by each region that holds p and has a formula, or the value elsewhere if no region holds it. */
export function tableValues(table: Table, p: Place): Value[] {
  const regions = regionsAt(table, p);
  if (!regions.length) return [table.elsewhere];
  return regions.flatMap(({ formula }): Value[] => {
    try {
      return formula ? [readFormula(formula, p)] : [];
    } catch (error) {
      if (!(error instanceof ZeroDenominator)) throw error;
      const limit = table.limits.find(({ point }) => coincide(readPoint(point), p));
      return [limit ? readNumber(limit.value) : table.elsewhere];
    }
  });
}
