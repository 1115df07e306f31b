import type { Support } from '../../server/src/convex/function/result';
import { between, coincide, dot, fixed, Fixed, ONE, sum, type Place, type Value } from '../oracle/fixed';
import { holds, readNumber, readPoint, readValue, tableValues } from '../oracle/reader';
import { demandTiling } from './conjugate-checks';
import { borderPlaces, domainPlaces, genericPlaces, latticePlaces } from './places';
import { agree, asPoint, demand, demandValue, pointOf, SEARCHED, shown, type Trial } from './trial';

const valueAt = ({ envelope }: Trial, x: Place) => readValue(envelope.valueAt(pointOf(x)));
const simplePlaces = (trial: Trial, count: number) =>
  domainPlaces(trial, count).concat(latticePlaces(trial, count / 2));

function atMost(a: Value, b: Value) {
  return a instanceof Fixed && b instanceof Fixed ? a.compare(b) <= 0 : a === '-inf' || b === 'inf';
}

/** Values at single points against the linear programme, and f** ≤ f. */
export function envelopeValues(trial: Trial) {
  for (const x of simplePlaces(trial, 4)) {
    const value = valueAt(trial, x);
    demandValue('f**', x, value, trial.oracle.envelope(x), SEARCHED);
    demand(atMost(value, trial.oracle.value(x)), () => `f** is above f at ${shown(x)}`);
  }
}

export function convexAlongSegments(trial: Trial) {
  const places = simplePlaces(trial, 6);
  for (let round = 0; round < 5; round++) {
    const [a, b, t] = [trial.random.pick(places), trial.random.pick(places), fixed(trial.random.integer(1, 6), 7)];
    const [first, last] = [valueAt(trial, a), valueAt(trial, b)];
    if (!(first instanceof Fixed && last instanceof Fixed)) continue;
    const chord = first.add(last.sub(first).mul(t));
    demand(atMost(valueAt(trial, between(a, b, t)), chord), () => `f** is not convex from ${shown(a)} to ${shown(b)}`);
  }
}

/** A support proves the value from both sides: its plane lies below f, and its points attain it. */
export function envelopeSupports(trial: Trial) {
  for (const x of simplePlaces(trial, 6)) {
    const value = valueAt(trial, x);
    const { support, where } = trial.envelope.subdifferentialAt(pointOf(x));
    if (!(value instanceof Fixed)) continue;
    demand(support || !trial.oracle.surrounds(x), () => `f** has no support at the inner point ${shown(x)}`);
    if (!support) continue;
    demand(holds(where, readPoint(support.slope)), () => `The slope of the support at ${shown(x)} is not in ∂f**`);
    checkSupport(trial, x, value, support);
  }
}

function checkSupport({ oracle }: Trial, x: Place, value: Fixed, support: Support) {
  const [slope, intercept] = [readPoint(support.slope), readNumber(support.intercept)];
  const plane = (p: Place) => dot(slope, p).add(intercept);
  demandValue('The supporting plane', x, plane(x), value);
  demandValue(`The intercept for the slope ${shown(slope)}`, x, intercept.neg(), oracle.conjugate(slope));
  const parts = support.points.map(({ point, weight, value: height }) => {
    const p = readPoint(point);
    demandValue(`For the support at ${shown(x)}, the height`, p, readNumber(height), oracle.value(p));
    demandValue(`For the support at ${shown(x)}, the plane`, p, plane(p), oracle.value(p));
    return { p, weight: readNumber(weight) };
  });
  const weights = parts.map(({ weight }) => weight);
  demand(weights.every((w) => w.sign() > 0) && agree(sum(weights), ONE), () => `Weights ${weights} at ${shown(x)}`);
  const coordinate = (k: number) =>
    sum([...parts.map(({ p, weight }) => p[k].mul(weight)), ...support.rays.map((ray) => readPoint(ray)[k])]);
  demand(coincide([coordinate(0), coordinate(1)], x), () => `The support at ${shown(x)} combines to another point`);
}

/** The regions tile the hull of the domain, have the right values, and mark where f** = f. */
export function envelopeTable(trial: Trial) {
  const { oracle } = trial;
  const table = trial.envelope.table();
  const generic = genericPlaces(trial, table, 24);
  for (const x of [...generic.slice(0, 12), ...simplePlaces(trial, 8)]) {
    const expected = valueAt(trial, x);
    for (const value of tableValues(table, x)) demandValue('The table of f**', x, value, expected, SEARCHED);
    if (!generic.includes(x) || !table.contact) continue;
    const touches = expected instanceof Fixed && agree(expected, oracle.value(x));
    demand(holds(table.contact, x) === touches, () => `The contact set is wrong at ${shown(x)}`);
  }
  if (table.elsewhere === '-inf') return;
  for (const x of generic) {
    const isInside = trial.sample.dimension === 2 ? oracle.surrounds(x) : valueAt(trial, x) !== 'inf';
    demandTiling('f**', table, x, isInside);
  }
}

/** On a border, all the regions that meet there give one value, and it is the right one. */
export function continuousAcrossBorders(trial: Trial) {
  const table = trial.envelope.table();
  for (const x of borderPlaces(trial, table, 8)) {
    const expected = asPoint(x) ? valueAt(trial, x) : trial.oracle.envelope(x);
    for (const value of tableValues(table, x)) demandValue('On a border, f**', x, value, expected, SEARCHED);
  }
}
