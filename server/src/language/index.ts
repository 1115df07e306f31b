/**
 * The .plq language, in two stages. `parse` gives syntax and names and is always cheap. `load` adds evaluation,
 * which happens on demand. Offsets are UTF-16 and count from the start of the text.
 */
export { BUILTINS, type Builtin } from './builtins';
export { decode } from './decode';
export { load } from './document';
export { callAt, pieceRanges, scopeAt, statementAt } from './editing/cursor';
export { folds } from './editing/folds';
export { format } from './editing/format';
export { occurrenceAt, occurrences, references, rename } from './editing/occurrences';
export { thrownProblem } from './evaluation/thrown';
export { KEYWORDS } from './keywords';
export { DEFAULT_TIME_LIMIT_SECONDS, LIMITS } from './limits';
export { defaultEdits, readValues, type ValueRefusal } from './parametric/given-values';
export { memoryLimitProblem, timeLimitProblem, type Problem, type Severity } from './problem';
export { applyEdits, type Edit, type Range } from './range';
export * from './result';
export { defaultFunction, parse } from './source';
export type * from './types';
