// What the preview's subject evaluates to: an expression of the file, and the operation of the view applied to it.
import { cached, lazy } from '../../algebra/lazy';
import { Memo } from '../../algebra/memo';
import { given } from '../../convex';
import type { ExactFunction } from '../../convex/function/exact-function';
import { isReason } from '../../convex/function/refusal';
import type { Operation } from '../../convex/operations/operation';
import type { Document, FunctionResult, PlainResult } from '../../language';
import { applyOperation } from '../../language/evaluation/apply';
import type { Failure, PreviewSubject } from '../../protocol';
import { describeProblem } from '../../render/messages';
import { fieldsOf, operationOfView } from './views';

/** How many results of one function are kept, such as its Moreau envelopes for several λ. */
const RESULTS_KEPT = 12;

export interface Previewed {
  readonly result: PlainResult;
  /** For the exports. Undefined for one piece of several, which the language has no expression for. */
  readonly expression?: string;
  /** Whether the subject's own expression is a function, which the views apply to. */
  readonly hasViews: boolean;
  readonly pieceCount: number;
  /** Where `result` is of one piece of several, the same operation on all of them. */
  readonly whole?: FunctionResult;
}

/** The result is the same object until an edit changes what it comes from. An operation may throw a problem. */
export function evaluateSubject(document: Document, subject: PreviewSubject): Previewed | Failure {
  const operand = valueOf(document, subject.expression);
  if ('failure' in operand) return operand;
  const hasViews = operand.kind === 'function';
  if (!hasViews || subject.operation === 'function') {
    return { result: operand, expression: subject.expression, hasViews, pieceCount: 0 };
  }
  const operation = operationOfView(subject.operation);
  if (!operation) return { failure: `There is no view "${subject.operation}".` };
  const texts = fieldsOf(operation).map(
    ({ name, initial }) => subject.arguments?.[name] ?? initial ?? subject.expression,
  );
  const others: PlainResult[] = [];
  for (const text of texts) {
    const value = valueOf(document, text);
    if ('failure' in value) return value;
    others.push(value);
  }
  const result = applied(operation, operand, ...others);
  const expression = `${operation.name}(${[subject.expression, ...texts].join(', ')})`;
  const pieces = subject.piece === undefined ? [] : piecesOf(operand);
  if (pieces.length < 2 || result.kind !== 'function')
    return { result, expression, hasViews, pieceCount: pieces.length };
  const piece = pieces[Math.min(subject.piece ?? 0, pieces.length - 1)];
  return { result: applied(operation, piece(), ...others), whole: result, hasViews, pieceCount: pieces.length };
}

/** The same object for the same arguments, so that its table and its pictures are computed once. */
export function applied(operation: Operation, f: FunctionResult, ...others: PlainResult[]): PlainResult {
  const key = [operation.name, ...others.map(serialOf)].join();
  return resultsOf(f).get(key, () => applyOperation(operation, [f, ...others]));
}

const resultsOf = cached<FunctionResult, Memo<string, PlainResult>>(() => new Memo(RESULTS_KEPT));
let serials = 0;
const serialOf = cached<PlainResult, number>(() => ++serials);

/** Each piece as it was written, as a function of its own: f₁, f₂, … */
const piecesOf = cached(({ function: f, derivation, variables, presentation }: FunctionResult) =>
  (f.writtenPieces?.() ?? planePiecesOf(f)).map((piece) =>
    lazy((): FunctionResult => {
      const name = `${derivation.kind === 'name' ? derivation.name : 'f'}_${piece.origin + 1}`;
      const naming = { derivation: { kind: 'name', name }, variables, sourceVariables: variables } as const;
      return { kind: 'function', function: piece.function(), presentation, ...naming };
    }),
  ),
);

/** A function that has no pieces with straight borders counts as one piece. */
function planePiecesOf(f: ExactFunction): { origin: number; function: () => ExactFunction }[] {
  const found = f.dimension === 2 ? f.pieces() : undefined;
  if (!found || isReason(found)) return [{ origin: 0, function: () => f }];
  return [...new Set(found.pieces.map(({ origin }) => origin))]
    .sort((a, b) => a - b)
    .map((origin) => ({
      origin,
      function: () => given({ ...found, pieces: found.pieces.filter((piece) => piece.origin === origin) }),
    }));
}

function valueOf(document: Document, expression: string): PlainResult | Failure {
  const outcome = document.evaluate(expression);
  if (outcome.result?.kind === 'cases') return { failure: 'No values were found that meet the assumptions.' };
  if (outcome.result) return outcome.result;
  const { message, range } = describeProblem(outcome.problem);
  if (outcome.where === 'expression') return { failure: message };
  return { failure: `Line ${document.source.text.slice(0, range.start).split(/\r\n?|\n/).length}: ${message}` };
}
