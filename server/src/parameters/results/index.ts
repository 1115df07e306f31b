// A result by cases. Results are merged by their rows, and get their short forms afterwards.
import { OutOfReach } from '../../convex/function/generic';
import type { Stated } from '../../convex/function/stated';
import { casesOf, keyOfData, type Assumptions, type Case, type Merging } from '../cases';
import type { Run } from '../number/run';
import { agree } from './agree';
import { singleFormulas, withBestForm } from './forms';

/** Values of the parameters for which there is no result, with a clause that says why. */
export interface Unsettled {
  readonly kind: 'unsettled';
  readonly why: string;
}

/** Under the assumptions, exactly one of them holds. */
export type StatedCase = Pick<Case<Stated | Unsettled>, 'when' | 'value'>;

const TOO_HARD = 'it takes two equations of degree 3 or more in the parameters, or more work than the limit allows';

const MERGING: Merging<Stated | Unsettled> = {
  key: (value) => keyOfData(withoutForms(value)),
  holds: (candidate, own, run) => isStated(candidate) && isStated(own) && agree(candidate, own, run),
  propose: (values) => (values.every(isStated) ? singleFormulas(values) : []),
  refine: (values, isRight) => (values.every(isStated) ? withBestForm(values, isRight) : values[0]),
};

/** Throws `TooMuch` past the limits, and `OutOfReach` if no case at all has a result. */
export function statedCases(assumptions: Assumptions, state: (run: Run) => Stated): StatedCase[] {
  const attempt = (run: Run): Stated | Unsettled => {
    try {
      return state(run);
    } catch (error) {
      if (error instanceof OutOfReach) return { kind: 'unsettled', why: error.why };
      throw error;
    }
  };
  const { cases, unsettled } = casesOf(assumptions, attempt, MERGING);
  const open = cases.filter(({ value }) => value.kind === 'unsettled');
  const first = open.at(0)?.value;
  if (first?.kind === 'unsettled' && open.length === cases.length) throw new OutOfReach(first.why);
  const rest = unsettled ? [{ when: unsettled, value: { kind: 'unsettled', why: TOO_HARD } as const }] : [];
  return [...cases.filter((one) => !open.includes(one)), ...open, ...rest];
}

function isStated(value: Stated | Unsettled): value is Stated {
  return value.kind !== 'unsettled';
}

function withoutForms(value: Stated | Unsettled): object {
  return { ...value, forms: undefined, summands: value.kind === 'function' && value.summands?.map(withoutForms) };
}
