// What a site gives the conjugate: its formula, and the conditions on a slope under which it beats another site.
import type { Ordered } from '../../../algebra/ordered-field';
import { Quadratic } from '../quadratic';
import { all, any, nonnegative, type RowFormula, type Test } from '../rows';
import type { Symbols } from '../../function/generic';
import { minus, opposite, over, plus, times, type Vector } from '../vector';
import { controlPoints, isEdge, type Edge, type Site, type Vertex } from './sites';

/** The greatest s·x − f(x) on a vertex, or on the line of an edge. */
export function formulaOf<N extends Ordered<N>>(field: Symbols<N>, site: Site<N>): RowFormula<N> {
  if (!isEdge(site)) return { polynomial: Quadratic.affine(field, over(gainAt(site), site.vector[2])) };
  const { start, step, a, b, c } = site;
  // The plane s·x − g touches the edge where (rise − g·step[2])² + 4a·(gain − g·start[2]) is zero.
  const [gain, rise] = [gainAt({ vector: start, value: c }), gainAt({ vector: step, value: b })];
  const four = field.of(4);
  if (!step[2].sign()) {
    const bend = Quadratic.product(field, rise, over(rise, a.mul(four)));
    return { polynomial: bend.add(Quadratic.affine(field, gain)).scale(field.ONE.div(start[2])) };
  }
  const pole = a.add(a).mul(start[2]).div(step[2].mul(step[2]));
  const level: Vector<N> = [field.ZERO, field.ZERO, pole];
  const linear = over(rise, step[2]);
  const radicand = plus(
    times(minus(times(linear, start[2]), gain), a.mul(four).div(step[2].mul(step[2]))),
    times(level, pole),
  );
  return { polynomial: Quadratic.affine(field, plus(linear, level)), radicand: Quadratic.affine(field, radicand) };
}

/** s·X − value, as an affine function of s. */
export function gainAt<N extends Ordered<N>>({ vector, value }: Vertex<N>): Vector<N> {
  return [vector[0], vector[1], value.neg()];
}

/** How far one point lies above the plane of slope s through another, times a positive number. */
export function gapOver<N extends Ordered<N>>(base: Vertex<N>, other: Vertex<N>): Vector<N> {
  return minus(times(gainAt(base), other.vector[2]), times(gainAt(other), base.vector[2]));
}

/** Two affine functions of s that are at least 0 where the maximiser on the edge's line lies on the edge. */
export function reachOf<N extends Ordered<N>>(field: Symbols<N>, edge: Edge<N>): Vector<N>[] {
  const [first, middle, last] = controlPoints(field, edge);
  return [opposite(gapOver(first, middle)), opposite(gapOver(last, middle))];
}

/**
 * The plane through a vertex stays below a whole edge: these affine functions are at least 0, and the slope is inside a
 * parabola or behind its chord. The gap along the edge is a convex quadratic, and these are its Bernstein coefficients.
 */
export function staysBelow<N extends Ordered<N>>(
  field: Symbols<N>,
  vertex: Vertex<N>,
  edge: Edge<N>,
): { lines: Vector<N>[]; curves: Test<N>[] } {
  const [first, middle, last] = controlPoints(field, edge).map((point) => gapOver(vertex, point));
  if ([first, last].some((gap) => Quadratic.affine(field, gap).degree < 0)) return { lines: [middle], curves: [] };
  const inside = Quadratic.product(field, first, last).sub(Quadratic.product(field, middle, middle));
  return { lines: [first, last], curves: [any([nonnegative(inside), nonnegative(Quadratic.affine(field, middle))])] };
}

export function allNonnegative<N extends Ordered<N>>(field: Symbols<N>, forms: readonly Vector<N>[]): Test<N> {
  return all(forms.map((form) => nonnegative(Quadratic.affine(field, form))));
}
