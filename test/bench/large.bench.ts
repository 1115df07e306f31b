// Results with many regions. Unlike the plain mesh, these inputs have few beaten sites.
import { Rational } from '../../server/src/algebra/rational';
import { roughBowl, saddlePolygon } from '../oracle/constructions';
import { Random } from '../oracle/random';
import type { Sample } from '../oracle/sample';
import { baseline, exact, MANY_ROUNDS, ratio, regionCount, supportAt } from './engine-timing';

const GRID = '1000 × 1000 discrete transform';

function growth(name: string, large: Sample, small: Sample, rounds?: number) {
  const regions = [large, small].map((sample) => regionCount('conjugate', sample)).join(' / ');
  return ratio(
    `conjugate: ${name} (${regions} regions)`,
    12,
    exact('conjugate', large),
    exact('conjugate', small),
    rounds,
  );
}

export default async function () {
  const [large, small] = [22, 7].map((n) => roughBowl(new Random(1), n));
  const whole = (operation: 'conjugate' | 'envelope', most: number) => {
    const name = `${operation} / ${GRID}: rough bowl of 968 pieces (${regionCount(operation, large)} regions)`;
    return ratio(name, most, exact(operation, large), baseline(large));
  };
  const atPoint = (place: string, x: Rational, y: Rational) => {
    const name = `value and plane of the envelope / ${GRID}: rough bowl of 968 pieces, ${place}`;
    return ratio(name, 5, supportAt(large, { x, y }), baseline(large));
  };
  return [
    whole('conjugate', 40),
    whole('envelope', 80),
    atPoint('inside a piece', Rational.of(103, 10), Rational.of(71, 7)),
    atPoint('at a vertex', Rational.of(11), Rational.of(11)),
    growth('rough bowl of 968 / 98 pieces', large, small),
    growth('xy on a 1,000-gon / 100-gon', saddlePolygon(1000), saddlePolygon(100), MANY_ROUNDS),
  ];
}
