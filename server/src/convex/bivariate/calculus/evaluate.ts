// Splits a formula with abs, max, min and calls into cells with straight borders, each with one rational function.
import type { RationalFunction } from '../../../algebra/rational-function';
import { overlaps } from '../../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { pointKey } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { sideKey, undirected } from '../../../geometry/side';
import { constant } from '../../function/expression';
import { isReason } from '../../function/refusal';
import { Refusal } from '../../function/refusal';
import { pullBack } from './call';
import { merged, restricted, type FormulaCell } from './cell';
import { extremeCells, extremeOfGroups, type Extreme } from './extreme';
import { FormulaError, type Failure, type Limits } from './failure';
import { constantOf, isPartial, isPlain, type Cases, type Formula } from './formula';
import { checkSize, gather } from './limits';
import { splitBySign, type AssumedSigns } from './split';
import { acrossBorders } from './case-split';

/** Drops the parts of thin cells that add nothing to the cells already known. */
type Prune = (cells: FormulaCell[], assumed: AssumedSigns) => FormulaCell[];

export interface Evaluated {
  /** Of the regions' dimension. They give the formula's value everywhere but on the seams. */
  readonly cells: FormulaCell[];
  /** Its values on the seams: the lines and points where a called function jumps, is thin, or only touches. */
  thinCells(prune: Prune): FormulaCell[] | FormulaError;
}

/** Cells whose least is the closure of the formula on the regions, which have disjoint interiors. */
export function evaluate(formula: Formula, regions: readonly Polyhedron[], limits: Limits): Evaluated | FormulaError {
  const seams = new Map<string, Polyhedron>();
  const cellsOn = (shapes: Iterable<Polyhedron>, isOnSeam: boolean, prune: Prune): FormulaCell[] | FormulaError => {
    let failed: FormulaError | undefined;
    const cells = gather(shapes, limits, (shape) => {
      const found =
        failed ??
        acrossBorders((assumed) => {
          const evaluator = new Evaluator(limits, assumed, seams, isOnSeam);
          const own = evaluator.cellsOn(formula, shape, 'may-overlap');
          return evaluator.failed ?? prune(own, assumed);
        });
      if (!(found instanceof FormulaError)) return found;
      failed = found;
      return [];
    });
    return failed ?? cells;
  };
  const cells = cellsOn(regions, false, (all) => all);
  if (cells instanceof FormulaError) return cells;
  // Iterating over the map also reaches the points that a seam adds to it.
  return { cells: merged(cells), thinCells: (prune) => cellsOn(seams.values(), true, prune) };
}

/** Where the result only grows with an operand, its cells may overlap across a curved border: the least counts. */
type Need = 'disjoint' | 'may-overlap';
type Operation = (a: RationalFunction, b: RationalFunction) => RationalFunction;

/** Works from the outside in: each operand is asked only about the cells on which the others are finite. */
class Evaluator {
  /** The first failure. After it every operand has no cells, so the work winds down. */
  failed: FormulaError | undefined;

  constructor(
    readonly limits: Limits,
    readonly assumed: AssumedSigns,
    private readonly seams: Map<string, Polyhedron>,
    private readonly isOnSeam: boolean,
  ) {}

  /** Cells of the region's own dimension. Thinner parts that need a look of their own are added to the seams. */
  cellsOn(formula: Formula, region: Polyhedron, need: Need): FormulaCell[] {
    if (this.failed) return [];
    let cells: FormulaCell[] = [];
    try {
      cells = isPlain(formula) ? this.plain(formula, region) : this.cases(formula, region, need);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      this.failed ??= error;
    }
    if (!this.failed) return cells;
    this.failed.culprit ??= formula;
    return [];
  }

  private plain(formula: RationalFunction, region: Polyhedron): FormulaCell[] {
    const value = restricted(formula, region);
    return value ? [{ value, domain: region }] : this.divisionByZero();
  }

