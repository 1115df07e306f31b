/** The errors of the engines' formula evaluators, as problems in the text. */
import { FormulaError } from '../../convex/bivariate/calculus';
import { Refusal } from '../../convex/function/refusal';
import { Unsupported } from '../../convex/univariate';
import { Fault, type Head } from '../problem';
import type { Range } from '../range';

/** `written` is the text of a formula by cases. Any other error comes back as it is. */
export function buildFault(error: unknown, range: Range, head: Head, written?: string): unknown {
  if (error instanceof Unsupported && error.obstacle === 'division-by-zero') {
    return new Fault(range, { kind: 'division-by-zero' });
  }
  if (error instanceof Refusal) {
    return new Fault(range, { kind: 'refusal', reason: error.reason, variables: head.variables });
  }
  if (!(error instanceof FormulaError)) return error;
  const { failure } = error;
  if (failure.kind === 'limit' && failure.limit === 'pieces') return new Fault(range, { ...failure, limit: 'cases' });
  if (failure.kind === 'limit' || failure.kind === 'division-by-zero') return new Fault(range, failure);
  if (failure.kind === 'empty') return new Fault(range, { kind: 'empty', why: 'infinite' });
  return 'formula' in failure ? new Fault(range, { kind: 'unsupported', failure, head, written }) : error;
}
