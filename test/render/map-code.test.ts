import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { codeName, render } from '../../server/src/render';
import { C_COMPILER, NUMPY } from '../runner/tools.mjs';
import { expectImages, listed, mapGallery } from './map-gallery';
import { runTool, scratchFolder, toolOrSkip } from './programs';

const EXHIBITS = mapGallery();

test('Python gives the images of the engine, for arrays and for numbers, without warnings', () => {
  const python = toolOrSkip(NUMPY);
  const folder = scratchFolder();
  const calls = EXHIBITS.map(({ result, columns }, k) => {
    fs.writeFileSync(path.join(folder, `export${k}.py`), render(result, 'python'));
    const lists = columns.map((column) => `[${listed(column, 'numpy.nan', 'numpy.inf')}]`);
    return `import export${k}\nshow(export${k}.${codeName(result)}, ${lists.join(', ')})`;
  });
  const show = `
import numpy
def parts(image):
    return image if isinstance(image, tuple) else (image,)
def show(f, *columns):
    single = parts(f(*(column[3] for column in columns)))
    matrices = parts(f(*(numpy.zeros((2, 3)) for _ in columns)))
    for values, one, matrix in zip(parts(f(*columns)), single, matrices):
        assert numpy.ndim(one) == 0 and numpy.isclose(one, values[3], equal_nan=True) and matrix.shape == (2, 3)
        print(*map(float, values))`;
  fs.writeFileSync(path.join(folder, 'main.py'), [show, ...calls].join('\n'));
  expectImages(EXHIBITS, runTool(python, ['-W', 'error', 'main.py'], folder));
});

test('C gives the images of the engine, without warnings, with all the exports in one file', () => {
  const compiler = toolOrSkip(C_COMPILER);
  const folder = scratchFolder();
  const calls = EXHIBITS.map(({ result, columns, expected }) => {
    const at = columns.map((_, n) => `c${n}[k]`).join(', ');
    const name = codeName(result);
    const call = expected.length > 1 ? `${name}(${at}, &image[0], &image[1])` : `image[0] = ${name}(${at})`;
    return `{ ${columns.map((column, n) => `const double c${n}[] = {${listed(column, 'NAN', 'INFINITY')}};`).join(' ')}
      for (int part = 0; part < ${expected.length}; part++) {
        for (int k = 0; k < ${columns[0].length}; k++) { double image[2]; ${call}; printf("%.17g ", image[part]); }
        puts("");
      } }`;
  });
  const exports = EXHIBITS.map(({ result }) => render(result, 'c'));
  fs.writeFileSync(
    path.join(folder, 'main.c'),
    ['#include <stdio.h>', ...exports, 'int main(void) {', ...calls, '}', ''].join('\n'),
  );
  runTool(
    compiler,
    ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', 'main.c', '-o', 'main.exe', '-lm'],
    folder,
  );
  expectImages(EXHIBITS, runTool(path.join(folder, 'main.exe'), [], folder));
});
