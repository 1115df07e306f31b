import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { render } from '../../server/src/render';
import { casesGallery, expectAgreement } from './cases-gallery';
import { findTool, runTool, scratchFolder } from './programs';

const EXHIBITS = casesGallery();

test('Octave branches on the cases, and raises an error outside the assumptions', () => {
  const octave = findTool(['octave-cli', 'octave'], ['--version'], 'Install GNU Octave: "apt-get install octave".');
  const folder = scratchFolder();
  const calls = EXHIBITS.flatMap(({ name, points, size, trials, forbidden, sources }) => {
    for (const [file, code] of sources('matlab')) {
      // A plain number is exported as a statement, which a script of the same name could not run.
      const script = code.startsWith('function')
        ? code
        : `function value = ${file}()\n${code.replace(file, 'value')}\nend`;
      fs.writeFileSync(path.join(folder, `${file}.m`), `${script}\n`);
    }
    const columns = points[0].map((_, k) => `[${points.map((point) => point[k])}]`);
    const parts = size > 1 ? '[a, b]' : '[a]';
    const line = (callee: string, given: readonly unknown[]) => `${parts} = ${callee}(${given}); show(${parts});`;
    return [
      ...trials.flatMap(({ name: plain, values }) => [line(name, [...columns, ...values]), line(plain, columns)]),
      `try, ${name}(${[...columns, ...forbidden]}); catch e, if strcmp(e.identifier, 'plq:parameters'), disp('refused'); end, end`,
    ];
  });
  const show = "show = @(values) fprintf('%s\\n', sprintf('%.17g ', values));";
  fs.writeFileSync(path.join(folder, 'main.m'), [show, ...calls].join('\n'));
  expectAgreement(EXHIBITS, runTool(octave, ['--no-init-file', '--quiet', 'main.m'], folder));
});

test('pdflatex sets every result with parameters within the page', () => {
  const advice = 'Install LaTeX with TikZ: "apt-get install texlive-latex-base texlive-pictures".';
  const pdflatex = findTool(['pdflatex'], ['--version'], advice);
  const folder = scratchFolder();
  const parts = EXHIBITS.flatMap(({ result }) => [
    render(result, 'latex'),
    ...(result.of === 'number' ? [] : [`\\noindent ${render(result, 'tikz')}`]),
  ]);
  const preamble = '\\documentclass{article}\n\\usepackage[margin=1in]{geometry}\n\\usepackage{amsmath,tikz}';
  fs.writeFileSync(
    path.join(folder, 'paper.tex'),
    [preamble, '\\begin{document}', ...parts, '\\end{document}'].join('\n\n'),
  );
  const log = runTool(pdflatex, ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], folder);
  expect(log.match(/^Overfull.*/gm) ?? []).toEqual([]);
});
