import { subdifferentialOver } from '../../convex';
import type { Piece } from '../../convex/piece';
import { comparePoints, pointKey } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { slopeVariables, type FunctionResult } from '../../language';
import { formatSite, formatTitle, Printer } from '../../render';
import type { Block } from '../markup';
import { brief, briefSet, constantBlocks, isSmall, omitted } from './brief';

const MOST_ROWS = 13;
/** Of each kind, where they do not all fit. */
const FEW = 3;
const KINDS = ['vertex', 'edge', 'face'] as const;

export interface Site {
  readonly shape: Polyhedron;
  readonly origins: readonly number[];
}

/** The vertices, edges and interiors of the pieces, each once, without the cuts inside a piece as it was written. */
export function sitesOf(pieces: readonly Piece[]): Site[] {
  const vertices = new Map<string, Polyhedron>();
  const edges = new Map<string, { shape: Polyhedron; piece: Piece }>();
  const faces: Site[] = [];
  for (const piece of pieces) {
    const { domain } = piece;
    for (const vertex of domain.vertices) vertices.set(pointKey(vertex), Polyhedron.point(vertex));
    if (domain.dimension === 2) faces.push({ shape: domain, origins: [piece.origin] });
    for (const shape of domain.sides.map(Polyhedron.along)) {
      const key = edgeKey(shape);
      const other = edges.get(key)?.piece;
      if (other && isSameFormula(other, piece)) edges.delete(key);
      else edges.set(key, { shape, piece });
    }
  }
  const thin = [...vertices.values(), ...[...edges.values()].map(({ shape }) => shape)];
  return [...thin.map((shape) => ({ shape, origins: [] })), ...faces];
}

/** A table of ∂f over the sites: all of them if they are few, and else the first of each kind. */
export function siteBlocks(result: FunctionResult, sites: readonly Site[]): Block[] {
  const { function: f, variables } = result;
  const firstOf = (dimension: number): Site[] => sites.filter(({ shape }) => shape.dimension === dimension).slice(0, FEW);
  const listed = sites.length <= MOST_ROWS ? sites : (isSmall(f) ? [0, 1, 2] : [0, 1]).flatMap(firstOf);
  const namesPieces = sites.some(({ origins }) => origins.some(Boolean));
  const printer = Printer.naming(slopeVariables(result), 'unicode');
  const rows = listed.map(({ shape, origins }) => {
    const set = subdifferentialOver(f, shape);
    const place = formatSite({ kind: KINDS[Math.max(0, shape.dimension)], shape, origins }, variables, namesPieces);
    return [brief(place), set ? briefSet(set, printer) : 'see the preview'];
  });
  if (!rows.length) return [];
  return [
    { kind: 'table', head: ['over', `∂${formatTitle(result.derivation, 'unicode')}`], rows },
    ...omitted(sites.length - listed.length, 'place'),
    ...constantBlocks(printer),
  ];
}

function edgeKey({ vertices, sides: [{ line }], rays }: Polyhedron): string {
  if (vertices.length === 2) return vertices.sort(comparePoints).map(pointKey).join(' ');
  const unsigned = line.leadingSign() < 0 ? line.neg() : line;
  return [unsigned.key, ...vertices.map(pointKey), ...rays.map(pointKey).sort()].join(' ');
}

function isSameFormula(a: Piece, b: Piece): boolean {
  return a.origin === b.origin && a.numerator.equals(b.numerator) && a.denominator.equals(b.denominator);
}
