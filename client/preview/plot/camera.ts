import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import type { Bounds, Viewport } from '../../../server/src/protocol';
import { wheelDelta } from '../keys';
import { fitted, toPosition } from './viewport';

/** How far one may zoom out from the whole result, and in from the first view. Floats could not draw much deeper. */
const WIDEST = 1e4;
const DEEPEST = 1e7;

/** Pans and zooms by wheel, drag and pinch. */
export class Camera {
  viewport: Viewport = { left: 0, right: 1, bottom: 0, top: 1, width: 1, height: 1 };
  /** What d3's transform is relative to. */
  private base = this.viewport;
  private isSetting = false;
  private readonly behaviour = zoom<HTMLElement, unknown>();
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;

  constructor(
    private readonly surface: HTMLElement,
    { moved, rested }: { moved: () => void; rested: () => void },
  ) {
    // A hand that shakes a little still clicks.
    this.behaviour.clickDistance(4).wheelDelta(wheelDelta);
    this.behaviour.on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (this.isSetting) return;
      this.viewport = this.transformed(transform);
      moved();
    });
    this.behaviour.on('end', () => this.isSetting || rested());
    this.selection = select(surface).call(this.behaviour);
  }

  frame(frame: Bounds, home: Bounds, whole: Bounds, hasEqualScales: boolean): void {
    const size = { width: this.surface.clientWidth || 1, height: this.surface.clientHeight || 1 };
    this.viewport = this.base = fitted(frame, size, hasEqualScales);
    const shareOf = ({ left, right }: Bounds): number => (frame.right - frame.left) / (right - left);
    this.behaviour.scaleExtent([Math.min(1, shareOf(whole) / WIDEST), Math.max(1, shareOf(home) * DEEPEST)]);
    this.isSetting = true;
    this.behaviour.transform(this.selection, zoomIdentity);
    this.isSetting = false;
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.selection, factor);
  }

  /** Moves the view by so many pixels. */
  panBy(x: number, y: number): void {
    const scale = (this.base.right - this.base.left) / (this.viewport.right - this.viewport.left);
    this.behaviour.translateBy(this.selection, -x / scale, -y / scale);
  }

  private transformed(transform: ZoomTransform): Viewport {
    const { width, height } = this.base;
    const [left, top] = toPosition(this.base, { x: transform.invertX(0), y: transform.invertY(0) });
    const [right, bottom] = toPosition(this.base, { x: transform.invertX(width), y: transform.invertY(height) });
    return { left, right, bottom, top, width, height };
  }
}
