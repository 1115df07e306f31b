// Results with parameters, from the text of a file to JSON: every case, with its condition.
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { PAPER } from '../oracle/constructions';
import { TEXTBOOK } from '../parameters/textbook';
import { baseline, ratio } from './engine-timing';

/** The common requests, and then the hardest of the textbook's families. */
const ONE_VARIABLE = [
  ['a line', 'conjugate(f)'],
  ['soft threshold', 'prox(f, lam)'],
  ['smoothed ramp', 'moreau(f, tau)'],
  ['Huber', 'conjugate(f)'],
  ['Huber', 'prox(f, lam)'],
  ['hard threshold', 'prox(f, lam)'],
  ['minimax concave penalty', 'prox(f, tau)'],
  ['a parabola of either sign', 'conjugate(f)'],
  ['signed square', 'envelope(f)'],
  ['continuous exact l0 penalty', 'p'],
  ['SCAD with any step', 'prox(f, tau)'],
];

export default async function () {
  const grid = baseline(Object.values(PAPER)[0]);
  return ONE_VARIABLE.map(([name, expression]) => {
    const { text } = TEXTBOOK.find((family) => family.name === name);
    const job = () => () => render(load(text).evaluate(expression).result, 'json');
    return ratio(`in symbols, ${name}, ${expression} / 1000 × 1000 discrete transform`, 10, job, grid);
  });
}
