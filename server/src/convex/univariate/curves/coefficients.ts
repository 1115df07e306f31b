// Polynomials in one variable over any field, as lists of coefficients with the constant term first.
// A list may end in zeros until it is trimmed, because finding out asks for a sign.
import type { Ordered } from '../../../algebra/ordered-field';
import { twice, type Numbers } from '../numbers';
import { Unsupported } from '../unsupported';

export type Coefficients<N> = readonly N[];

export function trimmed<N extends Ordered<N>>(p: Coefficients<N>): Coefficients<N> {
  let length = p.length;
  while (length && p[length - 1].sign() === 0) length--;
  return p.slice(0, length);
}

export function plus<N extends Ordered<N>>(p: Coefficients<N>, q: Coefficients<N>): Coefficients<N> {
  return p.length < q.length ? plus(q, p) : p.map((term, i) => (i < q.length ? term.add(q[i]) : term));
}

export function minus<N extends Ordered<N>>(p: Coefficients<N>, q: Coefficients<N>): Coefficients<N> {
  return plus(
    p,
    q.map((term) => term.neg()),
  );
}

export function times<N extends Ordered<N>>(p: Coefficients<N>, q: Coefficients<N>): Coefficients<N> {
  const product: N[] = [];
  for (const [i, u] of p.entries()) {
    for (const [j, v] of q.entries()) product[i + j] = i + j < product.length ? product[i + j].add(u.mul(v)) : u.mul(v);
  }
  return product;
}

export function evaluated<N extends Ordered<N>>(field: Numbers<N>, p: Coefficients<N>, x: N): N {
  return p.reduceRight((sum, term) => sum.mul(x).add(term), field.ZERO);
}

export function derivative<N extends Ordered<N>>(field: Numbers<N>, p: Coefficients<N>): Coefficients<N> {
  return p.slice(1).map((term, i) => term.mul(field.of(i + 1)));
}

/** The quotient and the remainder, by a trimmed divisor that is not zero. */
export function divided<N extends Ordered<N>>(p: Coefficients<N>, q: Coefficients<N>): [N[], N[]] {
  const rest = [...p];
  const quotient: N[] = [];
  for (let i = p.length - q.length; i >= 0; i--) {
    const factor = rest[i + q.length - 1].div(q[q.length - 1]);
    quotient.unshift(factor);
    for (let j = 0; j < q.length - 1; j++) rest[i + j] = rest[i + j].sub(factor.mul(q[j]));
  }
  return [quotient, rest.slice(0, q.length - 1)];
}

/** A greatest common divisor of two trimmed polynomials, by Euclid's algorithm. */
export function commonFactor<N extends Ordered<N>>(p: Coefficients<N>, q: Coefficients<N>): Coefficients<N> {
  if (q.length < 2) return q.length ? q : p;
  return commonFactor(q, trimmed(divided(p, q)[1]));
}

/** The distinct real roots, in order. The zero polynomial has none. */
export function realRoots<N extends Ordered<N>>(field: Numbers<N>, polynomial: Coefficients<N>): N[] {
  const p = trimmed(polynomial);
  if (p.length < 3) return p.length < 2 ? [] : [p[0].div(p[1]).neg()];
  if (p.length > 3) {
    if (!field.roots) throw new Unsupported('equation');
    return field.roots(p);
  }
  const middle = p[1].div(twice(p[2])).neg();
  const square = middle.mul(middle).sub(p[0].div(p[2]));
  const sign = square.sign();
  if (sign <= 0) return sign ? [] : [middle];
  const radius = square.sqrt();
  return [middle.sub(radius), middle.add(radius)];
}
