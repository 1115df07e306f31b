import type { Label, Viewport } from '../../../server/src/protocol';
import { svg } from '../dom';
import { toPixel } from './viewport';

/** Text that moves with the view but keeps its size. */
export class LabelLayer {
  readonly element = svg('g', { class: 'labels' });
  private readonly leaders = svg('path', { class: 'leaders' });
  private labels: (readonly [Label, SVGTextElement])[] = [];

  draw(labels: readonly Label[], viewport: Viewport): void {
    this.labels = labels.map((label) => [label, svg('text', { class: label.role }, label.text)]);
    this.element.replaceChildren(this.leaders, ...this.labels.map(([, text]) => text));
    this.move(viewport);
  }

  move(viewport: Viewport): void {
    const leaders = this.labels.flatMap(([{ leader }]) =>
      leader ? [leader.map((end) => toPixel(viewport, end))] : [],
    );
    this.leaders.setAttribute('d', leaders.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join(''));
    for (const [{ at }, text] of this.labels) {
      const { x, y } = toPixel(viewport, at);
      text.setAttribute('transform', `translate(${x} ${y})`);
    }
  }
}
