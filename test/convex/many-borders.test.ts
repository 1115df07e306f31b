import { describe, expect, it } from 'vitest';
import { saddlePolygon } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { form, multiplied, onPolygon, planar, rectangle } from '../oracle/sample';
import { conjugateTable } from '../properties/conjugate-checks';
import { envelopeTable } from '../properties/envelope-checks';
import { Trial } from '../properties/trial';

const onCircle = (k: number, count: number) =>
  [Math.cos, Math.sin].map((wave) => Math.round(100 * wave((2 * Math.PI * k) / count)));

const SAMPLES = {
  'a vertex opposite a chain': saddlePolygon(70),
  'the same upside down': multiplied(saddlePolygon(50), -1n, 1n),
  'an edge opposite a chain': planar(
    onPolygon(
      Array.from({ length: 41 }, (_, k) => [k - 20, (k - 20) ** 2]),
      form(0, 0, 0, 1, 0, -1),
    ),
  ),
  'a bowl in a ring of flat tiles': planar(
    onPolygon(rectangle(-90, -90, 180, 180), form(0, 0, 0, 1, 0, 1)),
    ...Array.from({ length: 40 }, (_, k) => onPolygon(rectangle(...onCircle(k, 40)), form(9000))),
  ),
};

const sizeOf = (condition) => condition.operands?.reduce((total, operand) => total + sizeOf(operand), 0) ?? 1;

describe.each(Object.entries(SAMPLES))('a region with many borders: %s', (name, sample) => {
  const trial = new Trial(sample, new Random(name));

  it('is one conjunction, with a few comparisons for each neighbour', () => {
    const { regions } = trial.conjugate.table();
    const [longest] = regions.map(({ where }) => where).sort((a, b) => sizeOf(b) - sizeOf(a));
    expect(longest.kind).toBe('all');
    expect(sizeOf(longest)).toBeGreaterThan(20);
    expect(sizeOf(longest)).toBeLessThan(3 * regions.length);
  });

  it('has the oracle’s values', () => conjugateTable(trial));

  it('gives the envelope', () => envelopeTable(trial));
});
