// Decides which of the planar engine's methods applies to some pieces, and keeps what that method finds.
import { lazy } from '../../algebra/lazy';
import type { Ordered } from '../../algebra/ordered-field';
import { OutOfReach, type Symbols } from '../function/generic';
import { convexConjugate, type DualPiece } from './convex/conjugate';
import { convexFaces, facesOfPiece, principalMinors, type Face } from './convex/faces';
import { isConvexQuotient, quotientConjugate } from './convex/quotient';
import { conjugateRows, hullOf, type Hull } from './hull';
import { sitesOf } from './hull/sites';
import type { Piece } from './piece';
import { Polyhedron } from './polyhedron';
import type { Row } from './rows';
import { someNegative } from './signs';
import { dot } from './vector';

export const MOST_VERTICES = 8;

export class Analysis<N extends Ordered<N>> {
  readonly field: Symbols<N>;

  constructor(readonly pieces: readonly Piece<N>[]) {
    this.field = pieces[0].domain.field;
  }

  /** Defined for a convex piecewise quadratic, and for one convex quotient on a polygon. */
  readonly faces = lazy((): Face<N>[] | undefined => {
    const [{ denominator, ...piece }, ...others] = this.pieces;
    if (!denominator || others.length || piece.domain.dimension < 2) return convexFaces(this.pieces);
    return isConvexQuotient({ ...piece, denominator }) ? facesOfPiece(this.pieces[0]) : undefined;
  });

  /** The conjugate of a convex piecewise quadratic. */
  readonly dualPieces = lazy((): DualPiece<N>[] | undefined => {
    const faces = this.pieces[0].denominator ? undefined : this.faces();
    return faces && convexConjugate(faces);
  });

  /** The conjugate of any other function. */
  readonly dualRows = lazy((): Row<N>[] => {
    const [{ denominator, ...piece }] = this.pieces;
    if (!denominator || !this.faces()) return conjugateRows(this.hull());
    const rows = quotientConjugate({ ...piece, denominator });
    if (!rows) throw new OutOfReach('the denominator is zero on the boundary, other than at one 0/0 vertex');
    return rows;
  });

  /** For a function that is not convex. */
  readonly hull = lazy((): Hull<N> => {
    const { field, pieces } = this;
    const refusal = (why: string): OutOfReach =>
      new OutOfReach(`the function is not convex, is no sum g(x) + h(y), and ${why}`);
    for (const { numerator, denominator, domain } of pieces) {
      if (domain.directions.length) throw refusal('has an unbounded domain');
      if (denominator && domain.points.some((point) => !dot(denominator, point).sign()))
        throw refusal('has a denominator that is zero at a vertex');
      if (domain.dimension < 2 || pieces.length === 1) continue;
      const minors = principalMinors(numerator, domain.basis);
      const isConvex = denominator
        ? isConvexQuotient({ numerator, denominator, domain })
        : !someNegative(field, minors) && minors[2].sign();
      if (isConvex) throw refusal('has a convex piece among others');
    }
    const sites = sitesOf(pieces);
    if (sites.vertices.length > MOST_VERTICES) throw refusal(`has more than ${MOST_VERTICES} vertices`);
    const hull = hullOf(sites);
    if (!hull)
      throw refusal('either lies in one line or is strictly convex along two edges that cannot be joined by a formula');
    return hull;
  });

  /** The convex hull of the domain, where the sides of the pieces cut it out. */
  domain(): Polyhedron<N> | undefined {
    const { field, pieces } = this;
    if (pieces.length === 1) return pieces[0].domain;
    if (!this.faces()) return undefined;
    const sides = pieces.flatMap(({ domain }) => domain.halfPlanes);
    return Polyhedron.of(
      field,
      sides.filter((side) => pieces.every(({ domain }) => domain.satisfies(side))),
    );
  }
}
