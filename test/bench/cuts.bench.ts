// One cut of a large function, which needs no diagram.
import { Rational } from '../../server/src/algebra/rational';
import { roughBowl } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { baseline, cutAt, ratio } from './engine-timing';

export default async function () {
  const bowl = roughBowl(new Random(1), 22);
  const row = (place: string, x: Rational, y: Rational, digits?: number) => {
    const name = `one cut / 1000 × 1000 discrete transform: rough bowl of 968 pieces, ${place}`;
    return ratio(name, 5, cutAt(bowl, { x, y }, digits), baseline(bowl));
  };
  return [
    row('inside a piece', Rational.of(103, 10), Rational.of(71, 7)),
    row('inside a piece, in 6 digits', Rational.of(103, 10), Rational.of(71, 7), 6),
    row('at a corner of the domain', Rational.ZERO, Rational.ZERO),
  ];
}
