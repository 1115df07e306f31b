import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { gradientOf, normalOf } from '../../../geometry/point';
import { all, atLeastZero, type Predicate } from '../../../geometry/predicate';
import { lazy } from '../../../algebra/lazy';
import type { Piece } from '../piece';
import { splitOf } from '../quotient';
import { hessianDeterminant, rootAtLeastZero, type Surd } from '../surd';
import type { Site } from './site';
import { parabolaFrame } from './vertex';

export function faceSites(pieces: readonly Piece[]): Site[] {
  return pieces.flatMap((piece) => {
    if (piece.domain.dimension < 2) return [];
    const formula = piece.denominator.degree > 0 ? rationalConjugate(piece) : quadraticConjugate(piece.numerator);
    if (!formula) return [];
    const reach = lazy(() => faceReach(piece, formula));
    return {
      kind: 'face',
      shape: piece.domain,
      origins: [piece.origin],
      pieces: [piece],
      formula,
      reach,
      territory: () =>
        formula.radicand ? { lines: [], curves: [reach()] } : { lines: pulledBack(piece, formula), curves: [] },
    };
  });
}

/** The maximiser ∇formula lies in the piece. A side is auxiliary if another piece with this formula lies beyond it. */
export function faceReach(
  piece: Piece,
  formula: Surd,
  isAuxiliary: (side: Polynomial) => boolean = () => false,
): Predicate {
  const sides = piece.domain.inequalities;
  const forms = pulledBack(piece, formula);
  const { radicand } = formula;
  if (!radicand) return all(forms.map((form, k) => atLeastZero(form, isAuxiliary(sides[k]))));
  const slope = gradientOf(radicand);
  return all([
    atLeastZero(radicand, true),
    ...sides.map((side, k) => {
      const { x, y } = normalOf(side);
      const drift = slope.x.scale(x).add(slope.y.scale(y)).neg();
      return rootAtLeastZero(drift, forms[k].coefficient(0, 0).mul(Rational.TWO), radicand, isAuxiliary(side));
    }),
  ]);
}

/** The piece's sides at the gradient of the formula's polynomial. */
function pulledBack({ domain }: Piece, { polynomial }: Surd): Polynomial[] {
  const { x, y } = gradientOf(polynomial);
  return domain.inequalities.map((side) => side.compose(x, y));
}

function quadraticConjugate(q: Polynomial): Surd | undefined {
  const determinant = hessianDeterminant(q);
  if (determinant.sign() <= 0 || q.coefficient(2, 0).sign() <= 0) return undefined;
  const [u, v] = [Polynomial.X.plus(q.coefficient(1, 0).neg()), Polynomial.Y.plus(q.coefficient(0, 1).neg())];
  const form = u
    .mul(u.scale(q.coefficient(0, 2)).sub(v.scale(q.coefficient(1, 1))))
    .add(v.mul(v).scale(q.coefficient(2, 0)));
  return { polynomial: form.scale(determinant.inverse()).plus(q.coefficient(0, 0).neg()) };
}

/** (a·u² + floor)/w + affine has the conjugate (s·x − affine)(u = w = 0) − √(−floor·(p² + 4ar)/a). */
function rationalConjugate(piece: Piece): Surd | undefined {
  const { u, a, b, k, affine } = splitOf(piece);
  if (a.sign() <= 0) return undefined;
  const shift = b.div(a.mul(Rational.TWO));
  const floor = k.sub(a.mul(shift).mul(shift));
  if (floor.sign() <= 0) return undefined;
  const { p, r, parabola } = parabolaFrame(a, u, piece.denominator, affine);
  const atCentre = p
    .scale(shift)
    .add(r.scale(piece.denominator.coefficient(0, 0)))
    .plus(affine.coefficient(0, 0))
    .neg();
  return { polynomial: atCentre, radicand: parabola.scale(floor.div(a).neg()) };
}
