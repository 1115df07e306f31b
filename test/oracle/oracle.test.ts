import { describe, expect, it } from 'vitest';
import { PAPER } from './constructions';
import { FAMILIES } from './families';
import { dot, fixed, Fixed, type Place } from './fixed';
import { Oracle } from './oracle';
import { Random } from './random';
import { form, onPolygon, onPolyhedron, planar, rectangle, restricted } from './sample';

const at = (x, y, denominator = 1): Place => [fixed(x, denominator), fixed(y, denominator)];
const shown = (value) => (value instanceof Fixed ? Number(value.toNumber().toFixed(9)) + 0 : value);

describe('the oracle', () => {
  it('has the values of the paper’s examples', () => {
    const [first, second] = Object.values(PAPER).map((sample) => new Oracle(sample));
    expect(String(first.conjugate(at(-5, 0)))).toBe('121/12');
    expect(
      fixed(1181)
        .sub(fixed(112).mul(fixed(111).sqrt()))
        .compare(first.conjugate(at(0, 0)) as Fixed),
    ).toBe(0);
    expect([second.value(at(1, 0)), second.conjugate(at(2, 2))].map(String)).toEqual(['0', '3']);
  });

  it('has McCormick’s envelope', () => {
    const oracle = new Oracle(planar(onPolygon(rectangle(0, 0), form(0, 0, 0, 0, 1))));
    const places = [at(3, 3, 4), at(1, 1, 4), at(1, 1), at(2, 0)];
    expect(places.map((p) => shown(oracle.envelope(p)))).toEqual([0.5, 0, 1, 'inf']);
  });

  it('sees poles, and the one finite point of x²/y on y = 0', () => {
    const oracle = new Oracle(planar(onPolygon(rectangle(-1, 0, 2), form(0, 0, 0, 1), form(0, 0, 1))));
    expect([oracle.value(at(0, 0)), oracle.value(at(1, 0))].map(shown)).toEqual([0, 'inf']);
    expect([oracle.conjugate(at(0, -1)), oracle.envelope(at(1, 0))].map(shown)).toEqual([0, 'inf']);
  });

  it('sees that the envelope is infinite between two poles on a side of the hull', () => {
    // 1/x on a segment of the x-axis from its pole, and 1/y on one that goes up from a pole further along that axis.
    const flat = restricted(onPolygon(rectangle(0, 0, 3), form(1), form(0, 1)), form(0, 0, -1));
    const upright = restricted(onPolygon(rectangle(-1, 0), form(1), form(0, 0, 1)), form(-1, -1));
    const oracle = new Oracle(planar(flat, upright));
    expect([at(0, 0), at(2, 0)].map((p) => shown(oracle.envelope(p)))).toEqual(['inf', 0.5]);
  });

  it('handles unbounded domains', () => {
    const trough = new Oracle(planar(onPolyhedron([], form(0, 0, 0, 1))));
    const values = [trough.conjugate(at(2, 0)), trough.conjugate(at(2, 1)), trough.envelope(at(3, 5))];
    expect(values.map(shown)).toEqual([1, 'inf', 9]);
    expect(new Oracle(planar(onPolyhedron([form(0, 1)], form(0, 0, 0, -1)))).envelope(at(-1, 0))).toBe('-inf');
  });

  it.each(Object.keys(FAMILIES))('is beaten by no point of a grid, and is consistent in itself: %s', (name) => {
    for (let round = 0; round < 3; round++) {
      const random = new Random(`${name} ${round}`);
      const sample = FAMILIES[name](random);
      const oracle = new Oracle(sample);
      const s = at(random.signed(12), sample.dimension === 2 ? random.signed(12) : 0, 4);
      const conjugate = oracle.conjugate(s);
      if (!(conjugate instanceof Fixed)) continue;
      const [{ place, height }] = oracle.maximisers(s);
      const grid = Array.from({ length: 33 * 33 }, (_, k) => at((k % 33) - 16, Math.floor(k / 33) - 16, 4));
      const beats = (p, value) => value instanceof Fixed && dot(s, p).sub(value).compare(conjugate) > 0;
      expect(grid.filter((p) => beats(p, oracle.value(p)))).toEqual([]);
      if (place.some((c) => Math.abs(c.toNumber()) > 100)) continue;
      expect(shown(oracle.envelope(place))).toBeCloseTo(shown(height), 8);
    }
  });
});
