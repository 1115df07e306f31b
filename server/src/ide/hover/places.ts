import type { Piece } from '../../convex/bivariate/piece';
import type { PointSet } from '../../convex/function/result';
import { anyOf, polyhedronCondition } from '../../geometry/condition';
import { comparePoints, pointKey } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { slopeVariables, type FunctionResult } from '../../language';
import { formatCondition, formatSite, formatTitle, Printer } from '../../render';
import type { Block } from '../markup';
import { counted } from '../text';
import { brief, briefSet, constantBlocks, isSmall, omitted } from './brief';

const MOST_ROWS = 13;
/** Of each kind, where they do not all fit. */
const FEW = 3;
const MOST_SIDES = 6;
const KINDS = ['vertex', 'edge', 'face'] as const;

/** A vertex, an edge, or the convex parts on which one formula holds. */
export interface DomainPart {
  readonly shapes: readonly Polyhedron[];
  /** The piece of an interior, where that tells it from the others. */
  readonly origin?: number;
}

/** The vertices, edges and interiors of the pieces, each once, without the cuts inside a piece as it was written. */
export function placesOf(pieces: readonly Piece[]): DomainPart[] {
  const vertices = new Map<string, Polyhedron>();
  const edges = new Map<string, { shape: Polyhedron; formula: string }>();
  const faces = new Map<string, { shapes: Polyhedron[]; origin: number }>();
  for (const { domain, origin, numerator, denominator } of pieces) {
    const formula = `${origin} ${numerator.key} ${denominator.key}`;
    for (const vertex of domain.vertices) vertices.set(pointKey(vertex), Polyhedron.point(vertex));
    for (const shape of domain.sides.map(Polyhedron.along)) {
      const key = edgeKey(shape);
      if (edges.get(key)?.formula === formula) edges.delete(key);
      else edges.set(key, { shape, formula });
    }
    if (domain.dimension < 2) continue;
    if (!faces.has(formula)) faces.set(formula, { shapes: [], origin });
    faces.get(formula)?.shapes.push(domain);
  }
  const areNumbered = faces.size > 1 && new Set([...faces.values()].map(({ origin }) => origin)).size === faces.size;
  return [
    ...[...vertices.values(), ...[...edges.values()].map(({ shape }) => shape)].map((shape) => ({ shapes: [shape] })),
    ...[...faces.values()].map((face) => (areNumbered ? face : { shapes: face.shapes })),
  ];
}

/** A table of ∂f over the places: all of them if they are few, and else the first of each kind. */
export function placeBlocks(result: FunctionResult, places: readonly DomainPart[]): Block[] {
  const { function: f } = result;
  const ofDimension = (dimension: number): DomainPart[] =>
    places.filter(({ shapes }) => shapes[0].dimension === dimension);
  const fewOf = (dimension: number): DomainPart[] => ofDimension(dimension).slice(0, FEW);
  // Anything but a vertex needs the whole conjugate.
  const listed = !isSmall(f) ? fewOf(0) : places.length <= MOST_ROWS ? places : [0, 1, 2].flatMap(fewOf);
  if (!listed.length) return [];
  const printer = Printer.naming(slopeVariables(result), 'unicode', [], result.presentation);
  const hasOneInterior = ofDimension(2).length === 1;
  const rows = listed.map((place) => {
    const sets = place.shapes.slice(0, MOST_ROWS).map((shape) => f.subdifferentialOver(shape));
    const isKnown = sets.length === place.shapes.length && sets.every((set) => set !== undefined);
    return [brief(placeWords(place, result, hasOneInterior)), isKnown ? unionWords(sets, printer) : 'no short form'];
  });
  return [
    { kind: 'table', head: ['over', `∂${formatTitle(result.derivation, 'unicode')}`], rows },
    ...omitted(places.length - listed.length, 'place'),
    ...constantBlocks(printer),
  ];
}

/** As inequalities, or by the number of its sides if they are many. */
export function polyhedronWords(shape: Polyhedron, result: FunctionResult): string {
  if (shape.sides.length > MOST_SIDES) return `a polyhedron of ${counted(shape.sides.length, 'side')}`;
  return formatCondition(polyhedronCondition(shape), result.variables, 'unicode', result.presentation);
}

function placeWords({ shapes, origin }: DomainPart, result: FunctionResult, hasOneInterior: boolean): string {
  const [shape] = shapes;
  const isUnnamed = shape.dimension === 2 && origin === undefined && !hasOneInterior;
  const words = isUnnamed
    ? shapes.map((part) => polyhedronWords(part, result)).join(' or ')
    : siteWords(shape, result, origin);
  // The border has rows of its own.
  return isUnnamed ? words.replaceAll('≤', '<').replaceAll('≥', '>') : words;
}

function siteWords(shape: Polyhedron, result: FunctionResult, origin?: number): string {
  const origins = origin === undefined ? [] : [origin];
  return formatSite(
    { kind: KINDS[Math.max(0, shape.dimension)], shape, origins },
    result.variables,
    true,
    result.presentation,
  );
}

/** Under the table's heading, the conditions say enough without "{(s₁, s₂) : …}" around them. */
export function unionWords(sets: readonly PointSet[], printer: Printer): string {
  const set = { ...sets[0], where: anyOf(sets.map(({ where }) => where)) };
  return briefSet(set, printer).replace(/^\{[^:]* : (.*?)\}?$/, '$1');
}

function edgeKey({ vertices, sides: [{ line }], rays }: Polyhedron): string {
  if (vertices.length === 2) return vertices.sort(comparePoints).map(pointKey).join(' ');
  const unsigned = line.leadingSign() < 0 ? line.neg() : line;
  return [unsigned.key, ...vertices.map(pointKey), ...rays.map(pointKey).sort()].join(' ');
}
