import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codeName, render } from '../../server/src/render';
import { expectImages, listed, mapGallery } from './map-gallery';
import { findTool, runTool, scratchFolder } from './programs';

const EXHIBITS = mapGallery();

test('Octave gives the images of the engine, in the syntax that it shares with MATLAB', () => {
  const octave = findTool(['octave-cli', 'octave'], ['--version'], 'Install GNU Octave: "apt-get install octave".');
  const folder = scratchFolder();
  const extensions = (state: string) => `warning('${state}', 'Octave:language-extension');`;
  const calls = EXHIBITS.map(({ result, columns, expected }) => {
    const name = codeName(result);
    fs.writeFileSync(path.join(folder, `${name}.m`), `${render(result, 'matlab')}\n`);
    const parts = expected.map((_, k) => `part${k}`);
    const strictly = `${extensions('error')} ${name}(${columns.map(() => 0)}); ${extensions('off')}`;
    const matrix = `assert(size(${name}(${['zeros(2, 3)', '1'].slice(0, columns.length)})), [2, 3]);`;
    const lists = columns.map((column) => `[${listed(column, 'NaN', 'Inf')}]`);
    return `${strictly} ${matrix} [${parts}] = ${name}(${lists}); ${parts.map((part) => `show(${part});`).join(' ')}`;
  });
  const show = "show = @(values) fprintf('%s\\n', sprintf('%.17g ', values));";
  fs.writeFileSync(path.join(folder, 'main.m'), [show, ...calls].join('\n'));
  expectImages(EXHIBITS, runTool(octave, ['--no-init-file', '--quiet', 'main.m'], folder));
});

test('pdflatex sets every map within the page', () => {
  const advice = 'Install LaTeX with TikZ: "apt-get install texlive-latex-base texlive-pictures".';
  const pdflatex = findTool(['pdflatex'], ['--version'], advice);
  const folder = scratchFolder();
  const parts = EXHIBITS.flatMap(({ result }) => [render(result, 'latex'), `\\noindent ${render(result, 'tikz')}`]);
  const preamble = '\\documentclass{article}\n\\usepackage[margin=1in]{geometry}\n\\usepackage{amsmath,tikz}';
  fs.writeFileSync(
    path.join(folder, 'paper.tex'),
    [preamble, '\\begin{document}', ...parts, '\\end{document}'].join('\n\n'),
  );
  const log = runTool(pdflatex, ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], folder);
  expect(log.match(/^Overfull.*/gm) ?? []).toEqual([]);
});
