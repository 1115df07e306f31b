// Guesses in floats which candidates have regions, and which of those are neighbours.
import type { Vector } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import type { FloatFilter } from './float-filter';
import { castRay, type Ray } from './rays';

const FIRST_RAYS = 10;
/** For each region. One with very many borders hears of the rest from its neighbours. */
const MOST_RAYS = 100;
/** How often a corner is aimed at anew while no third border shows. */
const MOST_AIMS = 4;

/** A region with more neighbours than this gets no further rivals. */
const MOST_COMPLETED = 16;
const POINTS_ON_SIDE = 8;
const INWARDS = 1e-4;

/** A point just inside a region, a direction that leads further in, and a length to go where nothing ends that way. */
interface Entry extends Vector<number> {
  readonly index: number;
  readonly dx: number;
  readonly dy: number;
  readonly stride: number;
}

/**
 * Floods the diagram from region to region. From a point in the middle of each, rays go out to its borders. Between two
 * rays that end on different borders a further one aims at where their tangents cross, which closes in on the corner
 * or finds a short border in it. A region takes a few dozen rays. Nothing here is trusted.
 */
export class Guess {
  /** For each candidate that seems to have a region. */
  readonly neighbours = new Map<number, Set<number>>();
  private readonly explored = new Set<number>();
  private readonly entries: Entry[] = [];

  constructor(private readonly filter: FloatFilter) {}

  /** Explores all the regions that can be reached from a slope. */
  floodFrom(x: number, y: number): void {
    this.enter(-1, x, y, 0.8, 0.6, Math.abs(x) + Math.abs(y) + 1);
    for (let entry = this.entries.pop(); entry; entry = this.entries.pop()) this.explore(entry);
  }

  /**
   * The neighbours, and rivals for the rim of the window. A neighbour does not count where it is out of reach, so the
   * neighbours alone often leave a candidate a second piece, far from its region.
   */
  rivalsOf(index: number): Set<number> {
    const { filter } = this;
    const rivals = new Set(this.neighboursOf(index));
    if (!this.explored.has(index) || rivals.size > MOST_COMPLETED) return rivals;
    for (const { x, y } of rimOf(filter.candidates[index].window)) {
      const own = filter.formulas.value(index, x, y);
      let isTaken = false;
      for (const rival of rivals)
        isTaken ||= filter.formulas.value(rival, x, y) > own && filter.approximatelyReaches(rival, x, y);
      const winner = isTaken ? -1 : filter.approximateWinner(filter.tree, x, y);
      if (winner !== index && this.neighbours.has(winner)) rivals.add(winner);
    }
    return rivals;
  }

  /** With the index −1, the region is looked up. */
  private enter(known: number, x: number, y: number, dx: number, dy: number, stride: number): void {
    const index = known < 0 ? this.filter.approximateWinner(this.filter.tree, x, y) : known;
    if (index < 0 || this.explored.has(index)) return;
    this.neighboursOf(index);
    if (!this.filter.formulas.hasRoot[index]) this.entries.push({ index, x, y, dx, dy, stride });
  }

  private neighboursOf(index: number): Set<number> {
    let own = this.neighbours.get(index);
    if (!own) this.neighbours.set(index, (own = new Set()));
    return own;
  }

  private explore(entry: Entry): void {
    const { filter } = this;
    const { index, dx, dy, stride } = entry;
    if (this.explored.has(index)) return;
    const reachFrom = (start: Vector<number>, u: number, v: number): number => {
      const { length } = castRay(filter, index, start, u, v);
      return length < Infinity ? length : stride;
    };
    const ahead = reachFrom(entry, dx, dy) / 2;
    const inner = { x: entry.x + ahead * dx, y: entry.y + ahead * dy };
    const aside = (reachFrom(inner, -dy, dx) - reachFrom(inner, dy, -dx)) / 2;
    const middle = { x: inner.x - aside * dy, y: inner.y + aside * dx };
    if (filter.approximateWinner(filter.tree, middle.x, middle.y) !== index) return;
    this.explored.add(index);

    let raysLeft = MOST_RAYS;
    const ring = this.firstAngles(index, middle).map((angle) =>
      castRay(filter, index, middle, Math.cos(angle), Math.sin(angle)),
    );
    const lookBetween = (first: Ray, second: Ray, aimsLeft: number): void => {
      if (isSameBorder(first, second) || !aimsLeft || raysLeft-- <= 0) return;
      const corner = this.cornerBetween(index, first, second);
      const ray = castRay(filter, index, middle, corner.x, corner.y);
      const isNew = !isSameBorder(first, ray) && !isSameBorder(ray, second);
      // A ray that ends in the very corner may meet a region that only touches there.
      if (corner.length === ray.length || Math.abs(corner.length / ray.length - 1) < 1e-6) return;
      if (isNew) this.cross(index, ray);
      lookBetween(first, ray, isNew ? MOST_AIMS : aimsLeft - 1);
      lookBetween(ray, second, isNew ? MOST_AIMS : aimsLeft - 1);
    };
    ring.forEach((ray, k) => {
      const next = ring[(k + 1) % ring.length];
      if (ray.rival < 0 || !isSameBorder(ray, next) || !k) this.cross(index, ray);
      lookBetween(ray, next, MOST_AIMS);
    });
  }

