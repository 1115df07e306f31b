import type { Handle, Pixel, Position, Viewport } from '../../../server/src/protocol';
import { html } from '../dom';
import { onKeys } from '../keys';
import { toPixel, toPosition } from './viewport';

/** In pixels. The point stays where it snapped while the pointer is this near. */
const STICKINESS = 12;
const KEY_STEP = 10;
const EDGE = 8;

/** The point that can be dragged, or moved with the arrow keys. */
export class HandleView {
  readonly element = html('button', { type: 'button', class: 'handle', hidden: '' });
  private handle?: Handle;
  /** Where the user put it. */
  private wanted: Position = [0, 0];
  /** Where the last readout was taken. */
  private snapped?: Position;
  private isDragged = false;
  private isKeyed = false;

  constructor(
    private readonly viewport: () => Viewport,
    private readonly onMove: (at: Position) => void,
  ) {
    const { element } = this;
    element.addEventListener('pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      const pixel = this.pixel();
      [this.isDragged, this.isKeyed] = [true, false];
      this.moveTo(pixel);
    });
    element.addEventListener('pointermove', ({ clientX, clientY }) => {
      const frame = element.parentElement?.querySelector('svg')?.getBoundingClientRect();
      if (this.isDragged && frame) this.moveTo({ x: clientX - frame.left, y: clientY - frame.top });
    });
    element.addEventListener('lostpointercapture', () => (this.isDragged = false));
    onKeys(element, {
      arrow: (across, down, { shiftKey }) => {
        // Steps add up from where the first was taken, or small ones could never leave a corner.
        const { x, y } = this.inside(this.isKeyed ? toPixel(viewport(), this.wanted) : this.pixel());
        this.isKeyed = true;
        const step = shiftKey ? 1 : KEY_STEP;
        this.moveTo({ x: x + across * step, y: y + down * step });
      },
    });
  }

  show(handle: Handle | undefined, at: Position | undefined): void {
    this.handle = handle;
    this.element.hidden = !handle;
    if (!handle) return;
    const label = `The point ${handle.name}: drag it, or use the arrow keys, for ${handle.purpose}`;
    this.element.setAttribute('aria-label', label);
    this.element.replaceChildren(html('span', {}, handle.name));
    this.wanted = at ?? handle.start;
    if (!at) this.snapped = undefined;
    this.place();
  }

  /** With the position of a readout at this point, or without one when the readout is of another. */
  settle(snapped: Position | undefined): void {
    this.element.classList.toggle('active', !!snapped);
    this.snapped = snapped ?? this.snapped;
    this.place();
  }

  /** Out of view, it waits at the frame, from where it can be fetched. */
  place(): void {
    const pixel = this.pixel();
    const { x, y } = this.inside(pixel);
    this.element.classList.toggle('away', x !== pixel.x || y !== pixel.y);
    this.element.style.transform = `translate(${x}px, ${y}px)`;
  }

  private pixel(): Pixel {
    const wanted = toPixel(this.viewport(), this.wanted);
    if (!this.snapped) return wanted;
    const snapped = toPixel(this.viewport(), this.snapped);
    const isOnGraph = this.handle?.isOnGraph;
    const distance = Math.hypot(wanted.x - snapped.x, isOnGraph ? 0 : wanted.y - snapped.y);
    if (distance <= STICKINESS || !this.isDragged) return snapped;
    return isOnGraph ? { x: wanted.x, y: snapped.y } : wanted;
  }

  private inside({ x, y }: Pixel): Pixel {
    const { width, height } = this.viewport();
    const clamp = (value: number, size: number): number => Math.max(EDGE, Math.min(size - EDGE, value));
    return { x: clamp(x, width), y: clamp(y, height) };
  }

  private moveTo(pixel: Pixel): void {
    this.wanted = toPosition(this.viewport(), this.inside(pixel));
    this.place();
    this.onMove(this.wanted);
  }
}
