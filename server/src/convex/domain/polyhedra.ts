/**
 * The closure of the set where a proposition holds, as convex polyhedra.
 *
 * The plane is split by one comparison after another into cells that share no point, each with its open and closed
 * sides, so that "not" is exact. Only the outcome is closed. A cell is cut only by what does not hold or fail on all
 * of it, so the cost is the number of comparisons times the number of cells that are still undecided.
 */
import { Polynomial } from '../../algebra/polynomial';
import { RationalFunction } from '../../algebra/rational-function';
import { subtract, unite } from '../../geometry/polygon/boolean';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Limits } from '../bivariate/calculus/failure';
import { isPlain, sub, type Formula } from '../bivariate/calculus/formula';
import { checkCount, checkSize, gather } from '../bivariate/calculus/limits';
import { Refusal } from '../function/refusal';
import { conjunctsOf, SIGNS, type Atom, type Proposition } from './proposition';
import { splitCell, type OpenCell, type Split } from './sign-parts';

/** A comparison has a curved or irrational border, or else, with no `refusal`, is not piecewise polynomial. */
export class NotPolyhedral extends Error {
  constructor(
    readonly comparison: Atom<unknown>,
    readonly refusal?: Refusal,
  ) {
    super('not polyhedral');
  }
}

/** Parts of one dimension have disjoint interiors, and no part lies in a thicker one. */
export function closureOf<Term>(
  proposition: Proposition<Term>,
  formulaOf: (term: Term) => Formula,
  limits: Limits,
): Polyhedron[] {
  const splitter = new Splitter(formulaOf, limits);
  const forms = conjunctsOf(proposition)?.map((atom) => splitter.closedHalfPlanes(atom));
  if (forms?.every((some) => some !== undefined))
    return [Polyhedron.of(forms.flat())].filter(({ isEmpty }) => !isEmpty);
  const [cells] = splitter.split({ closure: Polyhedron.PLANE, strict: [] }, proposition);
  const parts: Polyhedron[] = [];
  for (const dimension of [2, 1, 0]) {
    const own = cells.map(({ closure }) => closure).filter((closure) => closure.dimension === dimension);
    const uncovered = parts.reduce((rest, thicker) => rest.flatMap((part) => subtract(part, thicker)), own);
    for (const part of unite(uncovered)) parts.push(part);
  }
  return parts;
}

/** The affine form that a formula is, if it is one. */
export function affineForm(formula: Formula): Polynomial | undefined {
  return isPlain(formula) && formula.isPolynomial && formula.degree <= 1 ? formula.numerator : undefined;
}

/** A formula on a cell on which it is one polynomial. */
interface Branch {
  readonly cell: OpenCell;
  readonly value: Polynomial;
}

class Splitter<Term> {
  private readonly slacks = new Map<Atom<Term>, Formula>();

  constructor(
    private readonly formulaOf: (term: Term) => Formula,
    private readonly limits: Limits,
  ) {}

  /** For a linear comparison that is not strict, the forms that are at least 0 where it holds. */
  closedHalfPlanes(atom: Atom<Term>): Polynomial[] | undefined {
    const [form, signs] = [affineForm(this.slackOf(atom)), SIGNS[atom.comparator]];
    if (!form || !signs.includes(0)) return undefined;
    return [...(signs.includes(-1) ? [] : [form]), ...(signs.includes(1) ? [] : [form.neg()])];
  }

  split(cell: OpenCell, proposition: Proposition<Term>): Split {
    const [holds, fails] = this.cut(cell, proposition);
    checkCount(holds.length + fails.length, this.limits);
    return !holds.length ? [[], [cell]] : !fails.length ? [[cell], []] : [holds, fails];
  }

  private cut(cell: OpenCell, proposition: Proposition<Term>): Split {
    if (proposition.kind === 'comparison') return this.compare(cell, proposition);
    if (proposition.kind === 'not') {
      const [holds, fails] = this.split(cell, proposition.operand);
      return [fails, holds];
    }
    // One operand that fails settles an "and", and one that holds an "or".
    const settling = proposition.kind === 'and' ? 1 : 0;
    const settled: OpenCell[] = [];
    let open = [cell];
    // A curve may miss what the other operands leave, so it comes last.
    const operands = proposition.operands.toSorted((a, b) => Number(this.isCurve(a)) - Number(this.isCurve(b)));
    for (const operand of operands) {
      open = gather(open, this.limits, (part) => {
        const split = this.split(part, operand);
        for (const done of split[settling]) settled.push(done);
        return split[1 - settling];
      });
    }
    return settling ? [open, settled] : [settled, open];
  }

  private isCurve(proposition: Proposition<Term>): boolean {
    const slack = proposition.kind === 'comparison' && this.slackOf(proposition);
    return !!slack && isPlain(slack) && slack.degree > 1;
  }

  private slackOf(atom: Atom<Term>): Formula {
    const slack = this.slacks.get(atom) ?? sub(this.formulaOf(atom.left), this.formulaOf(atom.right));
    this.slacks.set(atom, slack);
    return slack;
  }

  private compare(whole: OpenCell, atom: Atom<Term>): Split {
    try {
      const splits = this.branches(whole, this.slackOf(atom), atom).map(({ cell, value }) =>
        splitCell(cell, value, SIGNS[atom.comparator]),
      );
      return [splits.flatMap(([holds]) => holds), splits.flatMap(([, fails]) => fails)];
    } catch (error) {
      throw error instanceof Refusal ? new NotPolyhedral(atom, error) : error;
    }
  }

  /** A quotient has no value where it divides by zero, and a function may be +∞, so neither can be compared. */
  private branches(cell: OpenCell, formula: Formula, atom: Atom<Term>): Branch[] {
    if (isPlain(formula)) {
      if (formula.isPolynomial) return [{ cell, value: formula.numerator }];
    } else if (formula.kind === 'abs') {
      const branches = this.branches(cell, formula.operand, atom);
      return gather(branches, this.limits, ({ cell: part, value }) => greater(part, value, value.neg()));
    } else if (formula.kind === 'power' && formula.exponent >= 0) {
      return this.branches(cell, formula.operand, atom).map((branch) => {
        checkSize(RationalFunction.of(branch.value), this.limits, formula.exponent);
        return { ...branch, value: branch.value.pow(formula.exponent) };
      });
    } else if ('operands' in formula && formula.kind !== 'parametric') {
      const [first, ...others] = formula.operands;
      const extend = (branches: Branch[], operand: Formula): Branch[] =>
        gather(branches, this.limits, (a) =>
          this.branches(a.cell, operand, atom).flatMap((b) => this.combine(formula.kind, b.cell, a.value, b.value)),
        );
      return others.reduce(extend, this.branches(cell, first, atom));
    }
    throw new NotPolyhedral(atom);
  }

  private combine(kind: 'sum' | 'product' | 'max' | 'min', cell: OpenCell, a: Polynomial, b: Polynomial): Branch[] {
    if (kind === 'max') return greater(cell, a, b);
    if (kind === 'min') return greater(cell, a.neg(), b.neg()).map((part) => ({ ...part, value: part.value.neg() }));
    const value = kind === 'sum' ? a.add(b) : a.mul(b);
    checkSize(RationalFunction.of(value), this.limits);
    return [{ cell, value }];
  }
}

function greater(whole: OpenCell, a: Polynomial, b: Polynomial): Branch[] {
  const [first, second] = splitCell(whole, a.sub(b), SIGNS['>=']);
  return [...first.map((cell) => ({ cell, value: a })), ...second.map((cell) => ({ cell, value: b }))];
}
