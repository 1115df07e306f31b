import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { dot, normalOf } from '../../../geometry/point';
import {
  extremum,
  negation,
  number,
  BOUND,
  polynomial,
  product,
  quotient,
  square,
  sum,
  type Expression,
} from '../../function/expression';
import { recentred } from '../section';
import type { Edge } from '../sites/site';
import { overPositive, sharedOut, type PatchFormula } from './edge-formulas';

/**
 * One edge's share of x = O + α·d1 + β·d2, where O is the crossing of the two lines. With the weight μ it costs
 * μ·φ(α/μ), which is rate·μ + slope·α + bend·α²/(μ + shift), or rate·μ + slope·α + bend·μ²/α if O is its pole.
 */
interface Share {
  /** |α|: like `slope` and `bend`, it is taken in the direction from O to the patch. */
  readonly step: Polynomial;
  readonly rate: Rational;
  readonly slope: Rational;
  readonly bend: Rational;
  /** Undefined if O is the pole. */
  readonly shift: Polynomial | undefined;
  /** Further from O than any point of a bounded edge. */
  readonly beyond: Rational;
}

/**
 * The envelope between two edges whose lines cross at the parameters `crossings`, on the sides `signs` of the
 * crossing. The weights add up to 1, and the cost is least. Each `minimise` takes a parameter whose interval
 * keeps its length on the edges themselves, where a weight is zero.
 */
export function betweenCrossingEdges(
  edges: readonly [Edge, Edge],
  crossings: readonly Rational[],
  signs: readonly number[],
): PatchFormula {
  const [first, second] = edges
    .map((edge, k) => shareOf(edge, edges[1 - k], crossings[k], Rational.of(signs[k])))
    .sort((a, b) => Number(!b.shift) - Number(!a.shift) || b.bend.sign() - a.bend.sign());
  const gap = first.rate.sub(second.rate);
  const affine = first.step.scale(first.slope).add(second.step.scale(second.slope)).plus(second.rate);
  if (!second.shift) {
    // The cost is quadratic in the weight.
    const [p, q] = [first, second].map(({ step, bend }) => step.scale(bend.inverse()));
    const top = p
      .scale(gap)
      .sub(p.mul(q).scale(gap.mul(gap).div(Rational.of(4))))
      .plus(Rational.ONE);
    return overPositive(top, p.add(q), 1, affine);
  }
  const [mine, theirs] = [first, second].map(({ step, bend }) => polynomial(step.mul(step).scale(bend)));
  const room = second.shift.plus(Rational.ONE);
  if (!first.shift) return sum(polynomial(affine), fromPole(first, gap, theirs, room, second.bend.sign()));

  // The two denominators add up to this, and each has the sign of its bend.
  const total = room.add(first.shift);
  const rest = affine.sub(first.shift.scale(gap));
  if (first.bend.sign() === second.bend.sign())
    return sharedOut([first.bend, second.bend], [first.step, second.step], total, gap, rest);
  return sum(polynomial(rest), {
    kind: 'minimise',
    low: extremum('max', number(Rational.ZERO), polynomial(total)),
    high: polynomial(first.shift.plus(Rational.TWO)),
    body: sum(
      quotient(mine, BOUND),
      quotient(theirs, sum(polynomial(total), negation(BOUND))),
      product(number(gap), BOUND),
    ),
  });
}

/** Over the distance t from the pole along its edge, whose weight is then α/t. The other denominator, room − α/t, has that sign. */
function fromPole(
  { step, bend, beyond }: Share,
  gap: Rational,
  theirs: Expression,
  room: Polynomial,
  sign: number,
): Expression {
  const weight = quotient(polynomial(step), BOUND);
  const body = sum(
    quotient(polynomial(step.scale(bend)), square(BOUND)),
    product(number(gap), weight),
    quotient(theirs, sum(polynomial(room), negation(weight))),
  );
  if (sign > 0)
    return {
      kind: 'minimise',
      low: room.degree < 1 ? polynomial(step) : quotient(polynomial(step), polynomial(room)),
      high: number(beyond),
      body,
    };
  // The lesser of `beyond` and α/room where room > 0, written so that no denominator vanishes.
  const excess = extremum('max', number(Rational.ZERO), polynomial(room.scale(beyond).sub(step)));
  const cut = quotient(excess, extremum('max', polynomial(room), polynomial(step.scale(beyond.inverse()).sub(room))));
  return { kind: 'minimise', low: number(Rational.ZERO), high: sum(number(beyond), negation(cut)), body };
}

function shareOf({ line, section, from, to }: Edge, other: Edge, crossing: Rational, sign: Rational): Share {
  const { form } = other.line;
  const step = form.scale(sign.div(dot(normalOf(form), line.direction)));
  const { a, b, c, pole } = recentred(section, crossing);
  const beyond = ((sign.sign() > 0 ? to : from) ?? crossing).sub(crossing).abs().add(Rational.ONE);
  const common = { step, beyond, rate: c, slope: b.mul(sign) };
  if (!pole) return { ...common, bend: a, shift: Polynomial.ZERO };
  const [gamma, delta] = [pole.gamma.mul(sign), pole.delta.mul(sign)];
  if (delta.isZero()) return { ...common, bend: gamma, shift: undefined };
  return {
    ...common,
    rate: c.add(gamma.div(delta)),
    slope: common.slope.sub(gamma.div(delta.pow(2))),
    bend: gamma.div(delta.pow(3)),
    shift: step.scale(delta.inverse()),
  };
}
