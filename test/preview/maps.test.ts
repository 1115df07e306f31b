// Maps in the preview and in printed figures, and the views that the list of operations gives.
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { toPixel, toPosition } from '../../client/preview/plot/viewport';
import { OPERATIONS } from '../../server/src/convex/operations';
import { VIEWS } from '../../server/src/ide/preview/views';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { distance } from '../render/plot/support';
import { preview, withRole } from './support';

const document = load(`l1(x) = abs(x)
l0(x) = piecewise { 1; 0 on [0, 0] }
mcp(x) = piecewise { abs(x) - x^2/4 on [-2, 2]; 1 on { x >= 2 }; 1 on { x <= -2 } }
square(x, y) = 0 on box([0, 1], [0, 1])
norm(x, y) = abs(x) + abs(y)
`);
const open = (...subject) => preview(document, ...subject);

/** The points of one kind in a drawing, in the coordinates of the result and in order. */
function pointsIn(drawing, kind) {
  const pixels = drawing.marks.flatMap((mark) => mark[kind] ?? []);
  const points = pixels.map((pixel) =>
    toPosition(drawing.viewport, pixel).map((value) => Number(value.toFixed(2)) + 0),
  );
  return [...new Set(points.map(String))].sort();
}

function passesThrough({ marks, viewport }, point) {
  const { x, y } = toPixel(viewport, point);
  const strokes = marks.filter(({ role }) => role !== 'reference').flatMap((mark) => mark.strokes ?? []);
  return distance(strokes, x, y) < 0.1;
}

describe('a map of one variable', () => {
  it('the soft threshold is one unbroken graph', () => {
    const drawing = open('l1', 'prox').draw('primal');
    expect(
      [
        [-1.5, -0.5],
        [0.5, 0],
        [1.5, 0.5],
        [0.5, 0.5],
      ].map((point) => passesThrough(drawing, point)),
    ).toEqual([true, true, true, false]);
    expect([pointsIn(drawing, 'dots'), pointsIn(drawing, 'openDots')]).toEqual([[], []]);
  });

  it('the hard threshold jumps at √2, where both ends count and a point snaps', () => {
    const view = open('l0', 'prox');
    expect(pointsIn(view.draw('primal'), 'dots')).toEqual(['-1.41,-1.41', '-1.41,0', '1.41,0', '1.41,1.41']);
    expect(passesThrough(view.draw('primal'), [Math.SQRT2, 0.7])).toBe(false);
    const { facts, pictures } = view.probe('primal', [1.4, 0]);
    expect(facts[0]).toMatch(/\(\\sqrt\{2\}\) = \\\{0, \\sqrt\{2\}\\\}$/);
    expect(pointsIn(pictures.primal, 'dots')).toEqual(['1.41,0', '1.41,1.41']);
  });

  it('a whole interval is a vertical segment', () => {
    const drawing = open('mcp', 'prox', { arguments: { λ: '2' } }).draw('primal');
    expect(
      [
        [2, 1],
        [-2, -1],
        [2, -1],
      ].map((point) => passesThrough(drawing, point)),
    ).toEqual([true, true, false]);
  });

  it('a gradient has open ends at a kink, which the subdifferential fills in', () => {
    expect(pointsIn(open('l1', 'gradient').draw('primal'), 'openDots')).toEqual(['0,-1', '0,1']);
    const filled = open('l1', 'subdifferential').draw('primal');
    expect([pointsIn(filled, 'openDots'), passesThrough(filled, [0, 0.5])]).toEqual([[], true]);
  });

  it('a function has an open dot above an isolated value', () => {
    const drawing = open('l0').draw('primal');
    expect([pointsIn(drawing, 'openDots'), pointsIn(drawing, 'dots')]).toEqual([['0,1'], ['0,0']]);
  });

  it('the Moreau view has the prox beside the envelope', () => {
    const view = open('mcp', 'moreau');
    expect(view.overview.figures.map(({ id }) => id)).toEqual(['primal', 'prox']);
    expect(
      [
        [0.5, 0],
        [1.5, 1],
        [2.5, 2.5],
      ].map((point) => passesThrough(view.draw('prox'), point)),
    ).toEqual([true, true, true]);
    expect(pointsIn(view.probe('primal', [1.5, 0]).pictures.prox, 'dots')).toEqual(['1.5,1']);
  });

  it("where a function is not convex, Clarke's slopes are dashed behind its subdifferential", () => {
    const drawing = open('mcp').draw('subdifferential');
    const { x, y } = toPixel(drawing.viewport, [1, 0.5]);
    expect(distance(withRole(drawing, 'reference')[0].strokes, x, y)).toBeLessThan(0.1);
    expect(withRole(open('l1').draw('subdifferential'), 'reference')).toEqual([]);
  });
});

