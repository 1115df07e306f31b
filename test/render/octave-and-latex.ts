// Runs exports in GNU Octave and in pdflatex.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { findTool, runTool, scratchFolder } from './programs';

const SHOW = "show = @(values) fprintf('%s\\n', sprintf('%.17g ', values));";
const PREAMBLE = '\\documentclass{article}\n\\usepackage[margin=1in]{geometry}\n\\usepackage{amsmath,tikz}';

/** What the statements print, run in a folder of exports. They may call `show`, which prints its values on one line. */
export function runOctave(statements: string[], folder: string): string {
  const octave = findTool(['octave-cli', 'octave'], ['--version'], 'Install GNU Octave: "apt-get install octave".');
  fs.writeFileSync(path.join(folder, 'main.m'), [SHOW, ...statements].join('\n'));
  return runTool(octave, ['--no-init-file', '--quiet', 'main.m'], folder);
}

/** Statements that fail unless a function keeps to the syntax that Octave shares with MATLAB, and takes matrices. */
export function portabilityChecks(name: string, arity: number): string {
  const extensions = (state: string) => `warning('${state}', 'Octave:language-extension');`;
  const strictly = `${extensions('error')} ${name}(${Array(arity).fill(0)}); ${extensions('off')}`;
  return `${strictly} assert(size(${name}(${['zeros(2, 3)', '1'].slice(0, arity)})), [2, 3]);`;
}

/** Sets the parts as the paragraphs of an article, and keeps a copy of it if a path is given. */
export function expectWithinPage(parts: string[], copy?: string): void {
  const advice = 'Install LaTeX with TikZ: "apt-get install texlive-latex-base texlive-pictures".';
  const pdflatex = findTool(['pdflatex'], ['--version'], advice);
  const folder = scratchFolder();
  const document = [PREAMBLE, '\\begin{document}', ...parts, '\\end{document}'].join('\n\n');
  fs.writeFileSync(path.join(folder, 'paper.tex'), document);
  const log = runTool(pdflatex, ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], folder);
  if (copy) fs.copyFileSync(path.join(folder, 'paper.pdf'), copy);
  expect(log.match(/^Overfull.*/gm) ?? []).toEqual([]);
}
