// The end of a run: how each stage went, what was not run and why, and the count.
import { sum } from './count.mjs';

/**
 * A result has a `name`, a count and its `seconds`; or only a `name` and why the whole stage was `unavailable`.
 * What is `required` but was not run has failed. `notes` name what was left out on purpose.
 */
export function summary(results, notes = []) {
  const counts = results.map(({ passed = 0, failed = 0, skipped = [], unavailable, required }) => {
    const missed = unavailable ? [unavailable] : skipped;
    return required ? { passed, failed: failed + missed.length, skipped: [] } : { passed, failed, skipped: missed };
  });
  const stages = results.map(({ name, seconds, unavailable }, k) => {
    const { passed, failed } = counts[k];
    if (unavailable) return `${name.padEnd(10)}${failed > 0 ? 'FAILED, as it could not run' : 'not run'}`;
    return `${name.padEnd(10)}${failed > 0 ? `FAILED ${failed} of ${passed + failed}` : `ok, ${passed}`} (${seconds} s)`;
  });
  const notRun = [...results.flatMap(whatWasNotRun), ...notes].map((line) => `  ${line}`);
  const { passed, failed, skipped } = sum(counts);
  const lines = [
    ...stages,
    ...(notRun.length > 0 ? ['', 'Not run:', ...notRun, ''] : []),
    `${passed} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`,
  ];
  return { text: lines.join('\n'), succeeded: failed === 0 };
}

function whatWasNotRun({ name, skipped = [], unavailable }) {
  if (unavailable) return [`${name}: ${unavailable}`];
  return [...new Set(skipped)].map((reason) => {
    const { length } = skipped.filter((each) => each === reason);
    return `${name}, ${length} ${length === 1 ? 'test' : 'tests'}: ${reason}`;
  });
}
