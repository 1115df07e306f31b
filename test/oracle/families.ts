// Seeded families of functions. The integers are small, so that ties and tangencies are common.
import { convexGrid, mesh } from './constructions';
import { corners } from './patch';
import type { Random } from './random';
import { added, form, leftOf, onPolygon, onPolyhedron, planar, product, rectangle, scaled } from './sample';
import type { Corner, Form, Sample, SamplePiece } from './sample';

export type Family = (random: Random) => Sample;

const valueAt = ([c, a, b]: Form, [x, y]: Corner) => Number(c) + Number(a) * x + Number(b) * y;
const square = (a: Form) => product(a, a);

/** The hull of a few lattice points, by gift wrapping. */
function polygon(random: Random, size = random.integer(1, 3), shift = 0): Corner[] {
  const wrapped = () => {
    const points = random.list(3, 7, (): Corner => [shift + random.signed(size), random.signed(size)]);
    const ring = [points.reduce((a, b) => ((b[0] - a[0] || b[1] - a[1]) < 0 ? b : a))];
    for (let from = ring[0]; ; ring.push(from)) {
      const distance = ([x, y]: Corner) => Math.abs(x - from[0]) + Math.abs(y - from[1]);
      from = points.reduce((a, b) => ((valueAt(leftOf(from, a), b) || distance(a) - distance(b)) < 0 ? b : a));
      if (String(from) === String(ring[0])) return ring;
    }
  };
  return random.until(wrapped, (ring) => ring.length > 2);
}

const affine = (random: Random, size = 2) => form(...random.list(3, 3, () => random.signed(size)));
const quadratic = (random: Random, size = random.integer(1, 3)) =>
  form(...random.list(6, 6, () => random.signed(size)));
export const line = (random: Random, size = 2) =>
  random.until(
    () => affine(random, size),
    ([, a, b]) => !!(a || b),
  );
const convex = (random: Random) => added(affine(random), ...random.list(0, 2, () => square(line(random, 1))));

/** Its least value on the ring is as given. */
function positiveOn(random: Random, ring: Corner[], lowest = random.integer(1, 3)): Form {
  const slope = line(random);
  return added(slope, form(lowest - Math.min(...ring.map((corner) => valueAt(slope, corner)))));
}

/** Zero at the first corner and positive at the others. */
const touching = (ring: Corner[]) => added(leftOf(ring[ring.length - 1], ring[0]), leftOf(ring[0], ring[1]));
const withValue = (a: Form, [x, y]: Corner, value: number) =>
  added(a, form(value - [1, x, y, x * x, x * y, y * y].reduce((sum, term, k) => sum + term * Number(a[k] ?? 0n), 0)));
/** top/bottom + affine. */
const tilted = (random: Random, ring: Corner[], top: Form, bottom: Form) =>
  onPolygon(ring, added(top, product(bottom, affine(random))), bottom);

const PIECES: Record<string, (random: Random, ring: Corner[]) => SamplePiece> = {
  quadratic: (random, ring) => onPolygon(ring, quadratic(random)),
  squareOverLinear: (random, ring) => tilted(random, ring, square(affine(random)), positiveOn(random, ring)),
  quadraticOverLinear: (random, ring) => onPolygon(ring, quadratic(random), positiveOn(random, ring)),
  strictlyConvexQuotient: (random, ring) =>
    tilted(random, ring, added(square(line(random)), form(random.integer(1, 2))), positiveOn(random, ring)),
  zeroOverZero: (random, ring) => tilted(random, ring, square(withValue(line(random), ring[0], 0)), touching(ring)),
  directionalLimit: (random, ring) => onPolygon(ring, withValue(quadratic(random), ring[0], 0), touching(ring)),
  poleAtVertex: (random, ring) =>
    onPolygon(ring, withValue(quadratic(random), ring[0], random.integer(1, 2)), touching(ring)),
  poleAlongEdge: (random, ring) =>
    tilted(random, ring, added(square(line(random)), form(random.integer(0, 1))), leftOf(ring[0], ring[1])),
};

/** Pieces in a row, `spacing` apart. */
function several(kinds: ((random: Random, ring: Corner[]) => SamplePiece)[], most: number, spacing: number): Family {
  const piece = (random: Random, k: number) =>
    random.pick(kinds)(random, polygon(random, random.integer(1, 2), spacing * k));
  return (random) => planar(...random.list(2, most, (k) => piece(random, k)));
}

