// The constraints for an envelope and for a conjugate, from the blocks of a hull. Each takes space linear in the blocks.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { dot, normalOf, type Point, type Vector } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { frameOf, normalised, rayOf, type Block } from './block';
import type { Hull } from './hull';
import { minus, ONE, scaled, sum, type Linear, type ModelBuilder } from './model';

/** A point times its weight. */
interface WeightedPoint extends Vector<Linear> {
  readonly weight: Linear;
}

/** The cost of a block plus the greatest of some affine functions, in the arguments themselves. */
export function directCost(model: ModelBuilder, block: Block, planes: readonly Polynomial[] = []): Linear {
  const point = { ...model.point, weight: ONE };
  const greatest = planes.length ? [model.greatest(planes.map((plane) => valueAt(plane, point)))] : [];
  for (const form of block.domain.equations) model.requireZero(valueAt(normalised(form), point));
  return sum([blockCost(model, block, point), ...greatest]);
}

/**
 * Each block gets a weight λ ≥ 0 and a point p in λ times its domain, and costs λ·f(p/λ). The weights add up to 1, and
 * the points and the rays to the argument. A block without weight may still run off along its own rays.
 */
export function envelopeCost(model: ModelBuilder, { blocks, slopes }: Hull): Linear {
  const rays = slopes.constraints.map(rayOf);
  if (blocks.length === 1 && !rays.length) return directCost(model, blocks[0]);
  const points = blocks.map(({ domain }): WeightedPoint => {
    const { centre, axes } = frameOf(domain);
    const weight = blocks.length > 1 ? model.variable('weight') : ONE;
    const offsets = axes.map((axis) => stretched(axis, model.variable('offset')));
    return { ...total([stretched(centre, weight), ...offsets]), weight };
  });
  const lengths = rays.map(() => model.variable('ray'));
  const reached = total([...points, ...rays.map(({ direction }, k) => stretched(direction, lengths[k]))]);
  model.requireZero(minus(sum(points.map(({ weight }) => weight)), ONE));
  model.requireZero(minus(model.point.x, reached.x));
  model.requireZero(minus(model.point.y, reached.y));
  return sum([
    ...blocks.map((block, k) => blockCost(model, block, points[k])),
    ...rays.map(({ slope }, k) => scaled(lengths[k], slope)),
  ]);
}

/** The greatest of the blocks' conjugates, on the slopes that the rays allow. */
export function conjugateCost(model: ModelBuilder, { blocks, slopes }: Hull): Linear {
  const cost = model.greatest(blocks.map((block) => blockConjugate(model, block)));
  const slope = { ...model.point, weight: ONE };
  for (const form of slopes.equations) model.requireZero(valueAt(normalised(form), slope));
  requireWithin(model, slopes, slope);
  return cost;
}

/** For a point in the affine hull of the domain. */
function blockCost(model: ModelBuilder, { domain, affine, squares }: Block, point: WeightedPoint): Linear {
  requireWithin(model, domain, point);
  return sum([
    valueAt(affine, point),
    ...squares.map(({ weight, root, divisor }) =>
      scaled(model.squareOver(valueAt(root, point), valueAt(divisor, point)), weight),
    ),
  ]);
}

/**
 * z²/w is the supremum of 2αz − βw over α² ≤ β. With that for each square and a multiplier for each side, s·x − f(x) is at
 * most an affine function of x, and the conjugate is the least value of those that are level on the domain. There is no
 * duality gap, because the divisors are positive inside the domain and all other constraints are linear.
 */
function blockConjugate(model: ModelBuilder, { domain, affine, squares }: Block): Linear {
  const terms: (readonly [Linear, Polynomial])[] = [
    [model.point.x, Polynomial.X],
    [model.point.y, Polynomial.Y],
    [ONE, affine.neg()],
    ...domain.inequalities.map((side) => [model.variable('multiplier'), normalised(side)] as const),
    ...squares.flatMap(({ weight, root, divisor }) => {
      const slope = model.variable('slope');
      return [
        [slope, root.scale(weight.mul(Rational.of(-2)))] as const,
        [model.squareOver(slope, ONE), divisor.scale(weight)] as const,
      ];
    }),
  ];
  const { centre, axes } = frameOf(domain);
  for (const axis of axes)
    model.requireZero(sum(terms.map(([factor, form]) => scaled(factor, dot(normalOf(form), axis)))));
  return sum(terms.map(([factor, form]) => scaled(factor, form.at(centre.x, centre.y))));
}

function requireWithin(model: ModelBuilder, domain: Polyhedron, point: WeightedPoint): void {
  for (const side of domain.inequalities) model.requireNonnegative(valueAt(normalised(side), point));
}

/** An affine form at a point, times the point's weight. */
function valueAt(form: Polynomial, { x, y, weight }: WeightedPoint): Linear {
  const normal = normalOf(form);
  return sum([scaled(x, normal.x), scaled(y, normal.y), scaled(weight, form.coefficient(0, 0))]);
}

function stretched({ x, y }: Point, length: Linear): Vector<Linear> {
  return { x: scaled(length, x), y: scaled(length, y) };
}

function total(vectors: readonly Vector<Linear>[]): Vector<Linear> {
  return { x: sum(vectors.map(({ x }) => x)), y: sum(vectors.map(({ y }) => y)) };
}
