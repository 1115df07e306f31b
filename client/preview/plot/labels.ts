import type { Label, Viewport } from '../../../server/src/protocol';
import { svg } from '../dom';
import { toPixel } from './viewport';

/** Text that moves with the view but keeps its size. */
export class LabelLayer {
  readonly element = svg('g', { class: 'labels' });
  private labels: (readonly [Label, SVGTextElement])[] = [];

  draw(labels: readonly Label[], viewport: Viewport): void {
    this.labels = labels.map((label) => [label, svg('text', { class: label.role }, label.text)]);
    this.element.replaceChildren(...this.labels.map(([, text]) => text));
    this.move(viewport);
  }

  move(viewport: Viewport): void {
    for (const [{ at }, text] of this.labels) {
      const { x, y } = toPixel(viewport, at);
      text.setAttribute('transform', `translate(${x} ${y})`);
    }
  }
}
