import { PAPER, PUBLISHED } from '../oracle/constructions';
import type { Sample } from '../oracle/sample';
import { baseline, exact, ratio } from './engine-timing';

const WARM_UP_ROUNDS = 100;

const againstGrid =
  (most: number) =>
  ([name, sample]: [string, Sample]) =>
    ratio(`conjugate / 1000 × 1000 discrete transform: ${name}`, most, exact('conjugate', sample), baseline(sample));

export default async function () {
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const sample of Object.values({ ...PAPER, ...PUBLISHED })) exact('conjugate', sample)()();
  }
  return [...Object.entries(PAPER).map(againstGrid(0.1)), ...Object.entries(PUBLISHED).map(againstGrid(0.5))];
}
