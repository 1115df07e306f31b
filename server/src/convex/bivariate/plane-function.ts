// Functions of two variables in the common model: a kind's own rules first, and its pieces for everything else.
import { lazy } from '../../algebra/lazy';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { NOWHERE } from '../../geometry/condition';
import { ORIGIN, times, type Point } from '../../geometry/point';
import type { ExactFunction, Location } from '../function/exact-function';
import { Refusal } from '../function/refusal';
import { opposite } from '../function/result';
import { concaveEnvelopeOf } from './concave';
import { givenOf } from './family';
import { moreauOf, regularised } from './moreau';
import type { Piecewise } from './piece';
import type { Builder, GivenFunction, Rules } from './rules';

const BUILDER: Builder = { given, complete };

export function given(f: Piecewise): GivenFunction {
  return givenOf(f, BUILDER);
}

function complete(rules: Rules): ExactFunction {
  const piecewise = lazy((): Piecewise => {
    const pieces = rules.pieces();
    if ('kind' in pieces) throw new Refusal(pieces);
    return pieces;
  });
  const asGiven = lazy(() => given(piecewise()));
  const f: ExactFunction = {
    kind: rules.kind,
    dimension: rules.dimension,
    get source(): ExactFunction {
      return rules.source ?? f;
    },
    valueAt: (point) => rules.valueAt(rationalPoint(point)),
    subdifferentialAt: (point) => (rules.subdifferentialAt ?? asGiven().subdifferentialAt)(rationalPoint(point)),
    subdifferentialOver: rules.subdifferentialOver ?? ((shape) => asGiven().subdifferentialOver(shape)),
    table: lazy(rules.table),
    piecewise,
    isConvex: rules.isConvex ?? (() => asGiven().isConvex()),
    contactSet: rules.contactSet ?? (() => NOWHERE),
    conjugate: lazy(rules.conjugate ?? (() => asGiven().conjugate())),
    envelope: lazy(rules.envelope ?? (() => asGiven().envelope())),
    concaveEnvelope: lazy(() => concaveEnvelopeOf(f, BUILDER)),
    moreau: (lambda) => moreauOf(f, rational(lambda), BUILDER),
    proxAt: (lambda, point) => {
      const step = rational(lambda);
      return given(regularised(piecewise(), step)).maximisers(times(rationalPoint(point), step.inverse()));
    },
    maximisers: (slope) => (rules.maximisers ?? asGiven().maximisers)(rationalPoint(slope)),
    minimum: rules.minimum ?? (() => opposite(f.conjugate().valueAt(ORIGIN))),
    argmin: rules.argmin ?? (() => f.maximisers(ORIGIN)),
  };
  return f;
}

/** The language reports an irrational number where it is written, so none arrives here. */
function rational(value: Rational | Real): Rational {
  const exact = value instanceof Real ? value.asRational() : value;
  if (!exact) throw new TypeError('A function of two variables takes rational numbers only');
  return exact;
}

function rationalPoint({ x, y }: Location): Point {
  return { x: rational(x), y: rational(y) };
}
