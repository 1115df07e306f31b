import { Real } from '../../server/src/algebra/real';
import { difference, dot, fixed, Fixed, ONE, TWO, ZERO, type Place, type Value } from '../oracle/fixed';
import { Oracle } from '../oracle/oracle';
import { holds, readValue, tableValues } from '../oracle/reader';
import { added, form, multiplied, restricted, scaled, type Sample } from '../oracle/sample';
import { domainPlaces, genericPlaces, latticePlaces } from './places';
import { agree, demand, demandValue, pointOf, SEARCHED, shown, Trial } from './trial';

const BOX = 1000;
const isInBox = (p: Place) => p.every((c) => Math.abs(c.toNumber()) < BOX);
const negative = (value: Value): Value => (value instanceof Fixed ? value.neg() : value === 'inf' ? '-inf' : 'inf');

/** Cutting a function off far out changes its conjugate only where the maximisers are cut off. */
export function truncation(trial: Trial) {
  const { sample, oracle, random } = trial;
  const sides = [form(BOX, 1), form(BOX, -1), form(BOX, 0, 1), form(BOX, 0, -1)].slice(0, 2 * sample.dimension);
  const boxed = new Trial({ ...sample, pieces: sample.pieces.map((piece) => restricted(piece, ...sides)) }, random);
  const table = trial.conjugate.table();
  let hasCompared = false;
  for (const s of [...genericPlaces(trial, table, 10), ...latticePlaces(trial, 20)]) {
    const [value] = tableValues(table, s);
    if (value === 'inf' || !oracle.maximisers(s).some(({ place }) => isInBox(place))) continue;
    demandValue('The truncation’s conjugate', s, tableValues(boxed.conjugate.table(), s)[0], value);
    hasCompared = true;
  }
  return hasCompared;
}

/** For convex f. */
export function ownEnvelope(trial: Trial) {
  demand(trial.f.isConvex() !== false, () => 'f is said not to be convex');
  const table = trial.envelope.table();
  for (const x of [...genericPlaces(trial, table, 12), ...domainPlaces(trial, 8), ...latticePlaces(trial, 8)]) {
    for (const value of tableValues(table, x)) demandValue('f** of a convex f', x, value, trial.oracle.value(x));
  }
}

/** f + |·|²/(2λ), for quadratic pieces. Its maximisers for the slope x/λ are the proximal points. */
function regularised({ dimension, pieces }: Sample, lambda: number): Oracle {
  const norm = form(0, 0, 0, 1, 0, dimension - 1);
  return new Oracle({
    dimension,
    pieces: pieces.map(({ numerator, denominator, constraints }) => ({
      numerator: added(scaled(numerator, 2 * lambda), scaled(norm, denominator[0])),
      denominator: scaled(denominator, 2 * lambda),
      constraints,
    })),
  });
}

/** For convex f: x = prox_f(x) + prox_f*(x), and each is a single point. */
export function moreauDecomposition(trial: Trial) {
  const oracle = regularised(trial.sample, 1);
  for (const x of latticePlaces(trial, 4)) {
    const [{ place }] = oracle.maximisers(x);
    for (const [f, expected] of [
      [trial.f, place],
      [trial.conjugate, difference(x, place)],
    ] as const) {
      const { where } = f.proxAt(Real.ONE, pointOf(x));
      const beside = [1, -1].map((sign) => difference(expected, [fixed(sign, 1000), ZERO]));
      const isRight = holds(where, expected) && !beside.some((p) => holds(where, p));
      demand(isRight, () => `prox of the ${f.kind} function at ${shown(x)} is not ${shown(expected)}`);
    }
  }
}

/** For quadratic pieces, convex or not. */
export function moreauEnvelope(trial: Trial) {
  const lambda = trial.random.integer(1, 3);
  const [smoothed, oracle] = [trial.f.moreau(Real.of(lambda)), regularised(trial.sample, lambda)];
  for (const x of [...genericPlaces(trial, smoothed.table(), 6), ...latticePlaces(trial, 6)]) {
    const slope: Place = [x[0].div(fixed(lambda)), x[1].div(fixed(lambda))];
    const dual = oracle.conjugate(slope);
    const expected = dual instanceof Fixed ? dot(x, slope).div(TWO).sub(dual) : '-inf';
    const values = [readValue(smoothed.valueAt(pointOf(x))), ...tableValues(smoothed.table(), x)];
    for (const value of values) demandValue(`moreau(f, ${lambda})`, x, value, expected);
    if (expected === '-inf') continue;
    const { where } = trial.f.proxAt(Real.of(lambda), pointOf(x));
    const isRight = oracle.maximisers(slope).every(({ place }) => !isInBox(place) || holds(where, place));
    demand(isRight, () => `prox(f, ${lambda}, ${shown(x)}) lacks a point`);
  }
}

export function minimumAndArgmin(trial: Trial) {
  const { f, oracle } = trial;
  const origin: Place = [ZERO, ZERO];
  const lowest = negative(oracle.conjugate(origin));
  const found = readValue(f.minimum());
  demand(agree(found, lowest), () => `The minimum is ${found}, not ${lowest}`);
  const { where } = f.argmin();
  const attained = oracle.maximisers(origin).map(({ place }) => place);
  for (const x of [...attained.filter(isInBox), ...domainPlaces(trial, 8), [ONE, ZERO] as const]) {
    demand(holds(where, x) === agree(oracle.value(x), lowest), () => `argmin is wrong at ${shown(x)}`);
  }
}

/** For a function that is continuous on its domain, so that negating it piece by piece negates it. */
export function concaveValues(trial: Trial) {
  const [roof, oracle] = [trial.f.concaveEnvelope(), new Oracle(multiplied(trial.sample, -1n))];
  for (const x of domainPlaces(trial, 4)) {
    const values = [readValue(roof.valueAt(pointOf(x))), ...tableValues(roof.table(), x)];
    for (const value of values) demandValue('The concave envelope', x, value, negative(oracle.envelope(x)), SEARCHED);
  }
}
