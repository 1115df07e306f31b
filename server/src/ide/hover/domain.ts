import { Polyhedron } from '../../geometry/polyhedron';
import type { FunctionResult, Subject } from '../../language';
import { formatPoint } from '../../render';
import type { Block } from '../markup';
import { counted } from '../text';
import { brief, isSmall, omitted } from './brief';
import { placeBlocks, type DomainPart } from './places';

const MOST_VERTICES = 8;
const MOST_FUNCTIONS = 2;

type Domain = Extract<Subject, { kind: 'domain' }>;

/** Its vertices, and over its edges the subdifferentials of the functions that are defined on it. */
export function domainBlocks(domain: Domain): Block[] {
  const { vertices, edges, functions } = domain;
  const dimension = functions[0]?.result.function.dimension ?? 2;
  const listed = vertices.slice(0, MOST_VERTICES).map((vertex) => formatPoint(vertex, 'unicode', dimension));
  if (vertices.length > MOST_VERTICES) listed.push('…');
  const count = dimension === 1 ? counted(vertices.length, 'end') : counted(vertices.length, 'vertex', 'vertices');
  const placesFor = ({ function: f }: FunctionResult): DomainPart[] => {
    const shapes = dimension === 2 && isSmall(f) ? edges : [...vertices.map(Polyhedron.point), ...edges];
    return shapes.map((shape) => ({ shapes: [shape] }));
  };
  return [
    { kind: 'heading', text: nameOf(domain, dimension) },
    { kind: 'text', text: vertices.length ? `${count}: ${brief(listed.join(', '))}` : count },
    ...functions.slice(0, MOST_FUNCTIONS).flatMap(({ result }) => placeBlocks(result, placesFor(result))),
    ...omitted(functions.length - MOST_FUNCTIONS, 'function'),
  ];
}

function nameOf({ parts }: Domain, dimension: number): string {
  if (parts.length !== 1) return parts.length ? 'Non-convex polygon' : 'Empty set';
  const [{ dimension: own, isBounded, vertices }] = parts;
  if (own === 2) return isBounded ? 'Convex polygon' : 'Unbounded polyhedron';
  if (own < 1) return 'Point';
  return dimension === 1 ? 'Interval' : ['Line', 'Ray', 'Segment'][vertices.length];
}
