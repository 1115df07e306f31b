// The preview and the printed formats, for functions that are results of results.
import katex from 'katex';
import { expect, it } from 'vitest';
import { hoverCard } from '../../server/src/ide/hover';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { resultOf } from '../language/helpers';
import { preview } from './support';

const document = load(`f(x, y) = x*y on polygon((0, 0), (2, 0), (3, 2), (1, 3))
gap(x, y) = f(x, y) - envelope(f)(x, y)
paper(x, y) = y^2/(y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
moved(x, y) = 2*conjugate(paper)(x, y) + x + 1
cap(x, y) = min(x^2 + y^2, 1)
norm(x, y) = abs(x) + abs(y)
perspective(x, y) = x^2/y on { y >= 0 }
`);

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
  const view = preview(document, expression, operation);
  expect(view.overview.failure).toBeUndefined();
  expect(view.rows().length).toBeGreaterThan(0);
  for (const { formula } of view.rows()) katex.renderToString(formula);
  const { figures } = view.overview;
  for (const { id } of figures) {
    expect(view.draw(id).marks.length).toBeGreaterThan(0);
    expect(view.probe(id, [0.75, 0.5]).facts.length).toBeGreaterThan(0);
  }
  expect(view.ask('surfaces', { bounds: figures[0].home }).failure).toBeUndefined();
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

it('gives the value in a hover where there is no subdifferential, and the regions of a min', () => {
  const text = `${document.source.text}a = gap(1, 1)\n`;
  const hover = (mark) => JSON.stringify(hoverCard(load(text), text.lastIndexOf(mark), false).blocks);
  expect(hover('(1, 1)')).toContain('gap(1, 1) = 1/2');
  expect(hover('cap(x')).not.toContain('everywhere');
});
