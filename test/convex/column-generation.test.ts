import { describe, expect, it } from 'vitest';
import { Analysis } from '../../server/src/convex/bivariate/analysis';
import { Dual } from '../../server/src/convex/bivariate/conjugate/dual';
import { envelopeFromDiagram, touchingAt } from '../../server/src/convex/bivariate/envelope/at-point';
import { envelopeAt, envelopeFromGuess } from '../../server/src/convex/bivariate/envelope/column-generation';
import { guessSupport } from '../../server/src/convex/bivariate/envelope/simplex';
import { holdsAt } from '../../server/src/geometry/condition';
import { approximatePoint, plus } from '../../server/src/geometry/point';
import { roughBowl, saddlePolygon } from '../oracle/constructions';
import { PIECEWISE, SINGLE, UNBOUNDED } from '../oracle/families';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';
import { envelopeSupports } from '../properties/envelope-checks';
import { domainPlaces, latticePlaces } from '../properties/places';
import { pointOf, Trial } from '../properties/trial';

const dualOf = (trial) => new Dual(new Analysis(trial.f.piecewise()));
const fromDiagram = (dual, point) => touchingAt(dual.analysis, point) ?? envelopeFromDiagram(dual, point);

/** The same value, and each one's slopes hold the corners of the other's and a step along each ray. */
function expectSame(found, expected, source) {
  expect(!found, source).toBe(!expected);
  if (!found) return;
  expect(found.value.equals(expected.value), source).toBe(true);
  for (const [one, other] of [
    [found, expected],
    [expected, found],
  ]) {
    const { slope } = one.support;
    const members = (one.generators ?? []).map(({ vector, isRay }) => (isRay ? plus(slope, vector) : vector));
    for (const member of [slope, ...members]) expect(holdsAt(other.slopes.where, member), source).toBe(true);
  }
}

describe('the envelope at a point, from a few sites', () => {
  const families = {
    ...SINGLE,
    ...PIECEWISE,
    unboundedPieces: UNBOUNDED.unboundedPieces,
    thinBesidePolygon: UNBOUNDED.thinBesidePolygon,
    roughBowl: (random) => roughBowl(random, 3),
    saddlePolygon: () => saddlePolygon(12),
  };

  it.each(Object.keys(families))('is that of the diagram, whatever the guess: %s', (name) => {
    const random = new Random(`columns ${name}`);
    for (let round = 0; round < 2; round++) {
      const trial = new Trial(families[name](random), random);
      const dual = dualOf(trial);
      const { analysis } = dual;
      if (analysis.slopes.dimension < 2 || analysis.carrier()) continue;
      for (const point of [...domainPlaces(trial, 3), ...latticePlaces(trial, 2)].map(pointOf)) {
        const expected = fromDiagram(dual, point);
        const wrong = random.list(0, Math.min(2, analysis.sites().length), () => random.pick(analysis.sites()));
        for (const guess of [guessSupport(analysis, approximatePoint(point)), wrong])
          expectSame(envelopeFromGuess(dual, point, guess), expected, sourceText(trial.sample));
      }
    }
  });

  it('is proved by its support, and leaves the diagram alone', () => {
    const trial = new Trial(roughBowl(new Random(1), 5), new Random(2));
    envelopeSupports(trial);
    const dual = Object.assign(dualOf(trial), { diagram: undefined });
    for (const place of domainPlaces(trial, 8)) expect(envelopeAt(dual, pointOf(place))).toBeDefined();
  });
});
