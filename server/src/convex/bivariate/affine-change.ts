// x ↦ α·f(Ax + b) + c·x + d for an invertible A. Pieces keep their form under it, and conjugation commutes with it.
import { Polynomial } from '../../algebra/polynomial';
import { RationalFunction } from '../../algebra/rational-function';
import { cross, linearForm, normalOf, times, type Vector } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { AffineChange } from '../function/exact-function';
import { pieceOf, restricted, valueOf } from './calculus/cell';
import type { Piecewise } from './piece';

/** For α > 0. */
export function changedPieces({ dimension, pieces }: Piecewise, { factor, at, tilt }: AffineChange): Piecewise {
  const [x, y, added] = [at.x, at.y, tilt].map((form) => RationalFunction.of(form));
  const changed = pieces.map((piece) => {
    const domain = preimage(piece.domain, at);
    const value = valueOf(piece).compose(x, y).mul(RationalFunction.constant(factor)).add(added);
    return pieceOf({ value: restricted(value, domain) ?? value, domain }, piece.origin);
  });
  return { dimension, pieces: changed };
}

export function preimage(set: Polyhedron, { x, y }: Vector<Polynomial>): Polyhedron {
  return Polyhedron.of(set.constraints.map((form) => form.compose(x, y)));
}

export function isInvertible({ x, y }: Vector<Polynomial>): boolean {
  return x.degree === 1 && y.degree === 1 && !cross(normalOf(x), normalOf(y)).isZero();
}

/** The change that f* undergoes: s ↦ α·f*(A⁻ᵀ(s − c)/α) − (s − c)·A⁻¹b − d. For α > 0. */
export function dualChange({ factor, at, tilt }: AffineChange): AffineChange {
  const [first, second, slope] = [at.x, at.y, tilt].map(normalOf);
  const scale = cross(first, second).inverse();
  // The rows of A⁻ᵀ, applied to s − c.
  const [u, v] = [
    { x: second.y, y: second.x.neg() },
    { x: first.y.neg(), y: first.x },
  ].map((row) =>
    linearForm(times(row, scale)).compose(Polynomial.X.plus(slope.x.neg()), Polynomial.Y.plus(slope.y.neg())),
  );
  const shift = u.scale(at.x.coefficient(0, 0)).add(v.scale(at.y.coefficient(0, 0)));
  return {
    factor,
    at: { x: u.scale(factor.inverse()), y: v.scale(factor.inverse()) },
    tilt: shift.plus(tilt.coefficient(0, 0)).neg(),
  };
}
