import type { RationalFunction } from '../../../algebra/rational-function';
import { overlaps } from '../../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { pointKey } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { sideKey, undirected } from '../../../geometry/side';
import { pullBack } from './call';
import { merged, restricted, type Cell } from './cell';
import { contest, tournament, type Outcome } from './contest';
import { FormulaError, type Limits } from './failure';
import { constantOf, isPartial, isPlain, type Cases, type Formula } from './formula';
import { checkSize, gather } from './limits';
import { refusalFor, splitBySign, type Supposed } from './split';
import { acrossBorders } from './suppose';

/** Drops the parts of thin cells that add nothing to the cells already known. */
type Prune = (cells: Cell[], supposed: Supposed) => Cell[];

export interface Evaluated {
  /** Of the regions' dimension. They give the formula's value everywhere but on the seams. */
  readonly cells: Cell[];
  /** Its values on the seams: the lines and points where a called function jumps, is thin, or only touches. */
  thinCells(prune: Prune): Cell[];
}

/** Cells whose least is the closure of the formula on the regions, which have disjoint interiors. */
export function evaluate(formula: Formula, regions: readonly Polyhedron[], limits: Limits): Evaluated {
  const seams = new Map<string, Polyhedron>();
  const cellsOn = (shapes: Iterable<Polyhedron>, isOnSeam: boolean, prune: Prune): Cell[] =>
    gather(shapes, limits, (shape) =>
      acrossBorders((supposed) => {
        const evaluator = new Evaluator(limits, supposed, seams, isOnSeam);
        return prune(evaluator.cellsOn(formula, shape, 'may-overlap'), supposed);
      }),
    );
  return {
    cells: merged(cellsOn(regions, false, (cells) => cells)),
    // Iterating over the map also reaches the points that a seam adds to it.
    thinCells: (prune) => cellsOn(seams.values(), true, prune),
  };
}

const culprits = new WeakMap<object, Formula>();

/** The innermost formula that was being worked out when the error was thrown, if any was. */
export function culpritOf(error: unknown): Formula | undefined {
  return error instanceof Error ? culprits.get(error) : undefined;
}

/** Where the result only grows with an operand, its cells may overlap across a curved border: the least counts. */
type Need = 'disjoint' | 'may-overlap';
type Operation = (a: RationalFunction, b: RationalFunction) => RationalFunction;

/** Works from the outside in: each operand is asked only about the cells on which the others are finite. */
class Evaluator {
  constructor(
    readonly limits: Limits,
    readonly supposed: Supposed,
    private readonly seams: Map<string, Polyhedron>,
    private readonly isOnSeam: boolean,
  ) {}

  /** Cells of the region's own dimension. Thinner parts that need a look of their own are added to the seams. */
  cellsOn(formula: Formula, region: Polyhedron, need: Need): Cell[] {
    try {
      if (!isPlain(formula)) return this.cases(formula, region, need);
      const value = restricted(formula, region);
      return value ? [{ value, domain: region }] : this.divisionByZero();
    } catch (error) {
      if (error instanceof Error && !culprits.has(error)) culprits.set(error, formula);
      throw error;
    }
  }

  private cases(formula: Cases, region: Polyhedron, need: Need): Cell[] {
    switch (formula.kind) {
      case 'sum':
        return this.fold(formula.operands, region, need, (a, b) => a.add(b));
      case 'product': {
        const varying = formula.operands.filter((operand) => constantOf(operand)?.sign() !== 1);
        return this.fold(formula.operands, region, varying.length > 1 ? 'disjoint' : need, (a, b) => a.mul(b));
      }
      case 'max':
        return this.greatest(formula.operands, region);
      case 'min': {
        const groups = formula.operands.map((operand) => this.cellsOn(operand, region, 'may-overlap'));
        return decided(tournament(groups, -1, this));
      }
      case 'abs': {
        const cells = this.cellsOn(formula.operand, region, 'disjoint');
        return merged(gather(cells, this.limits, (cell) => this.absolute(cell)));
      }
      case 'power': {
        const cells = this.cellsOn(formula.operand, region, 'disjoint');
        return merged(cells.flatMap((cell) => this.power(cell, formula.exponent)));
      }
      case 'call':
        return this.call(formula, region, need);
    }
  }

