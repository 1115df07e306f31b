// Where a result is examined.
import type { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import type { Table } from '../../server/src/convex/function/result';
import { between, fixed, Fixed, ONE, solve, TWO, ZERO, type Place } from '../oracle/fixed';
import { holds, polynomialsOf, readPolynomial } from '../oracle/reader';
import type { Trial } from './trial';

const ORIGIN: Place = [ZERO, ZERO];
/** A prime, so that a multiple of its inverse lies on no curve with small coefficients. */
const FINE = 2_147_483_629;

function flattened({ sample }: Trial, [x, y]: Place): Place {
  return [x, sample.dimension === 2 ? y : ZERO];
}

/** Integers, halves and thirds, on which ties are common. */
export function latticePlaces(trial: Trial, count: number): Place[] {
  const { random } = trial;
  return random.list(count, count, () => {
    const [size, denominator] = [random.pick([1, 2, 4, 8]), random.pick([1, 1, 2, 3])];
    const coordinate = () => fixed(random.signed(size * denominator), denominator);
    return flattened(trial, [coordinate(), coordinate()]);
  });
}

/** The domain's corners, and simple combinations of them. */
export function domainPlaces({ oracle: { vertices }, random }: Trial, count: number): Place[] {
  if (!vertices.length) return [];
  const share = () => fixed(random.pick([0, 0, 2, 3, 3, 4]), 6);
  const corner = () => random.pick(vertices);
  return random.list(count, count, () => between(between(corner(), corner(), share()), corner(), share()));
}

/** On no border: at several distances from the nodes, so that small regions are met too. */
export function genericPlaces(trial: Trial, table: Table, count: number): Place[] {
  const { random } = trial;
  const nodes = table.approximateNodes().filter(({ x, y }) => Math.hypot(x, y) < 1e40);
  return random.list(count, count, () => {
    const { x, y } = random.pick([{ x: 0, y: 0 }, ...nodes]);
    const reach = random.pick([1, 16, 64, 64, 256, 2048]);
    const near = (c: number) => fixed(Math.round(c * 1024), 1024).add(fixed(random.signed(FINE) * reach, FINE * 64));
    return flattened(trial, [near(x), near(y)]);
  });
}

/** Exactly on the borders of regions, curved ones included, and at the crossings of straight ones. */
export function borderPlaces(trial: Trial, table: Table, count: number): Place[] {
  const { random } = trial;
  const regions = table.regions.filter(({ where }) => polynomialsOf(where).length);
  const generic = genericPlaces(trial, table, 24);
  const found: Place[] = [];
  for (let tries = 0; regions.length && tries < 8 * count && found.length < count; tries++) {
    const { where } = random.pick(regions);
    const [first, second] = [random.pick(polynomialsOf(where)), random.pick(polynomialsOf(where))];
    const place = crossing(first, second) ?? zeroBetween(first, random.pick(generic), random.pick(generic));
    if (place && holds(where, place)) found.push(place);
  }
  return found;
}

function crossing(first: RealPolynomial, second: RealPolynomial): Place | undefined {
  if (first.degree !== 1 || second.degree !== 1) return undefined;
  const [a, b] = [first, second].map((line) => {
    const constant = readPolynomial(line, ORIGIN);
    const rise = (step: Place) => readPolynomial(line, step).sub(constant);
    const normal: Place = [rise([ONE, ZERO]), rise([ZERO, ONE])];
    return { normal, level: constant.neg() };
  });
  return solve(a.normal, b.normal, [a.level, b.level]);
}

/** By the Illinois method, to the last places, where the polynomial changes sign from one end to the other. */
function zeroBetween(polynomial: RealPolynomial, from: Place, to: Place): Place | undefined {
  const at = (t: Fixed) => ({ t, value: readPolynomial(polynomial, between(from, to, t)) });
  let [kept, latest] = [at(ZERO), at(ONE)];
  if (kept.value.sign() * latest.value.sign() >= 0) return undefined;
  for (let step = 0; step < 100; step++) {
    const change = latest.value.mul(latest.t.sub(kept.t)).div(latest.value.sub(kept.value));
    if (change.abs().units < 1n << 32n) return between(from, to, latest.t);
    const next = at(latest.t.sub(change));
    kept = next.value.units < 0n === latest.value.units < 0n ? { t: kept.t, value: kept.value.div(TWO) } : latest;
    latest = next;
  }
  return undefined;
}
