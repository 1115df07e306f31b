// The greatest gap of a function with parameters: on the line, for a sum g(x) + h(y), and for quadratic pieces whose
// envelope is quadratic on polygons. On each polygon the gap is then a quadratic.
import type { Ordered } from '../../algebra/ordered-field';
import { OutOfReach, type GenericFunction, type GenericPoint, type Symbols } from '../function/generic';
import type { Witness } from '../function/witness';
import { Analysis } from '../planar/analysis';
import type { Polyhedron } from '../planar/polyhedron';
import type { Quadratic } from '../planar/quadratic';
import { cross, dot, minus, over, plus, times, type Vector } from '../planar/vector';
import { isInfinite, maxGap, type Extended } from '../univariate';
import { lineOf } from '../univariate/generic/function';

export interface GenericGap<N> {
  readonly value: Extended<N>;
  readonly witness?: Witness<GenericPoint<N>>;
}

export function genericMaxGap<N extends Ordered<N>>(field: Symbols<N>, f: GenericFunction<N>): GenericGap<N> {
  if (f.terms) {
    const [g, h] = f.terms.map((term) => genericMaxGap(field, term));
    if (isInfinite(g.value) || isInfinite(h.value)) return { value: isInfinite(g.value) ? g.value : h.value };
    const [across, up] = [g.witness, h.witness];
    const witness: Witness<GenericPoint<N>> | undefined = across &&
      up && { point: [across.point[0], up.point[0]], isLimit: across.isLimit || up.isLimit };
    return { value: g.value.add(h.value), witness };
  }
  if (f.pieces) return inPlane(field, f);
  const { value, where, point } = maxGap(lineOf(f), lineOf(f.envelope()));
  if (isInfinite(value) || !point || isInfinite(point)) return { value };
  return { value, witness: { point: [point, field.ZERO], isLimit: !where.length } };
}

function inPlane<N extends Ordered<N>>(field: Symbols<N>, f: GenericFunction<N>): GenericGap<N> {
  const pieces = f.pieces?.() ?? [];
  const found = (value: N, [x, y]: Vector<N>): GenericGap<N> => ({ value, witness: { point: [x, y], isLimit: false } });
  if (new Analysis(pieces).faces()) {
    const [{ denominator, domain }] = pieces;
    return denominator ? { value: field.ZERO } : found(field.ZERO, domain.points[0]);
  }
  // The pieces of −f exist only where f is continuous, so the greatest gap is attained.
  const [opposites, patches] = [f.negated(), f.envelope()].map((each) => each.pieces?.() ?? []);
  if ([...opposites, ...patches].some(({ denominator }) => denominator)) {
    throw new OutOfReach('the function or its envelope has a quotient');
  }
  const candidates = opposites.flatMap((piece) =>
    patches.flatMap((patch) => {
      const gap = piece.numerator.add(patch.numerator).neg();
      const cell = opposites.length === 1 ? patch.domain : patch.domain.intersect(piece.domain);
      return summitsOf(gap, cell).map((point) => ({ point, value: gap.at(point) }));
    }),
  );
  // Whatever is known to be beaten goes first, so that it splits no case.
  const unbeaten = candidates.filter(
    ({ value }) => !candidates.some((other) => field.knownSign(other.value.sub(value)) === 1),
  );
  const best = unbeaten.reduce((a, b) => (b.value.compare(a.value) > 0 ? b : a));
  return found(best.value, best.point);
}

/** The corners of a bounded polygon, and the strict maxima of a quadratic along its sides and inside it. */
function summitsOf<N extends Ordered<N>>(q: Quadratic<N>, cell: Polyhedron<N>): Vector<N>[] {
  if (cell.dimension < 0) return [];
  const { ZERO, ONE } = q.field;
  const [first, second] = [q.tangent([ONE, ZERO, ZERO]), q.tangent([ZERO, ONE, ZERO])];
  const centre = cross(first, second);
  if (cell.dimension === 2 && centre[2].sign() > 0 && first[0].sign() < 0 && cell.holds(centre)) {
    return [over(centre, centre[2])];
  }
  const sides = cell.dimension === 2 ? cell.facets().map(({ face }) => face) : cell.dimension ? [cell] : [];
  const middles = sides.flatMap(({ points: [from, to] }) => {
    const step = minus(to, from);
    const [start, end] = [from, to].map((point) => dot(q.tangent(point), step));
    return start.sign() > 0 && end.sign() < 0 ? [plus(from, times(step, start.div(start.sub(end))))] : [];
  });
  return [...middles, ...cell.points];
}