  private fold(operands: readonly Formula[], region: Polyhedron, need: Need, operation: Operation): Cell[] {
    const combine: Operation = (a, b) => checkSize(operation(a, b), this.limits);
    const extend = (cells: Cell[], operandOn: (domain: Polyhedron) => Cell[]): Cell[] =>
      merged(
        gather(cells, this.limits, (cell) =>
          operandOn(cell.domain).map(({ value, domain }) => ({ value: combine(cell.value, value), domain })),
        ),
      );
    const total = operands.filter((operand) => !isPartial(operand));
    const totalOn = (domain: Polyhedron, some = total): Cell[] => {
      if (some.length === 1) return this.cellsOn(some[0], domain, need);
      const middle = some.length >> 1;
      return this.overlay(totalOn(domain, some.slice(0, middle)), totalOn(domain, some.slice(middle)), combine);
    };
    const [first, ...others] = [
      ...operands.filter(isPartial).map((operand) => (domain: Polyhedron) => this.cellsOn(operand, domain, need)),
      ...(total.length ? [totalOn] : []),
    ];
    return others.reduce((cells, operandOn) => extend(cells, operandOn), first(region));
  }

  /** Combines two tilings of one region. */
  private overlay(first: Cell[], second: Cell[], combine: Operation): Cell[] {
    const tree = first.length > 2 && second.length > 2 ? new BoxTree(second.map((cell) => cell.domain)) : undefined;
    const cells = gather(first, this.limits, (a) =>
      (tree?.near(boxAround(a.domain)).map((index) => second[index]) ?? second)
        .filter((b) => overlaps(a.domain, b.domain))
        .map((b) => ({ value: combine(a.value, b.value), domain: a.domain.intersect(b.domain) })),
    );
    return merged(cells);
  }

  private greatest(operands: readonly Formula[], region: Polyhedron): Cell[] {
    let supports = [{ domain: region, values: [] as RationalFunction[] }];
    for (const operand of operands.filter(isPartial)) {
      supports = gather(supports, this.limits, ({ domain, values }) =>
        this.cellsOn(operand, domain, 'disjoint').map((cell) => ({ ...cell, values: [...values, cell.value] })),
      );
    }
    const total = operands.filter((operand) => !isPartial(operand));
    const cells = gather(supports, this.limits, ({ domain, values }) => {
      const groups = total.map((operand) => this.cellsOn(operand, domain, 'disjoint'));
      if (groups.some((group) => !group.length)) return [];
      return decided(tournament([...values.map((value) => [{ value, domain }]), ...groups], 1, this));
    });
    return merged(cells);
  }

  private power({ value, domain }: Cell, exponent: number): Cell[] {
    if (exponent < 0 && value.isZero()) return this.divisionByZero();
    checkSize(value, this.limits, Math.abs(exponent));
    return [{ value: checkSize(value.pow(exponent), this.limits), domain }];
  }

  private call({ callee, x, y }: Extract<Cases, { kind: 'call' }>, whole: Polyhedron, need: Need): Cell[] {
    const calls = gather(this.cellsOn(x, whole, 'disjoint'), this.limits, ({ value, domain }) =>
      this.cellsOn(y, domain, 'disjoint').map((second) => ({ x: value, y: second.value, region: second.domain })),
    );
    const results = gather(calls, this.limits, (call) => {
      const { cells, seams } = pullBack(callee, call);
      for (const seam of seams) {
        this.seams.set(seam.dimension ? sideKey(undirected(seam.sides[0])) : pointKey(seam.anchors[0]), seam);
      }
      for (const { value } of cells) checkSize(value, this.limits);
      const outcome = contest(cells, -1, this);
      return need === 'disjoint' ? decided(outcome) : outcome.cells;
    });
    return calls.length > 1 ? merged(results) : results;
  }

  /** On a seam the formula has no value of its own, and the closure gives it one. */
  private divisionByZero(): Cell[] {
    if (this.isOnSeam) return [];
    throw new FormulaError({ kind: 'division-by-zero' });
  }

  private absolute({ value, domain }: Cell): Cell[] {
    const parts = splitBySign(value, domain, this.supposed);
    if ('border' in parts) throw refusalFor(parts);
    return parts.map((part) => ({ value: part.sign < 0 ? value.neg() : value, domain: part.domain }));
  }
}

function decided({ cells, obstacle }: Outcome): Cell[] {
  if (obstacle) throw refusalFor(obstacle);
  return cells;
}
