import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { C_COMPILER, NUMPY } from '../runner/tools.mjs';
import { casesGallery, expectAgreement } from './cases-gallery';
import { runTool, scratchFolder, toolOrSkip } from './programs';

const EXHIBITS = casesGallery();

test('Python branches on the cases without warnings, and raises an error outside the assumptions', () => {
  const python = toolOrSkip(NUMPY);
  const folder = scratchFolder();
  const calls = EXHIBITS.flatMap(({ name, points, trials, forbidden, sources }) => {
    for (const [file, code] of sources('python')) fs.writeFileSync(path.join(folder, `${file}.py`), code);
    const columns = points[0].map((_, k) => `[${points.map((point) => point[k])}]`);
    return [
      `from ${name} import ${name}`,
      ...trials.flatMap(({ name: plain, values }) => [
        `from ${plain} import ${plain}`,
        `show(${name}(${[...columns, ...values]}))`,
        `show(${plain}${columns.length ? `(${columns})` : ''})`,
      ]),
      `try: ${name}(${[...columns, ...forbidden]})`,
      'except ValueError: print("refused")',
    ];
  });
  const show = 'import numpy\ndef show(values): print(*map(float, numpy.ravel(values)))';
  fs.writeFileSync(path.join(folder, 'main.py'), [show, ...calls].join('\n'));
  expectAgreement(EXHIBITS, runTool(python, ['-W', 'error', 'main.py'], folder));
});

test('C branches on the cases without warnings, and sets errno outside the assumptions', () => {
  const compiler = toolOrSkip(C_COMPILER);
  const folder = scratchFolder();
  const calls = EXHIBITS.flatMap(({ name, points, size, trials, forbidden }) => {
    const call = (callee: string, given: readonly unknown[]) =>
      size > 1
        ? `${callee}(${given}, &image[0], &image[1])`
        : `image[0] = ${callee}${given.length ? `(${given})` : ''}`;
    const at = points[0].map((_, n) => `at[k][${n}]`);
    const table = at.length ? `const double at[][${at.length}] = {${points.map((point) => `{${point}}`)}};` : '';
    const line = (text: string) =>
      `{ ${table} for (int k = 0; k < ${points.length}; k++) { ${text}; for (int n = 0; n < ${size}; n++) printf("%.17g ", image[n]); } puts(""); }`;
    return [
      ...trials.flatMap(({ name: plain, values }) => [line(call(name, [...at, ...values])), line(call(plain, at))]),
      `errno = 0; ${call(name, [...points[0], ...forbidden])}; if (errno == EDOM && !(image[0] >= 0)) puts("refused");`,
    ];
  });
  const exports = EXHIBITS.flatMap(({ sources }) => sources('c').map(([, code]) => code));
  const main = ['#include <stdio.h>', ...exports, 'int main(void) {', 'double image[2];', ...calls, '}', ''];
  fs.writeFileSync(path.join(folder, 'main.c'), main.join('\n'));
  runTool(
    compiler,
    ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', 'main.c', '-o', 'main.exe', '-lm'],
    folder,
  );
  expectAgreement(EXHIBITS, runTool(path.join(folder, 'main.exe'), [], folder));
});
