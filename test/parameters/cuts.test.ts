// Cuts and gaps in symbols, held against the numeric engine at seeded values of the parameters.
import { expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import { holdsAt } from '../../server/src/geometry/condition';
import { dot } from '../../server/src/geometry/point';
import { load } from '../../server/src/language';
import { holdsFor } from '../../server/src/parameters';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';

const BOX = 'param 0 < a < b\nparam 0 < c < d\n';

/** With whether the function has cuts from above, and a gap in symbols. */
const SOURCES = [
  ['f(x, y) = x*y on box([a, b], [c, d])', true, true],
  ['f(x, y) = x/y on box([a, b], [c, d])', true, false],
  ['f(x, y) = x*y on polygon((0, 0), (a, c), (0, c))', true, false],
  ['f(x, y) = x^2/y on polygon((0, 0), (a, c), (0, c))', false, false],
  ['f(x, y) = -x^2 - y^2 on polygon((0, 0), (a, 0), (0, c))', true, true],
  ['f(x, y) = x^2 - y^2 on box([a, b], [c, d])', true, true],
  ['f(x) = piecewise { x^2 on [0, a]; a^2 on [a, b] }', true, true],
  ['f(x) = c/x on [a, b]', true, true],
] as const;

function valuesOf(random: Random) {
  const [a, c] = [random.integer(1, 4), random.integer(1, 4)];
  const numbers = { a, b: a + random.integer(1, 6), c, d: c + random.integer(1, 6) };
  return new Map(Object.entries(numbers).map(([name, value]) => [name, Real.of(value)]));
}

function pointsOf(random: Random, values) {
  const ends = (names: string) => [Real.ZERO, ...[...names].map((name) => values.get(name))];
  const inner = () => Real.of(Rational.of(random.integer(0, 49), 7));
  const corners = ends('ab').flatMap((x) => ends('cd').map((y) => ({ x, y })));
  return [...corners, ...random.list(12, 12, () => ({ x: inner(), y: inner() }))];
}

const caseAt = (result, values) => result.cases().find(({ when }) => holdsFor(when, values)).value;

test.each(SOURCES)('%s', (source, hasMajorant, hasGap) => {
  const [document, random] = [load(BOX + source), new Random(source)];
  const maps = ['underestimator', 'overestimator']
    .slice(0, hasMajorant ? 2 : 1)
    .map((name) => resultOf(document, `${name}(f)`));
  const gap = hasGap && resultOf(document, 'max_gap(f)');
  for (let round = 0; round < 4; round++) {
    const values = valuesOf(random);
    const numeric = document.withValues(values);
    const f = resultOf(numeric, 'f').function;
    for (const [k, map] of maps.entries()) {
      const envelope = (k ? f.negated() : f).envelope();
      for (const point of pointsOf(random, values)) {
        const height = envelope.valueAt(point);
        const rows = caseAt(map, values).rows.filter(({ where }) => satisfies(where, point, values));
        expect(rows.length > 0).toBe(height instanceof Real);
        for (const row of rows) {
          const cut = row.value.map((formula) => evaluate(formula, point, values).mul(Real.of(k ? -1 : 1)));
          const slope = { x: cut[0], y: f.dimension > 1 ? cut[1] : Real.ZERO };
          expect(dot(slope, point).add(cut.at(-1)).equals(height)).toBe(true);
          expect(holdsAt(envelope.subdifferentialAt(point).where, slope)).toBe(true);
        }
      }
    }
    if (!gap) continue;
    const { value, witness } = caseAt(gap, values);
    const [greatest, x, y = Real.ZERO] = [value, ...witness.point].map((formula) =>
      evaluate(formula, { x: Real.ZERO, y: Real.ZERO }, values),
    );
    expect(greatest.equals(resultOf(numeric, 'max_gap(f)').value)).toBe(true);
    expect(f.valueAt({ x, y }).sub(f.envelope().valueAt({ x, y })).equals(greatest)).toBe(true);
  }
});
