import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { build } from '../../client/scripts/build.mjs';
import { version } from '../../package.json';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-'));
const COMMAND = path.join(folder, 'dist', 'cli.js');

const PAPER = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))\n';
const HINGE = 'h(x) = max(0, 1 - x)\n';

/** Over a thousand saddles, whose envelope takes far more time and memory than these tests allow. */
function heavy(): string {
  const kinks = Array.from({ length: 60 }, (_, k) => `abs(${k + 1}x - ${61 - k}y + ${(k * k) % 97})`);
  return `g(x, y) = ${kinks.join(' + ')} - x^2 - 3x*y on box([-9, 9], [-9, 9])\n`;
}

function plq(args: string[], input: string | Buffer = '', nodeArgs: string[] = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, COMMAND, ...args], {
    input,
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).not.toMatch(/^\s+at /m);
  return { status, stdout, stderr };
}

beforeAll(() => build({ only: ['cli', 'cli-worker', 'server', 'worker'], folder: path.dirname(COMMAND) }));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

describe('control characters', () => {
  const steering = '\x1b[2J\x07\x7f\x9b\u202e\r\nx';
  const shown = '\ufffd[2J\ufffd\ufffd\ufffd\ufffd  x';
  const RAW = /(?!\n)[\p{Cc}\u202e]/u;

  test.each([
    ['a missing file', ['check', steering]],
    ['a command', [steering]],
    ['an option', ['eval', `--${steering}`]],
    ['a format', ['check', '-', '--format', steering]],
    ['a time limit', ['check', '-', '--time-limit', steering]],
  ])('in %s are replaced', (_, args) => {
    expect(plq(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(shown) });
  });

  test.each(['text', 'json'])('in an expression or a file do not reach %s output', (format) => {
    for (const args of [
      ['eval', '-', `\\\x9b${steering}`],
      ['conjugate', '-', steering],
      ['check', '-'],
    ]) {
      const { status, stdout, stderr } = plq([...args, '--format', format], `k = \\\x9b${steering}`);
      expect(status).toBe(1);
      expect(stdout + stderr).not.toMatch(RAW);
    }
  });

  test('in a file name are replaced in text, and escaped in JSON', () => {
    // Windows allows nothing below a space in a file name.
    const [name, printed] =
      process.platform === 'win32' ? ['\x7f\x9b\u202ex', '\ufffd\ufffd\ufffdx'] : [steering, shown];
    fs.writeFileSync(path.join(folder, name), 'k = missing');
    expect(plq(['check', name]).stdout).toContain(`${printed}:1:5: error`);
    expect(plq(['eval', name]).stderr).toContain(`plq: ${printed} has no show lines`);
    const { stdout } = plq(['check', name, '--format', 'json']);
    expect(stdout).not.toMatch(RAW);
    expect(JSON.parse(stdout).diagnostics[0].file).toBe(name);
  });
});

