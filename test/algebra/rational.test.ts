// Fractions are held as floats while they are small. The arithmetic must not notice where that ends.
import { expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Random } from '../oracle/random';

const gcd = (a: bigint, b: bigint) => (b ? gcd(b, a % b) : a < 0n ? -a : a);

function lowestTerms(n: bigint, d: bigint) {
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return [n / common, d / common];
}

it('agrees with big integers around 2^31, 2^53 and their square roots', () => {
  const random = new Random('rational');
  const size = () => (1n << BigInt(random.pick([2, 2, 15, 26, 27, 31, 32, 52, 53, 54]))) + BigInt(random.signed(3));
  const whole = () => size() * BigInt(random.pick([1, 1, 1, -1, 3, -6]));
  for (let round = 0; round < 5000; round++) {
    const [[a, b], [c, d]] = [lowestTerms(round % 50 ? whole() : 0n, whole()), lowestTerms(whole(), whole())];
    const [x, y] = [Rational.of(a, b), Rational.of(c, d)];
    const found = [x.add(y), x.sub(y), y.sub(x), x.mul(y), x.div(y), y.inverse(), x.neg(), x.pow(2), x.gcd(y)];
    const wanted = [
      [a * d + c * b, b * d],
      [a * d - c * b, b * d],
      [c * b - a * d, b * d],
      [a * c, b * d],
      [a * d, b * c],
      [d, c],
      [-a, b],
      [a * a, b * b],
      [gcd(a * d, c * b), b * d],
    ].map(([n, m]) => lowestTerms(n, m));
    const isRight = found.every((value, k) => {
      const [n, m] = wanted[k];
      return value.numerator === n && value.denominator === m && value.equals(Rational.of(n, m));
    });
    const order = Math.sign(Number(a * d - c * b));
    if (!isRight || x.compare(y) !== order) expect.fail(`${a}/${b} and ${c}/${d}`);
  }
  expect(Rational.of(0, -5).neg()).toEqual(Rational.ZERO);
  expect(() => Rational.of(0.5)).toThrow(RangeError);
  expect(() => Rational.ONE.div(Rational.ZERO)).toThrow('Division by zero');
});
