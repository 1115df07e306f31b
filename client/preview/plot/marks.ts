import type { Mark, Picture, Viewport } from '../../../server/src/protocol';
import { svg } from '../dom';
import { arePartners, type Partners } from '../linking';
import { overlayTransform } from './viewport';

/** With more marks than this, lines and dots are drawn finer, and have no margin for the pointer. */
const CROWD = 150;

/** A picture as SVG. It is stretched along with the view until a new one comes. */
export class MarkLayer {
  readonly element: SVGGElement;
  isCrowded = false;
  private made?: Viewport;
  private marks = new Map<Element, Mark>();
  private pointed?: Partners;

  constructor(className: string) {
    this.element = svg('g', { class: className });
  }

  draw(picture: Picture | undefined, shown: Viewport): void {
    const marks = picture?.marks ?? [];
    this.isCrowded = marks.length > CROWD;
    this.made = picture?.viewport;
    this.marks = new Map(marks.map((mark) => [markElement(mark, !this.isCrowded), mark]));
    const fragment = document.createDocumentFragment();
    for (const element of this.marks.keys()) fragment.append(element);
    this.element.classList.toggle('crowded', this.isCrowded);
    this.element.replaceChildren(fragment);
    this.move(shown);
    this.highlight(this.pointed);
  }

  move(shown: Viewport): void {
    if (this.made) this.element.setAttribute('transform', overlayTransform(this.made, shown));
  }

  highlight(partners: Partners | undefined): void {
    this.pointed = partners;
    for (const [element, mark] of this.marks) element.classList.toggle('lit', arePartners(partners, mark));
    this.element.classList.toggle('pointed', !!partners);
  }

  markAt(target: EventTarget | null): Mark | undefined {
    const element = target instanceof Element ? target.closest('.mark') : null;
    return (element && this.marks.get(element)) ?? undefined;
  }
}

function markElement(mark: Mark, hasMargin: boolean): SVGGElement {
  const { role, fill = [], border = [], strokes = [], dots = [], rows, site, description } = mark;
  const lines = (polylines: readonly (readonly number[])[], end = ''): string =>
    polylines.map((line) => `M${line.join(' ')}${end}`).join('');
  // A line of no length with round caps is a dot that keeps its size under a transform.
  const points = dots.map(({ x, y }) => `M${x} ${y}h0`).join('');
  const path = (className: string, d: string): SVGPathElement | undefined =>
    d ? svg('path', { class: className, d }) : undefined;
  const isLinked = site !== undefined || !!rows?.length;
  const element = svg(
    'g',
    { class: `mark ${role}${isLinked ? ' linked' : ''}`, 'data-rows': rows?.join(' '), 'data-site': site },
    description && svg('title', {}, description),
    path('fill', lines(fill, 'Z')),
    path('border', lines(border)),
    isLinked && hasMargin ? path('margin', lines(strokes) + points) : undefined,
    path('stroke', lines(strokes)),
    path('rim', points),
    path('dot', points),
  );
  if (mark.isSliver) element.classList.add('sliver');
  if (mark.colour) element.style.setProperty('--colour', mark.colour);
  return element;
}
