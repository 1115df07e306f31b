// Which blocks the envelope of a function needs.
//
// The conjugate is the greatest of its sites' conjugates, on the slopes that the rays of the pieces allow. A site without
// a region in the conjugate's table is beaten everywhere, and is left out. So is one that lies in another block. The cost
// is that of the conjugate's diagram, which a convex function with area does not need.
import { groupBy } from '../../algebra/group-by';
import type { Polynomial } from '../../algebra/polynomial';
import { normalOf, pointKey } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Analysis } from '../bivariate/analysis';
import { conjugateTable, hasUnboundedQuotient, type Dual } from '../bivariate/conjugate/dual';
import { hasConvexFormula } from '../bivariate/convexity';
import type { Piece } from '../bivariate/piece';
import type { Site } from '../bivariate/sites/site';
import { unboundedConjugateTable } from '../bivariate/unbounded-conjugate';
import { arcOf } from '../bivariate/unbounded-quotient';
import { Refusal } from '../function/refusal';
import type { Table } from '../function/result';
import { edgeBlock, pieceBlock, pointBlock, type Block } from './block';

/** The epigraph of the envelope is the closed convex hull of those of the blocks, plus a ray for each side of `slopes`. */
export interface Hull {
  readonly blocks: readonly Block[];
  readonly slopes: Polyhedron;
}

/** For a function that some plane lies below. */
export function hullOf(dual: Dual): Hull {
  const { analysis } = dual;
  const { slopes, given } = analysis;
  if (analysis.isConvex() && given.pieces[0].domain.dimension === 2) {
    const blocks = given.pieces.map(pieceBlock);
    if (blocks.some(({ squares }) => squares.length)) return { blocks, slopes: Polyhedron.PLANE };
  }
  const table = hasUnboundedQuotient(analysis) ? tableIfAny(analysis) : conjugateTable(dual);
  const planes = table && !analysis.recession().arcs.length && affineFormulas(table);
  if (planes) return { blocks: planes.map(vertexOf), slopes };
  const all = new Set<unknown>(analysis.sites());
  const named = new Set<unknown>(table?.regions.flatMap(({ sites }) => sites));
  const isUsable = table && [...named].every((site) => all.has(site));
  const sites = analysis.sites().filter((site) => !isUsable || named.has(site));
  return { blocks: blocksOf(sites, analysis.pieces()), slopes };
}

/** The formulas of a table, if all are affine and rational. */
export function affineFormulas({ regions }: Table): Polynomial[] | undefined {
  const forms = regions.flatMap(({ formula }) => {
    const form = formula?.kind === 'polynomial' ? formula.polynomial.asRational() : undefined;
    return form && form.degree < 2 ? [form] : [];
  });
  return forms.length === regions.length ? forms : undefined;
}

/** Without a table, no site is known to be beaten. */
function tableIfAny(analysis: Analysis): Table | undefined {
  try {
    return unboundedConjugateTable(analysis);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The point whose conjugate is this affine form. */
function vertexOf(conjugate: Polynomial): Block {
  return pointBlock(normalOf(conjugate), conjugate.coefficient(0, 0).neg());
}

function blocksOf(sites: readonly Site[], pieces: readonly Piece[]): Block[] {
  const whole = new Set([...pieces.filter((piece) => arcOf(piece)), ...wholePieces(sites)]);
  const rest = sites.filter(
    ({ pieces: owners, shape }) => !owners.some((piece) => whole.has(piece) && holds(piece.domain, shape)),
  );
  const edges = rest.flatMap(({ edge, shape }) => (edge ? [edgeBlock(edge, shape)] : []));
  const ends = new Set(edges.flatMap(cornerKeys));
  const vertices = rest.filter(({ kind }) => kind === 'vertex').map(({ formula }) => vertexOf(formula.polynomial));
  return [...vertices.filter((vertex) => !ends.has(cornerKeys(vertex)[0])), ...edges, ...[...whole].map(pieceBlock)];
}

/** Those whose inside is a site, and the convex ones that take fewer cones than their edges would. */
function wholePieces(sites: readonly Site[]): Piece[] {
  const owned = sites.flatMap(({ kind, pieces }) =>
    kind === 'vertex' ? [] : pieces.filter(({ domain }) => domain.dimension === 2).map((piece) => ({ kind, piece })),
  );
  return groupBy(owned, ({ piece }) => piece).flatMap((own) => {
    const [{ piece }] = own;
    const isWorthIt = (): boolean => hasConvexFormula(piece) && pieceBlock(piece).squares.length < own.length;
    return own.some(({ kind }) => kind === 'face') || isWorthIt() ? [piece] : [];
  });
}

function holds(outer: Polyhedron, inner: Polyhedron): boolean {
  return outer.constraints.every((form) => !inner.reaches(form, -1));
}

/** The points of the graph above the vertices of a block, poles aside. */
function cornerKeys({ domain, affine, squares }: Block): string[] {
  return domain.vertices.flatMap((point) => {
    const { x, y } = point;
    if (squares.some(({ divisor }) => !divisor.signAt(x, y))) return [];
    const terms = squares.map(({ weight, root, divisor }) => weight.mul(root.at(x, y).pow(2)).div(divisor.at(x, y)));
    return `${pointKey(point)} ${terms.reduce((total, term) => total.add(term), affine.at(x, y)).key}`;
  });
}
