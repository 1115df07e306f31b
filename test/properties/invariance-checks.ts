import type { ExactFunction } from '../../server/src/convex/function/exact-function';
import { line } from '../oracle/families';
import { dot, fixed, Fixed, type Place, type Value } from '../oracle/fixed';
import { corners } from '../oracle/patch';
import { readValue, tableValues } from '../oracle/reader';
import { form, multiplied, restricted, scaled, substituted, type Sample } from '../oracle/sample';
import { sourceText } from '../oracle/sample';
import { domainPlaces, genericPlaces, latticePlaces } from './places';
import { demand, demandValue, pointOf, SEARCHED, Trial } from './trial';

/** The variant is g(u) = factor·f(x), where x = (matrix·u + shift)/weight. */
interface Change {
  readonly matrix: readonly [Place, Place];
  readonly shift: Place;
  readonly weight: Fixed;
  readonly factor: Fixed;
}

type Result = 'conjugate' | 'envelope';

const pair = (a: number | bigint, b: number | bigint): Place => [fixed(a), fixed(b)];
const UNCHANGED: Change = { matrix: [pair(1, 0), pair(0, 1)], shift: pair(0, 0), weight: fixed(1), factor: fixed(1) };
const mapped = (value: Value, map: (finite: Fixed) => Fixed) => (value instanceof Fixed ? map(value) : value);

/** Holds the variant's table against the values of the original. */
function compare(trial: Trial, variant: Sample, result: Result, change: Change): ExactFunction {
  const { matrix, shift, weight, factor } = change;
  const [[a, b], [c, d]] = matrix;
  const other = new Trial(variant, trial.random)[result];
  const what = `For\n${sourceText(variant)}and scaled back, the ${result}`;
  const places = [...genericPlaces(trial, trial[result].table(), 8), ...latticePlaces(trial, 4)];
  for (const p of result === 'envelope' ? [...places.slice(4), ...domainPlaces(trial, 4)] : places) {
    const expected = readValue(trial[result].valueAt(pointOf(p)));
    if (result === 'conjugate') {
      const slope = (column: Place) => dot(column, p).mul(factor).div(weight);
      const back = (value: Fixed) => value.div(factor).add(dot(p, shift).div(weight));
      const values = tableValues(other.table(), [slope([a, c]), slope([b, d])]);
      for (const value of values) demandValue(what, p, mapped(value, back), expected);
    } else {
      const offset: Place = [p[0].mul(weight).sub(shift[0]), p[1].mul(weight).sub(shift[1])];
      const coordinate = (row: Place) => dot(row, offset).div(a.mul(d).sub(b.mul(c)));
      const values = tableValues(other.table(), [coordinate([d, b.neg()]), coordinate([c.neg(), a])]);
      for (const value of values)
        demandValue(
          what,
          p,
          mapped(value, (v) => v.div(factor)),
          expected,
          SEARCHED,
        );
    }
  }
  if (result === 'conjugate') {
    const [found, expected] = [other, trial.conjugate].map((each) => each.table().regions.length);
    demand(found === expected, () => `${what} has ${found} regions, not ${expected}`);
  }
  return other;
}

/** Each piece is cut along a line of its own, which makes T-junctions, and the parts are shuffled. */
export function recut(trial: Trial, result: Result) {
  const { sample, random } = trial;
  const pieces = sample.pieces.flatMap((piece) => {
    const cut = sample.dimension === 2 ? line(random) : form(random.signed(5), 2);
    const halves = [cut, scaled(cut, -1)].map((side) => restricted(piece, side));
    const needed = Math.min(3, corners(piece.constraints).length);
    return halves.every(({ constraints }) => corners(constraints).length >= needed) ? halves : [piece];
  });
  return compare(trial, { ...sample, pieces: random.shuffled(pieces) }, result, UNCHANGED);
}

export function changedVariables(trial: Trial, result: Result) {
  const { sample, random } = trial;
  const draw = () => {
    const [a, b, c, d, e, f] = random.list(6, 6, () => random.signed(2));
    return sample.dimension === 2 ? [a, b, c, d, e, f] : [a, 0, 0, 1, e, 0];
  };
  const [a, b, c, d, e, f] = random.until(draw, (m) => m[0] * m[3] !== m[1] * m[2]);
  const change: Change = { ...UNCHANGED, matrix: [pair(a, b), pair(c, d)], shift: pair(e, f) };
  compare(trial, substituted(sample, form(e, a, b), form(f, c, d)), result, change);
}

/** Values and lengths are each scaled by as much as 1e-12 or 1e12. */
export function rescaled(trial: Trial, result: Result) {
  const { sample, random } = trial;
  const power = (exponent: number) => 10n ** BigInt(Math.max(exponent, 0));
  const [values, lengths] = [random.pick([-12, -5, 7, 12]), random.pick([-12, -3, 0, 6, 12])];
  const [stretch, weight] = [power(lengths), power(-lengths)];
  const variant = substituted(sample, form(0, stretch), form(0, 0, stretch), weight);
  compare(trial, multiplied(variant, power(values), power(-values)), result, {
    ...UNCHANGED,
    matrix: [pair(stretch, 0), pair(0, stretch)],
    weight: fixed(weight),
    factor: fixed(power(values), power(-values)),
  });
}
