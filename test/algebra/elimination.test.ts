import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commonZeros } from '../../server/src/algebra/elimination';
import { factorPolynomial } from '../../server/src/algebra/factor';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import { bivariate, check, curve } from './arbitraries';

const { X, Y } = Polynomial;
const circle = bivariate(-25, 0, 0, 1, 0, 1);
const keys = (zeros) => zeros.map(({ x, y }) => `${x.asRational().key},${y.asRational().key}`);
const areCoprime = (p, q) => factorPolynomial(p).factors.every(({ factor }) => !q.divide(factor));

describe('commonZeros', () => {
  it('crosses and touches a circle', () => {
    expect(keys(commonZeros(bivariate(-1, -1, 1), circle))).toEqual(['-4,-3', '3,4']);
    expect(keys(commonZeros(circle, bivariate(-25, 3, 4)))).toEqual(['3,4']);
    expect(keys(commonZeros(circle, circle.derivative(1)))).toEqual(['-5,0', '5,0']);
    expect(commonZeros(Y, Y.derivative(1))).toEqual([]);
  });

  it('finds singular points, and tangencies that are vertical', () => {
    const tacnode = Y.pow(4)
      .sub(X.pow(2))
      .compose(X.sub(bivariate(1)), Y.sub(bivariate(2)));
    expect(keys(commonZeros(tacnode, tacnode.derivative(1)))).toEqual(['1,2']);
    expect(keys(commonZeros(circle, bivariate(35, -12, 0, 1, 0, 1)))).toEqual(['5,0']);
  });

  it('declines two zeros over one x, real or complex', () => {
    expect(commonZeros(circle, circle.add(bivariate(-3, 1)))).toBeUndefined();
    expect(commonZeros(circle, circle.add(bivariate(-9, 1)))).toBeUndefined();
  });

  it('gives zeros of both, and as many after a shear', () => {
    const any = fc.oneof(curve(1, 1), curve(2, 1), curve(2, 80), curve(3, 1), curve(4, 1));
    const shear = (p) => p.compose(bivariate(0, 1, 101), Y);
    check(
      fc.property(any, any, (p, q) => {
        fc.pre(areCoprime(p, q));
        const zeros = commonZeros(p, q);
        fc.pre(zeros !== undefined);
        expect(commonZeros(shear(p), shear(q))).toHaveLength(zeros.length);
        for (const { x, y } of zeros) expect([p, q].map((r) => RealPolynomial.from(r).at(x, y).sign())).toEqual([0, 0]);
        for (const { y, yEnclosure } of zeros) {
          const ends = [yEnclosure.low, yEnclosure.high].map((end) => Real.of(Rational.ofFloat(end)).compare(y));
          expect(ends).toEqual([-1, 1]);
        }
      }),
      150,
    );
  });

  it('handles sparse curves, whose subresultants skip degrees', () => {
    const [p, q] = [Y.pow(4).add(X.mul(Y)).sub(bivariate(2)), Y.pow(4).sub(X.pow(3))];
    const zeros = commonZeros(p, q);
    expect(zeros).toHaveLength(2);
    expect(keys(zeros.slice(0, 1))).toEqual(['1,1']);
    expect(RealPolynomial.from(q).at(zeros[1].x, zeros[1].y).sign()).toBe(0);
  });
});
