// Conic models of results. An envelope's own formulas may be irrational or have no closed form, so its model is made
// from the rational pieces that it came from. One variable is the line y = 0 of the plane.
import { cached } from '../../algebra/lazy';
import { Polynomial } from '../../algebra/polynomial';
import { polyhedronOfHull } from '../../geometry/union';
import { Analysis } from '../bivariate/analysis';
import { negatedPieces } from '../bivariate/calculus';
import { Dual, hasUnboundedQuotient } from '../bivariate/conjugate/dual';
import { envelopeTable } from '../bivariate/envelope/table';
import type { Piecewise } from '../bivariate/piece';
import type { ExactFunction } from '../function/exact-function';
import { Refusal, required } from '../function/refusal';
import { quadraticBlock } from './block';
import { conjugateCost, directCost, envelopeCost } from './epigraphs';
import { affineFormulas, hullOf } from './hull';
import { ModelBuilder, type ConicModel, type Linear } from './model';

/** Why there is no model: the function is not known to be convex or concave, is infinite, or has no rational pieces. */
export type NoModel = 'not-convex' | 'improper' | 'not-rational';

/** The function is the convex envelope of the pieces, its negative, or their conjugate. */
interface Route {
  readonly to: 'envelope' | 'negative' | 'conjugate';
  readonly analysis: Analysis;
}

/** Undefined if `conicModel` has an answer. It does not compute the model. */
export function whyNoModel(f: ExactFunction): NoModel | undefined {
  const route = routeOf(f);
  return typeof route === 'string' ? route : undefined;
}

export function conicModel(f: ExactFunction): ConicModel {
  const route = routeOf(f);
  if (typeof route === 'string') throw new TypeError(`The function has no conic model: ${route}`);
  const model = new ModelBuilder(f.dimension, route.to === 'negative');
  const dual = new Dual(route.analysis);
  return model.finish(route.to === 'conjugate' ? conjugateCost(model, hullOf(dual)) : shortestCost(model, dual));
}

const routeOf = cached((f: ExactFunction): Route | NoModel => {
  const route = f.kind === 'concave-envelope' ? concaveRoute(f.source) : convexRoute(f);
  return typeof route !== 'string' && route.analysis.slopes.isEmpty ? 'improper' : route;
});

function concaveRoute(f: ExactFunction): Route | NoModel {
  return routeThrough('negative', () => required(negatedPieces({ ...f.piecewise(), dimension: 2 })));
}

/** A function that turns out to be concave has a route too. */
function convexRoute(f: ExactFunction): Route | NoModel {
  const { kind, source } = f;
  if (kind === 'envelope' || kind === 'conjugate') {
    const route = routeThrough(kind, () => source.piecewise());
    if (typeof route !== 'string') return route;
  }
  const own = routeThrough('envelope', () => f.piecewise());
  if (own === 'improper') return own;
  const isConvex = f.isConvex();
  if (isConvex) return own === 'not-rational' ? routeThrough('conjugate', () => f.conjugate().piecewise()) : own;
  if (own === 'not-rational' && isConvex === undefined) return own;
  const mirror = concaveRoute(f);
  return typeof mirror !== 'string' && mirror.analysis.isConvex() ? mirror : 'not-convex';
}

function routeThrough(to: Route['to'], pieces: () => Piecewise): Route | NoModel {
  try {
    return { to, analysis: new Analysis({ ...pieces(), dimension: 2 }) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return ['improper', 'unbounded-below'].includes(error.reason.kind) ? 'improper' : 'not-rational';
  }
}

/** An envelope that is one quadratic plus the greatest of some planes needs no weights. McCormick's is the planes alone. */
function shortestCost(model: ModelBuilder, dual: Dual): Linear {
  const { analysis } = dual;
  const { pieces } = analysis.given;
  const direct = (shared: Polynomial, planes: readonly Polynomial[]): Linear => {
    const block = quadraticBlock(shared, polyhedronOfHull(pieces.map(({ domain }) => domain)));
    return directCost(model, block, [...new Map(planes.map((plane) => [plane.key, plane])).values()]);
  };
  if (
    analysis.isConvex() &&
    pieces.every(({ denominator, domain }) => denominator.degree < 1 && domain.dimension > 1)
  ) {
    const shared = pieces[0].numerator.sub(affinePart(pieces[0].numerator));
    const planes = pieces.map(({ numerator }) => numerator.sub(shared));
    if (planes.every(({ degree }) => degree < 2)) return direct(shared, planes);
  }
  const hull = hullOf(dual);
  const isPolyhedral = hull.blocks.every(({ squares }) => !squares.length) && !hasUnboundedQuotient(analysis);
  const planes = isPolyhedral && affineFormulas(envelopeTable(dual));
  return planes ? direct(Polynomial.ZERO, planes) : envelopeCost(model, hull);
}

function affinePart(q: Polynomial): Polynomial {
  return Polynomial.of(q.coefficient(0, 0), q.coefficient(1, 0), q.coefficient(0, 1));
}
