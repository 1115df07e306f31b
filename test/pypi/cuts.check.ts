// Exported cuts in C at more than a million random points and boxes, each judged exactly.
import { expect, test } from 'vitest';
import { EXPORTS, judge, runInC, samplesOf } from '../render/exported-cuts';

const ON_EACH_BOX = 250_000;
const ON_THE_POLYGON = 50_000;
/** So many of the plain cuts are judged too, to show what the safe mode is for. */
const PLAIN = 10_000;

test.each(EXPORTS)('$title is valid in its safe mode', { timeout: 600_000 }, (exported) => {
  const samples = samplesOf(exported, exported.name === 'saddle' ? ON_THE_POLYGON : ON_EACH_BOX);
  const { invalid, plainInvalid, losses } = judge(exported, samples, runInC(exported, samples), PLAIN);
  const [median, rare, worst] = [0.5, 0.99, 1].map((share) => losses[Math.floor(share * (losses.length - 1))]);
  const figures = [median, rare, worst].map((loss) => loss.toExponential(1)).join(', ');
  console.log(`${exported.title}: ${plainInvalid} of ${PLAIN} plain cuts cross f; median, 99%, worst loss ${figures}`);
  expect(invalid).toEqual([]);
  expect(median).toBeLessThan(1e-13);
});
