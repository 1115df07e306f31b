// The part of the line that a slider covers, and the exact values at which it can rest.
import type { Slider, Stop } from '../../../server/src/protocol';

export interface Track {
  readonly from: number;
  readonly to: number;
}

export type Rest = Required<Stop>;

const STEPS = 100;
/** An unbounded side reaches at least so many times as far as the value lies. */
const REACH = 2.5;
/** As a share of the track: how near the pointer must come for a border to catch it. */
const PULL = 0.015;

/** An unbounded side keeps the end that it had for as long as the value stays short of it. */
export function trackOf({ ranges, at }: Pick<Slider, 'ranges' | 'at'>, before?: Track): Track {
  const [low, high] = [ranges.at(0)?.low?.at, ranges.at(-1)?.high?.at];
  const anchor = low ?? high ?? 0;
  const reach = roundUp(REACH * (Math.abs(at - anchor) || 1));
  const unit = reach / 10;
  return {
    from: low ?? (before && before.from < at ? before.from : Math.floor((anchor - reach) / unit) * unit),
    to: high ?? (before && before.to > at ? before.to : Math.ceil((anchor + reach) / unit) * unit),
  };
}

/** Short decimals within the assumptions, the closed ends of the ranges, and the borders, from left to right. */
export function restsOn({ from, to }: Track, ranges: Slider['ranges'], borders: readonly Stop[]): Rest[] {
  const step = roundUp((to - from) / STEPS);
  const margin = step / 1000;
  const exact = [...ranges.flatMap(({ low, high }) => [low, high]), ...borders].filter(
    (stop): stop is Rest => stop?.text !== undefined && from <= stop.at && stop.at <= to,
  );
  const first = Math.ceil((from - margin) / step);
  const count = step ? Math.min(STEPS + 1, Math.floor((to + margin) / step) - first + 1) : 0;
  const decimals = Array.from({ length: count }, (_, k) => Number(((first + k) * step).toPrecision(14)))
    .filter((at) => ranges.some(({ low, high }) => (!low || low.at + margin < at) && (!high || at < high.at - margin)))
    .filter((at) => exact.every((stop) => Math.abs(stop.at - at) > margin));
  return [...exact, ...decimals.map((at) => ({ at, text: `${at}` }))].sort((a, b) => a.at - b.at);
}

/** Where a pointer at this place brings the slider to rest. */
export function restNear(at: number, track: Track, rests: readonly Rest[], borders: readonly Stop[]): Rest | undefined {
  const distance = (stop: Stop): number => Math.abs(stop.at - at);
  const pulling = rests.filter(
    (rest) => distance(rest) <= PULL * (track.to - track.from) && borders.some((border) => border.at === rest.at),
  );
  return (pulling.length ? pulling : rests).toSorted((a, b) => distance(a) - distance(b)).at(0);
}

/** So many rests further on, to the left if negative. It stops early at a border, or at the last one. */
export function restAfter(
  at: number,
  count: number,
  rests: readonly Rest[],
  borders: readonly Stop[],
): Rest | undefined {
  const ahead = count > 0 ? rests.filter((rest) => rest.at > at) : rests.filter((rest) => rest.at < at).reverse();
  const passed = ahead.slice(0, Math.abs(count));
  return passed.find((rest) => borders.some((border) => border.at === rest.at)) ?? passed.at(-1);
}

/** To 1, 2 or 5 times a power of ten. */
function roundUp(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size * (1 - 1e-9)) ?? 10);
}
