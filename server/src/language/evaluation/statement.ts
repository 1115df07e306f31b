import type { Place, Problem } from '../problem';
import { touches } from '../range';
import { decimalCommaAt } from '../syntax/near-misses';
import { bodyOf, type StatementSyntax } from '../syntax/statement';
import type { Tree } from '../syntax/tree';
import { checkAssertion } from './assertion';
import { defineFunction } from './definition';
import { Evaluator, type Findings, type Mark } from './evaluator';
import type { Closed } from './shown';
import { thrownProblem } from './thrown';
import { mismatch } from './value';

/**
 * What a statement comes to. It depends on nothing but its text and its inputs, and its offsets count from its start.
 */
export interface Evaluation {
  /** The values of the statement's dependencies. */
  readonly inputs: readonly (Closed | undefined)[];
  /** Undefined for an assertion, and after an error. */
  readonly value: Closed | undefined;
  /** One error, or else any warnings and information. */
  readonly problems: readonly Problem[];
  readonly marks: readonly Mark[];
}

/** Of each code, in one statement. */
const MOST_NOTES = 100;

export function evaluateStatement(syntax: StatementSyntax, inputs: Evaluation['inputs']): Evaluation {
  const { tree, uses, variables } = syntax;
  const defined = new Map(uses.flatMap(({ key }, k) => (inputs[k] ? [[key, inputs[k]] as const] : [])));
  const findings: Findings = { marks: [], notes: [] };
  const { marks, notes } = findings;
  const evaluator = new Evaluator(
    tree,
    defined,
    findings,
    variables?.map(({ text }) => text),
  );
  try {
    const value = valueOf(syntax, evaluator);
    return { inputs, value, problems: firstOfEachCode(notes), marks };
  } catch (error) {
    const problem = thrownProblem(error, syntax.body);
    return { inputs, value: undefined, problems: [decimalCommaBehind(problem, tree) ?? problem], marks };
  }
}

function valueOf({ tree, kind, name, variables }: StatementSyntax, evaluator: Evaluator): Closed | undefined {
  const body = bodyOf(tree.root);
  if (kind === 'param') throw new Error('parameters have no evaluation');
  if (kind === 'assert') {
    checkAssertion(evaluator, body);
    return undefined;
  }
  if (name && variables) return defineFunction(evaluator, name.text, body);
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
