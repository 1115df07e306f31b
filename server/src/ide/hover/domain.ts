import { Polyhedron } from '../../geometry/polyhedron';
import type { FunctionResult, Subject } from '../../language';
import type { Presentation } from '../../language/presentation';
import { formatPoint } from '../../render';
import type { Block } from '../markup';
import { counted } from '../text';
import { brief, isSmall, omitted } from './brief';
import { intervalBlocks } from './line';
import { placeBlocks, type DomainPart } from './places';

const MOST_VERTICES = 8;
const MOST_FUNCTIONS = 2;

type Domain = Extract<Subject, { kind: 'domain' }>;

/** Its vertices, and over its edges the subdifferentials of the functions that are defined on it. */
export function domainBlocks(domain: Domain, presentation: Presentation): Block[] {
  const { vertices, edges, functions } = domain;
  if (domain.line) return intervalBlocks(domain.line, functions, presentation);
  const listed = vertices.slice(0, MOST_VERTICES).map((vertex) => formatPoint(vertex, 'unicode', 2, presentation));
  if (vertices.length > MOST_VERTICES) listed.push('…');
  const count = counted(vertices.length, 'vertex', 'vertices');
  const placesFor = ({ function: f }: FunctionResult): DomainPart[] => {
    const shapes = isSmall(f) ? edges : [...vertices.map(Polyhedron.point), ...edges];
    return shapes.map((shape) => ({ shapes: [shape] }));
  };
  return [
    { kind: 'heading', text: nameOf(domain) },
    { kind: 'text', text: vertices.length ? `${count}: ${brief(listed.join(', '))}` : count },
    ...functions.slice(0, MOST_FUNCTIONS).flatMap(({ result }) => placeBlocks(result, placesFor(result))),
    ...omitted(functions.length - MOST_FUNCTIONS, 'function'),
  ];
}

function nameOf({ parts }: Domain): string {
  if (parts.length !== 1) return parts.length ? 'Non-convex polygon' : 'Empty set';
  const [{ dimension: own, isBounded, vertices }] = parts;
  if (own === 2) return isBounded ? 'Convex polygon' : 'Unbounded polyhedron';
  if (own < 1) return 'Point';
  return ['Line', 'Ray', 'Segment'][vertices.length];
}
