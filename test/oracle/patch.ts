import { between, coincide, difference, dot, fixed, Fixed, least, moved, ONE, solve, TWO, ZERO } from './fixed';
import type { Place } from './fixed';
import type { Form, SamplePiece } from './sample';

/** A point of the graph. */
export interface Lifted {
  readonly place: Place;
  readonly height: Fixed;
}

const coefficients = (a: Form) => Array.from({ length: 6 }, (_, k) => fixed(a[k] ?? 0n));
const affine = ([c, a, b]: Fixed[], p: Place) => c.add(dot([a, b], p));
const bend = ([, , , a, b, c]: Fixed[], [x, y]: Place) => a.mul(x).add(b.mul(y)).mul(x).add(c.mul(y).mul(y));

/** The corners of the part of a domain within `reach` of both axes, by clipping a square; none if it is empty. */
export function corners(constraints: readonly Form[], reach = fixed(1n << 110n)): Place[] {
  const back = reach.neg();
  let ring: Place[] = [
    [back, back],
    [reach, back],
    [reach, reach],
    [back, reach],
  ];
  for (const constraint of constraints.map(coefficients)) {
    ring = ring.flatMap((a, k, all) => {
      const b = all[(k + 1) % all.length];
      const [here, there] = [affine(constraint, a), affine(constraint, b)];
      const crossing = here.sign() * there.sign() < 0 ? [between(a, b, here.div(here.sub(there)))] : [];
      return here.sign() < 0 ? crossing : [a, ...crossing];
    });
    ring = ring.filter((a, k, all) => all.findIndex((b) => coincide(a, b)) === k);
  }
  return ring;
}

/** The closure of one piece N/D, cut off at a great distance. It knows nothing of convexity. */
export class Patch {
  readonly ring: Place[];
  private readonly top: Fixed[];
  private readonly bottom: Fixed[];
  private readonly constraints: Fixed[][];
  private readonly edges: ReturnType<Patch['along']>[];
  private readonly fixedCandidates: Lifted[];

  constructor({ numerator, denominator, constraints }: SamplePiece, reach: Fixed) {
    this.top = coefficients(numerator);
    this.bottom = coefficients(denominator);
    const square = [1n, -1n].flatMap((sign) => [
      [reach, fixed(sign), ZERO],
      [reach, ZERO, fixed(sign)],
    ]);
    this.constraints = [...constraints.map(coefficients), ...square];
    this.ring = corners(constraints, reach);
    this.edges = this.ring.map((a, k, ring) => this.along(a, difference(ring[(k + 1) % ring.length], a)));
    // Along an edge on which D vanishes, the piece can be finite only where N is least.
    const dips = this.edges.flatMap(({ start, step, n: [, n1, n2], d: [d0, d1] }) =>
      !d0.sign() && !d1.sign() && n2.sign() ? [moved(start, step, n1.div(n2.add(n2)).neg())] : [],
    );
    this.fixedCandidates = this.lift([...this.ring, ...dips]);
  }

  /** Undefined for +∞. At 0/0, the least limit along a straight way in. */
  value(p: Place): Fixed | undefined {
    if (this.constraints.some((constraint) => affine(constraint, p).sign() < 0)) return undefined;
    const [top, bottom] = [affine(this.top, p).add(bend(this.top, p)), affine(this.bottom, p)];
    if (bottom.sign() || top.sign()) return bottom.sign() ? top.div(bottom) : undefined;
    const ways = this.ring.map((corner) => this.along(p, difference(corner, p)));
    return least(ways.filter(({ d }) => d[1].sign()).map(({ n, d }) => n[1].div(d[1])));
  }

  /** Points of the graph, at one of which s·x − N/D is greatest. */
  candidates(s: Place): Lifted[] {
    const onEdges = this.edges.flatMap((edge) => stationaryPoints(edge, s));
    return [...this.fixedCandidates, ...this.lift([...onEdges, ...this.innerCandidates(s)])];
  }

  /** Where s·x − N/D is stationary with the value v, so is the quadratic (s·x − v)·D − N: a line of points in v. */
  private innerCandidates(s: Place): Place[] {
    const [[, nx, ny, xx, xy, yy], [d0, dx, dy]] = [this.top, this.bottom];
    const mixed = s[0].mul(dy).add(s[1].mul(dx)).sub(xy);
    const first: Place = [s[0].mul(dx).sub(xx).mul(TWO), mixed];
    const second: Place = [mixed, s[1].mul(dy).sub(yy).mul(TWO)];
    const start = solve(first, second, [nx.sub(s[0].mul(d0)), ny.sub(s[1].mul(d0))]);
    if (!start || (!dx.sign() && !dy.sign())) return start ? [start] : [];
    return stationaryPoints(this.along(start, solve(first, second, [dx, dy]) ?? start), s);
  }

  /** N and D at start + t·step, as polynomials in t. */
  private along(start: Place, step: Place) {
    const at = (p: Place) => affine(this.top, p).add(bend(this.top, p));
    const [n0, n2] = [at(start), bend(this.top, step)];
    const n = [
      n0,
      at(moved(start, step, ONE))
        .sub(n0)
        .sub(n2),
      n2,
    ];
    return { start, step, n, d: [affine(this.bottom, start), dot([this.bottom[1], this.bottom[2]], step)] };
  }

  private lift(places: Place[]): Lifted[] {
    return places.flatMap((place) => {
      const height = this.value(place);
      return height ? [{ place, height }] : [];
    });
  }
}

/** On a line, the solutions of N′·D − N·D′ = (s·step)·D². */
function stationaryPoints({ start, step, n: [n0, n1, n2], d: [d0, d1] }: ReturnType<Patch['along']>, s: Place) {
  const slope = dot(s, step);
  const excess = n2.sub(slope.mul(d1));
  if (!excess.sign()) return [];
  // excess·(d1·t² + 2·d0·t) = rest
  const rest = n0.mul(d1).add(slope.mul(d0).sub(n1).mul(d0)).div(excess);
  if (!d1.sign()) return d0.sign() ? [moved(start, step, rest.div(d0.add(d0)))] : [];
  const square = d0.mul(d0).add(d1.mul(rest));
  return square.sign() > 0 ? [moved(start, step, square.sqrt().sub(d0).div(d1))] : [];
}
