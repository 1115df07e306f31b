import { Vector3, type Camera } from 'three';
import type { Pixel, Size, Surfaces } from '../../../server/src/protocol';
import { svg } from '../dom';
import { ticks } from '../ticks';
import { HEIGHT } from './model';

interface Axis {
  readonly name: string;
  /** Each with its place from −1 to 1. */
  readonly ticks: readonly { readonly place: number; readonly text: string }[];
}

/** The three far walls of the box with their grid, and the numbers along its near edges. SVG keeps them sharp. */
export class Cage {
  readonly back = svg('svg', { 'aria-hidden': 'true' });
  readonly front = svg('svg', { class: 'ticks', 'aria-hidden': 'true' });
  private axes: readonly Axis[] = [];

  set({ surface: { box }, axes }: Surfaces): void {
    const ranges = [
      [box.left, box.right],
      [box.bottom, box.top],
      [box.low, box.high],
    ];
    this.axes = ranges.map(([low, high], k) => ({
      name: axes[k],
      ticks: ticks(low, high, 4).map(({ value, text }) => ({ place: (2 * (value - low)) / (high - low) - 1, text })),
    }));
  }

  draw(camera: Camera, { width, height }: Size): void {
    const pixel = ([x, y, z]: readonly number[]): Pixel => {
      const projected = new Vector3(x, y, z * HEIGHT).project(camera);
      return { x: ((1 + projected.x) * width) / 2, y: ((1 - projected.y) * height) / 2 };
    };
    const far = camera.position.toArray().map((coordinate) => (coordinate > 0 ? -1 : 1));
    /** The line across the far walls on which one coordinate is constant. */
    const belt = (axis: number, place: number): string => {
      const corner = (far as number[]).with(axis, place);
      const [before, after] = [(axis + 1) % 3, (axis + 2) % 3].map((other) => corner.with(other, -far[other]));
      return `M${[before, corner, after]
        .map(pixel)
        .map(({ x, y }) => `${x} ${y}`)
        .join(' ')}`;
    };
    const grid = this.axes.flatMap((axis, k) => axis.ticks.map(({ place }) => belt(k, place)));
    const edges = this.axes.flatMap((_, k) => [belt(k, -1), belt(k, 1)]);
    this.back.replaceChildren(
      svg('path', { class: 'grid', d: grid.join('') }),
      svg('path', { class: 'edge', d: edges.join('') }),
    );

    const uprights = [
      [far[0], -far[1], 0],
      [-far[0], far[1], 0],
    ].sort((a, b) => pixel(a).x - pixel(b).x);
    const rails = [[0, -far[1], far[2]], [-far[0], 0, far[2]], uprights[0]];
    const text = (className: string, words: string, axis: number, place: number, outwards: number): SVGElement => {
      const point = rails[axis].map((coordinate, k) => (k < 2 ? coordinate * (1 + outwards) : coordinate));
      return svg('text', { class: className, ...pixel(point.with(axis, place)) }, words);
    };
    this.front.replaceChildren(
      ...this.axes.flatMap((axis, k) => [
        ...axis.ticks
          .filter(({ place }) => Math.abs(place) < 0.97 || k === 2)
          .map((tick) => text('', tick.text, k, tick.place, k < 2 ? 0.2 : 0.13)),
        k < 2 ? text('name', axis.name, k, 0, 0.55) : text('name', axis.name, k, 1.3, 0),
      ]),
    );
  }
}
