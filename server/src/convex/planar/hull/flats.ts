// The flat parts of the envelope. A plane that touches three sites either passes through three vertices, or touches an
// edge at the t where one ruled patch ends.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Symbols } from '../../function/generic';
import { pivotOf, someNegative } from '../signs';
import { combination, cross, dot, dualBasis, minus, over, type Vector } from '../vector';
import { planeAt } from './cones';
import { isStrip, type Patch } from './patches';
import { controlPoints, pointAlong, type Edge, type Site, type Sites, type Vertex } from './sites';

export interface Flat<N> {
  readonly plane: Vector<N>;
  /** Each side is an affine function that is positive inside, with the sites at its two ends. */
  readonly sides: readonly { readonly form: Vector<N>; readonly ends: readonly [Site<N>, Site<N>] }[];
}

interface Contact<N> {
  readonly site: Site<N>;
  readonly vector: Vector<N>;
}

export function flatsOf<N extends Ordered<N>>(sites: Sites<N>, patches: readonly Patch<N>[]): Flat<N>[] {
  if (isStrip(sites)) return [];
  const { field, vertices, edges } = sites;
  const flats: Flat<N>[] = [];
  const found: { plane: Vector<N>; touched: Site<N>[] }[] = [];
  const add = (plane: Vector<N>): void => {
    const contacts = contactsOf(sites, plane);
    const touched = contacts.map(({ site }) => site);
    const isKnown = found.some(
      (other) => touched.every((site) => other.touched.includes(site)) && pivotOf(field, minus(other.plane, plane)) < 0,
    );
    if (isKnown) return;
    found.push({ plane, touched });
    const sides = sidesAround(contacts);
    if (sides.length > 2) flats.push({ plane, sides });
  };
  for (const triple of triplesOf(vertices)) {
    if (found.some(({ touched }) => triple.every((vertex) => touched.includes(vertex)))) continue;
    const [a, b, c] = triple.map(({ vector }) => vector);
    if (!dot(cross(a, b), c).sign()) continue;
    const plane = combination(
      dualBasis(a, b, c),
      triple.map(({ value }) => value),
    );
    const isBelow =
      !edges.some((edge) => dipsBelow(field, edge, plane, (value) => field.knownSign(value) ?? NaN)) &&
      !someNegative(
        field,
        vertices.map((vertex) => gapAt(vertex, plane)),
      ) &&
      !edges.some((edge) => dipsBelow(field, edge, plane, (value) => value.sign()));
    if (isBelow) add(plane);
  }
  for (const { cone, from, to } of patches) {
    for (const t of [...from, ...to]) if (t !== field.ZERO && t !== field.ONE) add(planeAt(cone, t));
  }
  return flats;
}

function triplesOf<T>(items: readonly T[]): T[][] {
  return items.flatMap((c, k) => items.slice(0, k).flatMap((b, j) => items.slice(0, j).map((a) => [a, b, c])));
}

function gapAt<N extends Ordered<N>>({ vector, value }: Vertex<N>, plane: Vector<N>): N {
  return value.sub(dot(plane, vector));
}

/** For a plane that is not above the edge's ends. */
function dipsBelow<N extends Ordered<N>>(
  field: Symbols<N>,
  edge: Edge<N>,
  plane: Vector<N>,
  signOf: (value: N) => number,
): boolean {
  const [first, middle, last] = controlPoints(field, edge).map((point) => gapAt(point, plane));
  const excess = first.mul(last).sub(middle.mul(middle));
  if (field.knownSign(middle) === 1 || (field.knownSign(excess) ?? -1) >= 0) return false;
  return signOf(middle) < 0 && signOf(excess) < 0;
}

/** Where a plane that is below all the sites touches them. */
function contactsOf<N extends Ordered<N>>({ field, vertices, edges }: Sites<N>, plane: Vector<N>): Contact<N>[] {
  const corners = vertices.filter((vertex) => !gapAt(vertex, plane).sign());
  const tangents = edges.flatMap((edge): Contact<N>[] => {
    const [first, middle, last] = controlPoints(field, edge).map((point) => gapAt(point, plane));
    if ([first, last].some((gap) => field.knownSign(gap) === 0)) return [];
    if (middle.sign() >= 0 || first.mul(last).compare(middle.mul(middle))) return [];
    return [{ site: edge, vector: pointAlong(edge, first.sub(middle).div(edge.a)) }];
  });
  return [...corners.map((site) => ({ site, vector: site.vector })), ...tangents];
}

/** The sides of the convex hull: the pairs that have no point on their right, nor in line beyond them. */
function sidesAround<N extends Ordered<N>>(contacts: readonly Contact<N>[]): Flat<N>['sides'] {
  const pointOf = ({ vector }: Contact<N>): Vector<N> => over(vector, vector[2]);
  return contacts.flatMap((from) =>
    contacts.flatMap((to) => {
      if (from === to) return [];
      const form = cross(from.vector, to.vector);
      const isSide = contacts.every((other) => {
        if (other === from || other === to) return true;
        const side = dot(form, other.vector).sign();
        if (side) return side > 0;
        return dot(minus(pointOf(other), pointOf(from)), minus(pointOf(other), pointOf(to))).sign() < 0;
      });
      return isSide ? [{ form, ends: [from.site, to.site] as const }] : [];
    }),
  );
}
