// A strict reader of the result notation, and a direct evaluator of expressions, both exact.
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import type { Expression } from '../../server/src/convex/function/expression';

type Scope = Record<string, Real>;

const least = (values: Real[], sign = 1) => values.reduce((a, b) => (a.compare(b) * sign <= 0 ? a : b));
const raised = (base: Real, n: number): Real => (n ? raised(base, n - 1).mul(base) : Real.ONE);

/** Both sides take a search's body at one third of the way, which is enough to compare bodies and bounds. */
const probe = (low: Real, high: Real) => low.add(high.sub(low).mul(Real.of(Rational.of(1, 3))));

/** Throws a RangeError where the value is not defined. */
export function valueOf(expression: Expression, x: Real, y: Real, t = Real.ZERO): Real {
  const of = (operand: Expression) => valueOf(operand, x, y, t);
  switch (expression.kind) {
    case 'polynomial':
      return expression.polynomial.at(x, y);
    case 'sum':
      return expression.operands.map(of).reduce((a, b) => a.add(b));
    case 'product':
      return expression.operands.map(of).reduce((a, b) => a.mul(b));
    case 'min':
    case 'max':
      return least(expression.operands.map(of), expression.kind === 'min' ? 1 : -1);
    case 'quotient':
      if (!of(expression.denominator).sign()) throw new RangeError('Division by zero');
      return of(expression.numerator).div(of(expression.denominator));
    case 'square':
      return raised(of(expression.operand), 2);
    case 'sqrt':
      if (of(expression.operand).sign() < 0) throw new RangeError('Root of a negative number');
      return of(expression.operand).sqrt();
    case 'power':
      return raised(of(expression.operand), expression.exponent);
    case 'abs':
      return least([of(expression.operand), of(expression.operand).neg()], -1);
    case 'sign':
      return Real.of(of(expression.operand).sign());
    case 'negation':
      return of(expression.operand).neg();
    case 'minimise':
      return valueOf(expression.body, x, y, probe(of(expression.low), of(expression.high)));
    case 'bound':
      return t;
  }
}

/** `roots` are the numbers that a root(…) may stand for. */
export function read(text: string, scope: Scope, roots: Real[] = []): Real | boolean {
  const tokens = text.match(/\w+|[<>=]=|\S/g);
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const need = (token: string) => {
    if (!take(token)) throw new SyntaxError(`Expected ${token} at token ${at} of ${text}`);
  };
  const chain = (operators: Record<string, (a, b) => unknown>, operand: () => unknown) => {
    let value = operand();
    while (Object.hasOwn(operators, tokens[at] ?? '')) value = operators[tokens[at++]](value, operand());
    return value;
  };
  const conditional = () => {
    const value = or();
    if (!take('if')) return value;
    const [holds, , other] = [or(), need('else'), conditional()];
    return holds ? value : other;
  };
  const or = () => chain({ or: (a, b) => a || b }, and);
  const and = () => chain({ and: (a, b) => a && b }, comparison);
  const sum = () => chain({ '+': (a, b) => a.add(b), '-': (a, b) => a.sub(b) }, signFirst());
  const product = () => chain({ '*': (a, b) => a.mul(b), '/': (a, b) => a.div(b) }, power);

  function signFirst() {
    let isFirst = true;
    return () => {
      const isNegative = isFirst && take('-');
      isFirst = false;
      return isNegative ? (product() as Real).neg() : product();
    };
  }

  function comparison() {
    let side = sum() as Real;
    let holds: boolean | undefined;
    while (/^([<>]=?|==)$/.test(tokens[at] ?? '')) {
      const relation = tokens[at++];
      const next = sum() as Real;
      const sign = side.compare(next);
      holds =
        (holds ?? true) &&
        { '<': sign < 0, '>': sign > 0, '<=': sign <= 0, '>=': sign >= 0, '==': sign === 0 }[relation];
      side = next;
    }
    return holds ?? side;
  }

  function power() {
    const base = atom();
    return take('^') ? raised(base, Number(tokens[at++])) : base;
  }

  function root() {
    const start = at;
    const found = roots
      .flatMap((r) => [r, r.neg()])
      .filter((candidate) => {
        at = start;
        const outer = scope;
        scope = { t: candidate };
        const vanishes = !(sum() as Real).sign();
        scope = outer;
        need(',');
        const description = candidate.describe();
        return vanishes && description.kind === 'root' && description.index === Number(tokens[at]);
      });
    at++;
    return found[0];
  }

  function search() {
    need('[');
    const [low, , high] = [sum(), need(','), sum()] as Real[];
    need(']');
    need(',');
    const outer = scope;
    scope = { ...outer, t: probe(low, high) };
    const value = sum();
    scope = outer;
    return value;
  }

  function call(name: string) {
    if (name === 'root') return root();
    if (name === 'min' && tokens[at + 1] === 'in') {
      need('t');
      need('in');
      return search();
    }
    const operands = [sum() as Real];
    while (take(',')) operands.push(sum() as Real);
    if (name === 'abs') return least([operands[0], operands[0].neg()], -1);
    return name === 'sqrt' ? operands[0].sqrt() : least(operands, name === 'min' ? 1 : -1);
  }

  function atom() {
    const token = tokens[at++];
    if (/^\d+$/.test(token)) return Real.of(BigInt(token));
    if (token === 'true' || token === 'false') return token === 'true';
    if (Object.hasOwn(scope, token)) return scope[token];
    if (token !== '(' && !['sqrt', 'abs', 'min', 'max', 'root'].includes(token)) {
      throw new SyntaxError(`Unexpected ${token} in ${text}`);
    }
    if (token !== '(') need('(');
    const value = token === '(' ? conditional() : call(token);
    need(')');
    return value;
  }

  const value = or();
  if (at < tokens.length) throw new SyntaxError(`Unexpected ${tokens[at]} in ${text}`);
  return value as Real | boolean;
}
