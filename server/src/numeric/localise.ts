// Exact polynomials as float ones that stay accurate in a view, however deep its zoom.
import { abs, approximateQuotient } from '../algebra/integer';
import { cached } from '../algebra/lazy';
import { monomialIndex, monomialPowers } from '../algebra/monomials';
import { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import type { RealPolynomial } from '../algebra/real-polynomial';
import { evaluate, inWindow, largestCoefficient, type Bivariate, type Window } from './bivariate';

/** A polynomial as scale × coefficients. The scale is positive; kept apart, it may overflow without harm to signs. */
export interface Scaled {
  readonly coefficients: Bivariate;
  readonly scale: number;
}

interface Approximation extends Scaled {
  readonly sizes: Bivariate;
  precise?: Polynomial;
}

/** Where moving to a window cancels more than four digits, it is done again on fractions. */
const MOST_CANCELLATION = 1e4;
const PRECISE_BITS = 320;

/** The largest coefficient is ±1, and there are at least those of 1, x and y. */
export function approximatePolynomial(polynomial: RealPolynomial): Scaled {
  return approximationOf(polynomial);
}

/** A polynomial in the variables of a window, to about twelve digits however small and far away the window is. */
export function localise(polynomial: RealPolynomial, window: Window): Scaled {
  const approximation = approximationOf(polynomial);
  const coefficients = inWindow(approximation.coefficients, window);
  const size = evaluate(approximation.sizes, Math.abs(window.x), Math.abs(window.y));
  const largest = largestCoefficient(coefficients);
  const isAccurate = size <= MOST_CANCELLATION * largest && largest > 1e-280 && largest < 1e280;
  if (isAccurate) return { coefficients, scale: approximation.scale };
  const [x, y, halfWidth, halfHeight] = [window.x, window.y, window.halfWidth, window.halfHeight].map((value) =>
    Rational.ofFloat(value),
  );
  approximation.precise ??= polynomial.asRational() ?? bracketed(polynomial);
  return scaled(
    approximation.precise.compose(Polynomial.of(x, halfWidth), Polynomial.of(y, Rational.ZERO, halfHeight)),
  );
}

const approximationOf = cached((polynomial: RealPolynomial): Approximation => {
  const rational = polynomial.asRational();
  const { coefficients, scale } = rational ? scaled(rational) : scaledReals(polynomial);
  return { coefficients, scale, sizes: coefficients.map(Math.abs), precise: rational };
});

export function scaled({ integers, denominator, degree }: Polynomial): Scaled {
  const largest = integers.reduce((most, n) => (abs(n) > most ? abs(n) : most), 1n);
  return {
    coefficients: listed(degree, (k) => approximateQuotient(integers[k] ?? 0n, largest)),
    scale: approximateQuotient(largest, denominator),
  };
}

function scaledReals(polynomial: RealPolynomial): Scaled {
  const floats = listed(polynomial.degree, (k) => polynomial.coefficient(...monomialPowers(k)).toNumber());
  const scale = largestCoefficient(floats);
  return Number.isFinite(scale) ? { coefficients: floats.map((c) => c / scale), scale } : scaled(bracketed(polynomial));
}

function bracketed(polynomial: RealPolynomial): Polynomial {
  return Polynomial.of(
    ...listed(polynomial.degree, (k) => polynomial.coefficient(...monomialPowers(k)).bracket(PRECISE_BITS)[0]),
  );
}

function listed<T>(degree: number, coefficient: (index: number) => T): T[] {
  const list = [];
  for (let k = 0; k <= monomialIndex(0, Math.max(degree, 1)); k++) list.push(coefficient(k));
  return list;
}
