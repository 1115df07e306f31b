import type { Values } from '../../parameters';
import { declare } from '../parametric/declaration';
import { defineParametric } from '../parametric/functions';
import { declaredAbove, meaningOf, reevaluation, settingOf, settled } from '../parametric/statement';
import type { Declared, Setting } from '../parametric/value';
import type { Place, Problem } from '../problem';
import { touches } from '../range';
import { decimalCommaAt } from '../syntax/near-misses';
import { bodyOf, type StatementSyntax } from '../syntax/statement';
import type { Tree } from '../syntax/tree';
import { checkAssertion } from './assertion';
import { defineFunction } from './definition';
import { Evaluator, type Findings, type MarkedOperand } from './evaluator';
import type { Closed } from './shown';
import { thrownProblem } from './thrown';
import { mismatch } from './value';

/** What a statement hands to those that need it. */
export type Input = Closed | Declared;

/**
 * What a statement comes to. It depends on nothing but its text and its inputs, and its offsets count from its start.
 */
export interface Evaluation {
  /** The values of the statement's dependencies. */
  readonly inputs: readonly (Input | undefined)[];
  /** Undefined for an assertion, and after an error. */
  readonly value: Input | undefined;
  /** One error, or else any warnings and information. */
  readonly problems: readonly Problem[];
  readonly marks: readonly MarkedOperand[];
}

/** Of each code, in one statement. */
const MOST_NOTES = 100;

const NO_VALUES: Values = new Map();

/** `values` are for the parameters that it declares, if it is a `param` line. */
export function evaluateStatement(
  syntax: StatementSyntax,
  inputs: Evaluation['inputs'],
  values = NO_VALUES,
): Evaluation {
  const { tree, uses, variables } = syntax;
  const defined = new Map<string, Closed>();
  uses.forEach(({ key }, k) => {
    const input = inputs[k];
    const meaning = input && meaningOf(key, input);
    if (meaning) defined.set(key, meaning);
  });
  const findings: Findings = { marks: [], notes: [], claims: [] };
  const { marks, notes } = findings;
  const evaluator = new Evaluator(
    tree,
    defined,
    findings,
    variables?.map(({ text }) => text),
  );
  const again = (): Setting['withValues'] =>
    reevaluation(inputs, (others, more) => evaluateStatement(syntax, others, new Map([...more, ...values])));
  try {
    if (syntax.kind === 'param') {
      const value = declare(evaluator, defined, { syntax, inputs, values, withValues: again() });
      return { inputs, value, problems: firstOfEachCode(notes), marks };
    }
    const value = valueOf(syntax, evaluator);
    const declared = declaredAbove(syntax, inputs);
    const setting = declared && settingOf(defined.values(), declared, again());
    if (!setting) return { inputs, value, problems: firstOfEachCode(notes), marks };
    const checked = settled(value, findings, setting, syntax);
    const isNew = (problem: Problem): boolean =>
      !notes.some(({ code, range }) => code === problem.code && range.start === problem.range.start);
    const isFailure = checked.problems[0]?.severity === 'error';
    const problems = isFailure ? checked.problems : firstOfEachCode([...notes, ...checked.problems.filter(isNew)]);
    return { inputs, value: checked.value, problems, marks };
  } catch (error) {
    const problem = thrownProblem(error, syntax.body);
    return { inputs, value: undefined, problems: [decimalCommaBehind(problem, tree) ?? problem], marks };
  }
}

function valueOf({ tree, kind, name, variables }: StatementSyntax, evaluator: Evaluator): Closed | undefined {
  const body = bodyOf(tree.root);
  if (kind === 'assert') {
    checkAssertion(evaluator, body);
    return undefined;
  }
  if (name && variables)
    return (evaluator.restsOnParameters ? defineParametric : defineFunction)(evaluator, name.text, body);
  const operand = evaluator.evaluate(body);
  const { value } = operand;
  if (value.kind === 'formula') throw mismatch(operand, 'number');
  if (value.kind !== 'domain' || !name || value.place.owner) return value;
  const owned = (place: Place): Place => ({ ...place, owner: name.key });
  const corners = value.corners.map(({ point, place }) => ({ point, place: owned(place) }));
  return { ...value, place: owned(value.place), corners };
}

function firstOfEachCode(notes: readonly Problem[]): Problem[] {
  const counts = new Map<string, number>();
  const kept = notes.filter(({ code }) => {
    const count = counts.get(code) ?? 0;
    counts.set(code, count + 1);
    return count < MOST_NOTES;
  });
  return kept.sort((a, b) => a.range.start - b.range.start);
}

/** A decimal comma inside brackets makes one entry too many, which shows only as an error of type. */
function decimalCommaBehind({ detail, range }: Problem, tree: Tree): Problem | undefined {
  const hasTooMany =
    (detail.kind === 'coordinates' && detail.found > 2) ||
    (detail.kind === 'arity' && detail.found > detail.most) ||
    (detail.kind === 'mismatch' && (detail.found === 'point' || detail.found === 'formula'));
  if (!hasTooMany) return undefined;
  let found: Problem | undefined;
  tree.walk(tree.root, (node) => {
    if (found || !(touches(node, range.start) || touches(range, node.start))) return false;
    const isAround =
      (node.kind === 'Round' || node.kind === 'Square') && node.start <= range.start && node.end >= range.end;
    const entries = isAround ? tree.entries(node) : [];
    const isInnermost =
      node.start === range.start || entries.some((entry) => entry.start === range.start && entry.end === range.end);
    // In box(0,1,0,1), nothing tells one comma from another.
    const isCramped = entries.length > 2 && !/,\s/.test(tree.textOf(node));
    for (const entry of isInnermost && !isCramped ? entries : []) found ??= decimalCommaAt(tree, entry.end);
    return true;
  });
  return found;
}
