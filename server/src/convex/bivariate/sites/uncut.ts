import { Polyhedron } from '../../../geometry/polyhedron';
import type { Piecewise } from '../piece';
import { planeSites, type SiteReference, type Table } from '../../function/result';

const KINDS = ['vertex', 'edge', 'face'] as const;

export function referenceTo(shape: Polyhedron, origin: number): SiteReference {
  return { kind: KINDS[Math.max(shape.dimension, 0)], shape, origins: [origin] };
}

/** A piece with no vertex is cut along the axes, which the user never sees. Its sites are named by its sides or itself. */
export function withUncutSites(table: Table, { pieces }: Piecewise): Table {
  const pointed = new Set(pieces.filter(({ domain }) => domain.vertices.length).map(({ origin }) => origin));
  const parts = pieces
    .filter(({ origin }) => !pointed.has(origin))
    .flatMap(({ domain, origin }) => [
      ...(domain.dimension === 2 ? domain.sides.map((side) => referenceTo(Polyhedron.along(side), origin)) : []),
      referenceTo(domain, origin),
    ])
    .sort((a, b) => a.shape.dimension - b.shape.dimension);
  if (!parts.length) return table;
  const uncut = (site: SiteReference): SiteReference => {
    if (site.origins.some((origin) => pointed.has(origin))) return site;
    const holders = parts.filter(
      ({ origins, shape }) => site.origins.includes(origins[0]) && shape.contains(site.shape.innerPoint),
    );
    // Where the sides of two such pieces cross, the vertex is a true one.
    const isCorner = holders.some(({ shape }) => shape.intersect(holders[0].shape).dimension === 0);
    return isCorner || !holders.length ? site : holders[0];
  };
  return {
    ...table,
    regions: table.regions.map((region) => ({ ...region, sites: [...new Set(planeSites(region).map(uncut))] })),
  };
}
