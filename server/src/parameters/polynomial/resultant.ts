// The resultant of two polynomials, which vanishes wherever they have a common root in one variable.
import { coefficientsIn, exactQuotient, mul, pow, sub, type Multivariate } from './multivariate';

type Row = readonly Multivariate[];

/** Up to its sign, by the subresultant sequence (Collins; Brown and Traub). The variable occurs in the first. */
export function resultant(first: Multivariate, second: Multivariate, index: number): Multivariate {
  let [p, q] = [coefficientsIn(first, index), coefficientsIn(second, index)];
  if (p.length < q.length) [p, q] = [q, p];
  let [lead, principal]: Multivariate[] = [1n, 1n];
  while (q.length > 1) {
    const drop = p.length - q.length;
    const divisor = mul(lead, pow(principal, drop));
    [p, q] = [q, pseudoRemainder(p, q).map((c) => exactQuotient(c, divisor))];
    if (!q.length) return 0n;
    lead = p[p.length - 1];
    if (drop) principal = exactQuotient(pow(lead, drop), pow(principal, drop - 1));
  }
  return exactQuotient(pow(q[0], p.length - 1), pow(principal, p.length - 2));
}

function pseudoRemainder(p: Row, q: Row): Row {
  const degree = q.length - 1;
  const rest = p.slice();
  for (let k = p.length - 1; k >= degree; k--) {
    for (let j = 0; j < k; j++) {
      rest[j] = mul(rest[j], q[degree]);
      if (j >= k - degree) rest[j] = sub(rest[j], mul(rest[k], q[j - k + degree]));
    }
  }
  return rest.slice(0, rest.findLastIndex((c, k) => k < degree && c !== 0n) + 1);
}
