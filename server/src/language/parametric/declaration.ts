// A `param` line: the symbols or the numbers that its names stand for, and what it adds to the assumptions.
import { Real } from '../../algebra/real';
import { NOWHERE } from '../../geometry/condition';
import { evaluate } from '../../convex/function/evaluate';
import type { Constraint } from '../../convex/function/constraint';
import { contains, type Expression } from '../../convex/function/expression';
import { findValues, holdsFor, linkedTo, namesIn, valuesNear, type Assumptions, type Values } from '../../parameters';
import { propositionOf } from '../evaluation/conditions';
import type { Evaluator } from '../evaluation/evaluator';
import type { Closed } from '../evaluation/shown';
import type { Evaluation } from '../evaluation/statement';
import { numberValue, type Operand } from '../evaluation/value';
import { defaultsOf } from '../parameters';
import { Fault, problemAt } from '../problem';
import type { StatementSyntax } from '../syntax/statement';
import { constraintOf } from './formulas';
import { numberOf, parameterNamed } from './numbers';
import { declaredAbove } from './statement';
import type { Declared } from './value';

const NONE: Values = new Map();

export interface Line extends Pick<Declared, 'withValues'> {
  readonly syntax: StatementSyntax;
  readonly inputs: Evaluation['inputs'];
  /** By the names that the parameters were declared with. */
  readonly values: Values;
}

/** `defined` is what the evaluator looks names up in. It gains those that the line declares. */
export function declare(evaluator: Evaluator, defined: Map<string, Closed>, line: Line): Declared {
  const { syntax, inputs, values, withValues } = line;
  const previous = declaredAbove(syntax, inputs);
  const written = syntax.declaration?.clauses.flatMap((clause) => clause.names) ?? [];
  const names = written.filter(
    ({ key }, k) => !defined.has(key) && written.findIndex((name) => name.key === key) === k,
  );
  const members = new Map<string, Closed>();
  const spellings = new Map(previous?.spellings);
  for (const { key, text } of names) {
    const value = values.get(text);
    members.set(key, value ? numberValue(value) : parameterNamed(text));
    spellings.set(key, text);
  }
  for (const [key, value] of members) defined.set(key, value);
  const fixed = new Map(previous?.fixed);
  for (const [name, value] of values) if (names.some(({ text }) => text === name)) fixed.set(name, value);
  const free = names.map(({ text }) => text).filter((name) => !fixed.has(name));
  let assumptions: Assumptions = {
    names: [...(previous?.assumptions.names ?? []), ...free],
    constraints: previous?.assumptions.constraints ?? [],
  };
  for (const { condition } of syntax.declaration?.clauses ?? []) {
    if (!condition) continue;
    const constraint = constraintOf(propositionOf(evaluator, condition), expressionOf);
    const added = constraint.kind === 'and' ? constraint.operands : [constraint];
    assumptions = { ...assumptions, constraints: [...assumptions.constraints, ...added] };
    const clash = clashOf(assumptions, added);
    if (clash) throw new Fault(condition, { kind: 'contradiction', constraints: clash, fixed: [...fixed] });
  }
  const declared = { kind: 'declared', members, spellings, assumptions, fixed, withValues } as const;
  const defaults = defaultsAfter(evaluator, syntax, { ...declared, defaults: previous?.defaults ?? NONE });
  // Nothing in its text has cases that a hover could show.
  evaluator.findings.marks.length = 0;
  return { ...declared, defaults };
}

function expressionOf(operand: Operand): Expression {
  const { expression } = numberOf(operand);
  if (!expression) throw new Fault(operand, { kind: 'not-an-assumption' });
  return expression;
}

/** As few assumptions as will do that no values meet together, if the added ones make that so. */
function clashOf(assumptions: Assumptions, added: readonly Constraint[]): readonly Constraint[] | undefined {
  if (added.some((one) => !namesIn(one).length && !holdsFor(one, NONE))) return [NOWHERE];
  const { names, constraints } = linkedTo(assumptions, added.flatMap(namesIn));
  const clashes = (some: readonly Constraint[]): boolean => findValues({ names, constraints: some }) === 'none';
  if (!clashes(constraints)) return undefined;
  return constraints.reduce((kept, one) => {
    const fewer = kept.filter((other) => other !== one);
    return clashes(fewer) ? fewer : kept;
  }, constraints);
}

/** A default that the assumptions rule out gets a warning, and is forgotten. */
function defaultsAfter(evaluator: Evaluator, syntax: StatementSyntax, declared: Declared): Values {
  const { members, spellings, assumptions, fixed } = declared;
  const defaults = new Map(declared.defaults);
  const clauses = defaultsOf(
    syntax,
    (key) => members.has(key),
    (key) => spellings.has(key),
  );
  const written = clauses.flatMap(({ keys, nodes }) =>
    nodes.map((node, k) => ({ name: spellings.get(keys[k]) ?? keys[k], node })),
  );
  for (const { name, node } of written) {
    const operand = evaluator.evaluate(node);
    const value = valueAtDefaults(expressionOf(operand), assumptions, defaults);
    if (!value) throw new Fault(operand, { kind: 'not-an-assumption' });
    if (!fixed.has(name)) defaults.set(name, value);
  }
  const linked = linkedTo(
    assumptions,
    syntax.uses.flatMap(({ key }) => spellings.get(key) ?? []),
  );
  const kept = defaults.size ? valuesNear(linked, defaults) : undefined;
  for (const [name, value] of defaults) {
    if (!kept?.has(name) || kept.get(name) === value) continue;
    defaults.delete(name);
    const place = written.find((one) => one.name === name)?.node ?? syntax.body;
    if (!fixed.size) evaluator.findings.notes.push(problemAt(place, { kind: 'default-ruled-out', name, value }));
  }
  return defaults;
}

function valueAtDefaults(expression: Expression, assumptions: Assumptions, defaults: Values): Real | undefined {
  const isPlain = !contains(expression, ({ kind }) => kind === 'symbol');
  const values = isPlain ? NONE : valuesNear(assumptions, defaults);
  return values && evaluate(expression, { x: Real.ZERO, y: Real.ZERO }, values);
}
