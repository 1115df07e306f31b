// The slopes at which each site attains the supremum of s·x − f(x), ties included.
//
// The conjugate's table has the parts with area. A site can also tie along a curve or at a point without winning
// anywhere near, as the middle one of three bowls in a row does. Those parts lie where its formula equals that of a
// region, so each site is compared with the regions whose polygonal outlines meet its territory.
import { cached, lazy } from '../../../algebra/lazy';
import type { Polynomial } from '../../../algebra/polynomial';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, anyOf, holdsAt, nonnegative, NOWHERE, type Condition } from '../../../geometry/condition';
import { byCurve, curvesIn, cutCurve, polynomialsIn, segmentCondition, runsOf } from '../../../geometry/cut-curve';
import { isInhabited } from '../../../geometry/diagram/inhabited';
import { InGeneralPosition } from '../../../geometry/diagram/plane';
import { comparePoints, pointKey, realPoint, type RealPoint } from '../../../geometry/point';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { Polyhedron } from '../../../geometry/polyhedron';
import { all, conditionOf, not, predicateOf, type Predicate } from '../../../geometry/predicate';
import type { RegionSite, Table } from '../../function/result';
import type { Analysis } from '../analysis';
import type { Piecewise } from '../piece';
import { given } from '../plane-function';
import { withVertices } from '../recession';
import type { Site } from '../sites/site';
import { atLeast, surdGradient, surdKey, tiedValue, type Surd } from '../surd';
import { partOfCurve } from './conditions';

export interface SlopeRegion {
  readonly formula: Surd;
  readonly where: Condition;
  /** A polyhedron that holds it. */
  readonly window: Polyhedron;
}

/** Closed sets of slopes. */
export interface ThinParts {
  readonly points: readonly RealPoint[];
  readonly curves: readonly { readonly curve: RealPolynomial; readonly where: Condition; readonly sample: RealPoint }[];
}

/** Says whether a tie is of interest, given the regions in which it was found. */
type Interest = (slope: RealPoint, regions: readonly SlopeRegion[]) => boolean;

export class Attainment {
  readonly analysis: Analysis;
  readonly table: Table;
  /** Those with area. There are none if the conjugate's domain is thin. */
  readonly regions: readonly SlopeRegion[];
  private readonly all: readonly SlopeRegion[];
  private readonly byFormula: ReadonlyMap<string, SlopeRegion>;
  private readonly windows: BoxTree;
  private readonly geometry = new InGeneralPosition((plane) => plane);
  private readonly vertices = lazy(() => this.analysis.sites().filter(({ kind }) => kind === 'vertex'));

  /** A polyhedron that holds the slopes at which a site attains the supremum. A vertex must beat the other vertices. */
  private readonly outlineOf = cached((site: Site): Polyhedron => {
    const rivals = site.kind === 'vertex' ? this.vertices() : [];
    const gaps = rivals.map(({ formula }) => site.formula.polynomial.sub(formula.polynomial));
    return gaps.reduce((set, gap) => (set.isEmpty ? set : set.clip(gap)), Polyhedron.of(site.territory().lines));
  });

  /** The keys of the vertex sites that attain the supremum at some slope. */
  private readonly touched = lazy(() => {
    const hasAny = ({ points, curves }: ThinParts): boolean => points.length + curves.length > 0;
    const touching = this.vertices().filter((site) => this.regionOf(site) ?? hasAny(this.thinParts(site, () => true)));
    return new Set(touching.map(({ shape }) => pointKey(shape.innerPoint)));
  });

  constructor({ dimension, pieces }: Piecewise) {
    // Where every piece has a vertex, the table names the very sites of the analysis.
    const f = given({ dimension, pieces: pieces.flatMap(withVertices) });
    this.analysis = f.analysis;
    this.table = f.conjugate().table();
    const sites = new Map<RegionSite, Site>(this.analysis.sites().map((site) => [site, site]));
    this.all = this.table.regions.map(({ where, sites: [first, ...others] }) => {
      const site = sites.get(first);
      if (!site) throw new Error('A region of a conjugate names no site');
      const window = Polyhedron.of(linearParts(where));
      // A region lies in the outlines of its sites.
      return { formula: site.formula, where, window: others.length ? window : window.intersect(this.outlineOf(site)) };
    });
    this.windows = new BoxTree(this.all.map(({ window }) => window));
    this.regions = this.analysis.slopes.dimension === 2 ? this.all : [];
    this.byFormula = new Map(this.regions.map((region) => [surdKey(region.formula), region]));
  }

  /** The region of a site's formula, which other sites may share. */
  regionOf({ formula }: Site): SlopeRegion | undefined {
    return this.byFormula.get(surdKey(formula));
  }

  /** Whether the sites at all the corners of a set attain the supremum at some slope. */
  touchesCorners({ vertices }: Polyhedron): boolean {
    return vertices.every((vertex) => this.touched().has(pointKey(vertex)));
  }

