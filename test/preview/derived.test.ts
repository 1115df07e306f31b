// The preview and the printed formats, for functions that are results of results.
import katex from 'katex';
import { expect, it } from 'vitest';
import { fitted } from '../../client/preview/plot/viewport';
import { answerPreview } from '../../server/src/ide/preview';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { resultOf } from '../language/helpers';

const document = load(`f(x, y) = x*y on polygon((0, 0), (2, 0), (3, 2), (1, 3))
gap(x, y) = f(x, y) - envelope(f)(x, y)
paper(x, y) = y^2/(y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
moved(x, y) = 2*conjugate(paper)(x, y) + x + 1
cap(x, y) = min(x^2 + y^2, 1)
norm(x, y) = abs(x) + abs(y)
perspective(x, y) = x^2/y on { y >= 0 }
`);
const LAYERS = { labels: true, levels: true, parabola: true };

it.each([
  ['gap', 'function'],
  ['moved', 'function'],
  ['moved', 'conjugate'],
  ['moved', 'envelope'],
  ['cap', 'function'],
  ['moreau(cap, 1)', 'moreau'],
  ['perspective', 'function'],
  ['perspective', 'conjugate'],
  ['perspective', 'envelope'],
  ['infconv(cap, norm)', 'function'],
  ['infconv(cap, norm)', 'conjugate'],
  ['lasry_lions(cap, 1, 1/2)', 'function'],
  ['proximal_average(cap, norm, 1/3)', 'function'],
])('%s is shown as its %s', (expression, operation) => {
  const ask = (kind, question = {}) => {
    const answer = answerPreview(document, { kind, subject: { expression, operation }, ...question });
    expect(answer.failure).toBeUndefined();
    return answer;
  };
  const { figures } = ask('sheet');
  const size = { width: 300, height: 300 };
  const viewports = Object.fromEntries(figures.map((each) => [each.id, fitted(each.home, size, each.hasEqualScales)]));
  const { rows } = ask('rows', { from: 0, count: 100 });
  expect(rows.length).toBeGreaterThan(0);
  for (const { formula } of rows) katex.renderToString(formula);
  for (const { id } of figures) {
    expect(ask('drawing', { figure: id, viewport: viewports[id], layers: LAYERS }).marks.length).toBeGreaterThan(0);
    ask('probe', { probe: { figure: id, at: [0.75, 0.5], pixel: [0.01, 0.01] }, viewports });
  }
  ask('surfaces', { bounds: figures[0].home });
});

it.each(['gap', 'conjugate(moved)', 'conjugate(perspective)', 'infconv(cap, norm)', 'lasry_lions(cap, 1, 1/2)'])(
  '%s has a figure and LaTeX',
  (expression) => {
    const result = resultOf(document, expression);
    expect(render(result, 'svg')).toMatch(/<path/);
    expect(render(result, 'svg') + render(result, 'tikz')).not.toMatch(/NaN|undefined/);
    katex.renderToString(/\\\[([^]*?)\\\]/.exec(render(result, 'latex'))[1], { displayMode: true });
  },
);
