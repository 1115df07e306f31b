// The conjugate and the envelope at one point, from their definitions. Nothing here is shared with the engine.
import { difference, dot, fixed, Fixed, greatest, least, ONE, sum, ZERO, type Place, type Value } from './fixed';
import { Patch, type Lifted } from './patch';
import { form, restricted, type Sample } from './sample';

/** Unbounded domains are cut off here. A supremum that is finite is attained far closer. */
const REACH = fixed(1n << 110n);
/** The envelope's programme may miss its point at this price a unit, so it allows no steeper slopes. */
const PRICE = fixed(1n << 50n);
const HUGE = fixed(1n << 20n);
const GAP = fixed(1n, 10n ** 12n);

/** A column of the linear programme: its entries in the rows for x, y and the total weight, and its cost. */
interface Column {
  readonly entries: readonly Fixed[];
  readonly cost: Fixed;
}

const gain = (s: Place, { place, height }: Lifted) => dot(s, place).sub(height);

export class Oracle {
  readonly vertices: Place[];
  private readonly patches: Patch[];
  /** The unbounded pieces, cut off twice as far out. */
  private readonly farther: Patch[];

  constructor({ dimension, pieces }: Sample) {
    const flat = dimension === 2 ? pieces : pieces.map((piece) => restricted(piece, form(0, 0, 1), form(0, 0, -1)));
    const isNear = (p: Place) => p.every((c) => c.abs().compare(REACH) < 0);
    this.patches = flat.map((piece) => new Patch(piece, REACH));
    const unbounded = flat.filter((_, k) => !this.patches[k].ring.every(isNear));
    this.farther = unbounded.map((piece) => new Patch(piece, REACH.add(REACH)));
    this.vertices = this.patches.flatMap(({ ring }) => ring.filter(isNear));
  }

  value(p: Place): Value {
    const values = this.patches.flatMap((patch) => patch.value(p) ?? []);
    return values.length ? least(values) : 'inf';
  }

  conjugate(s: Place): Value {
    const value = gain(s, this.maximisers(s)[0]);
    const grows = this.farther.some((patch) => patch.candidates(s).some((each) => gain(s, each).compare(value) > 0));
    return grows ? 'inf' : value;
  }

  /** Some of the points at which s·x − f(x) is greatest, where that is finite. */
  maximisers(s: Place): Lifted[] {
    const candidates = this.patches.flatMap((patch) => patch.candidates(s));
    const gains = candidates.map((candidate) => gain(s, candidate));
    const best = greatest(gains);
    return candidates.filter((_, k) => !gains[k].compare(best));
  }

  /** Whether p is inside the hull of the domain: no line through it and a corner has every corner on one side. */
  surrounds(p: Place): boolean {
    const spokes = this.patches.flatMap(({ ring }) => ring.map((corner) => difference(corner, p)));
    return spokes.every(([x, y]) => spokes.some((other) => dot([y.neg(), x], other).sign() > 0));
  }

  /**
   * The least Σ weight·f(point) over the convex combinations that give p, to about 1e-11, for input of modest size.
   * The simplex method, in which the column that enters is the maximiser for the current plane.
   */
  envelope(p: Place): Value {
    // A nudge far below the accuracy keeps every basis free of ties, so that none recurs.
    const target = [p[0].add(fixed(1n, 3n << 130n)), p[1].add(fixed(1n, 7n << 140n)), ONE];
    const column = ({ place, height }: Lifted) => ({ entries: [...place, ONE], cost: height });
    const misses = [1, -1].flatMap((sign) => [
      { entries: [fixed(sign), ZERO, ZERO], cost: PRICE },
      { entries: [ZERO, fixed(sign), ZERO], cost: PRICE },
    ]);
    const [start] = this.maximisers([ZERO, ZERO]);
    const basis = [column(start), ...[0, 1].map((k) => misses[target[k].compare(start.place[k]) > 0 ? k : k + 2])];
    for (let step = 0; step < 5000; step++) {
      const { coordinates, plane } = factorised(basis);
      const saving = ({ entries, cost }: Column) => inner(plane, entries).sub(cost);
      const miss = misses.find((each) => saving(each).compare(GAP) > 0);
      const entering = miss ?? column(this.maximisers([plane[0], plane[1]])[0]);
      const value = inner(plane, target);
      if (value.compare(HUGE.mul(PRICE).neg()) < 0) return '-inf';
      const weights = coordinates(target);
      if (saving(entering).compare(GAP) <= 0) {
        // Where the envelope is finite, next to nothing is paid for missing. Elsewhere the value grows with the price,
        // though between two poles only as its fourth root.
        const paid = sum(basis.map((each, k) => (misses.includes(each) ? weights[k].mul(PRICE) : ZERO)));
        return paid.compare(ONE) > 0 ? 'inf' : value;
      }
      const rates = coordinates(entering.entries);
      const falling = [0, 1, 2].filter((k) => rates[k].sign() > 0);
      const ratios = falling.map((k) => weights[k].div(rates[k]));
      basis[falling[ratios.indexOf(least(ratios))]] = entering;
    }
    throw new Error('The oracle’s simplex method did not converge');
  }
}

const inner = (a: readonly Fixed[], b: readonly Fixed[]) => sum(a.map((c, k) => c.mul(b[k])));

/** By Cramer's rule: the coordinates of a vector in the basis, and the plane on which its columns cost nothing. */
function factorised(basis: Column[]) {
  const next = (k: number, by: number) => (k + by) % 3;
  const cofactors = basis.map((_, k) => {
    const [a, b] = [basis[next(k, 1)].entries, basis[next(k, 2)].entries];
    return a.map((_entry, i) => a[next(i, 1)].mul(b[next(i, 2)]).sub(a[next(i, 2)].mul(b[next(i, 1)])));
  });
  const determinant = inner(cofactors[0], basis[0].entries);
  return {
    coordinates: (vector: readonly Fixed[]) => cofactors.map((row) => inner(row, vector).div(determinant)),
    plane: [0, 1, 2].map((i) => sum(basis.map(({ cost }, k) => cost.mul(cofactors[k][i]))).div(determinant)),
  };
}
