// Functions of two variables in the common model: a kind's own rules first, and its pieces for everything else.
import { lazy } from '../../algebra/lazy';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { NOWHERE } from '../../geometry/condition';
import { ORIGIN, realPoint, times, type Point } from '../../geometry/point';
import type { ExactFunction, Location } from '../function/exact-function';
import { emptySet, polyhedralSet } from '../function/point-set';
import { isReason, Refusal, required, type Reason } from '../function/refusal';
import { opposite, takesMinusInfinity, type Subdifferential } from '../function/result';
import { negatedPieces } from './calculus';
import { affineOf } from './affine';
import { concaveEnvelopeOf } from './concave';
import { minusInfinity } from './derived';
import { givenOf } from './family';
import { infconvOf } from './infconv';
import { localSlopesAt } from './maps/local-slopes';
import { moreauOf, regularised } from './moreau';
import type { Piecewise } from './piece';
import { pointwiseOf, type Definition } from './pointwise';
import { tableOfCallee } from './pointwise/call';
import { lasryLionsOf, proximalAverageOf } from './proximal';
import type { Author, Builder, GivenFunction, Rules } from './rules';
import { extremumOfRows, quadraticRows, type Extremum } from './table-extremum';

const BUILDER: Builder = { given, complete };

export function given(f: Piecewise, writtenBy: Author = 'user'): GivenFunction {
  return givenOf(f, writtenBy, BUILDER);
}

/** For formulas that `piecesOfFormula` cannot take apart. */
export function pointwise(definition: Definition): ExactFunction {
  return pointwiseOf(definition, BUILDER);
}

/** Its coefficients may be irrational. */
export function affineFunction(plane: RealPolynomial): ExactFunction {
  return affineOf(plane, BUILDER);
}

function complete(rules: Rules): ExactFunction {
  const pieces = lazy(rules.pieces);
  const piecewise = (): Piecewise => required(pieces());
  const asGiven = lazy(() => given(piecewise(), 'result'));
  // No plane lies below a function that is −∞ somewhere, so it has the conjugate of the constant −∞.
  const minorised = lazy(() => {
    const falls = rules.kind !== 'concave-envelope' && isReason(pieces()) && takesMinusInfinity(f.table());
    return falls ? minusInfinity(BUILDER) : asGiven();
  });
  const negation = lazy((): { function: ExactFunction } | Reason => {
    if (rules.mirror && isReason(pieces())) return { function: rules.mirror() };
    const own = pieces();
    if (isReason(own)) return own;
    const found = negatedPieces(own);
    if (!isReason(found)) return { function: given(found) };
    return 'polynomial' in found ? { kind: 'curved-overlap', polynomial: found.polynomial } : found;
  });
  // Where curved borders leave f or −f without pieces, a table of quadratics still has extrema and local slopes.
  const rows = lazy(() => (rules.dimension === 2 ? quadraticRows(tableOfCallee(f)) : undefined));
  const extremum = (sign: 1 | -1): Extremum | undefined => {
    const found = rows();
    return found && extremumOfRows(found, sign);
  };
  const greatest = lazy(() => (isReason(negation()) && !hasPole() ? extremum(1) : undefined));
  const least = lazy(() => (!rules.conjugate && isReason(pieces()) ? extremum(-1) : undefined));
  const isCurvedConvex = lazy(() => isReason(pieces()) && !!rules.isWrittenConvex?.() && !!rows());
  const subdifferentialAt = (point: Point): Subdifferential => {
    if (rules.subdifferentialAt) return rules.subdifferentialAt(point);
    if (!isCurvedConvex()) return asGiven().subdifferentialAt(point);
    const slopes = localSlopesAt(f, point);
    if (slopes === 'infinite') return { ...emptySet(2), emptyBecause: 'infinite' };
    if (typeof slopes === 'string') throw new Refusal({ kind: 'singular-point', point: realPoint(point) });
    return polyhedralSet(2, slopes);
  };
  const hasPole = (): boolean => {
    const found = negation();
    return isReason(found) && found.kind === 'unbounded-below';
  };
  const negative = (): ExactFunction => required(negation()).function;
  const f: ExactFunction = {
    kind: rules.kind,
    dimension: rules.dimension,
    get source(): ExactFunction {
      return rules.source ?? f;
    },
    valueAt: (point) => rules.valueAt(rationalPoint(point)),
    subdifferentialAt: (point) => subdifferentialAt(rationalPoint(point)),
    subdifferentialOver: rules.subdifferentialOver ?? ((shape) => asGiven().subdifferentialOver(shape)),
    table: lazy(rules.table),
    expectWholeTable: rules.expectWholeTable,
    pieces,
    piecewise,
    isConvex: rules.isConvex ?? (() => (isReason(pieces()) ? isCurvedConvex() || undefined : asGiven().isConvex())),
    contactSet: rules.contactSet ?? (() => NOWHERE),
    negated: negative,
    conjugate: lazy(rules.conjugate ?? (() => minorised().conjugate())),
    envelope: lazy(rules.envelope ?? (() => minorised().envelope())),
    concaveEnvelope: lazy(() => concaveEnvelopeOf(f, negative, BUILDER)),
    moreau: (lambda) => moreauOf(f, rational(lambda), BUILDER),
    proxAt: (lambda, point) => {
      const step = rational(lambda);
      return given(regularised(piecewise(), step)).maximisers(times(rationalPoint(point), step.inverse()));
    },
    infconv: (other) => infconvOf(f, other, BUILDER),
    proximalAverage: (other, weight, mu) => proximalAverageOf(f, other, rational(weight), rational(mu), BUILDER),
    lasryLions: (lambda, mu) => lasryLionsOf(f, rational(lambda), rational(mu), BUILDER),
    image: (change) =>
      change.factor.sign() > 0
        ? rules.image?.(change)
        : rules.mirror?.().image?.({ ...change, factor: change.factor.neg() }),
    maximisers: (slope) => (rules.maximisers ?? asGiven().maximisers)(rationalPoint(slope)),
    minimum: rules.minimum ?? (() => least()?.value ?? opposite(f.conjugate().valueAt(ORIGIN))),
    argmin: rules.argmin ?? (() => least()?.set ?? f.maximisers(ORIGIN)),
    maximum: () => (hasPole() ? 'inf' : (greatest()?.value ?? opposite(negative().minimum()))),
    argmax: () => (hasPole() ? emptySet(f.dimension) : (greatest()?.set ?? negative().argmin())),
  };
  return f;
}

/** The language reports an irrational number where it is written, so none arrives here. */
export function rational(value: Rational | Real): Rational {
  const exact = value instanceof Real ? value.asRational() : value;
  if (!exact) throw new TypeError('A function of two variables takes rational numbers only');
  return exact;
}

export function rationalPoint({ x, y }: Location): Point {
  return { x: rational(x), y: rational(y) };
}
