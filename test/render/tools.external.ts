import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codeName, render } from '../../server/src/render';
import { codeOf, EXPORTS, judge, samplesOf } from './exported-cuts';
import { gallery, underHostileNames } from './gallery';
import { columnsOf, expectEngineValues, findTool, runTool, scratchFolder } from './programs';

const GALLERY = gallery();
const EXHIBITS = [...GALLERY, ...underHostileNames(GALLERY)];

test('Octave gives the values of the engine, in the syntax that it shares with MATLAB', () => {
  const octave = findTool(['octave-cli', 'octave'], ['--version'], 'Install GNU Octave: "apt-get install octave".');
  const folder = scratchFolder();
  const extensions = (state: string) => `warning('${state}', 'Octave:language-extension');`;
  const calls = EXHIBITS.map((exhibit, k) => {
    const name = codeName(exhibit.result);
    const code = render(exhibit.result, 'matlab');
    const columns = columnsOf(exhibit).map((column) => `[${column}]`);
    if (!columns.length) return `${code}\nshow(${name});`;
    fs.mkdirSync(path.join(folder, `export${k}`));
    fs.writeFileSync(path.join(folder, `export${k}`, `${name}.m`), `${code}\n`);
    const matrix = `assert(size(${name}(${['zeros(2, 3)', '1'].slice(0, columns.length)})), [2, 3]);`;
    const strictly = `${extensions('error')} ${name}(${columns.map(() => 0)}); ${extensions('off')}`;
    return `cd export${k}; clear ${name}; ${strictly} show(${name}(${columns})); ${matrix} cd ..;`;
  });
  const show = "show = @(values) fprintf('%s\\n', sprintf('%.17g ', values));";
  fs.writeFileSync(path.join(folder, 'main.m'), [show, ...calls].join('\n'));
  expectEngineValues(EXHIBITS, runTool(octave, ['--no-init-file', '--quiet', 'main.m'], folder));
});

test.each(EXPORTS)('$title in Octave is valid in its safe mode', (exported) => {
  const octave = findTool(['octave-cli', 'octave'], ['--version'], 'Install GNU Octave: "apt-get install octave".');
  const [folder, { name, code }, samples] = [scratchFolder(), codeOf(exported, 'matlab'), samplesOf(exported, 25)];
  fs.writeFileSync(path.join(folder, `${name}.m`), `${code}\n`);
  const calls = samples.flatMap(({ given }) =>
    ['', ', true'].map((mode) => `[p, q, r] = ${name}(${given}${mode}); fprintf('%.17g ', p, q, r);`),
  );
  fs.writeFileSync(path.join(folder, 'main.m'), calls.join('\n'));
  const cuts = runTool(octave, ['--no-init-file', '--quiet', 'main.m'], folder).trim().split(' ').map(Number);
  const { invalid, losses } = judge(exported, samples, cuts);
  expect(invalid).toEqual([]);
  expect(losses[12]).toBeLessThan(1e-12);
});

test('pdflatex sets every formula and figure within the page', () => {
  const advice = 'Install LaTeX with TikZ: "apt-get install texlive-latex-base texlive-pictures".';
  const pdflatex = findTool(['pdflatex'], ['--version'], advice);
  const folder = scratchFolder();
  const fitsOnALine = ({ result }) => result.kind === 'number' || result.variables.join('').length < 40;
  const parts = EXHIBITS.filter((exhibit) => fitsOnALine(exhibit) && exhibit.expression.length < 40).flatMap(
    ({ result }, k) => [
      render(result, 'latex'),
      ...(result.kind !== 'number' && (k < GALLERY.length || k % 8 === 0)
        ? [`\\noindent ${render(result, 'tikz')}`]
        : []),
    ],
  );
  const preamble = '\\documentclass{article}\n\\usepackage[margin=1in]{geometry}\n\\usepackage{amsmath,tikz}';
  const document = [preamble, '\\begin{document}', ...parts, '\\end{document}'].join('\n\n');
  fs.writeFileSync(path.join(folder, 'paper.tex'), document);
  const log = runTool(pdflatex, ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], folder);
  if (process.env.PLQ_PDF) fs.copyFileSync(path.join(folder, 'paper.pdf'), process.env.PLQ_PDF);
  expect(log.match(/^Overfull.*/gm) ?? []).toEqual([]);
});
