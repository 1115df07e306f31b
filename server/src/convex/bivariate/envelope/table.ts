import { groupBy } from '../../../algebra/group-by';
import { Real } from '../../../algebra/real';
import { allOf, anyOf, closedComplement, isEverywhere } from '../../../geometry/condition';
import { pointsAlong } from '../../../geometry/diagram/subdivision';
import { approximatePoint, comparePoints, normalOf, realPoint, type Vector } from '../../../geometry/point';
import { realPolyhedronCondition } from '../../../geometry/real-polyhedron';
import { hullOfSets, unionCondition } from '../../../geometry/union';
import type { Dual } from '../conjugate/dual';
import { lazy } from '../../../algebra/lazy';
import { formulaKey, piecesTable } from '../pieces-table';
import { quotientExpression } from '../quotient';
import type { Region, Table } from '../../function/result';
import { contactRegion } from './contact';
import { groupByFormula, mergedShape, quotientKey } from './merge';
import { flatPatch, ruledPatch, sweeps, touchesRationalFace, type Patch } from './patches';
import { dualComplexOf, rulingAt, Tie, type Bridge } from './dual-complex';

export function envelopeTable(dual: Dual): Table {
  const { analysis } = dual;
  const { dimension, pieces } = analysis.given;
  if (analysis.slopes.isEmpty)
    return { dimension, regions: [], elsewhere: '-inf', isTotal: false, limits: [], approximateNodes: () => [] };
  if (analysis.isConvex()) {
    const itself = piecesTable(analysis.given, formulaKey);
    const regions = itself.regions.map((region): Region => ({ ...region, patch: 'contact' }));
    return { ...itself, regions, contact: anyOf(regions.map((region) => region.where)) };
  }
  const complex = dualComplexOf(dual);
  const { nodes, bridges, faces, equations } = complex;
  const sweeping = bridges.filter(sweeps);
  const patches = [
    ...sweeping.filter((bridge) => !touchesRationalFace(bridge)).map((bridge) => ruledPatch(bridge, complex)),
    ...nodes.flatMap((node) => flatPatch(node, complex) ?? []),
  ];
  // On a line, the order of the slopes is that of the patches.
  if (equations.length) patches.sort((a, b) => comparePoints(a.slope, b.slope));
  const groups = groupByFormula(patches);
  const contacts = faces.map((face) => contactRegion(dual.diagram, face));
  const others = groups.map(regionOf);
  const hull = realPolyhedronCondition(hullOfSets(pieces.map((piece) => piece.domain)));
  const regions = [...contacts, ...others];
  const unknown = sweeping.filter(touchesRationalFace);
  if (unknown.length) {
    const where = allOf([hull, ...regions.map((region) => closedComplement(region.where))]);
    const sites = [...new Set(unknown.flatMap(({ inner }) => inner.winners.flatMap((winner) => winner.sites)))];
    regions.push({
      formula: undefined,
      where,
      sites,
      patch: 'ruled',
      approximateRulings: () => unknown.flatMap(approximateRulings),
    });
  }
  const byFormula = new Map(groupBy(pieces, formulaKey).map((group) => [formulaKey(group[0]), group]));
  const touching = groups.flatMap(([{ formula }], k) => {
    const owners = 'kind' in formula ? undefined : byFormula.get(quotientKey(formula) ?? '');
    return owners ? [allOf([others[k].where, unionCondition(owners.map((piece) => piece.domain))])] : [];
  });
  return {
    dimension,
    regions,
    elsewhere: 'inf',
    isTotal: isEverywhere(hull),
    limits: limitsOf(patches),
    contact: anyOf([...contacts.map((region) => region.where), ...touching]),
    approximateNodes: lazy(() => [
      ...pieces.flatMap((piece) => piece.domain.anchors.map(approximatePoint)),
      ...nodes.flatMap((node) => node.maximisers.map(approximatePoint)),
    ]),
  };
}

function regionOf(patches: readonly Patch[]): Region {
  const [{ formula, bridge }] = patches;
  return {
    formula: 'kind' in formula ? formula : quotientExpression(formula),
    where: mergedShape(patches),
    sites: [...new Set(patches.flatMap((patch) => patch.winners.flatMap((winner) => winner.sites)))],
    patch: !bridge ? 'flat' : bridge.border || bridge.inner.rays.length ? 'ruled' : 'contact',
    approximateRulings:
      bridge &&
      ((): [Vector<number>, Vector<number>][] =>
        patches.flatMap((patch) => (patch.bridge ? approximateRulings(patch.bridge) : []))),
  };
}

/** A quotient reads 0/0 at the vertex in which its rulings meet. */
function limitsOf(patches: readonly Patch[]): Table['limits'] {
  const apexes = patches
    .filter(({ formula }) => !('kind' in formula) && formula.denominator.degree > 0)
    .flatMap(({ winners }) => winners.filter((winner) => winner.sites[0].kind === 'vertex'));
  return [...new Set(apexes)].map(({ formula: { polynomial } }) => ({
    point: realPoint(normalOf(polynomial)),
    value: Real.of(polynomial.coefficient(0, 0).neg()),
  }));
}

function approximateRulings(bridge: Bridge): [Vector<number>, Vector<number>][] {
  const { border, inner } = bridge;
  if (!border && !inner.rays.length) return [];
  const ties = border
    ? pointsAlong(border, border.legs.length > 1 ? 1 : 2).map(({ point }) => new Tie(point, inner.winners, []))
    : [inner];
  return ties.map((tie) => {
    const [near, far] = rulingAt(bridge, tie);
    const [start, end] = [approximatePoint(near.vector), approximatePoint(far.vector)];
    if (!far.isRay) return [start, end];
    const length = (100 * (1 + Math.hypot(start.x, start.y))) / Math.hypot(end.x, end.y);
    const towards = (sign: number): Vector<number> => ({
      x: start.x + sign * length * end.x,
      y: start.y + sign * length * end.y,
    });
    return [border ? start : towards(-1), towards(1)];
  });
}