  private cases(formula: Cases, region: Polyhedron, need: Need): FormulaCell[] {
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
        return this.settled(extremeOfGroups(groups, -1, this), need);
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
      case 'parametric':
        throw new TypeError('A formula with parameters has no pieces');
      case 'constant':
        throw new Refusal({ kind: 'irrational-formula', formula: constant(formula.value) });
    }
  }

  private fold(operands: readonly Formula[], region: Polyhedron, need: Need, operation: Operation): FormulaCell[] {
    const combine: Operation = (a, b) => checkSize(operation(a, b), this.limits);
    const extend = (cells: FormulaCell[], operandOn: (domain: Polyhedron) => FormulaCell[]): FormulaCell[] =>
      merged(
        gather(cells, this.limits, (cell) =>
          operandOn(cell.domain).map(({ value, domain }) => ({ value: combine(cell.value, value), domain })),
        ),
      );
    const total = operands.filter((operand) => !isPartial(operand));
    const totalOn = (domain: Polyhedron, some = total): FormulaCell[] => {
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
  private overlay(first: FormulaCell[], second: FormulaCell[], combine: Operation): FormulaCell[] {
    const tree = first.length > 2 && second.length > 2 ? new BoxTree(second.map((cell) => cell.domain)) : undefined;
    const cells = gather(first, this.limits, (a) =>
      (tree?.near(boxAround(a.domain)).map((index) => second[index]) ?? second)
        .filter((b) => overlaps(a.domain, b.domain))
        .map((b) => ({ value: combine(a.value, b.value), domain: a.domain.intersect(b.domain) })),
    );
    return merged(cells);
  }

  private greatest(operands: readonly Formula[], region: Polyhedron): FormulaCell[] {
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
      return this.settled(
        extremeOfGroups([...values.map((value) => [{ value, domain }]), ...groups], 1, this),
        'disjoint',
      );
    });
    return merged(cells);
  }

  private power({ value, domain }: FormulaCell, exponent: number): FormulaCell[] {
    if (exponent < 0 && value.isZero()) return this.divisionByZero();
    checkSize(value, this.limits, Math.abs(exponent));
    return [{ value: checkSize(value.pow(exponent), this.limits), domain }];
  }

  private call({ callee, x, y }: Extract<Cases, { kind: 'call' }>, whole: Polyhedron, need: Need): FormulaCell[] {
    const pieces = callee.pieces();
    if (isReason(pieces)) return this.fail({ kind: 'callee', reason: pieces });
    const calls = gather(this.cellsOn(x, whole, 'disjoint'), this.limits, ({ value, domain }) =>
      this.cellsOn(y, domain, 'disjoint').map((second) => ({ x: value, y: second.value, region: second.domain })),
    );
    const results = gather(calls, this.limits, (call) => {
      const { cells, seams } = pullBack(pieces, call);
      for (const seam of seams) {
        this.seams.set(seam.dimension ? sideKey(undirected(seam.sides[0])) : pointKey(seam.anchors[0]), seam);
      }
      for (const { value } of cells) checkSize(value, this.limits);
      return this.settled(extremeCells(cells, -1, this), need);
    });
    return calls.length > 1 ? merged(results) : results;
  }

  /** On a seam the formula has no value of its own, and the closure gives it one. */
  private divisionByZero(): FormulaCell[] {
    return this.isOnSeam ? [] : this.fail({ kind: 'division-by-zero' });
  }

  private absolute({ value, domain }: FormulaCell): FormulaCell[] {
    const parts = splitBySign(value, domain, this.assumed);
    if ('border' in parts) return this.fail({ kind: 'border', ...parts });
    return parts.map((part) => ({ value: part.sign < 0 ? value.neg() : value, domain: part.domain }));
  }

  private settled({ cells, obstacle }: Extreme, need: Need): FormulaCell[] {
    return obstacle && need === 'disjoint' ? this.fail({ kind: 'border', ...obstacle }) : cells;
  }

  private fail(failure: Failure): [] {
    this.failed ??= new FormulaError(failure);
    return [];
  }
}
