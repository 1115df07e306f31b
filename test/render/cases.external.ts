import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { render } from '../../server/src/render';
import { casesGallery, expectAgreement } from './cases-gallery';
import { expectWithinPage, runOctave } from './octave-and-latex';
import { scratchFolder } from './programs';

const EXHIBITS = casesGallery();

test('Octave branches on the cases, and raises an error outside the assumptions', () => {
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
  expectAgreement(EXHIBITS, runOctave(calls, folder));
});

test('pdflatex sets every result with parameters within the page', () => {
  const parts = EXHIBITS.flatMap(({ result }) => [
    render(result, 'latex'),
    ...(result.of === 'number' ? [] : [`\\noindent ${render(result, 'tikz')}`]),
  ]);
  expectWithinPage(parts);
});
