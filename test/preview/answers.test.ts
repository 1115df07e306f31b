import fs from 'node:fs';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { toPixel, toPosition } from '../../client/preview/plot/viewport';
import { load } from '../../server/src/language';
import { distance } from '../render/plot/support';
import { preview, withRole } from './support';

const TEXT = `f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
bowls(x, y) = piecewise {
  x^2 + y^2 on box([-2, 1], [-2, 2])
  2((x - 3)^2 + y^2) on box([2, 4], [-1, 1])
}
third(x, y) = x^2 + y^2 on polygon((0, 0), (1, 0), (1/3, 5/7))
hinge(x) = max(0, 1 - x)
norm(u, v) = abs(u) + abs(v)
falling(x, y) = -x^2
tiny(x, y) = x*y on box([0, 1e-12], [0, 1e-12])
h = conjugate(f)
broken(x, y) = x^3
`;

const open = (expression, operation, more, document = load(TEXT)) => preview(document, expression, operation, more);

describe('a function of one variable', () => {
  const document = load('a(t) = 1/t on [0, 2]\nb(t) = min(t^2, (t - 1)^2)');

  it('is refused in its own terms', () => {
    expect(open('a', 'concave-envelope', {}, document).overview.failure).toMatch(/infinite at 0\.$/);
  });

  it('has patches that touch it, and flat ones between two sites', () => {
    const leads = open('b', 'envelope', {}, document)
      .rows()
      .map(({ lead }) => lead);
    expect(leads).toEqual(['touches', 'flat between', 'touches']);
  });
});

describe('a conjugate', () => {
  const view = open('f', 'conjugate');

  it('links each row to a region and a site of its colour', () => {
    const rows = view.rows();
    expect(rows.map(({ sites }) => sites[0].description).sort()).toEqual([
      'edge (0, 0)–(1, 1)',
      'vertex (0, 0)',
      'vertex (1, 0)',
      'vertex (1, 1)',
    ]);
    const [sites, regions] = [withRole(view.draw('primal'), 'site'), withRole(view.draw('dual'), 'region')];
    rows.forEach(({ colour, sites: [{ site }] }, row) => {
      expect(sites.find((mark) => mark.site === site)).toMatchObject({ colour, rows: [row] });
      expect(regions[row]).toMatchObject({ colour, rows: [row] });
    });
  });

  it('numbers every region and site in view', () => {
    for (const figure of ['primal', 'dual']) {
      const labels = view.draw(figure).labels.filter(({ role }) => role === 'region');
      expect(labels.map(({ text }) => text).sort()).toEqual(['1', '2', '3', '4']);
    }
  });

  it('draws the parabola (s₁ + s₂)² = 4s₁, past the edge of the view', () => {
    const drawing = view.draw('dual');
    const [line] = withRole(drawing, 'parabola')[0].strokes;
    expect(drawing.viewport.left).toBeLessThan(view.viewports.dual.left);
    expect(line.length).toBeGreaterThan(20);
    for (let k = 0; k < line.length; k += 2) {
      const [s1, s2] = toPosition(drawing.viewport, { x: line[k], y: line[k + 1] });
      expect((s1 + s2) ** 2).toBeCloseTo(4 * s1, 2);
    }
  });

  it('finds the source of a site', () => {
    const sites = view.rows().flatMap((row) => row.sites);
    const { site } = sites.find(({ description }) => description === 'vertex (1, 0)');
    const { start, end } = view.ask('source', { site }).offsets;
    expect(TEXT.slice(start, end)).toBe('(1, 0)');
  });

  it('is the same under a name, and after any more conjugates', () => {
    for (const other of [open('h'), open('h', 'envelope'), open('envelope(f)', 'conjugate')]) {
      expect(other.rows()).toEqual(view.rows());
      expect(other.overview.figures[0].title).toBe('f(x, y)');
    }
  });
});

describe('a dragged point', () => {
  const third = open('third', 'conjugate');

  it('snaps to a vertex that no decimal is', () => {
    const { facts, pictures } = third.probe('primal', [0.37, 0.69]);
    expect(facts[0]).toContain('(\\frac{1}{3}, \\frac{5}{7})');
    expect(withRole(pictures.dual, 'answer')[0].fill).toHaveLength(1);
  });

  it('snaps exactly onto a slanted edge, where the subdifferential is a ray', () => {
    const [answer] = withRole(third.probe('primal', [0.17, 0.4]).pictures.dual, 'answer');
    expect([answer.fill.length, answer.strokes.length]).toEqual([0, 1]);
  });

  it('does not snap to the line of an edge past its end', () => {
    expect(third.probe('primal', [1.5, 0.03]).at).toEqual([1.5, 0.03]);
  });

  it('is otherwise a short decimal, finer when zoomed in', () => {
    const { facts } = third.probe('primal', [0.4071, 0.2513]);
    expect(facts.join(' ')).toMatch(/\(0\.4, 0\.25\) = 0\.2225 .* = \\\{\(0\.8, 0\.5\)\\\}$/);
    expect(third.probe('primal', [0.4071, 0.2513], 1e-5).at).toEqual([0.4071, 0.2513]);
  });

  it('snaps at any scale', () => {
    expect(open('tiny', 'conjugate').probe('primal', [1.02e-12, 0.97e-12], 1e-14).at).toEqual([1e-12, 1e-12]);
  });

  it('says where it has rounded', () => {
    expect(open('f').probe('primal', [0.77, 0.35]).facts[0]).toBe('f(0.77, 0.35) \\approx 0.21121');
  });

  it('says why a subdifferential is empty', () => {
    const { facts, remark } = open('bowls', 'conjugate').probe('primal', [0.9, 0]);
    expect(facts[1]).toMatch(/= \\emptyset$/);
    expect(remark).toBe('Here bowls lies above its convex envelope. For local slopes use clarke.');
  });

  it('gives both maximisers where two bowls tie', () => {
    expect(open('bowls', 'conjugate').probe('dual', [0, 0]).facts[1]).toBe('\\text{maximisers} = \\{(0, 0), (3, 0)\\}');
  });

  it('gives the interval at a kink, and the proximal point', () => {
    expect(open('hinge', 'conjugate').probe('primal', [1.05, 3]).facts[1]).toMatch(/\(1\) = \[-1, 0\]$/);
    const { facts } = open('norm', 'moreau', { arguments: { λ: '1/2' } }).probe('primal', [2, 0.2]);
    expect(facts[2]).toMatch(/= \\\{\(1\.5, 0\)\\\}$/);
  });
});

