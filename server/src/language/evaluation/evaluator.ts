/** The value of an expression. */
import { RationalFunction } from '../../algebra/rational-function';
import { isPlain, type Formula } from '../../convex/bivariate/calculus';
import type { Builtin } from '../builtins';
import type { Claim } from '../parametric/check';
import { point } from '../parametric/domains';
import { parametricFunction } from '../parametric/functions';
import { hasParameters, isParametric } from '../parametric/value';
import { Fault, fix, problemAt, type Problem } from '../problem';
import { replacement, span, type Range } from '../range';
import { nameAt, nameKey, spell } from '../syntax/names';
import { squarePoints } from '../syntax/near-misses';
import { isShort, type Node } from '../syntax/node';
import { token } from '../syntax/tokens';
import type { Tree } from '../syntax/tree';
import { absolute, combine, negate, power, root } from './arithmetic';
import { callBuiltin, callFunction, type Invocation } from './calls';
import { interval } from './domains';
import { inequalities } from './inequalities';
import { callMap } from './maps';
import { readNumber, readSuperscript } from './numbers';
import { formulaValue, operandAt, rationalOf, type Operand, type Value } from './value';

/** A stretch of text worth hovering. A point may come with the function that is looked at there. */
export interface MarkedOperand extends Operand {
  readonly of?: Operand;
}

/** What evaluation notices on its way through one statement. */
export interface Findings {
  readonly marks: MarkedOperand[];
  /** Warnings and information. */
  readonly notes: Problem[];
  /** The comparisons of an assertion that have parameters in them. */
  readonly claims: Claim[];
}

export interface Link {
  readonly left: Node;
  readonly relation: Node;
  readonly right: Node;
}

const COORDINATES: readonly Value[] = [RationalFunction.X, RationalFunction.Y].map(formulaValue);

const LITERAL = new RegExp(String.raw`^(?:${token('sign')}|\s)*[\d.]+(?:e${token('sign')}?\d+)?$`, 'i');

export class Evaluator {
  /** Where each formula by cases was written, and the formulas that were divided by, since the last `startPiece`. */
  readonly written = new Map<Formula, Range>();
  readonly divisors: Operand[] = [];
  private readonly brackets = new Map<string, Value>();
  private readonly keys: readonly string[];

  constructor(
    readonly tree: Tree,
    private readonly defined: ReadonlyMap<string, Value>,
    readonly findings: Findings,
    readonly variables: readonly string[] = [],
  ) {
    this.keys = variables.map(nameKey);
  }

  withVariables(variables: readonly string[]): Evaluator {
    return new Evaluator(this.tree, this.defined, this.findings, variables);
  }

  /** Whether some name that the statement uses depends on a parameter. */
  get restsOnParameters(): boolean {
    return [...this.defined.values()].some(({ kind }) => kind === 'parametric');
  }

  startPiece(): void {
    this.written.clear();
    this.divisors.length = 0;
  }

  evaluate(node: Node): Operand {
    switch (node.kind) {
      case 'number':
        return operandAt(node, readNumber(this.tree.textOf(node), node));
      case 'Sum':
        return this.sum(node);
      case 'Product':
        return this.product(node);
      case 'Round':
        return this.round(node);
      case 'Square':
        return this.marked(node, interval(this.pair(node, 'interval'), node));
      case 'Braces':
        return this.marked(node, inequalities(this, node));
      case 'Bars':
        return this.applied(node, absolute(this.evaluate(node.children[1])));
      case 'Root':
        return this.applied(node, root(this.evaluate(node.children[1]), node));
      case 'Piece':
      case 'Piecewise':
        throw new Fault(node.children[node.kind === 'Piece' ? 1 : 0], { kind: 'needs-variables', what: 'domain' });
      default:
        return this.factors(node).reduce((left, right) => combine('mul', left, right));
    }
  }

  /** The variables, as if they were written at this place. */
  coordinates(range: Range): Operand[] {
    return this.variables.map((_, k) => operandAt(range, COORDINATES[k]));
  }

  /** The neighbouring pairs of each chain of comparisons. */
  links(node: Node): Link[] {
    if (node.kind === 'Conjunction') {
      return node.children.flatMap((child) => (child.kind === 'and' ? [] : this.links(child)));
    }
    return node.children.flatMap((relation, k, all) =>
      k % 2 ? [{ left: all[k - 1], relation, right: all[k + 1] }] : [],
    );
  }

  private sum({ children }: Node): Operand {
    let total = this.evaluate(children[0]);
    for (let k = 1; k < children.length; k += 2) {
      total = combine(children[k].kind === 'plus' ? 'add' : 'sub', total, this.evaluate(children[k + 1]));
    }
    return total;
  }

