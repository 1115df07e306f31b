// npm run bench -- [part ...]
// Each *.bench.ts runs alone in a process of its own. Speeds are ratios of times from that one run.
import fs from 'node:fs';
import path from 'node:path';
import { ScriptError, explain, runAsScript, say } from '../../client/scripts/project.mjs';
import { callDefault } from '../runner/typescript.mjs';

const ENDING = '.bench.ts';

/** In Markdown, as docs/performance.md has it. */
function table(rows) {
  const verdict = (met) => (met === undefined ? '' : met ? 'yes' : 'NO');
  const cells = rows.map(({ name, figure, target, met }) => [name, figure, target ?? '', verdict(met)].map(String));
  const head = ['measure', 'figure', 'target', 'met'];
  const widths = head.map((title, k) => Math.max(title.length, ...cells.map((row) => row[k].length)));
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...cells];
  return lines.map((row) => `| ${row.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`).join('\n');
}

await runAsScript(import.meta.url, async (chosen) => {
  const files = fs.readdirSync(import.meta.dirname).filter((file) => file.endsWith(ENDING));
  const parts = files.map((file) => file.slice(0, -ENDING.length)).sort();
  const unknown = chosen.find((part) => !parts.includes(part));
  if (unknown) throw new ScriptError(`No part "${unknown}". The parts are ${parts.join(', ')}.`);
  const rows = [];
  for (const part of chosen.length > 0 ? chosen : parts) {
    say(`Measuring ${part}…`);
    try {
      rows.push(...(await callDefault(path.join(import.meta.dirname, part + ENDING))));
    } catch (error) {
      explain(error);
      rows.push({ name: part, figure: 'did not finish', met: false });
    }
  }
  console.log(table(rows));
  if (rows.some(({ met }) => met === false)) process.exitCode = 1;
});
