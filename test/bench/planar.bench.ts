// Results with parameters in two variables, from the text of a file to JSON.
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { PAPER } from '../oracle/constructions';
import { PLANE_TEXTBOOK } from '../parameters/plane-textbook';
import { baseline, ratio } from './engine-timing';

const REQUESTS = [
  ['McCormick', 'envelope(f)'],
  ['xy on a box with any cut', 'envelope(f)'],
  ['x/y', 'envelope(f)'],
  ['x/y', 'concave_envelope(f)'],
  ['on-off cost', 'envelope(f)'],
  ['max norm', 'prox(f, lam)'],
  ['paper example 2 with its pole moved', 'conjugate(f)'],
];

export default async function () {
  const grid = baseline(Object.values(PAPER)[0]);
  return REQUESTS.map(([name, expression]) => {
    const { text } = PLANE_TEXTBOOK.find((family) => family.name === name);
    const job = () => () => render(load(text).evaluate(expression).result, 'json');
    return ratio(`in symbols, ${name}, ${expression} / 1000 × 1000 discrete transform`, 100, job, grid);
  });
}
