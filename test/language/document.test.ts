import { describe, expect, test } from 'vitest';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import { defaultFunction, load, parse } from '../../server/src/language';
import { formatPoint } from '../../server/src/render/notation';
import { atCursor, resultOf } from './helpers';

const TEXT = `k = 1
T = polygon((0, 0), (1, 0), (1, 1))
f(x, y) = y^2 / (y - x + k) on T
g(u, v) = u*v on T
h = conjugate(f)
assert g(1, 1) == 1
`;

/** Loads a text, and gives the first words of the statements that had to be evaluated. */
function evaluated(text, previous, options = {}) {
  const run = [];
  const onStatement = (statement) => statement && run.push(text.slice(statement.range.start).match(/\w+/)[0]);
  const document = load(text, { previous, onStatement, ...options });
  document.problems();
  return { document, run };
}

describe('across edits', () => {
  test('only what changed, and what depends on it, is evaluated again', () => {
    const first = evaluated(TEXT);
    expect(first.run).toEqual(['k', 'T', 'f', 'g', 'h', 'assert']);
    expect(evaluated(`# moved\n\n${TEXT}`, first.document).run).toEqual([]);
    const second = evaluated(TEXT.replace('k = 1', 'k = 2'), first.document);
    expect(second.run).toEqual(['k', 'f', 'h']);
    expect(resultOf(second.document, 'g').function).toBe(resultOf(first.document, 'g').function);
    expect(resultOf(second.document, 'f(1, 1)').value.toNumber()).toBe(0.5);
  });

  test('an expression keeps its result', () => {
    const first = load(TEXT);
    const smoothed = resultOf(first, 'moreau(g, 1)');
    expect(resultOf(load(`${TEXT}a = 1`, { previous: first }), 'moreau(g, 1)')).toBe(smoothed);
    expect(resultOf(load(TEXT.replace('u*v', 'u'), { previous: first }), 'moreau(g, 1)')).not.toBe(smoothed);
  });

  test('what the text no longer has is dropped', () => {
    const without = evaluated('k = 1', evaluated(TEXT).document).document;
    expect(evaluated(TEXT, without).run).toEqual(['T', 'f', 'g', 'h', 'assert']);
  });

  test('reused problems move with their statements and their polygons', () => {
    const text = TEXT.replace('T =', '\n\nT =').replace('f(x', '# note\nf(x');
    const [{ range, related }] = evaluated(text, evaluated(TEXT).document).document.problems();
    expect([range, ...related].map(({ start, end }) => text.slice(start, end))).toEqual(['(y - x + k)', '(1, 0)']);
  });

  test('a new definition turns a product into a name', () => {
    const first = load('f(x, y) = xy');
    first.problems();
    expect(resultOf(load('xy = 7\nf(x, y) = xy', { previous: first }), 'f(1, 1)').value.toNumber()).toBe(7);
  });

  test('a statement that timed out is not run, and is tried again later', () => {
    const timedOutAfter = ({ definition }) => (definition?.name === 'f' ? 5 : undefined);
    const { document, run } = evaluated(TEXT, undefined, { timedOutAfter });
    expect(run).toEqual(['k', 'T', 'g', 'assert']);
    expect(document.problems()).toMatchObject([{ code: 'limit-exceeded', detail: { seconds: 5 } }]);
    expect(evaluated(TEXT, document).run).toEqual(['f', 'h']);
  });
});

