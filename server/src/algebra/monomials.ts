/** Dense polynomials in x and y list their coefficients by total degree: 1, x, y, x², xy, y², x³, … */
export function monomialIndex(i: number, j: number): number {
  return ((i + j) * (i + j + 1)) / 2 + j;
}

export function monomialDegree(index: number): number {
  return Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
}

/** The powers of x and y at a place in the list. */
export function monomialPowers(index: number): [number, number] {
  const degree = monomialDegree(index);
  const j = index - monomialIndex(degree, 0);
  return [degree - j, j];
}

export interface Ring<T> {
  add(other: T): T;
  mul(other: T): T;
}

/** Horner's rule in any ring; `coefficient` gives undefined for a zero. */
export function horner<T extends Ring<T>>(
  degree: number,
  coefficient: (index: number) => T | undefined,
  x: T,
  y: T,
): T | undefined {
  let total: T | undefined;
  for (let j = degree; j >= 0; j--) {
    let row: T | undefined;
    for (let i = degree - j; i >= 0; i--) row = plus(row?.mul(x), coefficient(monomialIndex(i, j)));
    total = plus(total?.mul(y), row);
  }
  return total;
}

function plus<T extends Ring<T>>(a: T | undefined, b: T | undefined): T | undefined {
  return a && b ? a.add(b) : (a ?? b);
}
