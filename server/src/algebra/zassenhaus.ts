import { balanced, liftFactors } from './hensel';
import { abs, integerSqrt } from './integer';
import { Memo } from './memo';
import { Modular, type DegreeClass } from './modular';
import { prime } from './primes';
import { recombine } from './recombination';
import { divide, heightBits, leading, multiply, primitive, type Univariate } from './univariate';

const PRIMES_TRIED = 5;
const factorisations = new Memo<string, readonly Univariate[]>(2048);

/** The irreducible factors of a square-free polynomial. It and they are primitive, and not constant. */
export function irreducibleFactors(p: Univariate): readonly Univariate[] {
  if (p.length === 2) return [p];
  if (p.length === 3) return quadraticFactors(p);
  if (p[0] === 0n) return [[0n, 1n], ...irreducibleFactors(p.slice(1))];
  return factorisations.get(p.join(), () => zassenhaus(p));
}

function quadraticFactors(p: Univariate): Univariate[] {
  const [c, b, a] = p;
  const discriminant = b * b - 4n * a * c;
  const root = integerSqrt(abs(discriminant));
  return root * root === discriminant ? [primitive([b + root, 2n * a]), primitive([b - root, 2n * a])] : [p];
}

export interface Reduction {
  readonly ring: Modular;
  readonly classes: readonly DegreeClass[];
}

/** How a square-free polynomial splits modulo each odd prime that keeps its degree and keeps it square-free. */
export function* reductions(p: Univariate, count: number): Generator<Reduction> {
  for (let index = 3, found = 0; found < count; index++) {
    const ring = new Modular(prime(index));
    const image = ring.of(p);
    if (image.length < p.length || !ring.isSquareFree(image)) continue;
    found++;
    yield { ring, classes: ring.degreeClasses(ring.monic(image)) };
  }
}

function zassenhaus(p: Univariate): Univariate[] {
  // Bit d is set while a proper factor of degree d is possible.
  let possible = (1n << BigInt(p.length - 1)) - 2n;
  const tried: { reduction: Reduction; count: number }[] = [];
  for (const reduction of reductions(p, PRIMES_TRIED)) {
    const degrees = reduction.classes.flatMap(({ product, degree }) =>
      new Array<number>((product.length - 1) / degree).fill(degree),
    );
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (possible === 0n) return [p];
    tried.push({ reduction, count: degrees.length });
  }
  const { ring, classes } = tried.reduce((best, next) => (next.count < best.count ? next : best)).reduction;
  // Mignotte: a factor, scaled to the leading coefficient of p, has coefficients below 2^degree·‖p‖₂.
  const exponent = Math.ceil((heightBits(p) + p.length + Math.log2(p.length) + 1) / Math.log2(ring.prime));
  const modulus = BigInt(ring.prime) ** BigInt(exponent);
  const factors = classes.flatMap((degreeClass) => ring.split(degreeClass));
  return recombine(p, liftFactors(p, factors, ring, exponent), (rest, group) => {
    const lead = leading(rest);
    const [constant] = balanced([group.reduce((product, factor) => product * factor[0], lead)], modulus);
    if (!constant || (lead * rest[0]) % constant !== 0n) return undefined;
    const factor = primitive(group.reduce((product, next) => balanced(multiply(product, next), modulus), [lead]));
    const cofactor = divide(rest, factor);
    return cofactor && [factor, cofactor];
  });
}
