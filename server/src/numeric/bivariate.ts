// Polynomials in x and y with float coefficients.
import { monomialDegree, monomialIndex, monomialPowers } from '../algebra/monomials';

/** Float coefficients in the order of algebra/monomials.ts, with every term of the highest degree present. */
export type Bivariate = readonly number[];

/** The change of variables (u, v) ↦ (x + halfWidth·u, y + halfHeight·v). */
export interface Window {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export function degreeOf(p: Bivariate): number {
  return monomialDegree(p.length - 1);
}

export function evaluate(p: Bivariate, x: number, y: number): number {
  if (p.length === 3) return p[0] + p[1] * x + p[2] * y;
  if (p.length === 6) return p[0] + (p[1] + p[3] * x + p[4] * y) * x + (p[2] + p[5] * y) * y;
  const degree = degreeOf(p);
  let total = 0;
  for (let j = degree; j >= 0; j--) {
    let row = 0;
    for (let i = degree - j; i >= 0; i--) row = row * x + p[monomialIndex(i, j)];
    total = total * y + row;
  }
  return total;
}

/** The same polynomial in the window's variables, by Taylor shifts. */
export function inWindow(p: Bivariate, { x, y, halfWidth, halfHeight }: Window): number[] {
  if (p.length === 3) return [evaluate(p, x, y), p[1] * halfWidth, p[2] * halfHeight];
  const degree = degreeOf(p);
  const q = p.slice();
  for (let j = 0; j < degree; j++) {
    for (let done = 0; done < degree - j; done++) {
      for (let i = degree - j - 1; i >= done; i--) q[monomialIndex(i, j)] += x * q[monomialIndex(i + 1, j)];
    }
  }
  for (let i = 0, widthPower = 1; i <= degree; i++, widthPower *= halfWidth) {
    for (let done = 0; done < degree - i; done++) {
      for (let j = degree - i - 1; j >= done; j--) q[monomialIndex(i, j)] += y * q[monomialIndex(i, j + 1)];
    }
    for (let j = 0, power = widthPower; j <= degree - i; j++, power *= halfHeight) q[monomialIndex(i, j)] *= power;
  }
  return q;
}

/** p(x + factor·y, y) */
export function sheared(p: Bivariate, factor: number): number[] {
  const q = p.slice();
  for (let degree = 1, first = 1; first < p.length; first += ++degree) {
    for (let last = degree; last > 0; last--) for (let j = 1; j <= last; j++) q[first + j] += factor * q[first + j - 1];
  }
  return q;
}

/** p(x + t·dx, y + t·dy) as a polynomial in t. */
export function along(p: Bivariate, x: number, y: number, dx: number, dy: number): number[] {
  const q = inWindow(p, { x, y, halfWidth: dx, halfHeight: dy });
  const sums = [];
  for (let degree = 0, k = 0; k < q.length; degree++) {
    let sum = 0;
    for (let j = 0; j <= degree; j++) sum += q[k++];
    sums.push(sum);
  }
  return sums;
}

export function largestCoefficient(p: Bivariate): number {
  let largest = 0;
  for (const c of p) largest = Math.max(largest, Math.abs(c));
  return largest;
}

export function derivativeInY(p: Bivariate): number[] {
  return p.flatMap((c, k) => {
    const [, power] = monomialPowers(k);
    return power ? [power * c] : [];
  });
}

/** False if the constant term outweighs the others, and the noise, all over the square [−1, 1]². */
export function mayVanish(p: Bivariate, noise = 0): boolean {
  let others = noise;
  for (let k = 1; k < p.length; k++) others += Math.abs(p[k]);
  return Math.abs(p[0]) <= others;
}
