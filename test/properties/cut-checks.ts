// Cuts and the greatest gap, held against their definitions and against the oracle.
import { roundToDigits } from '../../server/src/algebra/decimal';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { cutIfAny, cutMap } from '../../server/src/convex/cuts/cut-map';
import { roundedCut } from '../../server/src/convex/cuts/rounded';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import { Refusal } from '../../server/src/convex/function/refusal';
import { maxGapOf } from '../../server/src/convex/gap';
import { holdsAt } from '../../server/src/geometry/condition';
import { dot, minus, plus, realPoint, times } from '../../server/src/geometry/point';
import { fixed, Fixed } from '../oracle/fixed';
import { demand, type Trial } from './trial';

const TINY = Real.of(Rational.of(1n, 10n ** 12n));
const asFixed = (value: Real) => {
  const [low] = value.bracket(500);
  return fixed(low.numerator, low.denominator);
};
const ROUNDING = fixed(1n, 10n ** 60n);
const show = ({ x, y }) => `(${x.toNumber()}, ${y.toNumber()})`;
const heightAt = (cut, point) => dot(cut.slope, point).add(cut.intercept);

/** Corners, points of sides and inner points of the pieces, where kinks are likely, and points between pieces. */
function pointsOf({ f, random }: Trial, count: number) {
  const domains = f.piecewise().pieces.map(({ domain }) => domain);
  const corner = () => random.pick(random.pick(domains).anchors);
  const between = (a, b) => plus(a, times(minus(b, a), Rational.of(random.integer(1, 6), 7)));
  return Array.from({ length: count }, (_, k) => {
    const { anchors, innerPoint, rays } = random.pick(domains);
    const onSide = between(random.pick(anchors), random.pick(anchors));
    const inner = between(rays.length ? plus(innerPoint, random.pick(rays)) : innerPoint, onSide);
    return realPoint([corner(), onSide, inner, between(corner(), inner)][k % 4]);
  });
}

/** By the oracle's conjugate, which shares no code with the engine. */
function demandBelow({ oracle }: Trial, cut, what: string) {
  const top = oracle.conjugate([asFixed(cut.slope.x), asFixed(cut.slope.y)]);
  const isValid = top instanceof Fixed && top.add(asFixed(cut.intercept)).compare(ROUNDING) <= 0;
  demand(isValid, () => `${what} with the slope ${show(cut.slope)} crosses f: f* is ${top}`);
}

function demandTouching({ envelope }: Trial, cut, point, what: string) {
  const value = envelope.valueAt(point);
  demand(value instanceof Real && heightAt(cut, point).equals(value), () => `${what} misses f** at ${show(point)}`);
}

/** No slope lies between two other subgradients, unless both give the same cut on the domain. */
function demandUndominated({ f, envelope }: Trial, cut, point, what: string) {
  const { where } = envelope.subdifferentialAt(point);
  const domains = f.piecewise().pieces.map(({ domain }) => domain);
  const steps = domains.flatMap(({ anchors, rays }) => [
    ...anchors.map((anchor) => minus(realPoint(anchor), point)),
    ...rays.map(realPoint),
  ]);
  for (const normal of domains.flatMap(({ constraints }) => constraints)) {
    const inward = realPoint({ x: normal.coefficient(1, 0), y: normal.coefficient(0, 1) });
    const gains = steps.map((step) => dot(inward, step).sign());
    const wouldDominate = gains.includes(1) && !gains.includes(-1);
    const isCut = wouldDominate && holdsAt(where, plus(cut.slope, times(inward, TINY)));
    demand(!isCut, () => `${what} at ${show(point)} is dominated in the direction ${show(inward)}`);
  }
}

export function cutsAreTightest(trial: Trial) {
  for (const point of pointsOf(trial, 8)) {
    const cut = cutIfAny(trial.f, 'below', point);
    const isFinite = trial.envelope.valueAt(point) instanceof Real;
    demand(!!cut === isFinite, () => `a cut at ${show(point)} is ${cut ? 'made up' : 'missing'}`);
    if (!cut) continue;
    demandBelow(trial, cut, 'the cut');
    demandTouching(trial, cut, point, 'the cut');
    demandUndominated(trial, cut, point, 'the cut');
  }
}

export function roundedCutsAreValid(trial: Trial) {
  const isBounded = trial.f.piecewise().pieces.every(({ domain }) => domain.isBounded);
  for (const point of pointsOf(trial, 4)) {
    const [cut, digits] = [cutIfAny(trial.f, 'below', point), trial.random.pick([1, 3, 6, 15])];
    const rounded = cut && roundedCut(trial.f, 'below', cut, digits);
    demand(rounded || !cut || !isBounded, () => `the cut at ${show(point)} was not rounded`);
    if (!rounded) continue;
    demandBelow(trial, rounded, `the cut in ${digits} digits`);
    const isShort = (value) => Real.of(roundToDigits(value, digits)).equals(value);
    demand([rounded.slope.x, rounded.slope.y, rounded.intercept].every(isShort), () => 'the cut has too many digits');
  }
}

export function everyRowIsACut(trial: Trial) {
  const { f } = trial;
  if (f.conjugate().table().regions.length === 0) return;
  const { rows } = cutMap(f, 'below').table();
  for (const point of pointsOf(trial, 8)) {
    const own = rows.filter(({ where }) => satisfies(where, point));
    demand(own.length > 0 === !!cutIfAny(f, 'below', point), () => `${own.length} rows hold at ${show(point)}`);
    for (const { value } of own.filter((row) => row.value)) {
      const numbers = value.map((formula) => evaluate(formula, point));
      demand(!numbers.includes(undefined), () => `a row has no value at ${show(point)}`);
      const cut = { slope: { x: numbers[0], y: f.dimension > 1 ? numbers[1] : Real.ZERO }, intercept: numbers.at(-1) };
      demandBelow(trial, cut, 'a row');
      demandTouching(trial, cut, point, 'a row');
      demandUndominated(trial, cut, point, 'a row');
    }
  }
}

/** No point has a greater gap, not even next to the one that is given, and near that one the gap is nearly reached. */
export function gapIsGreatest(trial: Trial, mayRefuse = false) {
  const { f, envelope, random } = trial;
  let gap;
  try {
    gap = maxGapOf(f);
  } catch (error) {
    if (mayRefuse && error instanceof Refusal) return;
    throw error;
  }
  const { value, witness } = gap;
  if (!witness) return;
  const gapAt = (point) => {
    const [own, below] = [f.valueAt(point), envelope.valueAt(point)];
    return own instanceof Real ? own.sub(below) : undefined;
  };
  const centre = { x: Real.of(roundToDigits(witness.point.x, 18)), y: Real.of(roundToDigits(witness.point.y, 18)) };
  const others = pointsOf(trial, 40);
  const near = [1000, 10 ** 9].flatMap((scale) =>
    others.map((other) => plus(centre, times(minus(other, centre), Real.of(Rational.of(random.integer(1, 9), scale))))),
  );
  const isRational = witness.point.x.asRational() && witness.point.y.asRational();
  const gaps = [...others, ...near, ...(isRational ? [witness.point] : [])].flatMap((point) => gapAt(point) ?? []);
  const most = gaps.reduce((a, b) => (a.compare(b) >= 0 ? a : b));
  demand(most.compare(value) <= 0, () => `a gap of ${most.toNumber()} exceeds ${value.toNumber()}`);
  demand(value.toNumber() - most.toNumber() < 1e-4, () => `${value.toNumber()} is not reached: ${most.toNumber()}`);
  if (isRational && !witness.isLimit) demand(gapAt(witness.point).equals(value), () => 'the point has another gap');
}