describe('wildcards that no shell has expanded', () => {
  const inSet = (...parts) => path.join('set (1)', ...parts);
  const checked = (pattern) =>
    JSON.parse(plq(['check', pattern, '--format', 'json']).stdout).diagnostics.map(({ file }) => file);

  beforeAll(() => {
    fs.mkdirSync(path.join(folder, inSet('more')), { recursive: true });
    for (const name of ['b.plq', 'a+é.plq', '.hidden.plq', 'a.plq.txt', 'aplq', 'more/c.plq']) {
      fs.writeFileSync(path.join(folder, inSet(name)), PAPER);
    }
  });

  test('match as in a Unix shell', () => {
    expect(checked(inSet('*.plq'))).toEqual([inSet('a+é.plq'), inSet('b.plq')]);
    expect(checked('set (1)/a+?.plq')).toEqual([inSet('a+é.plq')]);
    expect(checked(path.join(folder, 's*', '*', 'c.plq'))).toEqual([path.join(folder, inSet('more', 'c.plq'))]);
  });

  test('must match a file, and only one for a command that takes one', () => {
    expect(plq(['check', '*.none'])).toMatchObject({ status: 2, stderr: 'plq: *.none: No such file or directory\n' });
    expect(plq(['eval', inSet('b*'), '2*3']).stdout).toBe('6\n');
    expect(plq(['conjugate', inSet('*.plq')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('matches 2 files, but conjugate takes one'),
    });
  });
});

describe('the bytecode that the build keeps', () => {
  const file = path.join(folder, 'dist', 'cli-program.cache');

  /** Whether V8 was offered bytecode and took it. The command must work either way. */
  function isUsed(...before: string[]) {
    const spy = `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(...args) { super(...args); if (this.cachedDataRejected === false) console.error('used'); }
      };`;
    fs.writeFileSync(path.join(folder, 'spy.cjs'), [spy, ...before].join('\n'));
    const { stdout, stderr } = plq(['eval', '-', 'conjugate(f)(2, 2)'], PAPER, ['--require', './spy.cjs']);
    expect(stdout).toBe('3\n');
    return stderr.includes('used');
  }

  test('serves the Node that made it, and no other version or system', () => {
    expect(isUsed()).toBe(true);
    expect(isUsed('Object.defineProperty(process, "version", { value: "v20.0.0" })')).toBe(false);
    expect(isUsed('Object.defineProperty(process, "arch", { value: "mips" })')).toBe(false);
  });

  test('is passed over when it is cut short, stale or missing', () => {
    const whole = fs.readFileSync(file);
    onTestFinished(() => fs.writeFileSync(file, whole));
    for (const damaged of [whole.subarray(0, whole.length >> 1), Buffer.from(whole).fill('x', 3, 10)]) {
      fs.writeFileSync(file, damaged);
      expect(isUsed()).toBe(false);
    }
    fs.rmSync(file);
    expect(isUsed()).toBe(false);
  });
});

describe('results', () => {
  test('conjugate takes the last function that has a formula, or a name', () => {
    const source = `${PAPER}${HINGE}c = conjugate(f)\n`;
    expect(plq(['conjugate', '-'], source)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^h\*\(s\)/),
    });
    const { pieces, variables } = JSON.parse(plq(['conjugate', '-', 'f', '--format', 'json'], source).stdout);
    expect(variables).toEqual(['s1', 's2']);
    expect(pieces.map(({ formula }) => formula).sort()).toEqual(['(s1 + s2)^2/4', '0', 's1', 's1 + s2 - 1']);
  });

  test('envelope reads a UTF-16 file with spaces and accents in its path', () => {
    const source = '\ufeffg(x, y) = x·y on polygon((0, 0), (1, 0), (1, 1))\r\n';
    fs.writeFileSync(path.join(folder, 'été 1.plq'), Buffer.from(source, 'utf16le'));
    expect(plq(['envelope', 'été 1.plq']).stdout).toContain('y²/(y − x + 1)');
  });

  test('eval prints the show lines, or else the expressions, which may start with a minus', () => {
    const source = `${HINGE}show h(1/2)\nshow subdifferential(h, 1) # the kink\n`;
    expect(plq(['eval', '-'], source).stdout).toBe('h(1/2) = 1/2 = 0.5\nsubdifferential(h, 1) = [−1, 0]\n');
    expect(plq(['eval', '-', '-h(0)'], source).stdout).toBe('−1\n');
    const results = JSON.parse(plq(['eval', '-', '2', '-3', '--format', 'json', '-h(-4)', 'inf'], source).stdout);
    expect(results.map(({ exact, approx }) => [exact, approx])).toEqual([
      ['2', 2],
      ['-3', -3],
      ['-5', -5],
      ['inf', null],
    ]);
  });

  test.each([
    ['latex', '\\begin{cases}'],
    ['svg', '<svg'],
    ['tikz', '\\begin{tikzpicture}'],
    ['python', 'def f_conjugate(s1, s2):'],
    ['matlab', 'function value = f_conjugate(s1, s2)'],
    ['c', 'double f_conjugate(double s1, double s2)'],
  ])('--format %s', (format, text) => {
    expect(plq(['conjugate', '-', '--format', format], PAPER)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(text),
    });
  });
});

describe('errors', () => {
  test('check places diagnostics by character, and fails only on errors', () => {
    expect(plq(['check', '-'], PAPER)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^<stdin>:1:\d+: information: /),
    });
    const { status, stdout } = plq(['check', '-', '--format', 'json'], 'a = 1\r𝑥 = 2 + nothing\rassert a == 2');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([
      { code: 'unknown-name', severity: 'error', file: '<stdin>', line: 2, column: 9 },
      { code: 'assertion-failed', line: 3 },
    ]);
  });

  test('check goes on after a file that cannot be read', () => {
    const { status, stdout, stderr } = plq(['check', 'missing.plq', 'dist', '-'], 'show nothing');
    expect(stderr).toBe('plq: missing.plq: No such file or directory\nplq: dist: Is a directory\n');
    expect([status, stdout.includes('[unknown-name]')]).toEqual([2, true]);
  });

  test('an error elsewhere is reported once, beside the results that do not need it', () => {
    const { status, stdout, stderr } = plq(['eval', '-', 'a', 'b', 'b +', '--format', 'json'], 'a = 1\nb = 1/0\n');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { exact: '1' },
      { kind: 'error', code: 'division-by-zero' },
      { code: 'syntax' },
    ]);
    expect(stderr.match(/^.*?: error/gm)).toEqual([
      expect.stringMatching(/^<stdin>:2:/),
      expect.stringMatching(/^<b \+>:1:/),
    ]);
  });

  test('a file with no function has no conjugate', () => {
    expect(plq(['conjugate', '-'], '')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'plq: <stdin> defines no function by a formula.\n',
    });
  });

  test.each([
    [[], 'Usage'],
    [['conjugat', '-'], 'Did you mean conjugate'],
    [['conjugate'], 'missing required argument'],
    [['check', '-', '--format', 'svg'], 'text, json'],
    [['eval', '-', '--formt', 'json'], "unknown option '--formt'"],
    [['eval', '-', '--time-limit', 'soon'], 'number of seconds'],
    [['eval', '-', '1', '--format', 'svg'], 'no figure'],
    [['eval', '-', '1', '2', '--format', 'c'], 'holds one result'],
  ])('%j is a wrong call', (args, text) => {
    expect(plq(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  });
});

