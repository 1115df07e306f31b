// Between the two engines: a function of one variable inside a formula of two, and the other way round.
import { groupBy } from '../../../algebra/group-by';
import { Polynomial } from '../../../algebra/polynomial';
import { RationalFunction } from '../../../algebra/rational-function';
import { Real } from '../../../algebra/real';
import { X_AXIS, type Polyhedron } from '../../../geometry/polyhedron';
import { cellOn, pieceOf } from '../../bivariate/calculus/cell';
import { boundaryValue, doubleZero, poleVertices } from '../../bivariate/calculus/closure';
import type { Piece, Piecewise } from '../../bivariate/piece';
import type { ExactFunction } from '../../function/exact-function';
import { required, type Reason } from '../../function/refusal';
import { isFraction, ratioOf } from '../curves/fraction';
import { isPower } from '../curves/power';
import { affine, level } from '../curves/quadratic';
import type { Ends, LineSet } from '../intervals';
import { leastOf } from '../least';
import { isInfinite } from '../numbers';
import { balanced } from '../overlay';
import { constant, everywhere, isFiniteSomewhere, takes, type Univariate } from '../piecewise';
import { closure, product, reciprocal, sum } from '../pointwise';
import { domainOf, intersection, onSet, restrict, whereSign } from '../sets';
import type { WrittenLine } from './line-function';
import { inPowersOfX, REALS } from './reals';
import type { Cell } from './rows';
import type { Origin } from './sites';
import { beyond, curveExpression } from './statements';

const ZERO = constant(REALS, Real.ZERO);

/** A function of one variable as the engine holds it. */
export function lineOf(f: ExactFunction): Univariate<Real> {
  return (
    f.line?.() ??
    leastOf(
      REALS,
      linesOf(f.piecewise()).map((piece) => piece.f),
    )
  );
}

/** Pieces on the line y = 0, as a closed function for each origin. */
export function linesOf({ pieces }: Piecewise): WrittenLine[] {
  const x = everywhere(REALS, affine(REALS, Real.ONE, Real.ZERO));
  return groupBy(pieces, ({ origin }) => `${origin}`).map((group) => ({
    origin: group[0].origin,
    f: closure(alongPath({ dimension: 1, pieces: group }, x, ZERO)),
  }));
}

/** The intervals of a set as polyhedra on the line y = 0. An irrational end is refused. */
export function segmentsOf(set: LineSet<Real>): Polyhedron[] {
  return set.map((interval) => required(rationalDomain(interval)));
}

/** t ↦ f(x(t), y(t)). Each piece is looked at only where the path runs through it. */
export function alongPath(f: Piecewise, x: Univariate<Real>, y: Univariate<Real>): Univariate<Real> {
  const common = intersection(REALS, domainOf(x), domainOf(y));
  const on = (p: Polynomial, set: LineSet<Real>): Univariate<Real> => {
    const [u, v] = [restrict(x, set), restrict(y, set)];
    const terms = p.terms().map(({ coefficient, powers: [i, j] }) => {
      const factors = Array.from({ length: i + j }, (_, k) => (k < i ? u : v));
      return factors.reduce(product, onSet(level(REALS, Real.of(coefficient)), set));
    });
    return balanced([restrict(ZERO, set), ...terms], sum);
  };
  const within = (forms: readonly Polynomial[]): LineSet<Real> =>
    forms.reduce(
      (set, form) =>
        set.length
          ? intersection(
              REALS,
              set,
              whereSign(on(form, set), ZERO, (sign) => sign >= 0),
            )
          : set,
      common,
    );
  const parts = f.pieces.flatMap((piece) => {
    const set = within(piece.domain.constraints);
    if (!set.length) return [];
    const bottom = on(piece.denominator, set);
    const regular = intersection(
      REALS,
      set,
      whereSign(bottom, ZERO, (sign) => sign !== 0),
    );
    // Where the quotient reads 0/0 it has its least limit, which the path need not approach.
    const limits = [...poleVertices(piece), doubleZero(piece) ?? []].flat().flatMap((point) => {
      const value = boundaryValue(piece, point);
      const forms = [Polynomial.X.plus(point.x.neg()), Polynomial.Y.plus(point.y.neg())];
      return value ? [onSet(level(REALS, Real.of(value)), within([...forms, ...forms.map((form) => form.neg())]))] : [];
    });
    return [product(on(piece.numerator, regular), reciprocal(restrict(bottom, regular))), ...limits];
  });
  return leastOf(REALS, parts);
}

/** The cells of a function as pieces on the line y = 0, if all their numbers are rational. */
export function piecesOfCells(f: Univariate<Real>, origins: readonly Origin[]): Piecewise | Reason {
  if (takes(f, '-inf') || !isFiniteSomewhere(f)) return { kind: 'improper' };
  const pieces: Piece[] = [];
  for (const { origin, cells } of origins) {
    for (const cell of cells) {
      const [domain, value] = [rationalDomain(cell), rationalFormula(cell)];
      if ('kind' in domain) return domain;
      if (!value) return { kind: 'irrational-formula', formula: curveExpression(cell.curve) };
      pieces.push(...cellOn(value, domain).map((part) => pieceOf(part, origin)));
    }
  }
  return { dimension: 1, pieces };
}

function rationalDomain({ low, high }: Ends<Real>): Polyhedron | Reason {
  let domain = X_AXIS;
  for (const [index, end] of [low, high].entries()) {
    if (isInfinite(end)) continue;
    const polynomial = beyond(end, index ? -1 : 1);
    const form = polynomial.asRational();
    if (!form) return { kind: 'irrational-border', polynomial };
    domain = domain.clip(form);
  }
  return domain;
}

function rationalFormula({ curve }: Cell): RationalFunction | undefined {
  if (isFraction(curve) || (isPower(curve) && curve.kind === 'root')) return undefined;
  const { top, bottom } = ratioOf(curve);
  const [numerator, denominator] = [top, bottom].map((p) => inPowersOfX(p).asRational());
  return numerator && denominator && RationalFunction.of(numerator, denominator);
}
