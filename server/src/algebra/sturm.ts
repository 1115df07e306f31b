import { Real } from './real';

/** The numbers of distinct negative and positive roots, by Sturm's theorem. The constant term comes first. */
export function countRootsAroundZero(coefficients: readonly Real[]): { below: number; above: number } {
  const polynomial = coefficients.slice(coefficients.findIndex((c) => c.sign()));
  const chain = [polynomial, polynomial.slice(1).map((c, k) => c.mul(Real.of(k + 1)))];
  while (chain[chain.length - 1].length > 1) {
    chain.push(remainder(chain[chain.length - 2], chain[chain.length - 1]).map((c) => c.neg()));
  }
  const changes = (signOf: (member: Real[]) => number): number => {
    const signs = chain
      .filter((member) => member.length)
      .map(signOf)
      .filter(Boolean);
    return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
  };
  const atZero = changes((member) => member[0].sign());
  return {
    below: changes((member) => member[member.length - 1].sign() * (member.length % 2 ? 1 : -1)) - atZero,
    above: atZero - changes((member) => member[member.length - 1].sign()),
  };
}

function remainder(dividend: readonly Real[], divisor: readonly Real[]): Real[] {
  let rest = [...dividend];
  while (rest.length >= divisor.length) {
    const factor = rest[rest.length - 1].div(divisor[divisor.length - 1]);
    const shift = rest.length - divisor.length;
    rest = rest.slice(0, -1).map((c, k) => (k < shift ? c : c.sub(factor.mul(divisor[k - shift]))));
  }
  return rest.slice(0, rest.findLastIndex((c) => c.sign()) + 1);
}
