import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import { lengthOf, negated, ordered, power, term, withCommonDenominator, type Factor, type Sum } from './sum';

/** A surd of greater length gets a name. */
const LONGEST_SURD = 13;

export function radical(radicand: bigint): Factor {
  return { kind: 'sqrt', sum: [term(Rational.of(radicand))] };
}

/** A rational, a short surd written out, or ± a `Constant`. */
export function layoutNumber(value: Real): Sum {
  const rational = value.asRational();
  if (rational) return rational.isZero() ? [] : [term(rational)];
  if (value.sign() < 0) return ordered(negated(layoutNumber(value.neg())));
  const description = value.describe();
  if (description.kind === 'rational') return [term(description.value)];
  if (description.kind === 'root') {
    const exact = description.polynomial
      .map((n, k) => term(Rational.of(n), k ? [power({ kind: 'bound' }, k)] : []))
      .filter(({ scale }) => !scale.isZero())
      .reverse();
    return [term(Rational.ONE, [{ kind: 'constant', value, exact, rootIndex: description.index }])];
  }
  const parts = [term(description.rational), term(description.factor, [radical(description.radicand)])];
  const exact = withCommonDenominator(ordered(parts.filter(({ scale }) => !scale.isZero())));
  return lengthOf(exact) > LONGEST_SURD ? [term(Rational.ONE, [{ kind: 'constant', value, exact }])] : exact;
}
