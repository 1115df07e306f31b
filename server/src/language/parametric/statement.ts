// What the parameters that a statement rests on make of its evaluation: its setting, and its checks for all their values.
import { linkedTo, type Values } from '../../parameters';
import type { Findings } from '../evaluation/evaluator';
import type { Closed } from '../evaluation/shown';
import type { Evaluation, Input } from '../evaluation/statement';
import type { Value } from '../evaluation/value';
import type { Problem } from '../problem';
import type { StatementSyntax } from '../syntax/statement';
import { checkClaims, checkValue } from './check';
import type { Declared, Setting } from './value';

type Inputs = Evaluation['inputs'];

/** The last input of a statement that rests on a parameter is the latest `param` line above it. */
export function declaredAbove({ uses }: StatementSyntax, inputs: Inputs): Declared | undefined {
  const last = inputs.at(uses.length);
  return last?.kind === 'declared' ? last : undefined;
}

/** What a name stands for, given the value of the statement that defines it. */
export function meaningOf(key: string, input: Input): Closed | undefined {
  return input.kind === 'declared' ? input.members.get(key) : input;
}

/** Evaluates a statement again, and those that it needs. One that is reached on several ways is evaluated once. */
export function reevaluation(
  inputs: Inputs,
  evaluate: (inputs: Inputs, values: Values) => Evaluation,
): Setting['withValues'] {
  let last: { values: Values; evaluation: Evaluation } | undefined;
  const withValues = (values: Values): Evaluation => {
    const before = inputs.map((input) => {
      const setting = input?.kind === 'parametric' ? input.setting : input?.kind === 'declared' ? input : undefined;
      return setting?.withValues(values);
    });
    // Its places are in another statement, so they are given up.
    const failed = before.find((evaluation) => evaluation && !evaluation.value);
    if (failed) return { ...failed, problems: failed.problems.map(placeless), marks: [] };
    return evaluate(
      inputs.map((input, k) => before[k]?.value ?? input),
      values,
    );
  };
  return (values) => (last = last?.values === values ? last : { values, evaluation: withValues(values) }).evaluation;
}

function placeless(problem: Problem): Problem {
  return { ...problem, range: { start: 0, end: 0 }, related: [], fixes: [], isInherited: true };
}

/** Undefined unless some name that the statement uses has a parameter in it. */
export function settingOf(
  used: Iterable<Closed>,
  declared: Declared,
  withValues: Setting['withValues'],
): Setting | undefined {
  const names = [...used].flatMap((value) => {
    if (value.kind !== 'parametric') return [];
    const symbol = value.sort === 'number' && value.expression?.kind === 'symbol' ? [value.expression.name] : [];
    return value.setting?.assumptions.names ?? symbol;
  });
  return names.length
    ? { assumptions: linkedTo(declared.assumptions, names), defaults: declared.defaults, withValues }
    : undefined;
}

/** The value with its setting, and the problems that only some values of the parameters have. */
export function settled(
  value: Closed | undefined,
  { marks, claims }: Findings,
  setting: Setting,
  syntax: StatementSyntax,
): { value: Closed | undefined; problems: Problem[] } {
  // A part of the statement cannot be evaluated by itself, so only the whole has numbers to show.
  const placed = <V extends Value>(one: V): V => (one.kind === 'parametric' ? { ...one, setting } : one);
  marks.forEach(
    (mark, k) =>
      (marks[k] = {
        ...mark,
        value: mark.value.kind === 'parametric' && mark.value.setting ? mark.value : placed(mark.value),
      }),
  );
  if (claims.length) return { value, problems: checkClaims(claims, setting) };
  if (value?.kind !== 'parametric') return { value, problems: [] };
  const problems = checkValue(value, setting, syntax.body);
  return {
    value:
      problems[0]?.severity === 'error'
        ? undefined
        : { ...placed(value), ...('inspect' in value && { inspect: undefined }) },
    problems,
  };
}
