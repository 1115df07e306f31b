import type { Point } from '../point';
import type { Polyhedron } from '../polyhedron';

/** Float bounds rounded outward, possibly infinite: the least x and y, then the greatest. */
export type Box = readonly [number, number, number, number];

/** Encloses the hull of the anchors plus the cone of the rays. */
export function boxAround({ anchors, rays }: Pick<Polyhedron, 'anchors' | 'rays'>): Box {
  const bound = (axis: keyof Point, sign: 1 | -1): number => {
    if (rays.some((ray) => ray[axis].sign() === sign)) return sign * Infinity;
    let most = -Infinity;
    for (const anchor of anchors) most = Math.max(most, sign * anchor[axis].enclosure[sign > 0 ? 'high' : 'low']);
    return sign * (Number.isNaN(most) ? Infinity : most);
  };
  return [bound('x', -1), bound('y', -1), bound('x', 1), bound('y', 1)];
}

interface Node {
  readonly box: Box;
  /** Two nodes, or the index of one box. */
  readonly content: readonly Node[] | number;
}

/** Finds which of many polyhedra may meet a box. */
export class BoxTree {
  private readonly root: Node | undefined;

  constructor(shapes: readonly Polyhedron[]) {
    this.root = shapes.length ? grow(shapes.map((shape, content) => ({ box: boxAround(shape), content }))) : undefined;
  }

  /** The indices, in order, of all that meet the box and of some that come near. */
  near(box: Box): number[] {
    const found: number[] = [];
    const visit = ({ box: other, content }: Node): void => {
      if (other[0] > box[2] || other[1] > box[3] || box[0] > other[2] || box[1] > other[3]) return;
      if (typeof content === 'number') found.push(content);
      else content.forEach(visit);
    };
    if (this.root) visit(this.root);
    return found.sort((a, b) => a - b);
  }
}

function grow(leaves: Node[]): Node {
  if (leaves.length === 1) return leaves[0];
  const spread = (axis: number): number =>
    leaves.reduce((most, leaf) => Math.max(most, centre(leaf, axis)), -Infinity) -
    leaves.reduce((least, leaf) => Math.min(least, centre(leaf, axis)), Infinity);
  const axis = spread(0) >= spread(1) ? 0 : 1;
  leaves.sort((a, b) => centre(a, axis) - centre(b, axis));
  const content = [grow(leaves.slice(0, leaves.length >> 1)), grow(leaves.slice(leaves.length >> 1))];
  const [{ box: a }, { box: b }] = content;
  return { box: [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])], content };
}

function centre({ box }: Node, axis: number): number {
  const finite = (end: number): number => (Number.isFinite(end) ? end : 0);
  return finite(box[axis]) / 2 + finite(box[axis + 2]) / 2;
}
