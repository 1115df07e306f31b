// Convex polyhedra of the plane over any ordered field, by the double description method.
//
// A polyhedron is a cone in homogeneous coordinates: the sum of some whole lines and of the cone of its generators,
// which are points and rays. Each generator knows the constraints that are tight at it, so dimensions, sides and faces
// are read off without arithmetic. Clipping asks only for the sign of the new constraint at each generator.
import type { Ordered } from '../../algebra/ordered-field';
import type { Symbols } from '../function/generic';
import { pivotOf, someNegative } from './signs';
import { dot, minus, opposite, over, plus, times, type Vector } from './vector';

interface Generator<N> {
  readonly vector: Vector<N>;
  readonly isPoint: boolean;
  /** Indices of constraints. */
  readonly tight: readonly number[];
}

/** Stands in `tight` for the line at infinity, on which the rays lie. */
const HORIZON = -1;

export class Polyhedron<N extends Ordered<N>> {
  private constructor(
    readonly field: Symbols<N>,
    private readonly constraints: readonly Vector<N>[],
    private readonly generators: readonly Generator<N>[],
    /** Directions along which it goes on both ways. */
    readonly lines: readonly Vector<N>[],
  ) {}

  /** Where all these affine functions are at least 0. */
  static of<N extends Ordered<N>>(field: Symbols<N>, constraints: readonly Vector<N>[] = []): Polyhedron<N> {
    const { ZERO, ONE } = field;
    const origin: Generator<N> = { vector: [ZERO, ZERO, ONE], isPoint: true, tight: [] };
    const axes: Vector<N>[] = [
      [ONE, ZERO, ZERO],
      [ZERO, ONE, ZERO],
    ];
    return new Polyhedron(field, [], [origin], axes).clip(...constraints);
  }

  static point<N extends Ordered<N>>(field: Symbols<N>, [x, y]: Vector<N>): Polyhedron<N> {
    const { ZERO, ONE } = field;
    const forms: Vector<N>[] = [
      [ONE, ZERO, x.neg()],
      [ZERO, ONE, y.neg()],
    ];
    return Polyhedron.of(field, [...forms, ...forms.map(opposite)]);
  }

  /** −1 if it is empty. */
  get dimension(): number {
    return this.points.length ? this.lines.length + Math.min(this.generators.length, 3) - 1 : -1;
  }

  /** Its vertices. If it holds a line, one point of each least face. */
  get points(): Vector<N>[] {
    return this.generators.filter(({ isPoint }) => isPoint).map(({ vector }) => vector);
  }

  /** Generators of the directions in which it goes on for ever, both ways along each line included. */
  get directions(): Vector<N>[] {
    const rays = this.generators.filter(({ isPoint }) => !isPoint).map(({ vector }) => vector);
    return [...rays, ...this.lines, ...this.lines.map(opposite)];
  }

  /** Independent affine functions that are zero on it. */
  get equations(): Vector<N>[] {
    const { ZERO, ONE } = this.field;
    if (this.dimension === 2) return [];
    const [[x, y]] = this.points;
    if (this.dimension === 0) {
      return [
        [ONE, ZERO, x.neg()],
        [ZERO, ONE, y.neg()],
      ];
    }
    const [[u, v]] = this.basis;
    return [[v.neg(), u, v.mul(x).sub(u.mul(y))]];
  }

  /** One for each side, or for each end of a segment. */
  get inequalities(): Vector<N>[] {
    return this.facets().map(({ constraint }) => constraint);
  }

  /** Affine functions that are at least 0 exactly on it, with none to spare. */
  get halfPlanes(): Vector<N>[] {
    const { equations } = this;
    return [...equations, ...equations.map(opposite), ...this.inequalities];
  }

  /** As many independent directions along it as its dimension. */
  get basis(): Vector<N>[] {
    const { ZERO, ONE } = this.field;
    if (this.dimension === 2) {
      return [
        [ONE, ZERO, ZERO],
        [ZERO, ONE, ZERO],
      ];
    }
    const [first, second] = this.points;
    if (this.dimension < 1) return [];
    const [x, y, z] = this.field.primitive(second ? minus(second, first) : this.directions[0]);
    return [[x, y, z]];
  }

  /** Generators of the directions that lead into it from the inside of one of its faces. */
  coneAlong(face: Polyhedron<N>): Vector<N>[] {
    const tight = this.halfPlanes.filter((form) => face.isLevel(form));
    return Polyhedron.of(
      this.field,
      tight.map(([a, b]) => [a, b, this.field.ZERO]),
    ).directions;
  }

