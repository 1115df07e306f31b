import { Rational } from '../../server/src/algebra/rational';
import type { ExactFunction } from '../../server/src/convex/function/exact-function';
import type { Point } from '../../server/src/geometry/point';
import { load } from '../../server/src/language';
import { Fixed, fixed, type Place, type Value } from '../oracle/fixed';
import { Oracle } from '../oracle/oracle';
import type { Random } from '../oracle/random';
import { sourceText, type Sample } from '../oracle/sample';

/** For values that a search has found: the oracle's envelope, and formulas with a minimum over a parameter. */
export const SEARCHED = fixed(1n, 10n ** 9n);

/** One function, as the engine and the oracle see it, with the random choices for checking it. */
export class Trial {
  readonly f: ExactFunction;
  readonly conjugate: ExactFunction;
  readonly envelope: ExactFunction;
  readonly oracle: Oracle;

  constructor(
    readonly sample: Sample,
    readonly random: Random,
  ) {
    this.f = loadFunction(sample);
    this.conjugate = this.f.conjugate();
    this.envelope = this.f.envelope();
    this.oracle = new Oracle(sample);
  }
}

/** By name. Each throws if its property fails. */
export type Checks = Record<string, (trial: Trial) => unknown>;

export function loadFunction(sample: Sample): ExactFunction {
  const { result, problem } = load(sourceText(sample)).evaluate('f');
  if (result?.kind !== 'function') throw new Error(`f did not load: ${problem?.code}`, { cause: problem });
  return result.function;
}

/** Undefined for a place that is irrational. */
export function asPoint(place: Place): Point | undefined {
  const [x, y] = place.map((coordinate) => coordinate.asFraction());
  return x && y && { x: Rational.of(...x), y: Rational.of(...y) };
}

export function pointOf(place: Place): Point {
  return asPoint(place) ?? fail(`${shown(place)} is not rational`);
}

export const shown = (place: Place) => `(${place.join(', ')})`;

export function fail(message: string): never {
  throw new Error(message);
}

export function demand(condition: unknown, describe: () => string): asserts condition {
  if (!condition) fail(describe());
}

/** With no tolerance, equal to about 120 decimal places. */
export function agree(a: Value, b: Value, tolerance?: Fixed) {
  if (!(a instanceof Fixed && b instanceof Fixed)) return a === b;
  return tolerance ? a.sub(b).abs().compare(tolerance) <= 0 : a.compare(b) === 0;
}

export function demandValue(what: string, place: Place, found: Value, expected: Value, tolerance?: Fixed) {
  demand(agree(found, expected, tolerance), () => `${what} at ${shown(place)} is ${found}, not ${expected}`);
}