function bowl(random: Random, ring: Corner[]): SamplePiece {
  const [u, v] = [form(-ring[0][0] - 1, 1), form(0, 0, 1)];
  const terms = [scaled(square(u), random.integer(1, 3)), scaled(product(u, v), random.signed(1))];
  return onPolygon(ring, added(...terms, form(random.signed(2)), scaled(square(v), random.integer(1, 3))));
}

/** Two rows of bricks that meet in T-junctions, some of them missing, with few different formulas. */
function bricks(random: Random): Sample {
  const formulas = random.list(1, 3, () => quadratic(random, 1));
  const rings = [rectangle(-2, 0, 2), rectangle(0, 0, 2), rectangle(-2, 1), rectangle(-1, 1, 2), rectangle(1, 1)];
  const kept = random.shuffled(rings).slice(random.integer(0, 2));
  return planar(...kept.map((ring) => onPolygon(ring, random.pick(formulas))));
}

const polyhedron = (random: Random, most = 3) =>
  random.until(
    () => random.list(1, most, () => line(random)),
    (constraints) => corners(constraints).length > 0,
  );

/** A line, ray, segment or point. */
function thinSet(random: Random): Form[] {
  const equations = () => random.list(1, random.pick([1, 1, 2]), () => line(random)).flatMap((a) => [a, scaled(a, -1)]);
  const draw = () => [...equations(), ...random.list(0, 2, () => line(random))];
  return random.until(draw, (constraints) => corners(constraints).length > 0);
}

/** Mostly convex, since a concave direction to infinity leaves little to check. */
const mostlyConvex = (random: Random) => (random.integer(0, 3) ? convex(random) : quadratic(random, 1));

/** A convex quadratic plus the greatest of some affine functions, on a polyhedron. */
function maximum(random: Random, domain: Form[]): Sample {
  const base = convex(random);
  const planes = [...new Map(random.list(2, 4, () => affine(random, 1)).map((a) => [String(a), a])).values()];
  const cell = (a: Form) => planes.filter((b) => b !== a).map((b) => added(a, scaled(b, -1)));
  const pieces = planes.map((a) => onPolyhedron([...domain, ...cell(a)], added(base, a)));
  const drawn = pieces.filter(({ constraints }) => corners(constraints).length > 0);
  return planar(...drawn.map((piece) => ({ ...piece, constraints: piece.constraints.filter(([, a, b]) => a || b) })));
}

function oneVariable(random: Random): Sample {
  const piece = () => {
    const from = random.signed(3);
    const ends = [form(-from, 1), form(from + random.integer(0, 3), -1)];
    const constraints = random.pick([ends, ends, [ends[0]], [ends[1]]]);
    const bend = constraints.length > 1 ? random.signed(2) : random.integer(0, 2);
    return onPolyhedron(constraints, form(random.signed(2), random.signed(2), 0, bend));
  };
  return { dimension: 1, pieces: random.list(1, 4, piece) };
}

/** A quotient on a segment, perhaps with a pole at one end. */
function quotientOnSegment(random: Random, from: Corner, step: Corner): SamplePiece {
  const to: Corner = [from[0] + step[0], from[1] + step[1]];
  const ahead = withValue(form(0, ...step), from, 0);
  const behind = withValue(scaled(ahead, -1), to, 0);
  const sides = step[1] || from[1] ? [leftOf(from, to), leftOf(to, from)] : [];
  const [pole, distance] = random.pick([[from, ahead] as const, [to, behind] as const]);
  const gap = random.integer(0, 2);
  const top = quadratic(random).map((c, k) => (sides.length || [0, 1, 3].includes(k) ? c : 0n));
  const numerator = gap ? top : withValue(top, pole, random.integer(1, 3));
  return { numerator, denominator: added(distance, form(gap)), constraints: [...sides, ahead, behind] };
}

function quotientOnAnySegment(random: Random): SamplePiece {
  const [, a, b] = line(random).map(Number);
  return quotientOnSegment(random, [random.signed(2), random.pick([-1, 1, 2])], [a, b]);
}

