import { describe, expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { gradientParabola } from '../../server/src/convex';
import { PAPER, PUBLISHED, TWO_BOWLS } from '../oracle/constructions';
import { fixed, type Place } from '../oracle/fixed';
import { holds, polynomialsOf, tableValues } from '../oracle/reader';
import { form, onPolygon, planar, rectangle } from '../oracle/sample';
import { conjugateTable, fenchelYoung, pointValues } from './conjugate-checks';
import { continuousAcrossBorders, envelopeSupports, envelopeTable, envelopeValues } from './envelope-checks';
import { holdsFor } from './suite';
import { loadFunction, pointOf } from './trial';

const XY = form(0, 0, 0, 0, 1);
const at = (x, y, denominator = 1): Place => [fixed(x, denominator), fixed(y, denominator)];
const valuesAt = (f, place) => [...new Set(tableValues(f.table(), place).map(String))];
/** The coefficients of 1, x, y, x², xy, y², as coprime integers of which the last is positive. */
const coefficients = (p) => p.scale(Rational.of(p.leadingSign())).primitive().integers.join(' ');

describe('the paper’s example 1', () => {
  const f = () => loadFunction(PAPER['paper example 1']);

  it('has the paper’s parabola of gradients', () => {
    expect(coefficients(gradientParabola(f().piecewise().pieces[0]))).toBe('-527 -234 200 9 24 16');
  });

  it('has a square root along the edge from (−3, −3) to (−1, 1)', () => {
    const value = f()
      .conjugate()
      .valueAt(pointOf(at(0, 0)));
    const surd = { kind: 'surd', rational: Rational.of(1181), factor: Rational.of(-112), radicand: 111n };
    expect(typeof value === 'string' ? value : value.describe()).toEqual(surd);
    expect(valuesAt(f().conjugate(), at(-5, 0))).toEqual(['121/12']);
  });
});

describe('the paper’s example 2', () => {
  const f = () => loadFunction(PAPER['paper example 2']);

  it('has four regions, and the values that the preprint misprints', () => {
    const dual = f().conjugate();
    expect(dual.table().regions).toHaveLength(4);
    const slopes = [at(-1, -1), at(2, 2), at(0, 1), at(3, 0), at(1, 2, 3)];
    expect(slopes.flatMap((s) => valuesAt(dual, s))).toEqual(['0', '3', '1/4', '3', '1/3']);
  });

  it('has a subdifferential at the 0/0 vertex that ends on the parabola', () => {
    const { where } = f().subdifferentialAt(pointOf(at(1, 0)));
    const slopes = [at(1, 3, 4), at(100, 301, 400), at(0, -9), at(-1, -900, 100), at(9, 1), at(900, 101, 100)];
    expect(slopes.map((s) => holds(where, s))).toEqual([true, false, true, false, true, false]);
  });

  it('is the envelope of xy', () => {
    const [triangle] = PAPER['paper example 2'].pieces;
    const hull = loadFunction(planar({ ...triangle, numerator: XY, denominator: form(1) })).envelope();
    expect(hull.table().regions).toHaveLength(1);
    expect([at(2, 1, 4), at(1, 0), at(0, 1)].flatMap((x) => valuesAt(hull, x))).toEqual(['1/12', '0', 'inf']);
  });
});

describe('well-known results', () => {
  it('gives xy in 16 squares the four regions and two planes of one square', () => {
    for (const sample of [PUBLISHED['xy cut into 16 squares'], planar(onPolygon(rectangle(-1, -1, 2, 2), XY))]) {
      const f = loadFunction(sample);
      expect([f.conjugate(), f.envelope()].map((result) => result.table().regions.length)).toEqual([4, 2]);
    }
  });

  it('parts two bowls along a circle', () => {
    const { regions } = loadFunction(TWO_BOWLS).conjugate().table();
    const borders = regions.flatMap(({ where }) => polynomialsOf(where).map((p) => coefficients(p.asRational())));
    expect(borders).toContain('0 -24 0 1 0 1');
  });

  const named = Object.entries({ ...PAPER, ...PUBLISHED, 'two bowls': TWO_BOWLS });
  holdsFor(Object.fromEntries(named.map(([name, sample]) => [name, () => sample])), 1, {
    'has the oracle’s conjugate': (trial) => [pointValues, fenchelYoung, conjugateTable].map((check) => check(trial)),
    'has the oracle’s envelope': (trial) =>
      [envelopeValues, envelopeSupports, envelopeTable, continuousAcrossBorders].map((check) => check(trial)),
  });
});