  /**
   * A factor that follows a divisor without an operator is ambiguous, unless both sides of the bar are plain numbers.
   */
  private product({ children }: Node): Operand {
    const steps: { operator: 'times' | 'over' | undefined; operand: Operand }[] = [];
    children.forEach((child, k) => {
      if (child.kind === 'times' || child.kind === 'over') return;
      const before = children[k - 1]?.kind;
      const operator = before === 'times' || before === 'over' ? before : undefined;
      this.factors(child).forEach((operand, j) => steps.push({ operator: j ? undefined : operator, operand }));
    });
    let total = steps[0].operand;
    for (let k = 1; k < steps.length; k++) {
      const { operator, operand } = steps[k];
      if (operator === 'over' && steps[k + 1] && !steps[k + 1].operator) {
        const isCoefficient =
          steps[k - 1].operator !== 'over' && this.isLiteral(steps[k - 1].operand) && this.isLiteral(operand);
        const end = steps.findIndex((step, j) => j > k && step.operator);
        if (!isCoefficient) {
          throw this.ambiguity(total, operand, steps[k + 1].operand, steps.at(end < 0 ? -1 : end - 1)?.operand);
        }
      }
      if (operator === 'over' && operand.value.kind === 'formula') this.divisors.push(operand);
      total = combine(operator === 'over' ? 'div' : 'mul', total, operand);
    }
    return total;
  }

  private isLiteral(operand: Operand): boolean {
    return LITERAL.test(this.tree.textOf(operand));
  }

  private ambiguity(dividend: Range, divisor: Range, next: Range, last: Range = next): Fault {
    const { tree } = this;
    const range = span(dividend, last);
    const bar = tree.textOf({ start: dividend.start, end: divisor.start });
    const readings = [
      `${bar}(${tree.textOf(span(divisor, last))})`,
      `(${bar}${tree.textOf(divisor)})*${tree.textOf(span(next, last))}`,
    ] as const;
    const fixes = readings.map((reading) => fix(replacement(range, reading)));
    return new Fault(span(divisor, last), { kind: 'ambiguous', text: tree.textOf(range), readings }, { fixes });
  }

  /**
   * The factors that one node stands for: `xy`, `k(x + 1)` and `x^2(y + 1)` each have two. They stay apart because a
   * power binds to the last one alone, and a division to the first.
   */
  private factors(node: Node): Operand[] {
    switch (node.kind) {
      case 'name':
        return this.name(node);
      case 'Signed':
        return this.signed(node.children.slice(0, -1), this.factors(node.children[node.children.length - 1]));
      case 'Power':
        return this.powers(node);
      case 'Application':
        return this.application(node);
      default:
        return [this.evaluate(node)];
    }
  }

  private signed(signs: readonly Node[], factors: Operand[]): Operand[] {
    for (const sign of signs.toReversed()) {
      factors[0] = operandAt(sign, sign.kind === 'minus' ? negate(factors[0]) : factors[0].value, factors[0]);
    }
    return factors;
  }

  /** From right to left: a^b^c is a^(b^c). */
  private powers({ children }: Node): Operand[] {
    let result: Operand[] = [];
    let signs: Node[] = [];
    for (const child of children.toReversed()) {
      if (child.kind === 'plus' || child.kind === 'minus') signs.unshift(child);
      else if (child.kind !== 'caret') {
        const [exponent, ...rest] = this.signed(signs, result);
        result = this.factors(child);
        if (exponent) result = [...result.slice(0, -1), power(result[result.length - 1], exponent), ...rest];
        signs = [];
      }
    }
    return result;
  }

  private application({ children }: Node): Operand[] {
    const [head, first] = children;
    const builtin = head.kind === 'name' && first.kind === 'Round' ? this.operationNamed(head) : undefined;
    const miss = (builtin?.name === 'polygon' || builtin?.name === 'hull') && squarePoints(this.tree, first);
    if (miss) throw Fault.of(miss);
    const factors = builtin
      ? [this.call(head, first, (invocation) => callBuiltin(builtin, invocation))]
      : this.factors(head);
    for (const suffix of children.slice(builtin ? 2 : 1)) {
      const index = factors.length - 1;
      const last = factors[index];
      if (suffix.kind === 'superscript') {
        factors[index] = power(last, operandAt(suffix, readSuperscript(this.tree.textOf(suffix), suffix)));
      } else if (last.value.kind === 'map' || isParametric(last.value, 'map')) {
        const map = last.value;
        factors[index] = this.call(last, suffix, (invocation) => callMap(map, invocation));
      } else if (last.value.kind === 'function' || isParametric(last.value, 'function')) {
        // In a formula with parameters, a function of two variables is called with its written formula at hand.
        const isLifted = last.value.variables.length === 2 && this.variables.length === 2 && this.restsOnParameters;
        const callee = isLifted ? operandAt(last, parametricFunction(last)) : last;
        factors[index] = this.call(last, suffix, (invocation) => callFunction(callee, invocation));
      } else {
        this.noteIndex(last, suffix);
        factors.push(this.round(suffix));
      }
    }
    return factors;
  }

