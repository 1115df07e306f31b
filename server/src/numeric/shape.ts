// Parts of the plane in pixels, as plain JSON. Every number here is a float; none is infinite or NaN.

/** A rectangle in the coordinates of the result: left < right and bottom < top. */
export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle of the plane, and the pixels that it fills. The two axes may have different scales. */
export interface Viewport extends Bounds, Size {}

/** In pixels from the viewport's top left corner, with y downwards. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** Pixels as x0, y0, x1, y1, …, so that `M${line.join(' ')}` is an SVG path. */
export type Polyline = readonly number[];

/** The part of a set that lies in a viewport. */
export interface Shape {
  /** Rings, to be closed and filled together as one path by the even-odd rule. */
  readonly fill: readonly Polyline[];
  /** The true border of `fill`, without the viewport's frame. */
  readonly border: readonly Polyline[];
  /** The parts that are curves. Draw them boldly: nothing else shows them. */
  readonly strokes: readonly Polyline[];
  /** The parts that are points, or too small to see. */
  readonly dots: readonly Pixel[];
  /** The ends of a graph that do not belong to it. */
  readonly openDots?: readonly Pixel[];
}

export const BLANK: Shape = { fill: [], border: [], strokes: [], dots: [] };

/** A place on a shape, for its label. */
export interface InnerPoint extends Pixel {
  /** The radius of a disc about it that lies in the shape; 0 on a curve or point. */
  readonly room: number;
}
