// Floats only guess the diagram. These tests hand the exact stage wrong guesses.
import { describe, expect, it } from 'vitest';
import { Analysis } from '../../server/src/convex/bivariate/analysis';
import { candidatesOf } from '../../server/src/convex/bivariate/conjugate/candidate';
import { Outliner } from '../../server/src/convex/bivariate/conjugate/claims';
import { Diagram } from '../../server/src/convex/bivariate/conjugate/diagram';
import { isDominated } from '../../server/src/convex/bivariate/conjugate/dominance';
import { FloatFilter } from '../../server/src/convex/bivariate/conjugate/float-filter';
import { regionsOf, shortlistOf } from '../../server/src/convex/bivariate/conjugate/maximisation-diagram';
import { WindowTree } from '../../server/src/convex/bivariate/conjugate/window-tree';
import { polynomialsIn } from '../../server/src/geometry/cut-curve';
import { mesh, PUBLISHED, roughBowl, saddlePolygon } from '../oracle/constructions';
import { PIECEWISE } from '../oracle/families';
import { Random } from '../oracle/random';
import { conjugateTable } from '../properties/conjugate-checks';
import { loadFunction, Trial } from '../properties/trial';

const SAMPLES = {
  'a rough bowl': roughBowl(new Random(1), 3),
  'a mesh with many ties': mesh(new Random(2), 3, 1),
  'three bowls': PUBLISHED['three bowls in a fan'],
  'xy on a polygon': saddlePolygon(24),
  'rational pieces': PIECEWISE.rationalPieces(new Random(3)),
};

/** Each region's place among the candidates, with its borders and the side of each on which it lies. */
function bordersFrom(filter, shortlist, slope, keepsOutlines = true) {
  const outliner = new Outliner(keepsOutlines);
  return [...regionsOf(outliner, filter, shortlist, slope)].map(([candidate, { claim }]) => [
    filter.candidates.indexOf(candidate),
    outliner.use(claim, ({ arcs }) =>
      arcs.map((arc) => `${arc.branch.curve.polynomial.key} ${arc.isBelowRegion}`).sort(),
    ),
  ]);
}

describe.each(Object.entries(SAMPLES))('the diagram of %s', (name, sample) => {
  const analysis = new Analysis(loadFunction(sample).piecewise());
  const filter = new FloatFilter(candidatesOf(analysis));
  const slope = analysis.slopes.innerPoint;
  const everyone = [...filter.candidates.keys()];
  const guess = shortlistOf(filter, slope);
  const expected = bordersFrom(filter, guess, slope);
  const random = new Random(name);

  it('has the oracle’s values', () => conjugateTable(new Trial(sample, random)));

  it.each([
    ['no neighbours at all', () => []],
    ['strangers for neighbours', () => random.list(1, 4, () => random.pick(everyone))],
    ['one neighbour too few', (index) => [...(guess.get(index) ?? [])].slice(1)],
  ])('is the same after a guess of %s', (_, neighboursOf) => {
    const wrong = new Map(everyone.map((index) => [index, neighboursOf(index)]));
    expect(bordersFrom(filter, wrong, slope)).toEqual(expected);
  });

  it('is the same when no outline is kept', () => expect(bordersFrom(filter, guess, slope, false)).toEqual(expected));

  it('loses no region to pruning, whichever candidates are taken for the winners', () => {
    const windows = filter.candidates.map(({ window }) => window);
    for (const winners of [everyone, everyone.filter(() => random.integer(0, 1)), []]) {
      const tree = new WindowTree(windows, winners);
      expect(expected.filter(([index]) => isDominated(filter, tree, index) === true)).toEqual([]);
    }
  });
});

it.each([
  ['a rough bowl', roughBowl(new Random(1), 5)],
  ['a bowl with many ties', mesh(new Random(2), 6, 1, 1)],
  ['xy on a polygon', saddlePolygon(60)],
])('conditions that are found with the outlines are those that are found on demand: %s', (_, sample) => {
  const [atOnce, onDemand] = [true, false].map((needsConditions) => {
    const diagram = new Diagram(new Analysis(loadFunction(sample).piecewise()));
    const winners = diagram.winners(needsConditions);
    const early = diagram['conditions'].size;
    const keys = (winner) => polynomialsIn(diagram.conditionOf(winner)).map((p) => p.asRational().key);
    return { early, conditions: winners.map(keys) };
  });
  expect(atOnce.conditions).toEqual(onDemand.conditions);
  expect(atOnce.early).toBeGreaterThanOrEqual(atOnce.conditions.length);
  expect(onDemand.early).toBe(0);
});

it('guesses nearly all of a rough bowl’s diagram, and prunes a mesh', () => {
  const sizes = [roughBowl(new Random(1), 4), mesh(new Random(1), 6)].map((sample) => {
    const analysis = new Analysis(loadFunction(sample).piecewise());
    const filter = new FloatFilter(candidatesOf(analysis));
    const guess = shortlistOf(filter, analysis.slopes.innerPoint);
    const regions = bordersFrom(filter, guess, analysis.slopes.innerPoint).map(([index]) => index);
    const found = regions.filter((index) => [...guess.get(index)].length);
    return { found: found.length / regions.length, kept: guess.size / filter.candidates.length };
  });
  expect(sizes[0].found).toBeGreaterThan(0.9);
  expect(sizes[1].kept).toBeLessThan(0.6);
});