  /** The other slopes at which a site attains the supremum. */
  thinParts(site: Site, isOfInterest: Interest): ThinParts {
    const own = this.regionOf(site);
    const known = own?.where ?? NOWHERE;
    const { lines, curves } = site.territory();
    const outline = this.outlineOf(site);
    const territory = allOf([...lines.map(nonnegative), ...curves.map((curve) => conditionOf(curve))]);
    const near = (outline.isEmpty ? [] : this.windows.near(boxAround(outline))).map((index) => this.all[index]);
    const meetings = near
      .flatMap((region) => (region === own ? [] : (meetingOf(site, outline, region) ?? [])))
      .filter((meeting) => this.mayBeNew(site, meeting, known));
    const isNew = (slope: RealPoint, near: readonly Meeting[]): boolean => {
      if (!holdsAt(territory, slope) || holdsAt(known, slope)) return false;
      const tied = near.filter(({ tie }) => holdsAt(tie, slope)).map(({ region }) => region);
      return tied.length > 0 && isOfInterest(slope, tied);
    };
    const points = meetings.flatMap((meeting) =>
      meeting.point && isNew(meeting.point, [meeting]) ? meeting.point : [],
    );
    const ends: RealPoint[] = [];
    const entries = meetings.flatMap((meeting) => meeting.curves.map((curve) => [curve, meeting] as const));
    const found = byCurve(entries).flatMap(([curve, near]) => {
      const condition = allOf([territory, anyOf(near.map(({ tie }) => tie))]);
      const cut = cutCurve(curve, [condition, known].flatMap(polynomialsIn));
      const arcs = cut.arcs.filter(({ sample }) => isNew(sample, near));
      points.push(...cut.stops.filter((stop) => isNew(stop, near)));
      ends.push(...arcs.flatMap(({ from, to }) => [from, to].filter((end) => end !== undefined)));
      if (curve.degree > 1)
        return arcs.slice(0, 1).map(({ sample }) => ({ curve, where: partOfCurve(curve, cut, condition), sample }));
      return runsOf(arcs).map(({ from, to, sample }) => ({ curve, where: segmentCondition(curve, from, to), sample }));
    });
    const isolated = points.filter(
      (point, k) => ![...ends, ...points.slice(0, k)].some((p) => !comparePoints(p, point)),
    );
    return { points: isolated, curves: found };
  }

  /** Most meetings are only the borders of the site's own region. Signs of curves tell that without algebraic numbers. */
  private mayBeNew(site: Site, { tie, window }: Meeting, known: Condition): boolean {
    if (!this.regions.length || ![tie, known].flatMap(polynomialsIn).every((p) => p.asRational())) return true;
    const isNew = all([...site.territory().curves, predicateOf(tie), not(predicateOf(known))]);
    return this.geometry.use((plane) => isInhabited(plane, isNew, window));
  }
}

/** Where a formula of the conjugate takes its supremum. */
export function maximiserAt(formula: Surd, slope: RealPoint): RealPoint {
  return surdGradient(formula, slope, tiedValue([formula], slope));
}

/** Where a site may tie in a region: at one point, or on some curves. */
interface Meeting {
  readonly region: SlopeRegion;
  readonly tie: Condition;
  readonly window: Polyhedron;
  readonly point?: RealPoint;
  readonly curves: readonly RealPolynomial[];
}

function meetingOf(site: Site, outline: Polyhedron, region: SlopeRegion): Meeting | undefined {
  let window = outline.intersect(region.window);
  if (window.isEmpty) return undefined;
  const comparison = atLeast(site.formula, region.formula);
  const asGood = conditionOf(comparison);
  window = linearParts(asGood).reduce((set, form) => set.clip(form), window);
  if (window.isEmpty) return undefined;
  const tie = allOf([asGood, region.where]);
  if (window.dimension === 0) return { region, tie, window, point: realPoint(window.vertices[0]), curves: [] };
  const polynomials = window.dimension === 1 ? window.equations : tiePolynomials(comparison);
  return { region, tie, window, curves: polynomials.flatMap((p) => curvesIn(RealPolynomial.from(p))) };
}

/** Two formulas are equal only where one of these vanishes. */
function tiePolynomials(comparison: Predicate): Polynomial[] {
  if (comparison.kind === 'sign') return comparison.auxiliary ? [] : [comparison.polynomial];
  return 'operands' in comparison ? comparison.operands.flatMap(tiePolynomials) : [];
}

/** Rational affine forms that are at least 0 wherever a condition holds. */
function linearParts(condition: Condition): Polynomial[] {
  if ('operands' in condition) return condition.kind === 'all' ? condition.operands.flatMap(linearParts) : [];
  const form = condition.polynomial.degree === 1 && condition.polynomial.asRational();
  if (!form) return [];
  return condition.kind === 'zero' ? [form, form.neg()] : [form];
}