function oneVariableQuotients(random: Random): Sample {
  const quotient = () => quotientOnSegment(random, [random.signed(3), 0], [random.integer(1, 3), 0]);
  const quotients = random.list(1, 3, quotient);
  return { dimension: 1, pieces: [...quotients, ...oneVariable(random).pieces.slice(0, random.integer(0, 2))] };
}

/** One formula on one polygon. */
export const SINGLE: Record<string, Family> = Object.fromEntries(
  Object.entries(PIECES).map(([name, piece]) => [name, (random: Random) => planar(piece(random, polygon(random)))]),
);

export const PIECEWISE: Record<string, Family> = {
  scattered: several([PIECES.quadratic], 4, 3),
  overlapping: several([PIECES.quadratic, bowl], 3, 0),
  bowls: several([bowl], 3, 4),
  rationalPieces: several([PIECES.squareOverLinear], 3, 3),
  mixedPieces: several(Object.values(PIECES), 2, 2),
  bricks,
  mesh: (random) => mesh(random, random.integer(1, 2), random.pick([1, 2, 9])),
};

export const CONVEX: Record<string, Family> = {
  convexGrid: (random) => convexGrid(random, random.integer(1, 3)),
  convexOnPolygon: (random) => planar(onPolygon(polygon(random), convex(random))),
  convexOnPolyhedron: (random) => planar(onPolyhedron(random.pick([polyhedron, thinSet])(random), convex(random))),
  convexMaximum: (random) => maximum(random, random.pick([[], [], polyhedron(random, 2)])),
};

export const UNBOUNDED: Record<string, Family> = {
  wholePlane: (random) => planar(onPolyhedron([], mostlyConvex(random))),
  quadraticOnPolyhedron: (random) => planar(onPolyhedron(polyhedron(random, 4), quadratic(random, 1))),
  unboundedPieces: (random) =>
    planar(...random.list(2, 3, () => onPolyhedron(polyhedron(random), mostlyConvex(random)))),
  thinPieces: (random) => planar(...random.list(1, 3, () => onPolyhedron(thinSet(random), mostlyConvex(random)))),
  thinBesidePolygon: (random) =>
    planar(onPolygon(polygon(random), quadratic(random)), onPolyhedron(thinSet(random), convex(random))),
  oneVariable,
};

/** A bowl with points and short segments sunk into it, so that cones lie inside it and touch its sides and each other. */
function dents(random: Random): Sample {
  const base = random.pick([form(0, 0, 0, 1, 0, 1), form(0, 0, 0, 1, 0, 1), form(0, 0, 0, 2, 1, 1)]);
  const fold = random.pick([form(0), form(0, 2), form(0, 0, 0, 1)]);
  const dent = () => {
    const [x, y] = [random.signed(2), random.signed(1)];
    const sides = [form(-x, 1), form(x + random.pick([0, 0, 1]), -1), form(-y, 0, 1), form(y, 0, -1)];
    return onPolyhedron(sides, added(base, form(-random.pick([1, 1, 2, 4]))));
  };
  const halves = [onPolygon(rectangle(-3, -2, 3, 4), base), onPolygon(rectangle(0, -2, 3, 4), added(base, fold))];
  return planar(...halves, ...random.list(1, 2, dent));
}

const THIN_QUOTIENTS: Record<string, Family> = {
  oneVariableQuotients,
  thinQuotients: (random) => planar(...random.list(1, 3, () => quotientOnAnySegment(random))),
  thinQuotientBesideOther: (random) => {
    const other = random.pick([SINGLE.quadratic, SINGLE.squareOverLinear, CONVEX.convexOnPolyhedron])(random);
    return planar(quotientOnAnySegment(random), ...other.pieces);
  },
};

export const FAMILIES: Record<string, Family> = {
  ...SINGLE,
  ...PIECEWISE,
  ...CONVEX,
  ...UNBOUNDED,
  ...THIN_QUOTIENTS,
  dents,
};

/** Two quadratics, each of whose coefficients has a size of its own between 1e-12 and 1e12. */
export function extremeCoefficients(random: Random): Sample {
  const numerator = () => quadratic(random, 9).map((c) => c * 10n ** BigInt(random.integer(0, 24)));
  return planar(...[0, 2].map((shift) => onPolygon(polygon(random, 2, shift), numerator(), form(10n ** 12n))));
}
