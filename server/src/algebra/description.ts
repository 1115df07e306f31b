import { nonzeroSign } from './bracket';
import { largerField } from './extension';
import { signOf, type Sign } from './integer';
import type { Interval } from './interval';
import type { IsolatedRoot } from './isolated-root';
import { isolateRoots, locateRoot } from './isolation';
import { cached } from './lazy';
import { Memo } from './memo';
import type { FieldElement, NumberField } from './number-field';
import { splitSquare } from './primes';
import { Rational } from './rational';
import { equal, leading, type Univariate } from './univariate';

/** The form in which a real algebraic number is shown. */
export type Description =
  | { readonly kind: 'rational'; readonly value: Rational }
  /** rational + factor·√radicand */
  | { readonly kind: 'surd'; readonly rational: Rational; readonly factor: Rational; readonly radicand: bigint }
  /** The minimal polynomial, constant term first, and the place among its real roots, ascending from 1. */
  | { readonly kind: 'root'; readonly polynomial: readonly bigint[]; readonly index: number };

/** The minimal polynomial of a number, its place among the real roots from 0, and how many of those there are. */
interface RootPlace {
  readonly polynomial: Univariate;
  readonly index: number;
  readonly count: number;
}

/** By the leading coefficient of the numerator, which is positive. A table meets each constant in several rows. */
const knownPlaces = cached<NumberField, Memo<bigint, { element: FieldElement; place: RootPlace }[]>>(
  () => new Memo(64),
);

/** The enclosure, if one is at hand, spares computing an approximation. */
export function describeElement(a: FieldElement, enclosure?: Interval): Description {
  const value = a.asRational();
  if (value) return { kind: 'rational', value };
  if (a.field.degree === 2) {
    const [rational, factor] = a.numerator.map((c) => Rational.of(c, a.denominator));
    return { kind: 'surd', rational, factor, radicand: -a.field.modulus[0] };
  }
  const { polynomial, index } = placeOf(a, enclosure);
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
  if (equal(a.minimalPolynomial(), b.minimalPolynomial())) return signOf(placeOf(a).index - placeOf(b).index);
  return nonzeroSign((bits) => a.approximate(bits).sub(b.approximate(bits)));
}

/** For a number that is not rational. */
function placeOf(a: FieldElement, enclosure?: Interval): RootPlace {
  if (leading(a.numerator) < 0n) {
    const { polynomial, index, count } = placeOf(a.times(-1n), enclosure?.neg());
    const mirrored = polynomial.map((c, k) => ((polynomial.length - k) % 2 ? c : -c));
    return { polynomial: mirrored, index: count - 1 - index, count };
  }
  const known = knownPlaces(a.field).get(leading(a.numerator), () => []);
  const same = known.find(
    ({ element }) => element.denominator === a.denominator && equal(element.numerator, a.numerator),
  );
  if (same) return same.place;
  const polynomial = a.minimalPolynomial();
  const roots = isolateRoots(polynomial);
  const mayBe = ({ enclosure: { low, high } }: IsolatedRoot): boolean =>
    !enclosure || !(high < enclosure.low || low > enclosure.high);
  const index =
    roots.filter(mayBe).length === 1
      ? roots.findIndex(mayBe)
      : locateRoot(polynomial, (bits) => a.approximate(bits)).index;
  const place = { polynomial, index, count: roots.length };
  known.push({ element: a, place });
  return place;
}