describe('a map of two variables', () => {
  it('a projection has a region and a colour for each row, and an arrow to the image', () => {
    const view = open('square', 'prox');
    const regions = withRole(view.draw('primal'), 'region');
    expect(regions.map(({ colour }) => colour)).toEqual(view.rows().map(({ colour }) => colour));
    expect(regions).toHaveLength(9);
    const { facts, pictures } = view.probe('primal', [1.25, 0.5]);
    expect(facts[0]).toMatch(/\(1\.25, 0\.5\) = \\\{\(1, 0\.5\)\\\}$/);
    expect(pointsIn({ ...pictures.primal, marks: withRole(pictures.primal, 'answer') }, 'dots')).toEqual(['1,0.5']);
    expect(passesThrough(pictures.primal, [1.1, 0.5])).toBe(true);
  });

  it('slopes have a plane of their own, which holds the image of a kink', () => {
    const view = open('norm', 'subdifferential');
    const [{ fill }] = withRole(view.probe('primal', [0.02, 0.03]).pictures.dual, 'answer');
    const xs = fill[0].filter((_, k) => k % 2 === 0).map((x) => toPosition(view.viewports.dual, { x, y: 0 })[0]);
    expect([Math.min(...xs), Math.max(...xs)]).toEqual([expect.closeTo(-1, 2), expect.closeTo(1, 2)]);
  });
});

it.each(['prox(l0, 1)', 'gradient(l1)', 'prox(square, 1)', 'subdifferential(norm)'])(
  '%s is printed with the number of each row',
  (expression) => {
    const { result } = document.evaluate(expression);
    const numbers = result.map.table().rows.map((_, row) => `${row + 1}`);
    const written = (format, pattern) => [...render(result, format).matchAll(pattern)].map(([, text]) => text).sort();
    expect(written('svg', /font-size="13"[^>]*>(\d+)</g)).toEqual(numbers);
    expect(written('tikz', /scriptsize\] at \S+ \{\$(\d+)\$/g)).toEqual(numbers);
  },
);

describe('the views', () => {
  it('are all the operations that need no point', () => {
    const missing = OPERATIONS.filter(
      ({ name, sameAs }) => !sameAs && !VIEWS.some(({ id }) => id === name.replaceAll('_', '-')),
    );
    expect(
      missing.filter(({ parameters }) => !parameters.some(({ sort, isOptional }) => sort === 'point' && !isOptional)),
    ).toEqual([]);
  });

  const bounded = load(`line(x) = abs(x) + x^2 on [-1, 2]
plane(x, y) = x^2 + abs(y) on box([-1, 2], [-1, 1])`);

  it.each(VIEWS.flatMap(({ id }) => ['line', 'plane'].map((name) => [id, name])))(
    '%s of %s is drawn, read, listed and exported',
    (id, name) => {
      const view = preview(bounded, name, id);
      expect(view.overview.failure).toBeUndefined();
      const { figures, expression } = view.overview;
      const readouts = figures.flatMap((figure) => (figure.handle ? [view.probe(figure.id, figure.handle.start)] : []));
      const drawings = figures.map((figure) => view.draw(figure.id));
      const answers = JSON.stringify([readouts, drawings, view.listing()]);
      expect(answers).not.toMatch(/failure|null/);
      expect(drawings[0]?.marks).not.toEqual([]);
      const sources = [
        ...figures.map(({ title }) => title),
        ...readouts.flatMap(({ facts }) => facts),
        ...view.rows().flatMap(({ formula, where }) => [formula, ...where]),
      ];
      for (const source of sources) katex.renderToString(source, { strict: 'ignore' });
      expect(bounded.evaluate(expression).result.kind).toBe(view.overview.kind);
    },
  );

  it('take each field as one argument, whatever is typed into it', () => {
    expect(open('l1', 'moreau', { arguments: { λ: '1)(0' } }).overview).toHaveProperty('failure');
    expect(open('l1', 'moreau', { arguments: { λ: 'l1' } }).overview.failure).toMatch(/number/);
    expect(open('l1', 'nothing').overview.failure).toBe('There is no view "nothing".');
  });
});
