import { OutOfReach } from '../../convex/function/generic';
import { Refusal } from '../../convex/function/refusal';
import { TooMuch } from '../../parameters/limits';
import { Fault, problemAt, type Problem } from '../problem';
import type { Range } from '../range';
import type { Result } from '../result';

/**
 * For anything thrown while a result is computed or rendered: a `Refusal` says its reason, with its borders in the
 * result's variables.
 */
export function thrownProblem(error: unknown, range: Range, result?: Result): Problem {
  const variables = result && result.kind !== 'number' ? result.variables : ['x', 'y'];
  if (error instanceof Fault) return error.problem.isInherited ? { ...error.problem, range } : error.problem;
  if (error instanceof OutOfReach) return problemAt(range, { kind: 'out-of-reach', why: error.why });
  if (error instanceof TooMuch) return problemAt(range, { kind: 'too-much-for-symbols', limit: error.limit });
  if (error instanceof Refusal) return problemAt(range, { kind: 'refusal', reason: error.reason, variables });
  return problemAt(range, { kind: 'internal', message: error instanceof Error ? error.message : String(error) });
}

/** Runs the engine, and reports a refusal at this range. */
export function attempt<T>(range: Range, variables: readonly string[], compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof Refusal ? new Fault(range, { kind: 'refusal', reason: error.reason, variables }) : error;
  }
}
