// The subdifferential inside the pieces of a function that is not convex: the gradient, where its plane lies below f.
import { groupBy } from '../../../algebra/group-by';
import type { Polynomial } from '../../../algebra/polynomial';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, anyOf, holdsAt, isNowhere, polyhedronCondition, type Condition } from '../../../geometry/condition';
import { byCurve, curvesIn, pointCondition } from '../../../geometry/cut-curve';
import { conditionFor } from '../../../geometry/diagram/describe';
import { realPoint } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { all, predicateOf, within } from '../../../geometry/predicate';
import { lineOf, seamsOf, type Line } from '../../../geometry/seams';
import { hullOfSets, tileConvexSet } from '../../../geometry/union';
import { reducedOn } from '../../forms/region';
import { and, positive, type Constraint } from '../../function/constraint';
import { satisfies } from '../../function/evaluate';
import type { MapRow } from '../../function/map';
import { atGradient, whereGradientIn } from '../at-gradient';
import type { Piece } from '../piece';
import { formulaKey } from '../pieces-table';
import { quotientExpression, quotientOf } from '../quotient';
import { along } from '../section';
import type { Site } from '../sites/site';
import { maximiserAt, type Attainment } from './attainment';
import { gradientField } from './cells';
import { opened, partsOnCurve } from './conditions';
import { pointImage, type Image } from './images';
import { betweenRulings, commonSlopes, isAffine, ruledFormula, supportedRulings } from './level-sets';

/** Whether a piece's formula goes on smoothly across every side that it has on a line. Its rows then keep those sides. */
export type Smoothness = (piece: Piece, line: Line) => boolean;

export function smoothnessOf(pieces: readonly Piece[]): Smoothness {
  const rough = new Set<string>();
  const keyOf = (piece: Piece, line: Line): string => `${formulaKey(piece)} ${line.form.key}`;
  for (const { line, left, right } of seamsOf(pieces, (piece) => piece.domain)) {
    for (const [own, others] of [
      [left, right],
      [right, left],
    ]) {
      for (const piece of own)
        if (!others.some((other) => joinSmoothly(piece, other, line))) rough.add(keyOf(piece, line));
    }
  }
  return (piece, line) => piece.domain.dimension === 2 && !rough.has(keyOf(piece, line));
}

export function faceRows(attainment: Attainment, isSmooth: Smoothness): MapRow[] {
  const { analysis } = attainment;
  const sites = new Map(analysis.sites().flatMap((site) => (site.kind === 'face' ? [[site.pieces[0], site]] : [])));
  const areas = analysis.pieces().filter(({ domain }) => domain.dimension === 2);
  return groupBy(areas, formulaKey)
    .flatMap(convexParts)
    .flatMap(({ shape, pieces }) => {
      const [piece] = pieces;
      const walls = shape.inequalities
        .filter((side) => !isSmooth(piece, lineOf(side)))
        .map((side) => RealPolynomial.from(side));
      const poles = shape.anchors.filter(({ x, y }) => !piece.denominator.signAt(x, y)).map(realPoint);
      const inside = (closure: Condition): Constraint => {
        const where = opened(closure, (p) => walls.some((wall) => wall.equals(p)));
        return poles.some((pole) => satisfies(where, pole)) ? and(where, positive(piece.denominator)) : where;
      };
      const owned = pieces.flatMap((each) => sites.get(each) ?? []);
      const hasSmoothSide = walls.length < shape.sides.length;
      const parts = owned.length
        ? strictParts(attainment, owned, shape, inside(polyhedronCondition(shape)))
        : ruledParts(attainment, piece, shape, hasSmoothSide);
      const { x, y } = gradientField(quotientExpression(quotientOf(piece)));
      const imageOn = (part: Condition): Image => pointImage({ x: reducedOn(x, part), y: reducedOn(y, part) });
      return parts
        .filter((part) => !isNowhere(part))
        .map((closure) => ({ where: inside(closure), closure, ...imageOn(closure) }));
    });
}

function joinSmoothly(first: Piece, second: Piece, line: Line): boolean {
  const gap = first.numerator.mul(second.denominator).sub(second.numerator.mul(first.denominator));
  const vanishes = (p: Polynomial): boolean => along(p, line).isZero();
  return (
    ![first, second].some(({ denominator }) => vanishes(denominator)) &&
    [gap, gap.derivative(0), gap.derivative(1)].every(vanishes)
  );
}

/** Pieces with one formula are taken together where they tile a convex set. */
function convexParts(pieces: readonly Piece[]): { shape: Polyhedron; pieces: readonly Piece[] }[] {
  const domains = pieces.map(({ domain }) => domain);
  if (
    pieces.length === 1 ||
    !tileConvexSet(
      domains,
      seamsOf(domains, (domain) => domain),
    )
  )
    return pieces.map((piece) => ({ shape: piece.domain, pieces: [piece] }));
  return [
    { shape: Polyhedron.of(hullOfSets(domains).inequalities.flatMap((form) => form.asRational() ?? [])), pieces },
  ];
}

/** For a strictly convex formula: the points whose gradient is a slope at which the formula attains the supremum. */
function strictParts(
  attainment: Attainment,
  sites: readonly Site[],
  shape: Polyhedron,
  inside: Constraint,
): Condition[] {
  const pulledBack = (slopes: Condition): Condition => whereGradientIn(slopes, sites[0].pieces[0]);
  const region = attainment.regionOf(sites[0]);
  const wide = region ? [conditionFor(all([within(shape.constraints), predicateOf(pulledBack(region.where))]))] : [];
  const parts = sites.map((site) =>
    attainment.thinParts(site, (slope) => satisfies(inside, maximiserAt(site.formula, slope))),
  );
  const arcs = parts
    .flatMap(({ curves }) => curves)
    .flatMap(({ curve, where }) => {
      const part = allOf([pulledBack(where), polyhedronCondition(shape)]);
      return curvesIn(atGradient(curve, sites[0].pieces[0])).map((track) => [track, part] as const);
    });
  const thin = byCurve(arcs).flatMap(([track, sets]) => partsOnCurve(track, anyOf(sets)));
  for (const slope of parts.flatMap(({ points }) => points)) {
    const point = maximiserAt(sites[0].formula, slope);
    if (!thin.some((part) => holdsAt(part, point))) thin.push(pointCondition(point));
  }
  return [...wide, ...thin];
}

/** A ruling on the boundary is left to the rows of edges and vertices, unless a smooth side has none. */
function ruledParts(attainment: Attainment, piece: Piece, shape: Polyhedron, keepsBoundary: boolean): Condition[] {
  if (isAffine(piece)) return commonSlopes(attainment, shape, [piece]) ? [polyhedronCondition(shape)] : [];
  const formula = ruledFormula(piece);
  const ranges = formula ? supportedRulings(attainment.analysis, formula, shape) : [];
  return ranges.flatMap((range) =>
    formula && (keepsBoundary || !range.isOnBoundary)
      ? [allOf([betweenRulings(formula, range), polyhedronCondition(shape)])]
      : [],
  );
}
