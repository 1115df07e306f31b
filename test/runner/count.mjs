// Runs a test program and counts its results as { passed, failed }. A skipped test counts as failed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cleanUpOnExit, temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ROOT, commandScript, readJson } from '../../client/scripts/project.mjs';

/** Runs Node, showing its output and keeping it. */
async function runNode(args, env = {}) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = cleanUpOnExit(() => child.kill());
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [code] = await once(child, 'close');
  stop();
  return { succeeded: code === 0, output: stripVTControlCharacters(output) };
}

/** A run that ends badly or tests nothing has failed, whatever it counted. */
const verdict = (succeeded, passed, failed) => ({ passed, failed: Math.max(failed, succeeded && passed > 0 ? 0 : 1) });

/** The number in the last match of `pattern`. */
const lastNumber = (text, pattern) => Number([...text.matchAll(pattern)].at(-1)?.[1] ?? 0);

/** A tool whose whole run is one check. */
export async function countCheck(script, args) {
  const { succeeded } = await runNode([script, ...args]);
  return verdict(succeeded, succeeded ? 1 : 0, 0);
}

export async function countVitest(configuration) {
  const report = path.join(temporaryFolder().folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const { succeeded } = await runNode([commandScript('vitest'), 'run', '--config', configuration, ...reporters]);
  const { numPassedTests = 0, numTotalTests = 0 } = fs.existsSync(report) ? readJson(report) : {};
  return verdict(succeeded, numPassedTests, numTotalTests - numPassedTests);
}

export async function countGrammarTests(files) {
  const { succeeded, output } = await runNode([commandScript('vscode-tmgrammar-test'), ...files]);
  const passed = output.match(/ run successfuly\.$/gm)?.length ?? 0;
  return verdict(succeeded, passed, files.length - passed);
}

export async function countMocha(script, args) {
  const { succeeded, output } = await runNode([script, ...args]);
  const number = (word) => lastNumber(output, new RegExp(`^\\s*(\\d+) ${word}\\b`, 'gm'));
  return verdict(succeeded, number('passing'), number('failing') + number('pending'));
}

/** Files for node:test, one at a time. */
export async function countNodeTests(files, env) {
  const count = { passed: 0, failed: files.length > 0 ? 0 : 1 };
  for (const file of files) {
    const { succeeded, output } = await runNode(['--test-reporter=spec', file], env);
    const number = (word) => lastNumber(output, new RegExp(`^ℹ ${word} (\\d+)$`, 'gm'));
    const { passed, failed } = verdict(succeeded, number('pass'), number('tests') - number('pass'));
    count.passed += passed;
    count.failed += failed;
  }
  return count;
}
