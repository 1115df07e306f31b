import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codeName, render } from '../../server/src/render';
import { codeOf, EXPORTS, judge, samplesOf } from './exported-cuts';
import { gallery, underHostileNames } from './gallery';
import { expectWithinPage, portabilityChecks, runOctave } from './octave-and-latex';
import { columnsOf, expectEngineValues, scratchFolder } from './programs';

const GALLERY = gallery();
const EXHIBITS = [...GALLERY, ...underHostileNames(GALLERY)];

test('Octave gives the values of the engine, in the syntax that it shares with MATLAB', () => {
  const folder = scratchFolder();
  const calls = EXHIBITS.map((exhibit, k) => {
    const name = codeName(exhibit.result);
    const code = render(exhibit.result, 'matlab');
    const columns = columnsOf(exhibit).map((column) => `[${column}]`);
    if (!columns.length) return `${code}\nshow(${name});`;
    fs.mkdirSync(path.join(folder, `export${k}`));
    fs.writeFileSync(path.join(folder, `export${k}`, `${name}.m`), `${code}\n`);
    return `cd export${k}; clear ${name}; ${portabilityChecks(name, columns.length)} show(${name}(${columns})); cd ..;`;
  });
  expectEngineValues(EXHIBITS, runOctave(calls, folder));
});

test.each(EXPORTS)('$title in Octave is valid in its safe mode', (exported) => {
  const [folder, { name, code }, samples] = [scratchFolder(), codeOf(exported, 'matlab'), samplesOf(exported, 25)];
  fs.writeFileSync(path.join(folder, `${name}.m`), `${code}\n`);
  const calls = samples.flatMap(({ given }) =>
    ['', ', true'].map((mode) => `[p, q, r] = ${name}(${given}${mode}); fprintf('%.17g ', p, q, r);`),
  );
  const cuts = runOctave(calls, folder).trim().split(' ').map(Number);
  const { invalid, losses } = judge(exported, samples, cuts);
  expect(invalid).toEqual([]);
  expect(losses[12]).toBeLessThan(1e-12);
});

test('pdflatex sets every formula and figure within the page', () => {
  const fitsOnALine = ({ result }) => result.kind === 'number' || result.variables.join('').length < 40;
  const parts = EXHIBITS.filter((exhibit) => fitsOnALine(exhibit) && exhibit.expression.length < 40).flatMap(
    ({ result }, k) => [
      render(result, 'latex'),
      ...(result.kind !== 'number' && (k < GALLERY.length || k % 8 === 0)
        ? [`\\noindent ${render(result, 'tikz')}`]
        : []),
    ],
  );
  expectWithinPage(parts, process.env.PLQ_PDF);
});
