// The diagnostics of a statement that has parameters. Runs on symbols only find out for which values there is something
// to say. The statement is then evaluated with such values, so the words and the places are those that numbers get.
import type { Constraint } from '../../convex/function/constraint';
import { Invalid, OutOfReach } from '../../convex/function/generic';
import { Refusal } from '../../convex/function/refusal';
import { Unsupported } from '../../convex/univariate';
import { casesOf, findValues, valuesNear, type Case, type Run, type Values } from '../../parameters';
import { TooMuch } from '../../parameters/limits';
import { problemAt, type Detail, type Problem } from '../problem';
import type { Range } from '../range';
import type { Parametric, Setting } from './value';

/** One comparison of an assertion. `fails` may use `run.atAnyPoint()`. */
export interface Claim {
  readonly range: Range;
  fails(run: Run): boolean;
}

const ERROR = 'error';

/** These say what is wrong with the text, whatever the values. */
const OF_ANY_VALUES: readonly Detail['kind'][] = ['mismatch', 'incomparable', 'arity'];

/** One error, or else warnings and information. */
export function checkValue(value: Parametric, setting: Setting, range: Range): Problem[] {
  const inspect = value.sort === 'function' ? value.inspect : undefined;
  const cases = attempt(() => casesOf(setting.assumptions, (run) => findingsIn(run, inspect ?? value.at)).cases) ?? [];
  const failed = cases.find((one) => one.value.includes(ERROR));
  const at = (found: Case<string[]>): Problem[] => problemsAt(setting, found.example(), found.when);
  if (failed) {
    const error = at(failed).find(isError);
    return [error ?? problemAt(range, { kind: 'out-of-reach', why: 'it cannot be worked out for all their values' })];
  }
  if (!inspect) return [];
  // Whatever the runs do not look for is looked for at one example.
  const flagged = cases.flatMap((found) =>
    found.value.length ? at(found).filter(({ code }) => found.value.includes(code)) : [],
  );
  const example = valuesNear(setting.assumptions, setting.defaults);
  const sampled = example ? problemsAt(setting, example).filter(({ detail }) => detail.kind !== 'irrational') : [];
  const all = [...flagged, ...sampled];
  const isAlike = (a: Problem, b: Problem): boolean => a.code === b.code && a.range.start === b.range.start;
  const error = all.find(isError);
  return error ? [error] : all.filter((problem, k) => all.findIndex((other) => isAlike(problem, other)) === k);
}

/** The error of the first claim that is false for some values, or that cannot be decided. */
export function checkClaims(claims: readonly Claim[], setting: Setting): Problem[] {
  const errorAt = (values: Values | undefined): Problem | undefined =>
    values && problemsAt(setting, values).find((problem) => isError(problem) && problem.code !== 'assertion-undecided');
  const plain = errorAt(valuesNear(setting.assumptions, setting.defaults));
  if (plain && plain.detail.kind !== 'irrational') return [plain];
  for (const { range, fails } of claims) {
    const isBroken = (run: Run): boolean => {
      try {
        return fails(run);
      } catch (error) {
        if (isInvalid(error)) return true;
        throw error;
      }
    };
    const found = attempt(() => findValues(setting.assumptions, isBroken)) ?? 'unsettled';
    if (found === 'none') continue;
    const error = found === 'unsettled' ? undefined : errorAt(found);
    return [error ?? problemAt(range, { kind: 'unproved-assertion', values: found === 'unsettled' ? [] : [...found] })];
  }
  return [];
}

function findingsIn(run: Run, compute: (run: Run, note: (code: string) => void) => unknown): string[] {
  const codes = new Set<string>();
  try {
    compute(run, (code) => codes.add(code));
  } catch (error) {
    if (isInvalid(error)) return [ERROR];
    if (!(error instanceof OutOfReach || error instanceof Unsupported)) throw error;
  }
  return [...codes].sort();
}

/** Whether numbers would give an error where symbols threw this. */
function isInvalid(error: unknown): boolean {
  if (error instanceof Unsupported) return error.obstacle === 'division-by-zero';
  return error instanceof Invalid || error instanceof Refusal;
}

/** A statement that is too much for symbols still stands. It is refused when its result is asked for. */
function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof TooMuch || error instanceof OutOfReach || error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** A fix for these values would not suit the others. */
function problemsAt(setting: Setting, values: Values, when?: Constraint): Problem[] {
  const under = { values: [...values], when };
  return setting
    .withValues(values)
    .problems.filter(({ isInherited }) => !isInherited)
    .map((problem) =>
      OF_ANY_VALUES.includes(problem.detail.kind)
        ? problem
        : { ...problem, under, fixes: problem.fixes.filter((fix) => 'edits' in fix) },
    );
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}
