import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { hoverCard } from '../../server/src/ide/hover';
import { markup } from '../../server/src/ide/markup';
import { mesh } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';
import { marked } from './cursor';

function card(text, hasPictures = false) {
  const { file, offset } = marked(text);
  return hoverCard(load(file.text), offset, hasPictures);
}

/** Its lines, with the columns of tables set apart by " | ". */
function hover(text) {
  const { value } = markup(card(text)?.blocks ?? [], 'plaintext');
  return value.split(/\n+/).map((line) => line.replace(/ {2,}/g, ' | '));
}

const T = 'polygon((0, 0), (1, 0), (1, 1))';
const XY = `g(x, y) = x*y on ${T}\n`;

describe('a point', () => {
  it('has the value and the subdifferential, with a picture, also where the formula reads 0/0', () => {
    const text = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (|1, 0), (1, 1))';
    expect(hover(text)).toEqual(['f(1, 0) = 0', expect.stringMatching(/^∂f\(1, 0\) = \{.*\(s₁ \+ s₂\)² ≤ 4s₁/)]);
    expect(card(text, true).blocks.at(-1)).toMatchObject({ kind: 'picture', svg: expect.stringContaining('<svg') });
  });

  it('of a named polygon answers for the functions that use it', () => {
    const lines = hover('P = polygon((0, 0), (1, 0), |(1, 1))\nf(x, y) = x on P\ng(x, y) = 2y on P\nh(x, y) = 7');
    expect(lines.filter((line) => !line.startsWith('∂'))).toEqual(['f(1, 1) = 1', 'g(1, 1) = 2']);
  });

  it('says why a subdifferential is empty', () => {
    expect(hover(`${XY}show g(|1/2, 1/4)`)).toEqual([
      'g(1/2, 1/4) = 1/8',
      '∂g(1/2, 1/4) = ∅',
      'It is empty because g is not convex and lies above its convex envelope here: g**(1/2, 1/4) = 1/12. For local slopes use clarke.',
    ]);
    expect(hover(`${XY}show g(|5, 0)`).at(-1)).toBe(
      'It is empty because the point is outside the domain of g. The local notion, clarke, is empty too.',
    );
  });

  it.each(['envelope(g)(|1/2, 1/4)', '|subdifferential(envelope(g), (1/2, 1/4))'])(
    'of an envelope has its cut: %s',
    (call) => {
      const lines = hover(`${XY}show ${call}`);
      expect(lines.slice(0, 3)).toEqual([
        'g**(1/2, 1/4) = 1/12',
        '∂g**(1/2, 1/4) = {(1/9, 5/9)}',
        'Supporting plane: (x + 5y − 1)/9',
      ]);
      expect(lines).toEqual(expect.arrayContaining(['3/4 | (1/3, 1/3) | 1/9', '1/4 | (1, 0) | 0']));
    },
  );

  it('is a number for a function of one variable', () => {
    expect(hover('f(t) = max(0, 1 - t)\nshow f(|1)')).toEqual(['f(1) = 0', '∂f(1) = [−1, 0]']);
  });
});

describe('a function', () => {
  it('has its normal form, its convexity and ∂f over each vertex, edge and the interior', () => {
    const lines = hover(`|f(x, y) = (2y^2)/(2y - 2x + 2) on ${T}`);
    expect(lines.slice(0, 2)).toEqual(['f(x, y) = y²/(y − x + 1)', 'Convex.']);
    expect(
      lines
        .slice(3)
        .map((line) => line.split(' ')[0])
        .join(' '),
    ).toBe('vertex vertex vertex edge edge edge interior');
    expect(lines).toContain('edge (0, 0)–(1, 0) | s₁ = 0, s₂ ≤ 0');
    expect(lines.at(-1)).toContain('(s₁ + s₂)² = 4s₁');
    expect(hover(`|${XY}`)).toEqual(expect.arrayContaining(['Not convex.', 'interior | ∅']));
  });

  it('does not show how a non-convex polygon was cut up', () => {
    const lines = hover('|f(x, y) = x on polygon((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2))');
    const count = (word) => lines.filter((line) => line.startsWith(word)).length;
    expect(['vertex', 'edge', 'interior'].map(count)).toEqual([6, 6, 1]);
  });

  it('tells apart the pieces that abs and max make', () => {
    expect(hover('|f(x, y) = abs(x) + abs(y)')).toContain('x > 0, y < 0 | {(1, −1)}');
    expect(hover('|f(t) = max(0, 1 - t)')).toEqual(
      expect.arrayContaining(['f(t) = max(1 − t, 0)', 't = 1 | [−1, 0]', 't < 1 | {−1}']),
    );
  });

  it.each([
    ['|conjugate(f)', '0 | s ∈ [−1, 1]'],
    ['|envelope(f)', 'f**(x) = |x|'],
    ['|moreau(f, 1)', 'x²/2 | |x| ≤ 1'],
    ['|concave_envelope(g)', 'y | 0 ≤ y ≤ x ≤ 1'],
    ['|prox(f, 1, 3)', '{2}'],
    ['|argmin(f)', '{0}'],
    ['|minimum(g)', '= 0'],
  ])('%s has its result and its documentation', (call, line) => {
    const lines = hover(`f(x) = abs(x)\n${XY}show ${call}`);
    expect(lines).toContain(line);
    expect(lines.at(-2).startsWith(call.slice(1, call.indexOf('(') + 1))).toBe(true);
  });
});

