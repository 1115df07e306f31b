// Parameters that have been given values.
import { Real } from '../../algebra/real';
import { Undefined, type Reading } from './read';

/** For reading stated formulas and conditions at these values, and at the point (x, y) if they have variables. */
export function readingAt(values: ReadonlyMap<string, Real>, X = Real.ZERO, Y = Real.ZERO): Reading<Real> {
  return {
    ZERO: Real.ZERO,
    ONE: Real.ONE,
    X,
    Y,
    of: (value) => Real.of(value),
    real: (value) => value,
    vanishes: (value) => value.sign() === 0,
    parameter: (name) => {
      const value = values.get(name);
      if (!value) throw new Undefined();
      return value;
    },
  };
}
