import type { Mark, Picture, Viewport } from '../../../server/src/protocol';
import { svg } from '../dom';
import { arePartners, type Partners } from '../linking';
import { overlayTransform } from './viewport';

/** With more marks than this, lines and dots are drawn finer, and have no margin for the pointer. */
const CROWD = 150;

/** A picture as SVG. It is stretched along with the view until a new one comes. */
export class MarkLayer {
  readonly element: SVGSVGElement;
  private readonly group = svg('g');
  isCrowded = false;
  private made?: Viewport;
  private marks = new Map<Element, Mark>();
  private pointed?: Partners;

  constructor(className: string) {
    this.element = svg('svg', { class: className }, this.group);
  }

  draw(picture: Picture | undefined, shown: Viewport): void {
    const marks = picture?.marks ?? [];
    this.isCrowded = marks.length > CROWD;
    this.made = picture?.viewport;
    this.marks = new Map(marks.map((mark) => [markElement(mark, !this.isCrowded), mark]));
    const fragment = document.createDocumentFragment();
    for (const element of this.marks.keys()) fragment.append(element);
    this.element.classList.toggle('crowded', this.isCrowded);
    this.group.replaceChildren(fragment);
    this.move(shown);
    this.highlight(this.pointed);
  }

  /** A crowd is moved as the bitmap that has been painted of it, which costs nothing but stretches its lines. */
  move(shown: Viewport): void {
    const transform = this.made ? overlayTransform(this.made, shown) : '';
    this.element.style.transform = this.isCrowded ? transform : '';
    this.group.style.transform = this.isCrowded ? '' : transform;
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
  const { role, fill = [], border = [], strokes = [], dots = [], openDots = [], rows, site, description } = mark;
  const lines = (polylines: readonly (readonly number[])[], end = ''): string =>
    polylines.map((line) => `M${line.join(' ')}${end}`).join('');
  // A line of no length with round caps is a dot that keeps its size under a transform.
  const [points, openPoints] = [dots, openDots].map((list) => list.map(({ x, y }) => `M${x} ${y}h0`).join(''));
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
    path('ring', openPoints),
    path('hole', openPoints),
    path('halo', points),
    path('dot', points),
  );
  if (mark.isSliver) element.classList.add('sliver');
  if (mark.shade) element.style.setProperty('--shade', `${mark.shade}`);
  if (mark.colour) element.style.setProperty('--colour', mark.colour);
  return element;
}
