// Runs a test program and counts its results as { passed, failed, skipped }. `skipped` holds the reason for each test
// that this computer could not run. A test that is skipped without a reason counts as failed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cleanUpOnExit, temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ROOT, commandScript, readJson } from '../../client/scripts/project.mjs';

/** Runs Node, showing its output and keeping it. Programs that run side by side show theirs when they end. */
async function runNode(args, { env = {}, isLive = true } = {}) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = cleanUpOnExit(() => child.kill());
  let output = '';
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output += text;
      if (isLive) process[name].write(text);
    });
  }
  const [code] = await once(child, 'close');
  stop();
  if (!isLive) process.stdout.write(output);
  return { succeeded: code === 0, output: stripVTControlCharacters(output).replaceAll('\r\n', '\n') };
}

/** A run that ends badly or tests nothing has failed, whatever it counted. */
function verdict(succeeded, passed, total, skipped = []) {
  return { passed, failed: Math.max(total - passed - skipped.length, succeeded && passed > 0 ? 0 : 1), skipped };
}

export function sum(counts) {
  const total = (key) => counts.reduce((number, count) => number + count[key], 0);
  return { passed: total('passed'), failed: total('failed'), skipped: counts.flatMap(({ skipped }) => skipped) };
}

/** The number in the last match of `pattern`. */
const lastNumber = (text, pattern) => Number([...text.matchAll(pattern)].at(-1)?.[1] ?? 0);

/** A tool whose whole run is one check. */
export async function countCheck(script, args) {
  const { succeeded } = await runNode([script, ...args], { isLive: false });
  return verdict(succeeded, succeeded ? 1 : 0, 1);
}

export async function countVitest(configuration, args = []) {
  const report = path.join(temporaryFolder().folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=./test/runner/reporter.mjs'];
  const command = [commandScript('vitest'), 'run', '--config', configuration, ...reporters, ...args];
  const { succeeded } = await runNode(command, { env: { PLQ_REPORT: report } });
  const results = fs.existsSync(report) ? readJson(report) : [];
  const skipped = results.flatMap(({ state, note }) => (state === 'skipped' && note ? [note] : []));
  return verdict(succeeded, results.filter(({ state }) => state === 'passed').length, results.length, skipped);
}

export async function countGrammarTests(files) {
  const { succeeded, output } = await runNode([commandScript('vscode-tmgrammar-test'), ...files], { isLive: false });
  return verdict(succeeded, output.match(/ run successfuly\.$/gm)?.length ?? 0, files.length);
}

export async function countMocha(script, args) {
  const { succeeded, output } = await runNode([script, ...args]);
  const number = (word) => lastNumber(output, new RegExp(`^\\s*(\\d+) ${word}\\b`, 'gm'));
  return verdict(succeeded, number('passing'), number('passing') + number('failing') + number('pending'));
}

/** Files for node:test, one at a time. */
export async function countNodeTests(files, env) {
  const counts = files.length > 0 ? [] : [verdict(false, 0, 0)];
  for (const file of files) {
    const { succeeded, output } = await runNode(['--test-reporter=spec', file], { env });
    const number = (word) => lastNumber(output, new RegExp(`^ℹ ${word} (\\d+)$`, 'gm'));
    const skipped = [...output.matchAll(/^\s*﹣ .*ms\) # (?!SKIP$)(.+)$/gm)].map(([, reason]) => reason);
    counts.push(verdict(succeeded, number('pass'), number('tests'), skipped));
  }
  return sum(counts);
}
