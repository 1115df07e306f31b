// Formats all code with Prettier. Its settings are in package.json; it skips what .gitignore lists.
import { ensureDependencies } from './prerequisites.mjs';
import { commandScript, run, runAsScript } from './project.mjs';

/** Code only: the manual, the examples and the grammars keep their own layout. */
export const PRETTIER_ARGUMENTS = ['--cache', '--cache-strategy=content', '**/*.{ts,mjs,cjs,css}'];

await runAsScript(import.meta.url, () => {
  ensureDependencies();
  run(process.execPath, [commandScript('prettier'), '--write', '--list-different', ...PRETTIER_ARGUMENTS]);
});
