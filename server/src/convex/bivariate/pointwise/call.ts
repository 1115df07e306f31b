// The rows of a called function, carried back through its affine arguments.
import { cached } from '../../../algebra/lazy';
import type { Polynomial } from '../../../algebra/polynomial';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, holdsAt, mapCondition, zero, type Condition } from '../../../geometry/condition';
import { curvesIn, cutCurve, pointCondition } from '../../../geometry/cut-curve';
import type { Point, Vector } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { basicSet, conditionOfSet, meet, type BasicSet } from '../../../geometry/semialgebraic/basic-set';
import type { ExactFunction } from '../../function/exact-function';
import { constant, polynomial, type Expression } from '../../function/expression';
import type { Table } from '../../function/result';
import { substitute } from '../../function/substitute';
import { isInvertible, preimage } from '../affine-change';
import { leastTable } from '../pieces-table';
import { finder, leastOfParts, lowerThan, partOn, without, type Part } from './parts';
import { ofExpression } from './region-formula';

interface Row extends Part {
  /** Whether it is the value at a point where other rows read 0/0. */
  readonly isLimit: boolean;
}

/** The user's pieces may overlap, so they are cut apart first. */
export const tableOfCallee = cached((callee: ExactFunction): Table =>
  callee.kind === 'given' && callee.dimension === 2 ? leastTable(callee.piecewise(), 'result') : callee.table(),
);

export class PulledBack {
  /** Polyhedra around the sets on which the call has these arguments. */
  private readonly places: Polyhedron[] = [];
  private readonly near: (set: BasicSet) => Row[];
  /** On its domain, apart from the points of `limits`. */
  private readonly isContinuous: boolean;
  /** Whether rows with area can overlap, as in f(x, 0) where y = 0 is a border, or in a definition of one variable. */
  private readonly isFolded: boolean;

  /** The name tells this call's formulas from those of any other. */
  constructor(
    name: string,
    readonly callee: ExactFunction,
    readonly at: Vector<Polynomial>,
  ) {
    const { regions, limits } = tableOfCallee(callee);
    const [x, y] = [at.x, at.y].map((form) => RealPolynomial.from(form));
    const exact = (point: Point): Real | undefined => {
      const value = callee.valueAt({ x: at.x.at(point.x, point.y), y: at.y.at(point.x, point.y) });
      return value instanceof Real ? value : undefined;
    };
    const rowsOf = (key: string, written: Expression | undefined, where: Condition, isLimit: boolean): Row[] => {
      const expression = written && substitute(written, { x: polynomial(x), y: polynomial(y) });
      const formula = ofExpression(`${name}#${key}`, expression, exact);
      const condition = mapCondition(where, (p) => p.compose(x, y));
      return meet(basicSet(Polyhedron.PLANE), condition, 0).map((set) => ({ set, formula, isLimit }));
    };
    this.near = finder([
      ...regions.flatMap(({ formula, where }, k) => rowsOf(`${k}`, formula, where, false)),
      ...limits.flatMap(({ point, value }, k) => {
        const offsets = [RealPolynomial.X.plus(point.x.neg()), RealPolynomial.Y.plus(point.y.neg())];
        return rowsOf(`limit ${k}`, constant(value), allOf(offsets.map(zero)), true);
      }),
    ]);
    this.isContinuous = ['concave-envelope', 'moreau'].includes(callee.kind) || !!callee.isConvex();
    this.isFolded = callee.dimension === 2 ? !isInvertible(at) : at.x.degree < 1 || callee.kind === 'given';
  }

  /** Parts of the set's dimension, and the thinner sets on which the call has a value that those do not show. */
  on(set: BasicSet): { parts: Part[]; seams: BasicSet[] } {
    this.places.push(set.polyhedron);
    const rows = this.near(set);
    const byRow = rows.map((row) =>
      meet(set, conditionOfSet(row.set), 0).flatMap((common) =>
        partOn(common, row.formula).map((part) => ({ ...part, isLimit: row.isLimit })),
      ),
    );
    const found = byRow.flat();
    const wide = found
      .filter((part) => part.set.dimension === set.dimension)
      .sort((a, b) => Number(b.isLimit) - Number(a.isLimit));
    const parts = set.dimension < 2 || this.isFolded ? this.separated(wide) : wide;
    const near = finder(parts);
    const seams = found
      .filter((part) => part.set.dimension < set.dimension)
      .flatMap((part) => {
        if (part.isLimit) return [part.set];
        const others = near(part.set);
        if (!this.isContinuous) return lowerThan(part, others).map((rest) => rest.set);
        return without(
          part.set,
          others.map((other) => other.set),
        );
      });
    if (set.dimension < 2 || (this.isContinuous && found.length)) return { parts, seams };
    const missed = rows.filter((_, k) => !byRow[k].length);
    return { parts, seams: [...seams, ...missed.flatMap((row) => grazes(set, row.set))] };
  }

  /** Where the called function is infinite inside its closed regions, as far as the call has been asked. */
  gaps(): Polyhedron[] {
    return (tableOfCallee(this.callee).gaps?.() ?? [])
      .flatMap((gap) => this.places.map((place) => preimage(gap, this.at).intersect(place)))
      .filter((gap) => !gap.isEmpty);
  }

  /** Of a continuous function, the first part that holds a point counts. */
  private separated(parts: readonly Part[]): Part[] {
    return parts.reduce((kept: Part[], part) => {
      if (!this.isContinuous) return leastOfParts(kept, [part]);
      const rest = without(
        part.set,
        kept.map(({ set }) => set),
      );
      return [...kept, ...rest.map((set) => ({ set, formula: part.formula }))];
    }, []);
  }
}

/** Where two sets with no area in common touch, as a parabola does a line or another parabola. */
function grazes(a: BasicSet, b: BasicSet): BasicSet[] {
  if (!a.others.length && !b.others.length) return [];
  const { sides } = a.polyhedron.intersect(b.polyhedron);
  const both = allOf([a, b].map(conditionOfSet));
  const curves = [...a.others, ...b.others].flatMap(({ polynomial }) => curvesIn(polynomial));
  const lines = [...sides.map(({ line }) => line), ...curves.filter(({ degree }) => degree < 2)];
  // Where a curve touches a line, the line finds the point.
  const bent = curves.filter((curve) => curve.degree > 1 && curve.asRational());
  const points = (bent.length > 1 ? bent : [])
    .flatMap((curve) => cutCurve(curve, bent).stops)
    .filter((point) => holdsAt(both, point));
  return [...lines.map(zero), ...points.map(pointCondition)].flatMap((place) =>
    meet(basicSet(Polyhedron.PLANE), allOf([place, both]), 0),
  );
}
