import { expect, test } from 'vitest';
import { Real } from '../../../server/src/algebra/real';
import { NOWHERE } from '../../../server/src/geometry/condition';
import { NoFigure, setPicture, svgFigure, tikzFigure } from '../../../server/src/render/plot';
import { poly } from './support';
import { all, conjugateResult } from './tables';

const texts = (svg) =>
  [...svg.matchAll(/<text [^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<\/?tspan[^>]*>/g, ''));

test('a conjugate stands beside its function, with each region and its site numbered', () => {
  const written = texts(svgFigure(conjugateResult('f', ['x', 'y'])));
  expect(written).toEqual(expect.arrayContaining(['f(x, y)', 'f*(s₁, s₂)', 'x', 'y', 's₁', 's₂']));
  expect(['3', '4'].map((number) => written.filter((text) => text === number).length)).toEqual([2, 2]);
  expect(tikzFigure(conjugateResult('f', ['θ', 'y']))).toContain('{$f(\\theta, y)$}');
});

test("users' names stay text", () => {
  const result = conjugateResult('<script>&"\u0000', ['}$\\input{x}%', '</text>']);
  const svg = svgFigure(result);
  expect(new Set(svg.match(/<[a-z]+/g))).toEqual(
    new Set(['<svg', '<title', '<rect', '<g', '<path', '<circle', '<text', '<tspan']),
  );
  expect(svg.match(/<text /g)).toHaveLength(svg.match(/<\/text>/g).length);
  expect(svg).not.toMatch(/&(?!#\d+;)|\0/);
  const [, ...tikz] = tikzFigure(result).split('\n');
  expect(tikz.join()).not.toMatch(/\\input|%/);
});

test('a number has no figure', () => {
  expect(() => svgFigure({ kind: 'number', value: Real.ONE })).toThrow(NoFigure);
  expect(() => tikzFigure({ kind: 'number', value: 'inf' })).toThrow('A number has no figure');
});

test.each([
  [1e-12, 3e-12, 's / 10⁻¹²'],
  [1e12, 3e12, 's / 10¹²'],
  [1e9, 1e9 + 2, 's − 1000000000'],
])('ticks from %d to %d stay short', (from, to, name) => {
  const set = {
    dimension: 1,
    where: all(poly(-from, 1), poly(to, -1)),
    approximateNodes: () => [from, to].map((x) => ({ x, y: 0 })),
  };
  const written = texts(setPicture(set, ['s']));
  expect(written.pop()).toBe(name);
  expect(written).toContain('2');
});

test('the empty set says so', () => {
  expect(texts(setPicture({ dimension: 2, where: NOWHERE, approximateNodes: () => [] }, ['x', 'y']))).toContain('∅');
});
