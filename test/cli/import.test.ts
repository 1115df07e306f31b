import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { build } from '../../client/scripts/build.mjs';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-'));
const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
const plq = (args, input = '') =>
  spawnSync(process.execPath, [path.join(folder, 'dist', 'cli.js'), ...args], { input, cwd: folder, encoding: 'utf8' });

beforeAll(() => build({ only: ['cli', 'cli-worker'], folder: path.join(folder, 'dist') }));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

test('writes a file beside the data, and replaces it only when asked to', () => {
  write('costs.csv', 'x;f\n0;1,5\n2;0,5\n');
  expect(plq(['import', 'costs.csv'])).toMatchObject({
    status: 0,
    stderr: 'plq: wrote costs.plq: 2 samples, as points.\n',
  });
  const first = read('costs.plq');
  expect(plq(['import', 'costs.csv', '--interpolate'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(read('costs.plq')).toBe(first);
  expect(plq(['import', 'costs.csv', '--interpolate', '--force']).status).toBe(0);
  expect(plq(['eval', 'costs.plq', 'f(1)']).stdout).toBe('1\n');
});

test('never replaces the data itself', () => {
  write('data.plq', '0,1\n');
  expect(plq(['import', 'data.plq', '--force']).status).toBe(2);
  expect(read('data.plq')).toBe('0,1\n');
});

test('reads standard input, and names the line and the option that settle a doubt', () => {
  const unclear = plq(['import', '-'], 'a;b;c\n1;7;1,234\n');
  expect(unclear).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^plq: <stdin>:2: .*--decimal/),
  });
  const { stdout } = plq(['import', '-', '--decimal', 'comma', '--columns', 'a,c'], 'a;b;c\n1;7;1,234\n');
  expect(stdout).toContain('\nf(a) = 1.234 if a = 1\n');
});

test('the other commands do not load the importer', () => {
  const holdsImporter = (file) => /Delaunay|DelimiterError|UndetectableDelimiter/.test(read(`dist/${file}`));
  expect(['cli-import.js', 'cli-program.js'].map(holdsImporter)).toEqual([true, false]);
});
