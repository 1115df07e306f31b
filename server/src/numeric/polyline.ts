// Paths and rings of pixels.
import type { Pixel, Polyline, Shape } from './shape';

/** In pixels: how far a curve may stray from its chord. */
const FLATNESS = 0.04;
const DEEPEST = 30;

/** Points along a curve, close enough to be joined by straight lines. It is halved at least `leastDepth` times. */
export function flatten(at: (t: number) => Pixel, from: number, to: number, leastDepth: number): Pixel[] {
  const pixels = [at(from)];
  const divide = (low: number, high: number, start: Pixel, middle: Pixel, end: Pixel, depth: number): void => {
    const [first, third] = [at(0.75 * low + 0.25 * high), at(0.25 * low + 0.75 * high)];
    const strays = ({ x, y }: Pixel): boolean => distanceToSegment(x, y, start.x, start.y, end.x, end.y) > FLATNESS;
    const isBent = depth < leastDepth || strays(middle) || strays(first) || strays(third);
    if (!isBent || depth >= DEEPEST) return void pixels.push(end);
    divide(low, (low + high) / 2, start, first, middle, depth + 1);
    divide((low + high) / 2, high, middle, third, end, depth + 1);
  };
  divide(from, to, pixels[0], at((from + to) / 2), at(to), 0);
  return pixels;
}

export function distanceToSegment(x: number, y: number, x0: number, y0: number, x1: number, y1: number): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const t = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x0 + t * dx - x) ** 2 + (y0 + t * dy - y) ** 2);
}

export function distanceToLines({ x, y }: Pixel, lines: readonly Polyline[]): number {
  let least = Infinity;
  for (const line of lines) {
    for (let k = 2; k < line.length; k += 2) {
      least = Math.min(least, distanceToSegment(x, y, line[k - 2], line[k - 1], line[k], line[k + 1]));
    }
  }
  return least;
}

export function polylineOf(pixels: readonly Pixel[]): Polyline {
  const line = [];
  for (const { x, y } of pixels) line.push(x, y);
  return line;
}

export function pixelsOf(line: Polyline): Pixel[] {
  const pixels = [];
  for (let k = 0; k < line.length; k += 2) pixels.push({ x: line[k], y: line[k + 1] });
  return pixels;
}

/** The even-odd rule. */
export function encloses(rings: readonly Polyline[], x: number, y: number): boolean {
  return crossingsOf(rings, y).filter((crossing) => crossing > x).length % 2 === 1;
}

/** The pairs of abscissae between which a horizontal line lies inside rings. */
export function chordsAt(rings: readonly Polyline[], y: number): [number, number][] {
  const xs = crossingsOf(rings, y).sort((a, b) => a - b);
  return Array.from({ length: xs.length / 2 }, (_, k) => [xs[2 * k], xs[2 * k + 1]]);
}

function crossingsOf(rings: readonly Polyline[], y: number): number[] {
  const xs = [];
  for (const ring of rings) {
    for (let k = 0, last = ring.length - 2; k < ring.length; last = k, k += 2) {
      if (ring[k + 1] > y === ring[last + 1] > y) continue;
      xs.push(ring[k] + ((y - ring[k + 1]) * (ring[last] - ring[k])) / (ring[last + 1] - ring[k + 1]));
    }
  }
  return xs;
}

/** Equal for pixels that agree to four decimals. */
export function pixelKey({ x, y }: Pixel): number {
  return Math.round(x * 1e4) * 2 ** 27 + Math.round(y * 1e4);
}

export function isBlank({ fill, strokes, dots }: Shape): boolean {
  return !fill.length && !strokes.length && !dots.length;
}

/** To a hundredth of a pixel, which keeps messages and files short. */
export function round(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

export function roundLines(lines: readonly Polyline[]): Polyline[] {
  return lines.map((line) => line.map(round));
}

export function roundShape({ fill, border, strokes, dots, openDots }: Shape): Shape {
  const rounded = ({ x, y }: Pixel): Pixel => ({ x: round(x), y: round(y) });
  return {
    fill: roundLines(fill),
    border: roundLines(border),
    strokes: roundLines(strokes),
    dots: dots.map(rounded),
    ...(openDots?.length ? { openDots: openDots.map(rounded) } : {}),
  };
}
