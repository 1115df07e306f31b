// The parts of a conic model: a convex formula on a point, an edge or a polyhedron, as a sum of squares over affine forms.
// Solvers work in floats, so forms are centred on their block and scaled by powers of ten to a size near 1.
import { decimalExponent } from '../../algebra/decimal';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { linearForm, minus, normalOf, ORIGIN, times, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { isVertical } from '../../geometry/seams';
import type { Piece } from '../bivariate/piece';
import { splitOf } from '../bivariate/quotient';
import type { Edge } from '../bivariate/sites/site';

/** weight·root²/divisor. The weight is positive, and so is the divisor inside the block. */
export interface Square {
  readonly weight: Rational;
  readonly root: Polynomial;
  readonly divisor: Polynomial;
}

/** The closed convex function affine + Σ squares on the domain. */
export interface Block {
  readonly domain: Polyhedron;
  readonly affine: Polynomial;
  readonly squares: readonly Square[];
}

const { X, Y, ONE } = Polynomial;

export function pointBlock(point: Point, value: Rational): Block {
  return { domain: Polyhedron.point(point), affine: Polynomial.of(value), squares: [] };
}

/** For a strictly convex edge. */
export function edgeBlock({ line, section: { a, b, c, pole } }: Edge, domain: Polyhedron): Block {
  const t = isVertical(line) ? Y : X;
  const affine = t.scale(b).plus(c);
  if (!pole) return quadraticBlock(t.mul(t).scale(a).add(affine), domain);
  // γ/(t + δ) is convex on the side of the pole where it is positive.
  const divisor = t.plus(pole.delta).scale(Rational.of(pole.gamma.sign()));
  return blockOf(domain, affine, [{ weight: pole.gamma.abs(), root: ONE, divisor }]);
}

/** For a piece with area and a convex formula. */
export function pieceBlock(piece: Piece): Block {
  const { numerator, denominator: divisor, domain } = piece;
  if (divisor.degree < 1) return quadraticBlock(numerator, domain);
  const { u, a, b, k, affine } = splitOf(piece);
  const shift = a.isZero() ? a : b.div(a.mul(Rational.TWO));
  return blockOf(domain, affine, [
    { weight: a, root: u.plus(shift), divisor },
    { weight: k.sub(a.mul(shift).mul(shift)), root: ONE, divisor },
  ]);
}

/** Completes the squares of a convex quadratic. Each gets a cone of its own, since one cone would need a square root. */
export function quadraticBlock(q: Polynomial, domain: Polyhedron): Block {
  const centre = centreOf(domain);
  const [u, v] = [X.plus(centre.x.neg()), Y.plus(centre.y.neg())];
  const a = q.coefficient(2, 0);
  const shear = a.isZero() ? a : q.coefficient(1, 1).div(a.mul(Rational.TWO));
  const squares = [
    { weight: a, root: u.add(v.scale(shear)), divisor: ONE },
    { weight: q.coefficient(0, 2).sub(a.mul(shear).mul(shear)), root: v, divisor: ONE },
  ];
  const affine = squares.reduce((rest, { weight, root }) => rest.sub(root.mul(root).scale(weight)), q);
  return blockOf(domain, affine, squares);
}

function blockOf(domain: Polyhedron, affine: Polynomial, squares: readonly Square[]): Block {
  const unitOn = (form: Polynomial): Rational =>
    unitOf(domain.isBounded || form.degree < 1 ? domain.anchors.map(({ x, y }) => form.at(x, y)) : slopesOf(form));
  const balanced = ({ weight, root, divisor }: Square): Square => {
    const [above, below] = [unitOn(root), unitOn(divisor)];
    return {
      weight: weight.mul(above).mul(above).div(below),
      root: root.scale(above.inverse()),
      divisor: divisor.scale(below.inverse()),
    };
  };
  return { domain, affine, squares: squares.filter(({ weight }) => !weight.isZero()).map(balanced) };
}

/** A point of a domain, and directions that span it from there. */
export function frameOf(domain: Polyhedron): { centre: Point; axes: Point[] } {
  const centre = centreOf(domain);
  if (domain.dimension < 1) return { centre, axes: [] };
  if (domain.dimension > 1) return { centre, axes: [normalOf(X), normalOf(Y)] };
  const along = domain.rays.at(0) ?? minus(domain.anchors[1], domain.anchors[0]);
  return { centre, axes: [normalOf(normalised(linearForm(along)))] };
}

/** A positive multiple of a constraint: a bound on one variable has the coefficient ±1. */
export function normalised(form: Polynomial): Polynomial {
  const slopes = slopesOf(form).filter((slope) => !slope.isZero());
  return form.scale((slopes.length === 1 ? slopes[0].abs() : unitOf(slopes)).inverse());
}

/** An inequality slope − direction·s ≥ 0 on the slopes says that the function runs off in that direction, with that slope. */
export function rayOf(inequality: Polynomial): { direction: Point; slope: Rational } {
  const form = normalised(inequality);
  return { direction: times(normalOf(form), Rational.ONE.neg()), slope: form.coefficient(0, 0) };
}

function centreOf(domain: Polyhedron): Point {
  return domain.contains(ORIGIN) ? ORIGIN : domain.anchors[0];
}

function slopesOf(form: Polynomial): Rational[] {
  return [form.coefficient(1, 0), form.coefficient(0, 1)];
}

/** The power of ten below the largest of the numbers, or 1 if that lies between 1/10 and 100. */
function unitOf(numbers: readonly Rational[]): Rational {
  const largest = numbers.reduce((most, each) => (each.abs().compare(most) > 0 ? each.abs() : most), Rational.ZERO);
  const exponent = largest.isZero() ? 0 : decimalExponent(largest);
  return Math.abs(exponent) < 2 ? Rational.ONE : Rational.of(10).pow(exponent);
}
