import type { Bounds, Pixel, Position, Size, Viewport } from '../../../server/src/protocol';

/** In pixels. */
const FOOT = 16;

/** The least viewport of this size that shows the whole frame, about the same centre. */
export function fitted(frame: Bounds, { width, height }: Size, hasEqualScales: boolean): Viewport {
  const { left, right, bottom, top } = frame;
  if (!hasEqualScales) return { left, right, bottom, top, width, height };
  const unit = Math.max((right - left) / width, (top - bottom) / height);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const [across, up] = [(unit * width) / 2, (unit * height) / 2];
  return { left: x - across, right: x + across, bottom: y - up, top: y + up, width, height };
}

/** The size of a pixel along each axis. */
export function pixelSize({ left, right, bottom, top, width, height }: Viewport): Position {
  return [(right - left) / width, (top - bottom) / height];
}

export function toPixel(viewport: Viewport, [x, y]: Position): Pixel {
  const [across, up] = pixelSize(viewport);
  return { x: (x - viewport.left) / across, y: (viewport.top - y) / up };
}

export function toPosition(viewport: Viewport, { x, y }: Pixel): Position {
  const [across, up] = pixelSize(viewport);
  return [viewport.left + x * across, viewport.top - y * up];
}

/** In pixels: how far a view reaches past another on its worst side. */
export function reachPast(shown: Viewport, other: Bounds): number {
  const [near, far] = [toPixel(shown, [other.left, other.top]), toPixel(shown, [other.right, other.bottom])];
  return Math.max(near.x, near.y, shown.width - far.x, shown.height - far.y);
}

/** A graph's first view, lengthened downwards to keep the graph off the numbers along the foot of the frame. */
export function withFoot(home: Bounds, height: number): Bounds {
  return { ...home, bottom: home.bottom - ((home.top - home.bottom) * FOOT) / Math.max(FOOT, height - FOOT) };
}

/** The CSS transform that lays a picture made for one viewport over another. */
export function overlayTransform(made: Viewport, shown: Viewport): string {
  const [[madeX, madeY], [shownX, shownY]] = [pixelSize(made), pixelSize(shown)];
  const { x, y } = toPixel(shown, [made.left, made.top]);
  return `matrix(${madeX / shownX}, 0, 0, ${madeY / shownY}, ${x}, ${y})`;
}
