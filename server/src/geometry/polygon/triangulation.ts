import type { Point } from '../point';
import { countBefore, sweepOrder, turn } from './ring';

/** Anticlockwise, as indices into the ring. */
export type Triangle = readonly [number, number, number];

interface Link {
  readonly vertex: number;
  below?: Link;
  above?: Link;
}

/** A stretch of the sweep line inside the polygon, with the chain of vertices behind it that still lack triangles. */
interface Front {
  bottom: Link;
  top: Link;
  latest: Link;
}

/** Triangulates a simple anticlockwise ring in one sweep, after Hertel and Mehlhorn. */
export function triangulate(ring: readonly Point[]): Triangle[] {
  const triangles: Triangle[] = [];
  const next = (k: number): number => (k + 1) % ring.length;
  const previous = (k: number): number => (k || ring.length) - 1;

  /** Puts a vertex at one end of a chain, and cuts off the triangles that it sees. */
  const extend = (end: Link, vertex: number, inward: 'below' | 'above'): Link => {
    let near = end;
    for (let far = near[inward]; far; near = far, far = near[inward]) {
      const [a, b] = inward === 'below' ? [near.vertex, far.vertex] : [far.vertex, near.vertex];
      if (turn(ring[vertex], ring[a], ring[b]) <= 0) break;
      triangles.push([vertex, a, b]);
    }
    const link: Link = { vertex, [inward]: near };
    near[inward === 'below' ? 'above' : 'below'] = link;
    return link;
  };

  const fronts: Front[] = [];
  for (const vertex of sweepOrder(ring)) {
    const point = ring[vertex];
    const place = countBefore(fronts, ({ top }) => turn(ring[top.vertex], ring[previous(top.vertex)], point) > 0);
    const front: Front | undefined = fronts[place];
    const endsTop = front && previous(front.top.vertex) === vertex;
    const endsBottom = front && next(front.bottom.vertex) === vertex;
    if (endsTop) {
      front.latest = front.top = extend(front.top, vertex, 'below');
      const upper: Front | undefined = fronts[place + 1];
      if (endsBottom) fronts.splice(place, 1);
      else if (upper && next(upper.bottom.vertex) === vertex) {
        const { above } = extend(upper.bottom, vertex, 'above');
        front.top.above = above;
        if (above) above.below = front.top;
        front.top = upper.top;
        fronts.splice(place + 1, 1);
      }
    } else if (endsBottom) front.latest = front.bottom = extend(front.bottom, vertex, 'above');
    else if (front && turn(ring[front.bottom.vertex], ring[next(front.bottom.vertex)], point) > 0) {
      // The vertex splits the front, along the diagonal to its latest vertex.
      const { latest } = front;
      const twin: Link = { vertex: latest.vertex, above: latest.above };
      if (twin.above) twin.above.below = twin;
      const top = front.top === latest ? twin : front.top;
      const bottom = extend(twin, vertex, 'above');
      front.latest = front.top = extend(latest, vertex, 'below');
      fronts.splice(place + 1, 0, { bottom, top, latest: bottom });
    } else {
      const link: Link = { vertex };
      fronts.splice(place, 0, { bottom: link, top: link, latest: link });
    }
  }
  return triangles;
}
