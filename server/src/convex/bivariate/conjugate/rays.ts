// Where a ray of slopes leaves a candidate's region, in floats.
import type { FloatFilter } from './float-filter';
import type { WindowTree } from './window-tree';

/** The ray from (x, y) along the unit vector (dx, dy), and where it leaves the region. */
export interface Ray {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  length: number;
  /** The candidate that takes over, or else −1. */
  rival: number;
  /** Where the coefficients of the window's side start, if the ray ends on that, or else −1. */
  side: number;
  leavesLeft: number;
}

/** A rival that takes over this near the window's side is taken to do so beyond it. */
const NEARLY = 1 - 1e-6;
/** A ray along a sliver meets very many cells of the tree. Rivals beyond this many are overlooked. */
const MOST_LEAVES = 8;

/** For a candidate without a square root. Rivals that have one are overlooked. */
export function castRay(
  filter: FloatFilter,
  own: number,
  { x, y }: { readonly x: number; readonly y: number },
  towardsX: number,
  towardsY: number,
): Ray {
  const norm = Math.sqrt(towardsX * towardsX + towardsY * towardsY);
  const ray: Ray = {
    x,
    y,
    dx: towardsX / norm,
    dy: towardsY / norm,
    length: Infinity,
    rival: -1,
    side: -1,
    leavesLeft: MOST_LEAVES,
  };
  const { sides, sideStarts } = filter.formulas;
  for (let at = sideStarts[own]; at < sideStarts[own + 1]; at += 3) {
    const fall = -(sides[at + 1] * ray.dx + sides[at + 2] * ray.dy);
    const length = (sides[at] + sides[at + 1] * x + sides[at + 2] * y) / fall;
    if (!(fall > 0 && length < ray.length)) continue;
    ray.length = length;
    ray.side = at;
  }
  shorten(filter, filter.tree, own, ray, 0, Infinity);
  return ray;
}

/** Visits the leaves along a stretch of the ray from front to back, until one ends it. */
function shorten(filter: FloatFilter, tree: WindowTree, own: number, ray: Ray, from: number, to: number): void {
  if (!ray.leavesLeft) return;
  const fork = tree.visit();
  if (!fork) return shortenByRivals(filter, tree.members, own, ray);
  const c = fork.line.floats;
  const growth = c[1] * ray.dx + c[2] * ray.dy;
  const offset = c[0] + c[1] * ray.x + c[2] * ray.y;
  const crossing = -offset / growth;
  const isPositive = crossing <= from && growth ? growth > 0 : offset > 0;
  const isCut = crossing > from && crossing < to;
  shorten(filter, isPositive ? fork.positive : fork.negative, own, ray, from, isCut ? crossing : to);
  if (isCut && crossing < ray.length)
    shorten(filter, isPositive ? fork.negative : fork.positive, own, ray, crossing, to);
}

/** Along the ray a rival's lead is c + b·t + a·t², and it takes over where that rises through 0 in its territory. */
function shortenByRivals(filter: FloatFilter, rivals: readonly number[], own: number, ray: Ray): void {
  const { polynomials: p, hasRoot } = filter.formulas;
  const { x, y, dx, dy } = ray;
  const mine = 6 * own;
  ray.leavesLeft--;
  let limit = ray.rival < 0 ? ray.length * NEARLY : ray.length;
  for (const rival of rivals) {
    const at = 6 * rival;
    const xx = p[at + 3] - p[mine + 3];
    const xy = p[at + 4] - p[mine + 4];
    const yy = p[at + 5] - p[mine + 5];
    const perX = p[at + 1] - p[mine + 1] + xx * x + xy * y;
    const perY = p[at + 2] - p[mine + 2] + yy * y;
    const c = p[at] - p[mine] + perX * x + perY * y;
    const b = (perX + xx * x) * dx + (perY + xy * x + yy * y) * dy;
    const a = (xx * dx + xy * dy) * dx + yy * dy * dy;
    const discriminant = b * b - 4 * a * c;
    if (!(discriminant > 0) || (b <= 0 && a <= 0) || (b >= 0 && c >= 0)) continue;
    const root = Math.sqrt(discriminant);
    const t = b >= 0 ? (-2 * c) / (b + root) : (root - b) / (2 * a);
    if (!(t < limit) || hasRoot[rival] || !filter.approximatelyHolds(rival, x + t * dx, y + t * dy)) continue;
    ray.length = limit = t;
    ray.rival = rival;
    ray.side = -1;
  }
}
