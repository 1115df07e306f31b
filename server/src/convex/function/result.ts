import type { Real } from '../../algebra/real';
import type { Condition } from '../../geometry/condition';
import type { ApproximateBorder } from '../../geometry/diagram/approximate-border';
import type { RealPoint, Vector } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import type { Expression } from './expression';
import type { Dimension } from '../bivariate/piece';
import type { Ends } from '../univariate';

export type Extended = Real | 'inf' | '-inf';

export function opposite(value: Extended): Extended {
  return value === 'inf' ? '-inf' : value === '-inf' ? 'inf' : value.neg();
}

/** A vertex, an edge or the inside of a piece of the function that a result was computed from. */
export interface SiteReference {
  readonly kind: 'vertex' | 'edge' | 'face';
  readonly shape: Polyhedron;
  /** The user's pieces that it belongs to, counted from 0. */
  readonly origins: readonly number[];
}

/** The same in one variable: a point, or a piece on the interval between two ends, which may be irrational. */
export interface LineSiteReference extends Pick<SiteReference, 'origins'> {
  readonly kind: 'vertex' | 'edge';
  readonly ends: Ends<Real>;
}

export type RegionSite = SiteReference | LineSiteReference;

/** The sites of a region in the plane. */
export function planeSites({ sites }: Pick<Region, 'sites'>): SiteReference[] {
  return sites.filter((site) => 'shape' in site);
}

export interface Region {
  /** Undefined only for an envelope's patches that bridge a strictly convex rational face: they have no closed form. */
  readonly formula: Expression | undefined;
  /** It may be computed when it is first read. */
  readonly where: Condition;
  /** In a long table of one variable, for printing without computing `where`: it is low ≤ x ≤ high, with low < high. */
  readonly between?: { readonly low: Real; readonly high: Real };
  /** For drawing without computing `where`. Most bounded regions of a conjugate have one. */
  readonly approximateBorder?: () => ApproximateBorder | undefined;
  /** Where the supremum is attained (conjugate), what is bridged (envelope), or the piece itself. */
  readonly sites: readonly RegionSite[];
  /** The kind of an envelope's patch. */
  readonly patch?: 'contact' | 'ruled' | 'flat';
  /** A few of the segments that sweep a ruled patch, for drawing. */
  readonly approximateRulings?: () => [Vector<number>, Vector<number>][];
}

/** A function as formulas over regions. In dimension 1, neither formulas nor conditions use y. */
export interface Table {
  readonly dimension: Dimension;
  /** Closed. Their interiors are disjoint, except in a function as the user gave it, where the least value counts. */
  readonly regions: readonly Region[];
  /** The value off the regions. */
  readonly elsewhere: 'inf' | '-inf';
  /** Whether the regions cover the whole plane (or line), so that `elsewhere` never applies. */
  readonly isTotal: boolean;
  /** The points at which a formula reads 0/0, with the value there. Any other zero denominator means `elsewhere`. */
  readonly limits: readonly { readonly point: RealPoint; readonly value: Real }[];
  /** Points, segments and rays of the regions on which the function is infinite, though a search does not show it. */
  readonly gaps?: () => readonly Polyhedron[];
  /** Whether rows give different values where they meet. The least counts. Left out where that is not known. */
  readonly hasJumps?: () => boolean;
  /** For an envelope: the part with area (or length, in a thin domain) on which it equals the function. */
  readonly contact?: Condition;
  /** The corners of the subdivision, for choosing a view. */
  readonly approximateNodes: () => Vector<number>[];
}

export function takesMinusInfinity({ elsewhere, isTotal }: Table): boolean {
  return elsewhere === '-inf' && !isTotal;
}

export interface PointSet {
  readonly dimension: Dimension;
  /** `NOWHERE` exactly when the set is empty. A thin set has `zero` conditions. */
  readonly where: Condition;
  /** The set's corners, for choosing a view. */
  readonly approximateNodes: () => Vector<number>[];
}

/** A plane that touches an envelope at x, and the points of the graph of f whose combination attains the value. */
export interface Support {
  readonly slope: RealPoint;
  /** The plane is slope·x + intercept. */
  readonly intercept: Real;
  /** The weights are positive and add up to 1. */
  readonly points: readonly { readonly point: RealPoint; readonly weight: Real; readonly value: Real }[];
  /** With unbounded pieces, x is the combination of the points plus these vectors. */
  readonly rays: readonly RealPoint[];
}

/**
 * Why a subdifferential is not what a reader may expect. It is empty `outside` the domain, where the function is
 * infinitely `steep`, or where it is `above` its envelope; or it is `smaller` than the local one. A concave envelope
 * has words of its own. A gradient is missing at a `kink`.
 */
export type Caveat = 'outside' | 'steep' | 'above' | 'smaller' | 'concave' | 'kink';

export interface Subdifferential extends PointSet {
  readonly caveat?: Caveat;
  /** Why the set is empty: the value is not finite, or f is not convex and lies above its envelope here. */
  readonly emptyBecause?: 'infinite' | 'above-envelope';
  /** For envelopes. */
  readonly support?: Support;
}
