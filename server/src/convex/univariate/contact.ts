// Where a function touches its hull: at all slopes together, at one slope, and as a map of the slope.
import type { Ordered } from '../../algebra/ordered-field';
import { lastSlope, touchedBy, type Hull } from './hull';
import { closedInterval, joined, singleton, type LineInterval, type LineSet } from './intervals';
import { compare, firstIndex, isInfinite, type Extended } from './numbers';
import { endsOf, valueAt } from './piecewise';
import type { GraphRow } from './slopes';

/** Where the function equals its envelope. */
export function contactSet<N extends Ordered<N>>(hull: Hull<N>): LineSet<N> {
  const intervals = hull.parts.flatMap((_, index) => [...straightBefore(hull, index), ...heldBy(hull, index)]);
  return joined([...intervals, ...straightBefore(hull, hull.parts.length)]);
}

/** The points at which slope·x − f(x) is greatest. */
export function maximisersAt<N extends Ordered<N>>(hull: Hull<N>, slope: N): LineSet<N> {
  const { parts } = hull;
  const found: LineInterval<N>[] = [];
  let index = firstIndex(parts.length, (i) => compare(lastSlope(hull, i), slope) >= 0);
  for (; index <= parts.length; index++) {
    const order = compare(parts[index]?.from ?? hull.to, slope);
    if (order > 0) break;
    if (order === 0) found.push(...straightBefore(hull, index));
    const x = index < parts.length ? parts[index].dual.slopeLimit(slope) : 'inf';
    if (!isInfinite(x)) found.push(singleton(x));
  }
  return joined(found);
}

/** The same for every slope at once. The rows are closed where they can be, so that a tie is in two of them. */
export function maximiserRows<N extends Ordered<N>>(hull: Hull<N>): GraphRow<N>[] {
  const rows: GraphRow<N>[] = [];
  let tied: LineInterval<N>[] = [];
  let before: Extended<N> = '-inf';
  const addTies = (slope: Extended<N>, after: Extended<N>): void => {
    for (const set of joined(tied)) {
      const isShown = set.low === set.high && (compare(set.low, before) === 0 || compare(set.low, after) === 0);
      if (!isInfinite(slope) && !isShown) rows.push({ at: slope, set });
    }
    tied = [];
  };
  for (const [index, { dual, from }] of hull.parts.entries()) {
    const to = lastSlope(hull, index);
    const [low, high] = touchedBy(hull, index);
    tied.push(...straightBefore(hull, index));
    if (from === to) tied.push(...heldBy(hull, index));
    else {
      addTies(from, low);
      const [hasLow, hasHigh] = [!isInfinite(from) && !isInfinite(low), !isInfinite(to) && !isInfinite(high)];
      rows.push({ where: { low: from, high: to, hasLow, hasHigh }, slopeOf: dual });
      before = high;
    }
  }
  tied.push(...straightBefore(hull, hull.parts.length));
  addTies(hull.to, 'inf');
  return rows;
}

/** The points that a part touches. A pole is none. */
function heldBy<N extends Ordered<N>>(hull: Hull<N>, index: number): LineSet<N> {
  const [low, high] = touchedBy(hull, index);
  if (low === high) return isInfinite(low) ? [] : [singleton(low)];
  const { site, from } = hull.parts[index];
  const has = (end: Extended<N>, slope: Extended<N>): boolean =>
    !isInfinite(end) && (!isInfinite(slope) || (site.kind === 'arc' && !isInfinite(valueAt(hull.f, end))));
  return [{ low, high, hasLow: has(low, from), hasHigh: has(high, lastSlope(hull, index)) }];
}

/** The affine piece that lies on the hull between a part and the one before, if any does. Its ends are then sites. */
function straightBefore<N extends Ordered<N>>({ f, parts }: Hull<N>, index: number): LineSet<N> {
  const [{ site: only }] = parts;
  if (only.kind === 'vertex' && only.index < 0)
    return [index ? closedInterval<N>(only.x, 'inf') : closedInterval<N>('-inf', only.x)];
  const [left, right] = [parts[index - 1]?.site, parts[index]?.site];
  const piece = left ? left.index + 1 : 0;
  const curve = f.pieces[piece];
  if (left?.kind === 'arc' || right?.kind === 'arc' || piece !== (right?.index ?? f.breakpoints.length)) return [];
  if (isInfinite(curve) || curve.curvature()) return [];
  if ([left, right].some((site) => site && curve.at(site.x).compare(site.value))) return [];
  const { low, high } = endsOf(f, piece);
  return [closedInterval(low, high)];
}
