// npm run fuzz -- [engine] [chains] [parameters] [planar] [language] [--count N] [--seed N]
// The engine's fuzzer also takes --first N, --family PATTERN and --check PATTERN, to go back to a failure.
// That of chains takes --first and --check, and those of parameters and planar --first.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ScriptError, runAsScript } from '../../client/scripts/project.mjs';
import { callDefault } from '../runner/typescript.mjs';

const LONG_COUNTS = { engine: 5000, chains: 2000, parameters: 2000, planar: 500, language: 100_000 };
const FLAGS = ['count', 'seed', 'first', 'family', 'check'];
const OPTIONS = Object.fromEntries(FLAGS.map((name) => [name, { type: 'string' }]));

function wholeNumber(name, text) {
  if (!/^\d+$/.test(text)) throw new ScriptError(`--${name} takes a whole number, not "${text}".`);
  return Number(text);
}

await runAsScript(import.meta.url, async (args) => {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const known = Object.keys(LONG_COUNTS);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new ScriptError(`No fuzzer "${unknown}". The fuzzers are ${known.join(', ')}.`);
  const seed = wholeNumber('seed', values.seed ?? Date.now() % 1_000_000);
  const first = wholeNumber('first', values.first ?? 0);
  for (const name of positionals.length > 0 ? positionals : known) {
    const count = wholeNumber('count', values.count ?? LONG_COUNTS[name]);
    console.log(`Fuzzing the ${name}: ${count} cases, seed ${seed}`);
    const failures = await callDefault(path.join(import.meta.dirname, `${name}.ts`), { ...values, seed, first, count });
    console.log(`${name}: ${failures.length} failures`);
    if (failures.length > 0) process.exitCode = 1;
  }
});
