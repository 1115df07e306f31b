// The prox, the subdifferential and the gradient of a function of two variables with parameters.
import type { Ordered } from '../../algebra/ordered-field';
import {
  OutOfReach,
  type GenericFunction,
  type GenericMap,
  type GenericPoint,
  type GenericSet,
  type Symbols,
} from '../function/generic';
import { isInfinite, type Extended } from '../univariate';
import { Analysis } from './analysis';
import type { DualPiece } from './convex/conjugate';
import { principalMinors } from './convex/faces';
import { isPole, slopesAt, subdifferentialRows, type ImageRow } from './convex/subdifferential';
import { anywhere, type Piece } from './piece';
import { Polyhedron } from './polyhedron';
import { Quadratic } from './quadratic';
import { within, type Test } from './rows';
import { pivotOf } from './signs';
import { planeSet, stateMap } from './state/results';
import { dot, minus, type Vector } from './vector';

/** What the maps ask of a function. */
export interface Convex<N extends Ordered<N>> {
  readonly field: Symbols<N>;
  analysis(): Analysis<N>;
  /** For an envelope: the function that it is the envelope of. */
  readonly source?: Analysis<N>;
  isConvex(): boolean;
  valueAt(point: GenericPoint<N>): Extended<N>;
  envelope(): GenericFunction<N>;
}

/** The conjugate of f + |·|²/(2λ). Its maximiser at x/λ is the proximal point of x. */
export function regularised<N extends Ordered<N>>(pieces: readonly Piece<N>[], lambda: N): DualPiece<N>[] {
  if (pieces.some(({ denominator }) => denominator)) throw new OutOfReach('the function has a quotient');
  const bowl = Quadratic.bowl(pieces[0].domain.field, lambda);
  const dual = new Analysis(pieces.map((piece) => ({ ...piece, numerator: piece.numerator.add(bowl) }))).dualPieces();
  if (!dual || dual.some(({ domain }) => domain.dimension < 2) || !pieces.every((piece) => isStrict(piece, bowl))) {
    throw new OutOfReach('f + |x|²/(2λ) is not strictly convex, and f is no sum g(x) + h(y)');
  }
  return dual;
}

function isStrict<N extends Ordered<N>>({ numerator, domain }: Piece<N>, bowl: Quadratic<N>): boolean {
  return principalMinors(numerator.add(bowl), domain.basis).every((minor) => minor.sign() > 0);
}

/** The polyhedron times a positive number. */
export function stretched<N extends Ordered<N>>({ field, halfPlanes }: Polyhedron<N>, factor: N): Polyhedron<N> {
  return Polyhedron.of(
    field,
    halfPlanes.map(([a, b, c]) => [a, b, c.mul(factor)]),
  );
}

export function proxMap<N extends Ordered<N>>(field: Symbols<N>, dual: () => DualPiece<N>[], lambda: N): GenericMap<N> {
  const imageOf = ({ maximiser }: DualPiece<N>, [x, y]: Vector<N>): N[] =>
    maximiser.map((form) => dot(form, [x.div(lambda), y.div(lambda), field.ONE]));
  return {
    dimension: 2,
    selection: 'least-norm',
    stated: () => {
      const rows = dual().map((piece) => ({
        where: within(stretched(piece.domain, lambda)),
        value: imageOf(piece, anywhere(field)),
      }));
      return stateMap(field, rows, true);
    },
    imageAt: ([x, y]) => {
      const piece = dual().find(({ domain }) => domain.holds([x.div(lambda), y.div(lambda), field.ONE]));
      const [p, q] = piece ? imageOf(piece, [x, y, field.ONE]) : [];
      return planeSet(field, piece ? [Polyhedron.point(field, [p, q, field.ONE])] : []);
    },
  };
}

export function subdifferentialMap<N extends Ordered<N>>(f: Convex<N>): GenericMap<N> {
  return {
    dimension: 2,
    selection: 'least-norm',
    stated: () => stateMap(f.field, rowsOf(f), isTotal(f)),
    imageAt: (point) => subdifferentialAt(f, point),
  };
}

export function gradientMap<N extends Ordered<N>>(f: Convex<N>): GenericMap<N> {
  const { field } = f;
  return {
    dimension: 2,
    selection: 'least-norm',
    stated: () => {
      const rows = rowsOf(f);
      const smooth = rows.filter((row) => 'value' in row);
      return stateMap(field, smooth, smooth.length === rows.length && isTotal(f));
    },
    imageAt: (point) => {
      if (!f.isConvex()) throw new OutOfReach(NOT_CONVEX);
      const set = subdifferentialAt(f, point);
      return set.onlyPoint() ? set : planeSet(field, []);
    },
  };
}

const NOT_CONVEX = 'the function is neither a convex piecewise quadratic, one convex quotient, nor a sum g(x) + h(y)';

function isTotal<N extends Ordered<N>>(f: Convex<N>): boolean {
  return !f.analysis().domain()?.halfPlanes.length;
}

function rowsOf<N extends Ordered<N>>(f: Convex<N>): ImageRow<N>[] {
  const analysis = f.analysis();
  const faces = analysis.faces();
  if (!faces) throw new OutOfReach(NOT_CONVEX);
  // The conjugate refuses the poles that have no subdifferential here.
  if (analysis.pieces[0].denominator) analysis.dualRows();
  return subdifferentialRows(faces, (point) => regionOfVertex(analysis, point));
}

function subdifferentialAt<N extends Ordered<N>>(f: Convex<N>, point: GenericPoint<N>): GenericSet<N> {
  const { field } = f;
  const value = f.valueAt(point);
  if (isInfinite(value)) return planeSet(field, []);
  if (!f.isConvex()) {
    const least = f.envelope().valueAt(point);
    return isInfinite(least) || least.compare(value)
      ? planeSet(field, [])
      : f.envelope().subdifferential().imageAt(point);
  }
  const shape = Polyhedron.point(field, [...point, field.ONE]);
  const face = { shape, pieces: f.analysis().pieces.filter(({ domain }) => domain.contains(shape)) };
  return planeSet(field, isPole(face) ? regionOfVertex(f.source ?? f.analysis(), shape.points[0]) : [slopesAt(face)]);
}

/** The subdifferential at a vertex is its region in the conjugate. */
function regionOfVertex<N extends Ordered<N>>(analysis: Analysis<N>, point: Vector<N>): Test<N> {
  const row = analysis.dualRows().find(({ vertex }) => vertex && pivotOf(analysis.field, minus(vertex, point)) < 0);
  if (!row) throw new OutOfReach('a denominator is zero at the point');
  return row.where;
}
