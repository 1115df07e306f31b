/** The words for problems that are about parameters, and for the values at which another problem arises. */
import type { Constraint } from '../convex/function/constraint';
import { isCondition } from '../convex/function/constraint';
import type { ValueRefusal } from '../language';
import type { Detail, Problem } from '../language/problem';
import { LIMITS } from '../parameters/limits';
import { clipped, listed } from './messages-text';
import { formatCondition, formatNumber, formatValues } from './notation';

const LONGEST = 200;

const USE_VALUES = 'Try it with numbers: in the preview, or with --set NAME=VALUE.';

export function parameterMessage(detail: Detail): string | undefined {
  switch (detail.kind) {
    case 'contradiction': {
      const stated = detail.constraints.filter((one) => !isCondition(one)).map(condition);
      if (detail.fixed.length) {
        const given = `The assumptions do not allow ${clipped(formatValues(detail.fixed, 'unicode'), LONGEST)}`;
        return stated.length ? `${given}: that leaves no values with ${listed(stated, 'and')}.` : `${given}.`;
      }
      return stated.length
        ? `The assumptions contradict each other: no values have ${listed(stated, 'and')}.`
        : 'This assumption is never true.';
    }
    case 'not-an-assumption':
      return 'An assumption or a default can use only numbers, parameters and arithmetic.';
    case 'default-ruled-out':
      return `The assumptions rule out the default ${clipped(detail.name)} = ${clipped(formatNumber(detail.value, 'unicode'))}, so another value is used.`;
    case 'out-of-reach':
      return `This cannot be worked out in symbols, since ${detail.why}. ${USE_VALUES}`;
    case 'too-much-for-symbols':
      return `${tooMuch(detail.limit)} ${USE_VALUES}`;
    case 'unproved-assertion':
      return detail.values.length
        ? `This does not hold, or has no meaning, when ${formatValues(detail.values, 'unicode')}.`
        : 'This could be neither proved for all values of the parameters nor refuted.';
    default:
      return undefined;
  }
}

/** A sentence to follow the message of a problem that only some values of the parameters may have. */
export function circumstances({ values, when }: NonNullable<Problem['under']>): string {
  const example = clipped(formatValues(values, 'unicode'), LONGEST);
  if (!when) return `This happens for example when ${example}.`;
  if (isCondition(when)) return `This happens for all allowed values, as here with ${example}.`;
  const general = condition(when);
  return general === example
    ? `This happens when ${example}.`
    : `This happens when ${general}, as here with ${example}.`;
}

export function describeValueRefusal(refusal: ValueRefusal): string {
  const name = clipped(refusal.name);
  if (refusal.kind === 'twice') return `${name} is given two values.`;
  if (refusal.kind === 'no-number')
    return `The value of ${name} must be a finite number such as 2, 0.5 or 1/3, not "${clipped(refusal.text)}".`;
  const known = clipped(refusal.parameters.join(', '), LONGEST);
  return `${name} is not a parameter. ${known ? `The parameters are ${known}.` : 'The file declares none.'}`;
}

function tooMuch(limit: Extract<Detail, { kind: 'too-much-for-symbols' }>['limit']): string {
  return {
    parameters: `A result can have at most ${LIMITS.parameters} parameters, counting those that assumptions tie to them.`,
    cases: `This has more than ${LIMITS.cases} cases, or more than ${LIMITS.regions} before they are merged. Further assumptions would make them fewer.`,
    work: 'This takes more work in symbols than the limit allows.',
  }[limit];
}

function condition(constraint: Constraint): string {
  return clipped(formatCondition(constraint, [], 'unicode'), LONGEST);
}