describe('expressions', () => {
  test('evaluate only what they need', () => {
    const run = [];
    load(TEXT, { onStatement: (statement) => statement && run.push(statement.definition.name) }).evaluate('g(1, 1)');
    expect(run).toEqual(['T', 'g']);
  });

  test('say whether an error is theirs or the file’s', () => {
    const document = load('a = 1/0\nb = a\nc = 1');
    expect(document.evaluate('b + 1')).toMatchObject({ where: 'file', problem: { range: { start: 6, end: 7 } } });
    expect(document.evaluate('c + zz')).toMatchObject({
      where: 'expression',
      problem: { range: { start: 4, end: 6 } },
    });
    expect(document.evaluate('c/0')).toMatchObject({ where: 'expression', problem: { range: { start: 2, end: 3 } } });
    expect(document.evaluate('')).toMatchObject({ problem: { code: 'syntax', range: { start: 0, end: 0 } } });
  });

  test.each([
    ['g', ['u', 'v']],
    ['conjugate(g)', ['s1', 's2']],
    ['conjugate(conjugate(g))', ['u', 'v']],
    ['envelope(g)', ['u', 'v']],
    ['subdifferential(g, (0, 0))', ['s1', 's2']],
    ['subdifferential(conjugate(g), (0, 0))', ['u', 'v']],
    ['argmin(g)', ['u', 'v']],
  ])('%s is in the variables %j', (expression, variables) => {
    expect(resultOf(load(TEXT), expression).variables).toEqual(variables);
  });

  test('the default function is the last one with a formula', () => {
    expect(defaultFunction(parse(TEXT)).name).toBe('g');
    expect(parse(TEXT).definitions.map(({ kind }) => kind)).toEqual([
      'number',
      'domain',
      'function',
      'function',
      'function',
    ]);
  });
});

describe('subjects', () => {
  const subject = (from, to) => {
    const { text, offset } = atCursor(TEXT.replace(from, to));
    const found = load(text).subjectAt(offset);
    const users = found?.functions?.map(({ expression }) => expression);
    return found && { ...found, marks: text.slice(found.range.start, found.range.end), users };
  };

  test('a vertex of a named polygon answers for the functions that use it', () => {
    const found = subject('(1, 0)', '(1,| 0)');
    expect(found).toMatchObject({ kind: 'point', marks: '(1, 0)', users: ['f', 'g'] });
    expect(formatPoint(found.point, 'ascii')).toBe('(1, 0)');
  });

  test('so does a named point', () => {
    expect(subject('T = polygon((0, 0)', '|A = (0, 0)\nT = polygon(A')).toMatchObject({
      kind: 'point',
      users: ['f', 'g'],
    });
  });

  test('an argument answers for the function that is called', () => {
    expect(subject('g(1, 1)', 'envelope(g)(1|, 1)')).toMatchObject({ kind: 'point', users: ['envelope(g)'] });
  });

  test('a domain has its boundary, and its users', () => {
    const found = subject('(1, 1))', '(1, 1), (1/2, 1/4))\nU = |T');
    expect([found.users, found.vertices.length, found.edges.length, found.parts.length]).toEqual([['f', 'g'], 4, 4, 2]);
    expect(subject('u*v on T', 'u*v on |T').users).toEqual(['g']);
  });

  test('functions and numbers', () => {
    expect(subject('g(u', '|g(u')).toMatchObject({ kind: 'function', expression: 'g', piecewise: { dimension: 2 } });
    expect(subject('conjugate', 'conj|ugate')).toMatchObject({ kind: 'function', expression: 'conjugate(f)' });
    expect(subject('+ k', '+ |k')).toMatchObject({ kind: 'value', result: { kind: 'number' } });
    expect(subject('u*v', 'u|*v')).toBeUndefined();
  });

  test('a site leads to its vertex, its edge or its piece', () => {
    const document = load(TEXT);
    const [{ domain }] = resultOf(document, 'f').function.piecewise().pieces;
    const located = (kind, shape) => {
      const { start, end } = document.locate(resultOf(document, 'h'), { kind, shape, origins: [0] });
      return TEXT.slice(start, end);
    };
    expect(located('vertex', Polyhedron.point(domain.vertices[1]))).toBe('(1, 0)');
    expect(located('edge', Polyhedron.along(domain.sides[1]))).toBe('(1, 0), (1, 1)');
    expect(located('face', domain)).toBe('y^2 / (y - x + k) on T');
  });
});