  /** Whether the affine function is zero all over it. */
  isLevel(form: Vector<N>): boolean {
    return pivotOf(this.field, this.valuesOf(form)) < 0;
  }

  /** The closure of what lies outside another polyhedron, in parts of this one's dimension. */
  without(other: Polyhedron<N>): Polyhedron<N>[] {
    if (this.intersect(other).dimension < this.dimension) return [this];
    const forms = other.inequalities.filter((form) => !this.satisfies(form));
    return forms
      .map((form, k) => this.clip(opposite(form), ...forms.slice(0, k)))
      .filter((part) => part.dimension === this.dimension);
  }

  clip(...constraints: Vector<N>[]): Polyhedron<N> {
    return constraints.reduce<Polyhedron<N>>((set, form) => (set.dimension < 0 ? set : set.clipped(form)), this);
  }

  intersect(other: Polyhedron<N>): Polyhedron<N> {
    return this.clip(...other.halfPlanes);
  }

  /** Whether the affine function is at least 0 all over it. */
  satisfies(form: Vector<N>): boolean {
    return !someNegative(this.field, this.valuesOf(form));
  }

  contains(other: Polyhedron<N>): boolean {
    return !someNegative(
      this.field,
      this.halfPlanes.flatMap((form) => other.valuesOf(form)),
    );
  }

  holds(point: Vector<N>): boolean {
    return !someNegative(
      this.field,
      this.halfPlanes.map((form) => dot(form, point)),
    );
  }

  /** The values of an affine function at its points, and its growth along its directions. */
  valuesOf(form: Vector<N>): N[] {
    return [...this.points, ...this.directions].map((vector) => dot(form, vector));
  }

  /** The faces of one dimension less, each with the constraint that is tight on it. */
  facets(): { face: Polyhedron<N>; constraint: Vector<N> }[] {
    const seen = new Set<string>();
    return this.constraints.flatMap((constraint, k) => {
      const on = this.generators.filter(({ tight }) => tight.includes(k));
      const key = on.map((generator) => this.generators.indexOf(generator)).join();
      const face = new Polyhedron(this.field, this.constraints, on, this.lines);
      if (face.dimension < 0 || face.dimension !== this.dimension - 1 || seen.has(key)) return [];
      seen.add(key);
      return [{ face, constraint }];
    });
  }

  private clipped(form: Vector<N>): Polyhedron<N> {
    const { field, generators, lines } = this;
    const index = this.constraints.length;
    const constraints = [...this.constraints, form];
    const pivot = pivotOf(
      field,
      lines.map((line) => dot(form, line)),
    );
    if (pivot >= 0) {
      // A line that crosses the border becomes a ray, and everything else slides along it onto the border.
      const line = lines[pivot];
      const growth = dot(form, line);
      const slid = (vector: Vector<N>): Vector<N> => minus(vector, times(line, dot(form, vector).div(growth)));
      const earlier = [HORIZON, ...this.constraints.keys()];
      const ray = { vector: growth.sign() > 0 ? line : opposite(line), isPoint: false, tight: earlier };
      const moved = generators.map((each) => ({ ...each, vector: slid(each.vector), tight: [...each.tight, index] }));
      return new Polyhedron(field, constraints, [...moved, ray], lines.filter((other) => other !== line).map(slid));
    }
    const values = generators.map(({ vector }) => dot(form, vector));
    const signs = values.map((value) => value.sign());
    const kept = generators.flatMap((each, k) =>
      signs[k] < 0 ? [] : [signs[k] ? each : { ...each, tight: [...each.tight, index] }],
    );
    generators.forEach((inner, i) => {
      generators.forEach((outer, j) => {
        if (signs[i] <= 0 || signs[j] >= 0) return;
        const shared = inner.tight.filter((k) => outer.tight.includes(k));
        const holders = generators.filter(({ tight }) => shared.every((k) => tight.includes(k)));
        if (holders.length > 2) return;
        const vector = plus(times(outer.vector, values[i]), times(inner.vector, values[j].neg()));
        const isPoint = inner.isPoint || outer.isPoint;
        const [x, y, z] = isPoint ? over(vector, vector[2]) : field.primitive(vector);
        kept.push({ vector: [x, y, z], isPoint, tight: [...shared, index] });
      });
    });
    return new Polyhedron(field, constraints, kept, lines);
  }
}
