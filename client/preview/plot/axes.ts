import type { Figure, Viewport } from '../../../server/src/protocol';
import { svg } from '../dom';
import { ticks, type Tick } from '../ticks';
import { toPixel } from './viewport';

/** In pixels. */
const SPACING = 64;
const CHARACTER = 7;

/** The grid, which lies under the picture, and the numbers along the frame, which lie over it. */
export class Axes {
  private readonly lines = svg('path', { class: 'grid' });
  private readonly zero = svg('path', { class: 'axis' });
  readonly grid = svg('g', {}, this.lines, this.zero);
  readonly numbers = svg('g', { class: 'ticks', 'aria-hidden': 'true' });

  draw(viewport: Viewport, [horizontal, vertical]: Figure['axes']): void {
    const { left, right, bottom, top, width, height } = viewport;
    const xOf = (value: number): number => Math.round(toPixel(viewport, [value, 0]).x) + 0.5;
    const yOf = (value: number): number => Math.round(toPixel(viewport, [0, value]).y) + 0.5;
    const column = ({ value }: Pick<Tick, 'value'>): string => `M${xOf(value)} 0V${height}`;
    const row = ({ value }: Pick<Tick, 'value'>): string => `M0 ${yOf(value)}H${width}`;
    const across = ticks(left, right, Math.max(2, width / SPACING));
    const up = ticks(bottom, top, Math.max(2, height / SPACING));
    this.lines.setAttribute('d', [...across.map(column), ...up.map(row)].join(''));
    const isZero = ({ value }: Tick): boolean => value === 0;
    this.zero.setAttribute('d', [...across.filter(isZero).map(column), ...up.filter(isZero).map(row)].join(''));

    const longest = CHARACTER * Math.max(...across.map(({ text }) => text.length));
    const stride = Math.ceil(((longest + 8) * across.length) / width);
    const end = width - CHARACTER * horizontal.length - 12 - longest / 2;
    this.numbers.replaceChildren(
      ...across
        .filter(({ value }, k) => k % stride === 0 && xOf(value) > longest / 2 + 2 && xOf(value) < end)
        .map(({ value, text }) => svg('text', { class: 'across', x: xOf(value), y: height - 5 }, text)),
      ...up
        .filter(({ value }) => yOf(value) > (vertical ? 28 : 6) && yOf(value) < height - 20)
        .map(({ value, text }) => svg('text', { class: 'up', x: 4, y: yOf(value) }, text)),
      svg('text', { class: 'name across', x: width - 6, y: height - 6 }, horizontal),
      svg('text', { class: 'name up', x: 6, y: 11 }, vertical),
    );
  }
}