  /** In MATLAB, x(1) is a coordinate of the vector x. */
  private noteIndex(factor: Range, bracket: Node): void {
    if (bracket.start !== factor.end || !/^\([12]\)$/.test(this.tree.textOf(bracket))) return;
    const name = this.tree.textOf(factor);
    if (!this.keys.includes(nameKey(name))) return;
    const detail = { kind: 'index', name, index: this.tree.text[bracket.start + 1] } as const;
    this.findings.notes.push(problemAt(span(factor, bracket), detail));
  }

  private operationNamed(node: Node): Builtin | undefined {
    const builtin = this.tree.builtinAt(node);
    return builtin?.parameters && builtin;
  }

  private call(callee: Range, bracket: Node, perform: (invocation: Invocation) => Value): Operand {
    const value = perform({
      callee,
      name: this.tree.textOf(callee),
      bracket,
      operands: this.tree.entries(bracket).map((entry) => this.evaluate(entry)),
      notePoint: (range, point, of) => {
        const [x, y] = [point.x.asRational(), point.y.asRational()];
        if (x && y) this.findings.marks.push({ ...operandAt(range, { kind: 'point', point: { x, y } }), of });
      },
    });
    return this.applied(span(callee, bracket), value);
  }

  /** The value of a call, or of a sign that stands for one. */
  private applied(range: Range, value: Value): Operand {
    if (value.kind !== 'formula') return this.marked(range, value);
    if (!isPlain(value.formula)) this.written.set(value.formula, range);
    return operandAt(range, value);
  }

  private name(node: Node): Operand[] {
    const name = nameAt(this.tree.text, node);
    const coordinate = (key: string): Value => COORDINATES[this.keys.indexOf(key)];
    if (this.keys.includes(name.key)) return [operandAt(node, coordinate(name.key))];
    const value = this.defined.get(name.key);
    if (value) return [this.marked(node, value)];
    const builtin = this.tree.builtinAt(node);
    if (builtin?.parameters) {
      throw new Fault(node, { kind: 'needs-arguments', name: name.text, example: builtin.example });
    }
    if (builtin) return [operandAt(node, { kind: 'infinity', value: 'inf' })];
    const letters = spell(name, (key) => this.keys.includes(key));
    if (!letters) {
      throw new Fault(node, { kind: 'unknown', name: name.text, suggestion: undefined, variables: this.variables });
    }
    return letters.map((letter) => operandAt(letter, coordinate(letter.key)));
  }

  private round(node: Node): Operand {
    const text = isShort(node) ? this.tree.textOf(node) : undefined;
    const known = text && this.brackets.get(text);
    if (known) return operandAt(node, known);
    const entries = this.tree.entries(node);
    if (entries.length === 1) {
      const traces = this.traces;
      const { value } = this.evaluate(entries[0]);
      if (text && traces === this.traces) this.brackets.set(text, value);
      return operandAt(node, value);
    }
    const pair = this.pair(node, 'point', entries);
    if (pair.every(({ value }) => value.kind === 'infinity')) return this.marked(node, interval(pair, node));
    if (hasParameters(pair)) return this.marked(node, point(pair));
    const [x, y] = pair.map((operand) => rationalOf(operand));
    return this.marked(node, { kind: 'point', point: { x, y } });
  }

  /** Grows whenever something is recorded that points at its own place in the text. */
  private get traces(): number {
    return this.findings.marks.length + this.divisors.length + this.written.size;
  }

  private pair(node: Node, sort: 'point' | 'interval', entries = this.tree.entries(node)): Operand[] {
    if (entries.length !== 2) throw new Fault(node, { kind: 'coordinates', sort, found: entries.length });
    return entries.map((entry) => this.evaluate(entry));
  }

  private marked(range: Range, value: Value): Operand {
    const operand = operandAt(range, value);
    this.findings.marks.push(operand);
    return operand;
  }
}
