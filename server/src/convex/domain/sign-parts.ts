/** Cuts a convex set, whose sides may be open, exactly by the sign of a polynomial with straight borders. */
import { factorPolynomial } from '../../algebra/factor';
import { signOf, type Sign } from '../../algebra/integer';
import { Polynomial } from '../../algebra/polynomial';
import { gradientOf, pointKey, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { directionOf } from '../../geometry/side';
import { restrictedPolynomial } from '../bivariate/calculus/cell';
import { steadySign } from '../bivariate/calculus/sign-change';
import { reasonFor } from '../bivariate/calculus/split';
import { Refusal } from '../function/refusal';

/**
 * A polyhedron without the zeros of some affine forms that are at least 0 on it. Each of them is positive somewhere,
 * and so on all of the relative interior: the set is not empty, and the polyhedron is its closure.
 */
export interface OpenCell {
  readonly closure: Polyhedron;
  readonly strict: readonly Polynomial[];
}

/** The parts where something holds, and those where it fails. No two of them share a point. */
export type Split = readonly [holds: OpenCell[], fails: OpenCell[]];

/** Throws a `Refusal` if a border is curved or irrational. */
export function splitCell(cell: OpenCell, polynomial: Polynomial, signs: readonly Sign[]): Split {
  if (polynomial.degree <= 1) {
    const others = ([-1, 0, 1] as const).filter((sign) => !signs.includes(sign));
    return [withSigns(cell, polynomial, signs), withSigns(cell, polynomial, others)];
  }
  const split: Split = [[], []];
  for (const part of signParts(cell, polynomial)) split[signs.includes(part.sign) ? 0 : 1].push(part.cell);
  return split;
}

/** Where an affine form has one of one or two signs, in ascending order. */
function withSigns(cell: OpenCell, form: Polynomial, signs: readonly Sign[]): OpenCell[] {
  const sides = signs.flatMap((sign) => (sign ? [sign > 0 ? form : form.neg()] : []));
  if (!signs.includes(0)) return sides.flatMap((side) => within(cell.closure.clip(side), [...cell.strict, side]));
  const closed = sides.length ? sides : [form, form.neg()];
  return within(
    closed.reduce((set, side) => set.clip(side), cell.closure),
    cell.strict,
  );
}

/** A form that is zero nowhere on the closure is dropped, so that the list stays as short as the list of sides. */
function within(closure: Polyhedron, strict: readonly Polynomial[]): OpenCell[] {
  if (closure.isEmpty || !strict.every((form) => closure.reaches(form, 1))) return [];
  const touches = (form: Polynomial): boolean => closure.anchors.some(({ x, y }) => form.signAt(x, y) === 0);
  return [{ closure, strict: strict.filter(touches) }];
}

interface SignPart {
  readonly cell: OpenCell;
  readonly sign: Sign;
}

/** Factor by factor, the lines first, since a curve that crosses the whole cell may miss each part of it. */
function signParts(cell: OpenCell, whole: Polynomial): SignPart[] {
  const polynomial = restrictedPolynomial(whole, cell.closure);
  if (polynomial.degree <= 1) {
    return ([-1, 0, 1] as const).flatMap((sign) =>
      withSigns(cell, polynomial, [sign]).map((part) => ({ cell: part, sign })),
    );
  }
  const { sign, factors } = factorPolynomial(polynomial);
  if (factors.length === 1 && factors[0].multiplicity === 1) return curveParts(cell, polynomial);
  let parts: SignPart[] = [{ cell, sign }];
  for (const { factor, multiplicity } of factors.toSorted((a, b) => a.factor.degree - b.factor.degree)) {
    parts = parts.flatMap((part) =>
      part.sign
        ? signParts(part.cell, factor).map((one) => ({ ...one, sign: signOf(part.sign * one.sign ** multiplicity) }))
        : [part],
    );
  }
  return parts;
}

/** An irreducible quadratic that keeps its sign on the cell is zero at a few points at most, which are cut out. */
function curveParts(cell: OpenCell, curve: Polynomial): SignPart[] {
  const sign = curve.degree === 2 ? steadySign(curve, cell.closure) : undefined;
  if (sign === undefined) throw new Refusal(reasonFor({ border: curve }));
  const zeros = new Map(
    stationaryPoints(curve, cell.closure)
      .filter(({ x, y }) => curve.signAt(x, y) === 0)
      .map((point) => [pointKey(point), point]),
  );
  let rest = [cell];
  for (const { x, y } of zeros.values()) {
    rest = rest.flatMap((part) => {
      const [above, beside] = splitCell(part, Polynomial.X.plus(x.neg()), [0]);
      return [...beside, ...above.flatMap((line) => withSigns(line, Polynomial.Y.plus(y.neg()), [-1, 1]))];
    });
  }
  const points = [...zeros.values()].flatMap((point) => within(Polyhedron.point(point), cell.strict));
  return [...rest.map((part) => ({ cell: part, sign })), ...points.map((part) => ({ cell: part, sign: 0 as const }))];
}

/** Every isolated extreme point of a quadratic on a polyhedron is among these. */
function stationaryPoints(quadratic: Polynomial, set: Polyhedron): Point[] {
  const gradient = gradientOf(quadratic);
  const zerosIn = (face: Polyhedron, ...forms: Polynomial[]): Point[] =>
    forms.reduce((part, form) => part.clip(form).clip(form.neg()), face).vertices;
  const onSides = set.sides.flatMap((side) => {
    const { x, y } = directionOf(side.line);
    return zerosIn(Polyhedron.along(side), gradient.x.scale(x).add(gradient.y.scale(y)));
  });
  return [...set.vertices, ...onSides, ...zerosIn(set, gradient.x, gradient.y)];
}