  /** Evenly spread, and nearly along the directions in which the window has no end. */
  private firstAngles(index: number, { x, y }: Vector<number>): number[] {
    const { window } = this.filter.candidates[index];
    const angles = Array.from({ length: FIRST_RAYS }, (_, k) => ((k + 0.37) / FIRST_RAYS - 0.5) * 2 * Math.PI);
    if (window.isBounded) return angles;
    const floats = window.approximateGenerators;
    const firstRay = 2 * window.anchors.length;
    for (let k = Math.max(0, firstRay - 4); k < floats.length; k += 2) {
      const isRay = k >= firstRay;
      angles.push(Math.atan2(floats[k + 1] - (isRay ? 0 : y), floats[k] - (isRay ? 0 : x)) + 1e-9);
    }
    return angles.sort((a, b) => a - b);
  }

  /** Notes the border that a ray ends on, and the way into the region beyond it. */
  private cross(index: number, { x, y, dx, dy, length, rival }: Ray): void {
    if (!(length < Infinity)) return;
    if (rival >= 0) {
      this.neighboursOf(index).add(rival);
      this.neighboursOf(rival).add(index);
    }
    const beyond = length * (1 + 1e-5);
    this.enter(rival, x + beyond * dx, y + beyond * dy, dx, dy, length);
  }

  /** The way from the rays' start to where the tangents at their ends cross, or else a way between them. */
  private cornerBetween(index: number, first: Ray, second: Ray): Vector<number> & { length: number } {
    const [p, q] = [this.tangentAt(index, first), this.tangentAt(index, second)];
    const x = p.y * q.offset - p.offset * q.y;
    const y = p.offset * q.x - p.x * q.offset;
    const [afterFirst, beforeSecond] = [first.dx * y - first.dy * x, x * second.dy - y * second.dx];
    if (!(afterFirst * beforeSecond > 0)) return { x: first.dx + second.dx, y: first.dy + second.dy, length: NaN };
    const sign = Math.sign(afterFirst);
    return { x: sign * x, y: sign * y, length: Math.sqrt(x * x + y * y) / Math.abs(p.x * q.y - p.y * q.x) };
  }

  /** The coefficients of the border's tangent at the ray's end, with the ray's start as the origin. */
  private tangentAt(index: number, { x, y, dx, dy, length, rival, side }: Ray): Vector<number> & { offset: number } {
    if (!(length < Infinity)) return { x: 0, y: 0, offset: 1 };
    const { formulas } = this.filter;
    const [u, v] = [x + length * dx, y + length * dy];
    const a =
      rival < 0 ? formulas.sides[side + 1] : formulas.slope(index, u, v, 1, 0) - formulas.slope(rival, u, v, 1, 0);
    const b =
      rival < 0 ? formulas.sides[side + 2] : formulas.slope(index, u, v, 0, 1) - formulas.slope(rival, u, v, 0, 1);
    return { x: a, y: b, offset: -length * (a * dx + b * dy) };
  }
}

/** Points just inside the polygon of a window's corners, if it has one with few sides. */
function rimOf({ anchors, approximateGenerators: floats }: Polyhedron): Vector<number>[] {
  const count = anchors.length;
  const rim: Vector<number>[] = [];
  for (let k = 0; k < count && count > 2 && count <= MOST_COMPLETED; k++) {
    const next = 2 * ((k + 1) % count);
    const further = 2 * ((k + 2) % count);
    const x = floats[2 * k] + INWARDS * (floats[further] - floats[2 * k]);
    const y = floats[2 * k + 1] + INWARDS * (floats[further + 1] - floats[2 * k + 1]);
    for (let share = INWARDS; share < 1; share += 1 / POINTS_ON_SIDE)
      rim.push({ x: x + share * (floats[next] - x), y: y + share * (floats[next + 1] - y) });
  }
  return rim;
}

function isSameBorder(first: Ray, second: Ray): boolean {
  return first.rival === second.rival && first.side === second.side;
}
