// Where a quadratic in t is not negative, within an interval. The answer is found from signs at the interval's ends
// wherever they suffice, so that a root is taken only if it bounds the answer.
import type { Ordered } from '../../../algebra/ordered-field';

/** An interval of positive length. */
export type Span<N> = readonly [low: N, high: N];

/** The parts of a span on which a·t² + b·t + c ≥ 0, less single points. */
export function nonnegativeParts<N extends Ordered<N>>([a, b, c]: readonly N[], span: Span<N>): Span<N>[] {
  const [low, high] = span;
  const [first, last] = span.map((t) => a.mul(t).add(b).mul(t).add(c).sign());
  const bend = a.sign();
  if (!bend) {
    if (first >= 0 && last >= 0) return [span];
    return first > 0 ? [[low, c.neg().div(b)]] : last > 0 ? [[c.neg().div(b), high]] : [];
  }
  // The sign between the roots is opposite to that of a.
  const between = betweenRoots(bend > 0 ? [a, b, c] : [a.neg(), b.neg(), c.neg()], span, first * bend, last * bend);
  if (bend < 0) return between ? [between] : [];
  if (!between) return [span];
  return [
    ...(between[0] === low ? [] : [[low, between[0]] as const]),
    ...(between[1] === high ? [] : [[between[1], high] as const]),
  ];
}

/** For a > 0, with the signs at the two ends. An end of the span that bounds the answer is returned as the same object. */
function betweenRoots<N extends Ordered<N>>(
  [a, b, c]: readonly N[],
  span: Span<N>,
  first: number,
  last: number,
): Span<N> | undefined {
  const [low, high] = span;
  if (first <= 0 && last <= 0) return span;
  const middle = b.div(a.add(a)).neg();
  if (first >= 0 && last >= 0 && (middle.compare(low) <= 0 || middle.compare(high) >= 0)) return undefined;
  if (!first) return [low, middle.add(middle).sub(low)];
  if (!last) return [middle.add(middle).sub(high), high];
  const square = middle.mul(middle).sub(c.div(a));
  if (first > 0 && last > 0 && square.sign() <= 0) return undefined;
  const radius = square.sqrt();
  return [first < 0 ? low : middle.sub(radius), last < 0 ? high : middle.add(radius)];
}

/** The same, where the condition applies only inside a window. */
export function nonnegativeInside<N extends Ordered<N>>(
  q: readonly N[],
  span: Span<N>,
  [from, to]: Span<N>,
): Span<N>[] {
  const [low, high] = span;
  if (from.compare(high) >= 0 || to.compare(low) <= 0) return [span];
  const start = from.compare(low) > 0 ? from : low;
  const end = to.compare(high) < 0 ? to : high;
  const parts: Span<N>[] = [];
  for (const part of [[low, start] as const, ...nonnegativeParts(q, [start, end]), [end, high] as const]) {
    if (part[0] === part[1]) continue;
    const previous = parts.at(-1);
    if (previous?.[1] === part[0]) parts[parts.length - 1] = [previous[0], part[1]];
    else parts.push(part);
  }
  return parts;
}
