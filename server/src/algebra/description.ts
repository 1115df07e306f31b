import { nonzeroSign } from './bracket';
import { largerField } from './extension';
import { signOf, type Sign } from './integer';
import { locateRoot } from './isolation';
import type { FieldElement } from './number-field';
import { splitSquare } from './primes';
import { Rational } from './rational';
import { equal } from './univariate';

/** The form in which a real algebraic number is shown. */
export type Description =
  | { readonly kind: 'rational'; readonly value: Rational }
  /** rational + factor·√radicand */
  | { readonly kind: 'surd'; readonly rational: Rational; readonly factor: Rational; readonly radicand: bigint }
  /** The minimal polynomial, constant term first, and the place among its real roots, ascending from 1. */
  | { readonly kind: 'root'; readonly polynomial: readonly bigint[]; readonly index: number };

export function describeElement(a: FieldElement): Description {
  const value = a.asRational();
  if (value) return { kind: 'rational', value };
  if (a.field.degree === 2) {
    const [rational, factor] = a.numerator.map((c) => Rational.of(c, a.denominator));
    return { kind: 'surd', rational, factor, radicand: -a.field.modulus[0] };
  }
  const polynomial = a.minimalPolynomial();
  const index = rootIndex(a);
  if (polynomial.length > 3) return { kind: 'root', polynomial, index: index + 1 };
  const [constant, linear, lead] = polynomial;
  const { factor, radicand } = splitSquare(linear * linear - 4n * lead * constant);
  const rational = Rational.of(-linear, 2n * lead);
  return { kind: 'surd', rational, factor: Rational.of(index ? factor : -factor, 2n * lead), radicand };
}

/** Numbers of unrelated fields are told apart by their descriptions, which is far cheaper than a common field. */
export function compareElements(a: FieldElement, b: FieldElement): Sign {
  const field = largerField(a.field, b.field);
  if (field) return field.embed(a).sub(field.embed(b)).sign();
  if (equal(a.minimalPolynomial(), b.minimalPolynomial())) return signOf(rootIndex(a) - rootIndex(b));
  return nonzeroSign((bits) => a.approximate(bits).sub(b.approximate(bits)));
}

function rootIndex(a: FieldElement): number {
  return locateRoot(a.minimalPolynomial(), (bits) => a.approximate(bits)).index;
}
