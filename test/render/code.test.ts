import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { codeName, presented, render } from '../../server/src/render';
import { C_COMPILER, NUMPY } from '../runner/tools.mjs';
import { atExtremes, gallery, underHostileNames } from './gallery';
import { columnsOf, expectEngineValues, runTool, scratchFolder, toolOrSkip } from './programs';

const GALLERY = gallery();
const ROUNDED = GALLERY.filter(({ expression }) => /^conjugate\((first|bowls|huge|cup)\)/.test(expression)).map(
  (exhibit) => ({ ...exhibit, result: presented(exhibit.result, { digits: 15 }) }),
);
const EXHIBITS = [...GALLERY, ...ROUNDED, ...atExtremes(), ...underHostileNames(GALLERY)];

test('C keeps its lines short, in a long condition and in the comment on a long number', () => {
  const ring = Array.from({ length: 200 }, (_, k) => `(${k}, ${k * k})`);
  const document = load(`f(x, y) = 0 on polygon(${ring})\na = (123456789/987654321 + 1/7)^16`);
  for (const expression of ['f', 'a*a*a*a']) {
    const lines = render(document.evaluate(expression).result, 'c').split('\n');
    expect(lines.join('').length).toBeGreaterThan(1000);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(120);
  }
});

test('the gallery has searches, roots, 0/0 points and poles', () => {
  const json = GALLERY.map(({ result }) => render(result, 'json')).join();
  for (const feature of ['min(t in', 'sqrt(', '"limits"', '"-inf"', '==']) expect(json).toContain(feature);
});

test('Python gives the values of the engine, for arrays and for numbers, without warnings', () => {
  const python = toolOrSkip(NUMPY);
  const folder = scratchFolder();
  const calls = EXHIBITS.map((exhibit, k) => {
    fs.writeFileSync(path.join(folder, `export${k}.py`), render(exhibit.result, 'python'));
    const columns = columnsOf(exhibit).map((column) => `[${column}]`);
    return `import export${k}\nshow(export${k}.${codeName(exhibit.result)}, ${columns.join(', ')})`;
  });
  const show = `
import numpy
def show(f, *columns):
    values = f(*columns) if columns else [f]
    if columns:
        single = f(*(column[-1] for column in columns))
        assert numpy.ndim(single) == 0 and numpy.isclose(single, values[-1])
        assert f(*(numpy.zeros((2, 3)) for _ in columns)).shape == (2, 3)
    print(*map(float, values))`;
  fs.writeFileSync(path.join(folder, 'main.py'), [show, ...calls].join('\n'));
  expectEngineValues(EXHIBITS, runTool(python, ['-W', 'error', 'main.py'], folder));
});

test('C gives the values of the engine, without warnings, with all the exports in one file', () => {
  const compiler = toolOrSkip(C_COMPILER);
  const folder = scratchFolder();
  const exports = EXHIBITS.map(({ result }, k) =>
    render(result, 'c').replace(new RegExp(`\\b${codeName(result)}(?=\\(|_search| = [^f]*;$)`, 'g'), `$&${k}`),
  );
  const calls = EXHIBITS.map((exhibit, k) => {
    const columns = columnsOf(exhibit);
    const call = columns.length ? `(${columns.map((_, n) => `c${n}[k]`).join(', ')})` : '';
    return `{ ${columns.map((column, n) => `static const double c${n}[] = {${column}};`).join(' ')}
      for (int k = 0; k < ${exhibit.samples().length}; k++)
        printf("%.17g ", (double)${codeName(exhibit.result)}${k}${call});
      puts(""); }`;
  });
  const program = ['#include <stdio.h>', ...exports, 'int main(void) {', ...calls, '}', ''].join('\n');
  fs.writeFileSync(path.join(folder, 'main.c'), program);
  runTool(
    compiler,
    ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', 'main.c', '-o', 'main.exe', '-lm'],
    folder,
  );
  expectEngineValues(EXHIBITS, runTool(path.join(folder, 'main.exe'), [], folder));
});