describe('a domain', () => {
  it('has its vertices and the subdifferentials over its edges', () => {
    const lines = hover(`|P = ${T}\ng(x, y) = x*y on P`);
    expect(lines.slice(0, 3)).toEqual(['Convex polygon', '3 vertices: (0, 0), (1, 0), (1, 1)', 'over | ∂g']);
    expect(lines.slice(3)).toHaveLength(3);
  });
});

describe('a hover', () => {
  it('is absent in comments and on broken lines', () => {
    expect(card('k = 1 # |k')).toBeUndefined();
    expect(card('|k = 1 +* 2')).toBeUndefined();
  });

  it('stays short on a polygon of 10,000 vertices', () => {
    const vertices = Array.from({ length: 10_000 }, (_, k) => `(${k}, ${k * k})`);
    const text = `P = polygon(${vertices.join(', ')})\nf(x, y) = x^2 + y^2 on P\nshow conjugate(f)`;
    const document = load(text);
    const at = (needle) => markup(hoverCard(document, text.indexOf(needle), false).blocks, 'plaintext').value;
    expect(at('P =')).toContain('10,000 vertices');
    expect(at('(5, 25)')).toContain('f(5, 25) = 650');
    expect(at('f(x')).not.toContain('edge');
    for (const needle of ['P =', '(5, 25)', 'f(x', 'conjugate']) expect(at(needle).length).toBeLessThan(1000);
  });

  it('does not compute the conjugate of a large function unasked', () => {
    const text = `${sourceText(mesh(new Random(1), 6))}\nh = conjugate(f)`;
    expect(hover(text.replace('h = ', '|h = ')).at(-1)).toContain('Open the preview');
    expect(hover(`|${text}`).filter((line) => /^(edge|interior)/.test(line))).toEqual([]);
  });
});

describe('Markdown', () => {
  const markdown = (...blocks) => markup(blocks, 'markdown').value;

  it('keeps text as text', () => {
    const text = '- f** <b> [a](command:x) a_1_ $(bug) http://a.b';
    expect(markdown({ kind: 'text', text })).toBe(
      '\\- f\\*\\* \\<b\\> \\[a\\](command:x) a\\_1\\_ \\$(bug) http\\://a.b',
    );
    expect(markdown({ kind: 'table', head: ['|x|'], rows: [] })).toBe('| \\|x\\| |\n| :-- |');
  });

  it('spaces columns with an entity only for an editor that renders HTML', () => {
    const table = { kind: 'table', head: ['a', 'b'], rows: [['1', '2']] };
    expect(markdown(table)).toBe('| a | b |\n| :-- | :-- |\n| 1 | 2 |');
    expect(markup([table], 'markdown', true).value).toContain('| 1&emsp; | 2 |');
  });

  it('fences code so that it cannot get out', () => {
    expect(markdown({ kind: 'code', text: '# ````\n```' })).toBe('`````plq\n# ````\n```\n`````');
  });
});

describe('short forms and decimals', () => {
  it('a function has its short form', () => {
    expect(hover('|f(x, y) = abs(x) + abs(y)')[0]).toBe('f(x, y) = |x| + |y|');
    expect(hover('|f(x) = abs(x - 1)')[0]).toBe('f(x) = |x − 1|');
  });

  it('a decimal that was written stays one', () => {
    const line = 'f(x, y) = 0.132186*x*y on polygon((0, 0), (1.5, 0), (1.5, 0.132186))';
    for (const text of [`|${line}`, line.replace('poly', 'po|ly'), line.replace('(1.5, 0.1', '(|1.5, 0.1')]) {
      expect(hover(text).join()).toContain('0.132186');
      expect(hover(text).join()).not.toContain('66093');
    }
  });
});
