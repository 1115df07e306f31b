// The ruled patches of the envelope: for each edge and each other site, the rulings whose plane lies below all the sites.
// Every site bounds t by one quadratic inequality, so n sites take about n³ of them.
import type { Ordered } from '../../../algebra/ordered-field';
import { clearance, coneToEdge, coneToVertex, type Cone } from './cones';
import type { Symbols } from '../../function/generic';
import { ownEnds, type Sites } from './sites';
import { nonnegativeInside, nonnegativeParts, type Span } from './spans';

/** The part of a cone with t at least every number in `from`, and at most every number in `to`. */
export interface Patch<N> {
  readonly cone: Cone<N>;
  readonly from: readonly N[];
  readonly to: readonly N[];
  /** Whether it may have no area for some values of the parameters. */
  readonly mayVanish?: boolean;
}

/** A patch between two edges is listed from both. Undefined if two edges have no cone. */
export function patchesOf<N extends Ordered<N>>(sites: Sites<N>): Patch<N>[] | undefined {
  const { field, vertices, edges } = sites;
  const patches: Patch<N>[] = [];
  for (const edge of edges) {
    const toEdges = edges.filter((other) => other !== edge).map((other) => coneToEdge(field, edge, other));
    if (!toEdges.every((cone) => cone !== undefined)) return undefined;
    if (isStrip(sites)) {
      patches.push(...acrossStrip(field, toEdges[0]));
      continue;
    }
    for (const cone of [...vertices.flatMap((vertex) => coneToVertex(edge, vertex) ?? []), ...toEdges]) {
      let spans = windowOf(field, cone);
      const rivals = vertices.filter((vertex) => vertex !== cone.partner && !cone.window?.ends.includes(vertex));
      const gaps = rivals.map((vertex) => clearance(cone, vertex));
      if (gaps.some((gap) => isKnownNegative(field, gap))) continue;
      for (const gap of gaps) spans = spans.flatMap((span) => nonnegativeParts(gap, span));
      for (const { apex, window } of toEdges.filter((other) => other !== cone)) {
        if (window) spans = spans.flatMap((span) => nonnegativeInside(clearance(cone, apex), span, window.span));
      }
      patches.push(...spans.map(([low, high]) => ({ cone, from: [low], to: [high] })));
    }
  }
  return patches;
}

/** Whether there is nothing but two edges and their own ends. The envelope then has no flat part. */
export function isStrip<N extends Ordered<N>>({ field, vertices, edges }: Sites<N>): boolean {
  return (
    edges.length === 2 &&
    vertices.every((vertex) => edges.some(({ ends }) => ends.includes(vertex))) &&
    edges.every((edge) => ownEnds(field, edge).length === 2)
  );
}

/**
 * Before the window the rulings go to one end of the other edge, and after it to the other end. The bounds are left
 * uncompared where that would split a case, so that x/y on a box has one answer for all bounds.
 */
function acrossStrip<N extends Ordered<N>>(field: Symbols<N>, cone: Cone<N>): Patch<N>[] {
  const { ZERO, ONE } = field;
  const { edge, window } = cone;
  if (!window) return [];
  const [before, after] = window.ends.map((end) => coneToVertex(edge, end));
  const [low, high] = window.span;
  const candidates: [Cone<N> | undefined, N[], N[]][] = [
    [before, [ZERO], [ONE, low]],
    [cone, [ZERO, low], [ONE, high]],
    [after, [ZERO, high], [ONE]],
  ];
  const order = (a: N, b: N): number | undefined => field.knownSign(a.sub(b));
  const tightest = ([first, second]: N[], way: number): N[] => {
    const sign = second ? order(first, second) : 0;
    return sign === undefined ? [first, second] : sign * way >= 0 ? [first] : [second];
  };
  return candidates.flatMap(([part, lows, highs]) => {
    const orders = lows.flatMap((from) => highs.map((to) => order(from, to)));
    if (!part || orders.some((sign) => sign !== undefined && sign >= 0)) return [];
    return { cone: part, from: tightest(lows, 1), to: tightest(highs, -1), mayVanish: orders.includes(undefined) };
  });
}

function windowOf<N extends Ordered<N>>({ ZERO, ONE }: Symbols<N>, { window }: Cone<N>): Span<N>[] {
  const [low, high] = window?.span ?? [ZERO, ONE];
  if (high.sign() <= 0 || low.compare(ONE) >= 0) return [];
  return [[low.sign() > 0 ? low : ZERO, high.compare(ONE) < 0 ? high : ONE]];
}

/** Whether a quadratic is negative between 0 and 1, as its Bernstein coefficients show without a case split. */
function isKnownNegative<N extends Ordered<N>>(field: Symbols<N>, [a, b, c]: readonly N[]): boolean {
  const signs = [c, b.add(c).add(c), a.add(b).add(c)].map((value) => field.knownSign(value));
  return signs.includes(-1) && signs.every((sign) => sign === -1 || sign === 0);
}
