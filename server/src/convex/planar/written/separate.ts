// Recognises a function that is written as g(x) + h(y) on a product of two sets. Those go to the engine of one variable.
import type { Ordered } from '../../../algebra/ordered-field';
import { Polynomial } from '../../../algebra/polynomial';
import { RationalFunction } from '../../../algebra/rational-function';
import { add, isPlain, mul, type Formula } from '../../bivariate/calculus/formula';
import { joined, mapProposition, type Proposition } from '../../domain/proposition';
import type { GenericCall, Leaf, Written } from '../../function/generic';

/** Bit 1 stands for x, and bit 2 for y. */
type Variables = number;
const [ONLY_Y, BOTH] = [2, 3];
const { X, ZERO } = RationalFunction;

/** Each term as a function of x. */
export function separated<N extends Ordered<N>>(written: Written<N>): [Written<N>, Written<N>] | undefined {
  if (written.pieces.length > 1) return undefined;
  const [{ formula, domain }] = written.pieces;
  const reader = new Separator(written);
  const terms = reader.terms(formula);
  const conditions = conjuncts(domain).map((condition) => ({ condition, variables: reader.variablesIn(condition) }));
  if (!terms || conditions.some(({ variables }) => variables === BOTH)) return undefined;
  const [first, second] = terms.map((term, axis): Written<N> => {
    const own = conditions
      .filter(({ variables }) => (variables === ONLY_Y) === (axis === 1))
      .map(({ condition }) => condition);
    return {
      ...written,
      pieces: [{ formula: term, domain: mapProposition(joined('and', own), inX), isOtherwise: false }],
      resolve: (leaf) => reader.resolve(leaf),
    };
  });
  return [first, second];
}

function conjuncts(condition: Proposition<Formula>): Proposition<Formula>[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjuncts) : [condition];
}

class Separator<N extends Ordered<N>> {
  /** The calls of the terms of a function that is itself such a sum. */
  private readonly made = new Map<Leaf, GenericCall<N>>();

  constructor(private readonly written: Written<N>) {}

  resolve(leaf: Leaf): N | GenericCall<N> {
    const found = this.made.get(leaf) ?? this.written.resolve(leaf);
    return 'callee' in found ? { ...found, x: inX(found.x), y: inX(found.y) } : found;
  }

  /** The term in x, and the term in y with x in its place. */
  terms(formula: Formula): [Formula, Formula] | undefined {
    const variables = this.variablesOf(formula);
    if (isPlain(formula) && !formula.isPolynomial) return undefined;
    if (variables !== BOTH) return variables === ONLY_Y ? [ZERO, inX(formula)] : [formula, ZERO];
    if (isPlain(formula)) {
      const across = RationalFunction.of(formula.numerator.compose(Polynomial.X, Polynomial.ZERO));
      const rest = formula.sub(across);
      return this.variablesOf(rest) === ONLY_Y ? [across, inX(rest)] : undefined;
    }
    if (formula.kind === 'sum') {
      const parts = formula.operands.map((operand) => this.terms(operand));
      return parts.every((part) => part !== undefined)
        ? parts.reduce(([a, b], [c, d]) => [add(a, c), add(b, d)])
        : undefined;
    }
    if (formula.kind === 'product') {
      const [varying, ...more] = formula.operands.filter((operand) => this.variablesOf(operand));
      const factors = formula.operands.filter((operand) => operand !== varying);
      const parts = more.length ? undefined : this.terms(varying);
      return parts && [factors.reduce(mul, parts[0]), factors.reduce(mul, parts[1])];
    }
    return operandsOf(formula) ? undefined : this.termsOfCall(formula as Leaf);
  }

  variablesIn(condition: Proposition<Formula>): Variables {
    if (condition.kind === 'comparison') return this.variablesOf(condition.left) | this.variablesOf(condition.right);
    const operands = condition.kind === 'not' ? [condition.operand] : condition.operands;
    return operands.reduce((found, operand) => found | this.variablesIn(operand), 0);
  }

  private termsOfCall(leaf: Leaf): [Formula, Formula] | undefined {
    const call = this.written.resolve(leaf);
    if (!('callee' in call) || !call.callee.terms) return undefined;
    const order = [call.x, call.y].map((argument) => this.variablesOf(argument));
    if (order.includes(BOTH) || order[0] === order[1] || !order[0]) return undefined;
    const [first, second] = call.callee.terms.map((callee, k) => {
      const own = { ...leaf };
      this.made.set(own, { callee, x: k ? call.y : call.x, y: ZERO });
      return own;
    });
    return order[0] === ONLY_Y ? [second, first] : [first, second];
  }

  private variablesOf(formula: Formula): Variables {
    if (isPlain(formula)) {
      const terms = [...formula.numerator.terms(), ...formula.denominator.terms()];
      return terms.reduce((found, { powers: [i, j] }) => found | (i ? 1 : 0) | (j ? ONLY_Y : 0), 0);
    }
    const leaf = operandsOf(formula) ? undefined : this.written.resolve(formula as Leaf);
    // A function of two variables is no business of the engine of one, whatever its arguments are.
    if (leaf && 'callee' in leaf && leaf.callee.dimension === 2) return BOTH;
    const operands = operandsOf(formula) ?? (leaf && 'callee' in leaf ? [leaf.x] : []);
    return operands.reduce((found, operand) => found | this.variablesOf(operand), 0);
  }
}

/** Undefined for a leaf that must be resolved to tell its variables, as any call of a function of two must. */
function operandsOf(formula: Exclude<Formula, RationalFunction>): readonly Formula[] | undefined {
  if (formula.kind === 'parametric' && formula.operands.length === 2) return undefined;
  return 'operands' in formula ? formula.operands : 'operand' in formula ? [formula.operand] : undefined;
}

/** A formula in one variable, with x for that variable. The arguments of a call are changed when it is resolved. */
function inX(formula: Formula): Formula {
  if (isPlain(formula)) return formula.compose(X, X);
  if ('operands' in formula) return { ...formula, operands: formula.operands.map(inX) };
  return 'operand' in formula ? { ...formula, operand: inX(formula.operand) } : formula;
}
