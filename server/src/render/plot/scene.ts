// What is drawn of a result, as plain JSON.
import type { Bounds, InnerPoint, Polyline, Shape, Viewport } from '../../numeric/shape';

export interface RegionShape extends Shape {
  /** Its place in the table, from 0. People see `region + 1`. */
  readonly region: number;
  /** As #rrggbb, for all themes: opaque for strokes and dots, translucent for fills. */
  readonly colour: string;
  readonly label: InnerPoint;
  /** The kind of an envelope's patch, and a few of the segments that sweep a ruled one. */
  readonly patch?: 'contact' | 'ruled' | 'flat';
  readonly rulings?: readonly Polyline[];
}

/** A subdivision of the plane, or a graph over one variable. Regions out of view are left out. */
export interface Scene {
  readonly viewport: Viewport;
  readonly regions: readonly RegionShape[];
  /** Where an envelope equals its function. */
  readonly contact?: Shape;
}

export interface SiteShape extends Shape {
  /** Its place in `sitesOf(table)`, which is the same in every viewport. */
  readonly site: number;
  readonly kind: 'vertex' | 'edge' | 'face';
  /** The regions of the result that name it, from 0. It has the colour and the number of the first. */
  readonly regions: readonly number[];
  readonly colour: string;
  readonly label: InnerPoint;
  /** The user's pieces that it belongs to, from 0. */
  readonly origins: readonly number[];
}

/** The function that a result was computed from. */
export interface PrimalScene {
  readonly viewport: Viewport;
  /** Its pieces, to be drawn in a neutral colour under the sites. `region` is a place in its own table. */
  readonly pieces: readonly (Shape & { readonly region: number })[];
  /** In drawing order: faces, edges, vertices. */
  readonly sites: readonly SiteShape[];
}

export interface LevelLine {
  readonly value: number;
  readonly lines: readonly Polyline[];
}

/** A box in the coordinates of the result, with values from `low` to `high`. */
export interface Box extends Bounds {
  readonly low: number;
  readonly high: number;
}

/** Points are x0, y0, z0, x1, … with the surface's box as the cube [−1, 1]³, so 32-bit floats hold them. */
export interface Mesh {
  readonly region: number;
  readonly colour: string;
  readonly positions: readonly number[];
  /** Three places in `positions` (counted in points) for each triangle, anticlockwise from above. */
  readonly triangles: readonly number[];
  /** The region's border on the surface. */
  readonly border: readonly (readonly number[])[];
  /** The graph over the parts that are curves, and over those that are points. */
  readonly strokes: readonly (readonly number[])[];
  readonly dots: readonly number[];
}

/** The graph of a function of two variables, cut off where it leaves the box. */
export interface Surface {
  readonly box: Box;
  readonly meshes: readonly Mesh[];
}
