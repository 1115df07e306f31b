// The envelope and the conjugate of a few bounded pieces, none of which is strictly convex inside.
// The envelope is found first. Its patches and flats say which sites are neighbours, and a site's region in the conjugate
// is where it beats its neighbours.
import type { Ordered } from '../../../algebra/ordered-field';
import { Quadratic } from '../quadratic';
import { all, any, nonnegative, type Row, type Test } from '../rows';
import type { Symbols } from '../../function/generic';
import { combination, minus, opposite, times } from '../vector';
import { partnerSide } from './cones';
import { flatsOf, type Flat } from './flats';
import { isStrip, patchesOf, type Patch } from './patches';
import { heightOf, isEdge, ownEnds, pointOf, type Edge, type Site, type Sites, type Vertex } from './sites';
import { allNonnegative, formulaOf, gapOver, reachOf, staysBelow } from './territories';

export interface Hull<N extends Ordered<N>> {
  readonly sites: Sites<N>;
  readonly patches: readonly Patch<N>[];
  readonly flats: readonly Flat<N>[];
}

/** Undefined if the sites lie in one line, or if two edges have no cone between them. */
export function hullOf<N extends Ordered<N>>(sites: Sites<N>): Hull<N> | undefined {
  const patches = patchesOf(sites);
  const flats = patches && flatsOf(sites, patches);
  return patches && flats && patches.length + flats.length > 0 ? { sites, patches, flats } : undefined;
}

export function envelopeRows<N extends Ordered<N>>({ sites, patches, flats }: Hull<N>): Row<N>[] {
  const { field, edges } = sites;
  const once = patches.filter(
    ({ cone: { edge, partner } }) => !isEdge(partner) || edges.indexOf(edge) < edges.indexOf(partner),
  );
  return [
    ...flats.map(({ plane, sides }) => ({
      formula: { polynomial: Quadratic.affine(field, plane) },
      where: allNonnegative(
        field,
        sides.map(({ form }) => form),
      ),
    })),
    ...once.map((patch) => patchRow(field, patch)),
  ];
}

/** At α·start + β·step + γ·apex, the value is a·β²/α + b·β + c·α + γ·(the apex's value). */
function patchRow<N extends Ordered<N>>(field: Symbols<N>, { cone, from, to, mayVanish }: Patch<N>): Row<N> {
  const { edge, partner, apex, frame } = cone;
  const [alpha, beta, gamma] = frame;
  const rest = Quadratic.affine(field, combination(frame, [edge.c, edge.b, apex.value]));
  const far = partnerSide(field, cone);
  // Where two edges meet, the patch between them comes to a point, and needs no side there.
  const isNeeded = (t: N): boolean =>
    !isEdge(partner) || ![field.ZERO, field.ONE].some((end, k) => t === end && partner.ends.includes(edge.ends[k]));
  const sides = [
    gamma,
    ...(far ? [far] : []),
    ...from.filter(isNeeded).map((t) => minus(beta, times(alpha, t))),
    ...to.filter(isNeeded).map((t) => minus(times(alpha, t), beta)),
    ...(mayVanish && !far ? [alpha] : []),
  ];
  const where = allNonnegative(field, sides);
  if (Quadratic.affine(field, alpha).degree < 1)
    return {
      formula: { polynomial: rest.add(Quadratic.product(field, beta, times(beta, edge.a.div(alpha[2])))) },
      where,
    };
  const limit = isEdge(partner) ? undefined : { point: pointOf(partner), value: heightOf(partner) };
  return { formula: { polynomial: rest, quotient: { scale: edge.a, root: beta, bottom: alpha } }, where, limit };
}

export function conjugateRows<N extends Ordered<N>>(hull: Hull<N>): Row<N>[] {
  const { field, vertices, edges } = hull.sites;
  const neighbours = neighboursOf(hull);
  return [...vertices, ...edges].flatMap((site) => {
    const others = neighbours.get(site);
    if (!others) return [];
    const where = isEdge(site) ? edgeRegion(field, site, [...others]) : vertexRegion(field, site, [...others]);
    return { formula: formulaOf(field, site), where, vertex: isEdge(site) ? undefined : pointOf(site) };
  });
}

function neighboursOf<N extends Ordered<N>>({ sites, patches, flats }: Hull<N>): Map<Site<N>, Set<Site<N>>> {
  const { field } = sites;
  const neighbours = new Map<Site<N>, Set<Site<N>>>();
  const join = (a: Site<N>, b: Site<N>): void => {
    if (a === b) return;
    neighbours.set(a, (neighbours.get(a) ?? new Set()).add(b));
    neighbours.set(b, (neighbours.get(b) ?? new Set()).add(a));
  };
  for (const { ends } of flats.flatMap(({ sides }) => sides)) join(...ends);
  for (const { cone, from, to } of patches) {
    const { edge, partner, window } = cone;
    join(edge, partner);
    [from.includes(field.ZERO), to.includes(field.ONE)].forEach((isReached, k) => {
      if (!isReached) return;
      join(edge.ends[k], edge);
      // In a strip every vertex has a region, so a neighbour too many does no harm, and saves a case split.
      const offset = window?.span[k].sub(field.of(k));
      const isMatched = offset && !(isStrip(sites) ? field.knownSign(offset) : offset.sign());
      join(edge.ends[k], window && isMatched ? window.ends[k] : partner);
    });
  }
  return neighbours;
}

function vertexRegion<N extends Ordered<N>>(field: Symbols<N>, vertex: Vertex<N>, others: readonly Site<N>[]): Test<N> {
  const parts = others.map((other) =>
    isEdge(other) ? staysBelow(field, vertex, other) : { lines: [gapOver(vertex, other)], curves: [] },
  );
  const lines = parts.flatMap((part) => part.lines);
  return all([allNonnegative(field, lines), ...parts.flatMap(({ curves }) => curves)]);
}

function edgeRegion<N extends Ordered<N>>(field: Symbols<N>, edge: Edge<N>, others: readonly Site<N>[]): Test<N> {
  const left = formulaOf(field, edge);
  const beats = (other: Site<N>): Test<N> => ({ kind: 'at-least', left, right: formulaOf(field, other) });
  const vertices = new Set(others.flatMap((other) => (isEdge(other) ? other.ends : [other])));
  const own = ownEnds(field, edge);
  const outOfReach = (other: Edge<N>): Test<N>[] =>
    reachOf(field, other).map((form) => nonnegative(Quadratic.affine(field, opposite(form))));
  return all([
    allNonnegative(field, reachOf(field, edge)),
    ...[...vertices].filter((vertex) => !own.includes(vertex)).map(beats),
    ...others.filter(isEdge).map((other) => any([...outOfReach(other), beats(other)])),
  ]);
}
