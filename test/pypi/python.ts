// Runs a script beside exported code, in the virtual environment.
import fs from 'node:fs';
import path from 'node:path';
import { runTool, scratchFolder } from '../render/programs';
import { ensureEnvironment } from './environment.mjs';

/** The script is a file in this folder. It can import each of `modules` by its name, and prints JSON on its last line. */
export function runPython(script: string, modules: Record<string, string>, args: string[] = []) {
  const folder = scratchFolder();
  for (const [name, code] of Object.entries(modules)) fs.writeFileSync(path.join(folder, `${name}.py`), code);
  fs.copyFileSync(path.join(import.meta.dirname, script), path.join(folder, script));
  const output = runTool(ensureEnvironment(), [script, ...args], folder);
  return JSON.parse(output.trim().split('\n').at(-1));
}
