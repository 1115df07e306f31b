import { scaleLinear } from 'd3-scale';

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** About `count` round numbers between two bounds, each written with just the digits that tell it from the next. */
export function ticks(low: number, high: number, count: number): Tick[] {
  const scale = scaleLinear([low, high], [0, 1]);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const format = scale.tickFormat(count, size >= 1e6 || size < 1e-4 ? '~e' : '~f');
  return scale.ticks(count).map((value) => ({ value, text: value ? format(value).replace('e+', 'e') : '0' }));
}