describe('limits', () => {
  test('a computation that takes too long is stopped, and the others are still done', () => {
    const { status, stdout, stderr } = plq(['eval', '-', 'envelope(g)', '1 + 1', '--time-limit', '0.5'], heavy());
    expect([status, stdout]).toEqual([1, '1 + 1 = 2\n']);
    expect(stderr).toMatch(/0\.5 s.*\[limit-exceeded\]/);
  });

  test('running out of memory is a diagnostic', () => {
    const { status, stderr } = plq(['envelope', '-'], heavy(), ['--max-old-space-size=24']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/memory.*\[limit-exceeded\]/);
  });
});

describe('as a command', () => {
  test('--help and --version', () => {
    expect(plq(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
    expect(plq(['eval', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--time-limit') });
  });

  test('a closed pipe is no error', async () => {
    const child = spawn(process.execPath, [COMMAND, 'conjugate', '-']);
    child.stdout.destroy();
    child.stdin.end(PAPER);
    const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, complaints]).toEqual([0, []]);
  });

  test('more output than a pipe holds arrives whole', () => {
    const { stdout } = plq(['check', '-', '--format', 'json'], 'assert 1 == 2\n'.repeat(900));
    expect(stdout.length).toBeGreaterThan(2 ** 17);
    expect(JSON.parse(stdout).diagnostics.at(-1).line).toBe(900);
  });

  test('lsp answers on standard output', async () => {
    const child = spawn(process.execPath, [COMMAND, 'lsp', '--stdio']);
    const params = { processId: null, rootUri: null, capabilities: {} };
    const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
    child.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
    let reply = '';
    for await (const chunk of child.stdout) if ((reply += chunk).includes('"capabilities"')) break;
    child.kill();
    expect(reply).toContain('"hoverProvider"');
  });
});

describe('parameters', () => {
  const run = (...args: string[]) => plq(['eval', '-', ...args], 'param 0 < a < b\nf(x) = (x - 1)^2 on [a, b]');

  test('give a table of cases, under its expression', () => {
    expect(run('argmin(f)', 'a').stdout).toMatch(/^argmin\(f\) =\n {2}\{.\} +when .*\n/);
  });

  test('become numbers with --set, one at a time', () => {
    expect(run('f(b) - f(a)', '--set', 'a=1').stdout).toBe('(b − 1)²\n');
    expect(run('minimum(f)', '--set', 'a=2.5', '--set=b=7/2').stdout).toBe('9/4 = 2.25\n');
  });

  test.each([
    ['a', 2, 'It must be NAME=VALUE'],
    ['c=1', 2, 'c is not a parameter. The parameters are a, b.'],
    ['a=x', 2, 'must be a finite number'],
    ['a=-1', 1, 'The assumptions do not allow a = −1'],
  ])('--set %s is refused', (assignment, expected, message) => {
    const { status, stderr } = run('f', '--set', assignment);
    expect([status, stderr]).toEqual([expected, expect.stringContaining(message)]);
  });
});

describe('short forms and decimals', () => {
  const run = (...args: string[]) => plq(['eval', '-', 'moreau(f, 1/3)', ...args], 'f(x) = abs(x)');

  test('--rows gives the rows by region in place of the short form', () => {
    expect(run().stdout).toContain('|x| − 1/6');
    expect(run('--rows').stdout).toContain('−x − 1/6');
  });

  test('--digits says that it rounds, in JSON on standard error', () => {
    expect(run('--digits', '3').stdout).toMatch(/\|x\| − 0\.167 .*\n# rounded to 3 significant digits\n$/);
    const { status, stdout, stderr } = run('--digits=3', '--format', 'json');
    expect([status, JSON.parse(stdout)[0].short[1].formula]).toEqual([0, 'abs(x) - 0.167']);
    expect(stderr).toContain('Numbers are rounded to 3 significant digits.');
  });

  test('--digits takes only a whole number in its range', () => {
    const { status, stderr } = run('--digits', '0');
    expect([status, stderr]).toEqual([2, expect.stringContaining('a whole number from 1 to 100')]);
  });
});