describe('the steps', () => {
  it('take one piece at a time, and find its source', () => {
    const second = open('bowls', 'envelope', { piece: 1 });
    expect([second.overview.pieceCount, second.listing().rowCount]).toEqual([2, 1]);
    expect(second.overview.expression).toBeUndefined();
    const { start, end } = second.ask('source', { site: second.rows()[0].sites[0].site }).offsets;
    expect(TEXT.slice(start, end)).toContain('2((x - 3)^2 + y^2)');
    expect(open('bowls', 'conjugate', { piece: 0 }).listing().rowCount).toBe(9);
  });

  it('take the last piece for one that has been deleted', () => {
    expect(open('bowls', 'envelope', { piece: 7 }).rows()).toEqual(open('bowls', 'envelope', { piece: 1 }).rows());
  });
});

describe('other subjects', () => {
  it('a set or a number is shown as it is, whatever the operation', () => {
    expect(withRole(open('subdifferential(f, (1, 1))', 'moreau').draw('primal'), 'region')[0].fill).toHaveLength(1);
    expect(open('f(3/4, 1/4)', 'conjugate').rows()[0].formula).toBe('\\frac{1}{8} \\approx 0.125');
  });

  it('a function of one variable has graphs of f, f* and ∂f', () => {
    expect(open('hinge', 'conjugate').overview.figures.map(({ id }) => id)).toEqual([
      'primal',
      'dual',
      'subdifferential',
    ]);
  });

  it('the number of a graph stands clear of it, whichever way it slopes', () => {
    for (const formula of ['x', '-x']) {
      const view = open('line', 'function', {}, load(`line(x) = ${formula} on [0, 1]`));
      const { viewport, marks, labels } = view.draw('primal');
      const { x, y } = toPixel(viewport, labels[0].at);
      expect(distance(marks[0].strokes, x, y)).toBeGreaterThan(8);
    }
  });

  it('a conjugate that is nowhere finite says so', () => {
    expect(open('falling', 'conjugate').listing()).toMatchObject({
      rowCount: 0,
      remark: 'The value is +∞ everywhere.',
    });
  });

  it('an error in the file is given with its line', () => {
    expect(open('broken', 'conjugate').overview.failure).toMatch(/^Line 12: .*degree/);
    expect(open('norm', 'moreau', { arguments: { λ: '-1' } }).overview.failure).toMatch(/positive/);
  });

  it('an envelope marks the edges on which it equals its function, and has a legend', () => {
    const view = open('tiny', 'envelope');
    expect(view.listing().contact).toBe('\\mathit{tiny}^{**} = \\mathit{tiny}');
    const [{ fill, strokes }] = withRole(view.draw('primal'), 'contact');
    expect([fill.length, strokes.length > 0]).toEqual([0, true]);
    expect(open('tiny', 'conjugate').listing().contact).toBeUndefined();
  });

  it('a crowded picture reaches past its view too', () => {
    const corners = Array.from({ length: 90 }, (_, k) => `(${k}, ${k * k})`);
    const view = open('many', 'conjugate', {}, load(`many(x, y) = x^2 + y^2 on polygon(${corners})`));
    expect([view.listing().rowCount, view.draw('dual').viewport.width]).toEqual([181, 700]);
  });

  it('an envelope in 3D comes with its function', () => {
    const view = open('bowls', 'envelope');
    const { surface, reference } = view.ask('surfaces', { bounds: view.overview.figures[0].home });
    expect([surface.meshes.length, reference.meshes.length]).toEqual([view.listing().rowCount, 2]);
  });
});

describe('every view of every example', () => {
  const folder = new URL('../../examples/', import.meta.url);
  const examples = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(new URL(name, folder), 'utf8')]);

  it.each([['these tests', TEXT], ...examples])('in %s is plain JSON, with LaTeX that KaTeX reads', (_, text) => {
    const document = load(text);
    const names = document.source.definitions.filter(({ kind, name }) => kind === 'function' && name !== 'broken');
    expect(names.length).toBeGreaterThan(0);
    for (const { name } of names) {
      for (const operation of ['function', 'conjugate', 'envelope']) {
        const { overview, listing, rows, draw, probe, viewports } = open(name, operation, {}, document);
        const readings = overview.figures.flatMap(({ id, handle }) =>
          handle ? [probe(id, handle.start, (viewports[id].right - viewports[id].left) / 300)] : [],
        );
        const answers = [overview, rows(), readings, overview.figures.map(({ id }) => draw(id))];
        JSON.stringify(answers, (key, value) => {
          if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} of ${name} is ${value}`);
          return value;
        });
        const sources = [
          ...[listing().title, ...listing().equations, ...overview.figures.map(({ title }) => title)],
          ...rows().flatMap(({ formula, where }) => [formula, ...where]),
          ...readings.flatMap(({ facts }) => facts),
        ];
        for (const source of sources) katex.renderToString(source, { strict: 'ignore' });
      }
    }
  });
});
