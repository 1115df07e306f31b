import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { rationalBetween, realRoots } from '../../algebra/roots';
import { isVertical, type Seam } from '../../geometry/seams';
import { tileConvexSet } from '../../geometry/union';
import type { Piece } from './piece';
import { splitOf } from './quotient';
import { along, bendOf, sectionKey, sectionOf, slopeAt, valueAt } from './section';
import { hessianDeterminant } from './surd';

/** True only for a convex function, and for every convex one whose pieces have one dimension and do not overlap. */
export function isPlainlyConvex(pieces: readonly Piece[], seams: readonly Seam<Piece>[]): boolean {
  const { dimension } = pieces[0].domain;
  if (pieces.some((piece) => piece.domain.dimension !== dimension)) return false;
  if (dimension === 0) return pieces.length === 1;
  if (dimension === 1) return isConvexAlongLine(seams);
  if (!pieces.every(hasConvexFormula)) return false;
  return (
    pieces.length === 1 ||
    (seams.every(bendsUpward) &&
      tileConvexSet(
        pieces.map((piece) => piece.domain),
        seams,
      ))
  );
}

/** On any set with area where the denominator is positive. */
export function hasConvexFormula(piece: Piece): boolean {
  const { numerator, denominator } = piece;
  if (denominator.degree < 1) {
    return (
      hessianDeterminant(numerator).sign() >= 0 &&
      numerator.coefficient(2, 0).add(numerator.coefficient(0, 2)).sign() >= 0
    );
  }
  const { a, b, k } = splitOf(piece);
  return a.sign() >= 0 && k.sign() >= 0 && b.mul(b).compare(a.mul(k).mul(Rational.of(4))) <= 0;
}

/** Whether the pieces on both sides agree along the seam, and the slope across it does not fall. */
function bendsUpward({ line, from, to, left, right }: Seam<Piece>): boolean {
  if (!left.length || !right.length) return true;
  const [first, second] = [left[0], right[0]];
  if (first.numerator.equals(second.numerator) && first.denominator.equals(second.denominator)) return true;
  const [mine, theirs] = [sectionOf(first, line), sectionOf(second, line)];
  if (!mine || !theirs || sectionKey(mine) !== sectionKey(theirs)) return false;
  // The difference of the formulas has this numerator, which vanishes on the line.
  const gap = first.numerator.mul(second.denominator).sub(second.numerator.mul(first.denominator));
  const jump = along(isVertical(line) ? gap.derivative(0).neg() : gap.derivative(1), line);
  return isNonnegativeBetween(jump, from, to);
}

function isNonnegativeBetween(p: Polynomial, from: Rational | undefined, to: Rational | undefined): boolean {
  const holdsAt = (t: Rational): boolean => p.signAt(t, Rational.ZERO) >= 0;
  if (p.degree < 1 || (p.degree === 1 && from && to))
    return holdsAt(from ?? Rational.ZERO) && holdsAt(to ?? Rational.ZERO);
  const [low, high] = [from && Real.of(from), to && Real.of(to)];
  const inner = realRoots(p.univariate).filter(
    (root) => (!low || low.compare(root) < 0) && (!high || root.compare(high) < 0),
  );
  return [low, ...inner].every((start, k) => holdsAt(rationalBetween(start, inner.at(k) ?? high)));
}

function isConvexAlongLine(seams: readonly Seam<Piece>[]): boolean {
  const sections = seams.map((seam) => (seam.along.length === 1 ? sectionOf(seam.along[0], seam.line) : undefined));
  return seams.every(({ line, from, to }, k) => {
    const [section, previous] = [sections[k], sections[k - 1]];
    if (!section || bendOf(section, from, to) < 0) return false;
    if (k === 0) return true;
    if (!previous || !from || seams[k - 1].line !== line || seams[k - 1].to !== from) return false;
    const [before, after] = [slopeAt(previous, from), slopeAt(section, from)];
    return !!before && !!after && before.compare(after) <= 0 && valueAt(previous, from).equals(valueAt(section, from));
  });
}
