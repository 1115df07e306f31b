import { ENVELOPE } from '../../convex/operations/envelope';
import { CONJUGATE } from '../../convex/operations/conjugate';
import { derivedBy } from '../../language/result';
import { given } from '../../convex';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Document, FunctionResult, Result } from '../../language';
import type { Failure, Subject } from '../../protocol';
import { formatTitle, TableView } from '../../render';
import { describeProblem } from '../../render/messages';
import { sourceDerivation } from '../../render/plot';

/** What a subject evaluates to. */
export interface Study {
  readonly result: Result;
  /** Undefined for one piece of several, which the language has no expression for. */
  readonly expression?: string;
  readonly pieceCount: number;
  /** Where `result` is of one piece of several, the same operation on all of them. */
  readonly whole?: FunctionResult;
}

const studies = new WeakMap<Document, Map<string, Study | Failure>>();
const pieces = new WeakMap<ExactFunction, Map<number, ExactFunction>>();
const tableViews = new WeakMap<FunctionResult, TableView>();

export function studyOf(document: Document, subject: Subject): Study | Failure {
  return remembered(studies, document, JSON.stringify(subject), () => evaluate(document, subject));
}

/** One for each result, so that a named constant keeps its name from page to page. */
export function tableViewOf(result: FunctionResult): TableView {
  const view = tableViews.get(result) ?? new TableView(result, 'latex');
  tableViews.set(result, view);
  return view;
}

/** The function in which a result's sites lie. */
export function sourceOf({ function: { source }, derivation, sourceVariables }: FunctionResult): FunctionResult {
  return {
    kind: 'function',
    function: source,
    derivation: sourceDerivation(derivation),
    variables: sourceVariables,
    sourceVariables,
  };
}

export function titleOf({ derivation, variables }: FunctionResult): string {
  return formatTitle(derivation, 'latex', variables);
}

function evaluate(document: Document, subject: Subject): Study | Failure {
  const operand = valueOf(document, subject.expression);
  if ('failure' in operand) return operand;
  if (operand.kind !== 'function') return { result: operand, expression: subject.expression, pieceCount: 0 };
  const expression = expressionOf(subject);
  const result = valueOf(document, expression);
  if ('failure' in result) return result;
  if (subject.piece === undefined || result.kind !== 'function') return { result, expression, pieceCount: 0 };

  const { dimension, pieces: all } = operand.function.piecewise();
  const origins = [...new Set(all.map(({ origin }) => origin))].sort((a, b) => a - b);
  if (origins.length < 2) return { result, expression, pieceCount: origins.length };
  const piece = origins[Math.min(subject.piece, origins.length - 1)];
  const part = remembered(pieces, operand.function, piece, () =>
    given({ dimension, pieces: all.filter(({ origin }) => origin === piece) }),
  );
  const kind = subject.operation === 'envelope' ? 'envelope' : 'conjugate';
  const name = `${operand.derivation.kind === 'name' ? operand.derivation.name : 'f'}_${piece + 1}`;
  const ofPiece: FunctionResult = {
    ...result,
    function: part[kind](),
    derivation: derivedBy(kind === 'envelope' ? ENVELOPE : CONJUGATE, { kind: 'name', name }),
    sourceVariables: operand.variables,
  };
  return { result: ofPiece, whole: result, pieceCount: origins.length };
}

function expressionOf({ expression, operation, lambda = '1' }: Subject): string {
  if (operation === 'function') return expression;
  return operation === 'moreau' ? `moreau(${expression}, ${lambda})` : `${operation.replace('-', '_')}(${expression})`;
}

function valueOf(document: Document, expression: string): Result | Failure {
  const outcome = document.evaluate(expression);
  if (outcome.result) return outcome.result;
  const { message, range } = describeProblem(outcome.problem);
  if (outcome.where === 'expression') return { failure: message };
  return { failure: `Line ${document.source.text.slice(0, range.start).split(/\r\n?|\n/).length}: ${message}` };
}

function remembered<Owner extends object, Key, Value>(
  memory: WeakMap<Owner, Map<Key, Value>>,
  owner: Owner,
  key: Key,
  make: () => Value,
): Value {
  const values = memory.get(owner) ?? new Map<Key, Value>();
  const value = values.get(key) ?? make();
  memory.set(owner, values.set(key, value));
  return value;
}
