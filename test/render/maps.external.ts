import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { codeName, render } from '../../server/src/render';
import { expectImages, listed, mapGallery } from './map-gallery';
import { expectWithinPage, portabilityChecks, runOctave } from './octave-and-latex';
import { scratchFolder } from './programs';

const EXHIBITS = mapGallery();

test('Octave gives the images of the engine, in the syntax that it shares with MATLAB', () => {
  const folder = scratchFolder();
  const calls = EXHIBITS.map(({ result, columns, expected }) => {
    const name = codeName(result);
    fs.writeFileSync(path.join(folder, `${name}.m`), `${render(result, 'matlab')}\n`);
    const parts = expected.map((_, k) => `part${k}`);
    const lists = columns.map((column) => `[${listed(column, 'NaN', 'Inf')}]`);
    return `${portabilityChecks(name, columns.length)} [${parts}] = ${name}(${lists}); ${parts.map((part) => `show(${part});`).join(' ')}`;
  });
  expectImages(EXHIBITS, runOctave(calls, folder));
});

test('pdflatex sets every map within the page', () => {
  const parts = EXHIBITS.flatMap(({ result }) => [render(result, 'latex'), `\\noindent ${render(result, 'tikz')}`]);
  expectWithinPage(parts);
});
