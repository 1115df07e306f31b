import type { Table } from '../../server/src/convex/function/result';
import { isNowhere } from '../../server/src/geometry/condition';
import { dot, Fixed, type Place, type Value } from '../oracle/fixed';
import { holds, readValue, regionsAt, tableValues } from '../oracle/reader';
import { borderPlaces, domainPlaces, genericPlaces, latticePlaces } from './places';
import { asPoint, demand, demandValue, pointOf, shown, type Trial } from './trial';

/** The sign of f(x) + f*(s) − s·x. */
function fenchelGap(value: Value, conjugate: Value, x: Place, s: Place) {
  return value instanceof Fixed && conjugate instanceof Fixed ? value.add(conjugate).compare(dot(s, x)) : 1;
}

export function demandTiling(what: string, table: Table, place: Place, isCovered: boolean) {
  const count = regionsAt(table, place).length;
  demand(count === Number(isCovered), () => `${count} regions of ${what} hold the generic point ${shown(place)}`);
  demand(count || !table.isTotal, () => `${what} is said to be total, but no region holds ${shown(place)}`);
}

/** Values at single points, which need no diagram. */
export function pointValues(trial: Trial) {
  const { f, conjugate, oracle } = trial;
  for (const x of [...domainPlaces(trial, 12), ...latticePlaces(trial, 6)]) {
    demandValue('f', x, readValue(f.valueAt(pointOf(x))), oracle.value(x));
  }
  for (const s of latticePlaces(trial, 12)) {
    demandValue('f*', s, readValue(conjugate.valueAt(pointOf(s))), oracle.conjugate(s));
  }
}

/** f(x) + f*(s) ≥ s·x, with equality exactly where s is a subgradient at x, and x a maximiser for s. */
export function fenchelYoung(trial: Trial) {
  const { f, conjugate, oracle } = trial;
  const slopes = latticePlaces(trial, 8).map((s) => ({ s, dual: readValue(conjugate.valueAt(pointOf(s))) }));
  const attained = slopes.flatMap(({ s, dual }) => {
    const best = dual instanceof Fixed ? oracle.maximisers(s).slice(0, 2) : [];
    for (const { place, height } of best) demandValue('f*', s, dual, dot(s, place).sub(height));
    return best;
  });
  const nearby = attained.map(({ place }) => place).filter((place) => place.every((c) => Math.abs(c.toNumber()) < 1e9));
  const points = [...nearby, ...domainPlaces(trial, 6)].map((x) => {
    const point = asPoint(x);
    return { x, value: oracle.value(x), subgradients: point && f.subdifferentialAt(point).where };
  });
  for (const { s, dual } of slopes) {
    const [best, hull] = [f.maximisers(pointOf(s)).where, conjugate.subdifferentialAt(pointOf(s)).where];
    for (const { x, value, subgradients } of points) {
      const gap = fenchelGap(value, dual, x, s);
      const fault = (what: string) => () => `${what} at x = ${shown(x)}, s = ${shown(s)} (gap of sign ${gap})`;
      demand(gap >= 0, fault('Fenchel–Young fails'));
      demand(!subgradients || holds(subgradients, s) === (gap === 0), fault('∂f(x) is wrong'));
      demand(holds(best, x) === (gap === 0), fault('The maximisers are wrong'));
      if (gap === 0) demand(holds(hull, x), fault('∂f*(s) is too small'));
      else if (holds(hull, x)) demand(isSubgradient(x, s, dual, slopes), fault('∂f*(s) is too large'));
    }
  }
}

function isSubgradient(x: Place, s: Place, dual: Value, others: { s: Place; dual: Value }[]) {
  return dual instanceof Fixed && others.every((other) => fenchelGap(dot(s, x).sub(dual), other.dual, x, other.s) >= 0);
}

/** Every region that holds a point gives the oracle's value, and the regions tile the set where that is finite. */
export function conjugateTable(trial: Trial) {
  const table = trial.conjugate.table();
  demand(
    table.regions.every(({ formula }) => formula),
    () => 'A region of f* has no formula',
  );
  demand(!table.regions.some(({ where }) => isNowhere(where)), () => 'A region of f* is empty');
  const generic = genericPlaces(trial, table, 30);
  for (const s of [...generic, ...latticePlaces(trial, 20), ...borderPlaces(trial, table, 20)]) {
    const expected = trial.oracle.conjugate(s);
    for (const value of tableValues(table, s)) demandValue('The table of f*', s, value, expected);
    if (generic.includes(s)) demandTiling('f*', table, s, expected !== 'inf');
  }
}
