import { ENVELOPE } from '../../server/src/convex/operations/envelope';
import { CONJUGATE } from '../../server/src/convex/operations/conjugate';
import { derivedBy } from '../../server/src/language/result';
import { given } from '../../server/src/convex';
import { UNDERESTIMATOR } from '../../server/src/convex/operations/estimators';
import { applyOperation } from '../../server/src/language/evaluation/apply';
import type { ExactFunction } from '../../server/src/convex/function/exact-function';
import type { Point } from '../../server/src/geometry/point';
import { render } from '../../server/src/render';
import type { Sample } from '../oracle/sample';
import { loadFunction } from '../properties/trial';
import { DiscreteTransform } from './discrete-transform';

export type Operation = 'conjugate' | 'envelope';

/** Does what is not to be timed, and returns what is. */
type Job = () => () => unknown;

const LEAST_ROUNDS = 9;
/** For ten times the input against a target of 12, where the noise of a few rounds is larger than the margin. */
export const MANY_ROUNDS = 45;
const MOST_ROUNDS = 200;
const ROUNDS_MILLISECONDS = 2000;

/** Every formula and condition of the result, as text. */
function printed(operation: Operation, f: ExactFunction): string {
  const result = operation === 'conjugate' ? f.conjugate() : f.envelope();
  const variables = operation === 'conjugate' ? ['s1', 's2'] : ['x', 'y'];
  const derivation = derivedBy(operation === 'conjugate' ? CONJUGATE : ENVELOPE, { kind: 'name', name: 'f' });
  return render({ kind: 'function', function: result, derivation, variables, sourceVariables: ['x', 'y'] }, 'text');
}

/** From pieces that are read afresh each time, so that nothing cached on them is used again. */
export function exact(operation: Operation, sample: Sample): Job {
  return () => {
    const pieces = loadFunction(sample).piecewise();
    return () => printed(operation, given(pieces));
  };
}

/** The value and the supporting plane of the envelope at one point, from fresh pieces. */
export function supportAt(sample: Sample, point: Point): Job {
  return () => {
    const pieces = loadFunction(sample).piecewise();
    return () => given(pieces).envelope().subdifferentialAt(point).support?.intercept.toNumber();
  };
}

/** The text of the cut at one point, from fresh pieces. */
export function cutAt(sample: Sample, point: Point, digits?: number): Job {
  return () => {
    const pieces = loadFunction(sample).piecewise();
    const variables = ['x', 'y'];
    const naming = { derivation: { kind: 'name', name: 'f' }, variables, sourceVariables: variables };
    return () => {
      const cut = applyOperation(UNDERESTIMATOR, [
        { kind: 'function', function: given(pieces), ...naming },
        { kind: 'point', point },
      ]);
      return render(cut, 'text', { digits });
    };
  };
}

export function regionCount(operation: Operation, sample: Sample): string {
  return loadFunction(sample)[operation]().table().regions.length.toLocaleString('en');
}

/** Each timed run follows others, so that it meets neither a cold compiler nor the collection of a rival's garbage. */
export function baseline(sample: Sample): Job {
  const transform = new DiscreteTransform(sample);
  let warmUps = 4;
  return () => {
    for (; warmUps > 0; warmUps--) transform.run();
    warmUps = 1;
    return () => transform.run();
  };
}

/** Elapsed time, but no more than the processor time used, which leaves out waiting for other programs. */
function milliseconds(work: () => unknown): number {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(elapsed, (user + system) / 1000);
}

/** The jobs take turns, so that they meet the same load. The first third of the rounds only warms them up. */
function medianMilliseconds(jobs: Job[], leastRounds: number): number[] {
  const times = jobs.map((): number[] => []);
  const deadline = performance.now() + ROUNDS_MILLISECONDS;
  for (let round = 0; round < leastRounds || (round < MOST_ROUNDS && performance.now() < deadline); round++) {
    jobs.forEach((job, k) => times[k].push(milliseconds(job())));
  }
  return times.map((all) => {
    const warm = all.slice(Math.floor(all.length / 3)).sort((a, b) => a - b);
    return warm[warm.length >> 1];
  });
}

const rounded = (value: number) => Number(value.toPrecision(3));

/** The row for the time of one job over that of another. */
export function ratio(name: string, most: number, job: Job, reference: Job, leastRounds = LEAST_ROUNDS) {
  const [time, other] = medianMilliseconds([job, reference], leastRounds);
  const figure = `${rounded(time / other)} (${rounded(time)} ms / ${rounded(other)} ms)`;
  return { name, figure, target: `≤ ${most}`, met: time / other <= most };
}
