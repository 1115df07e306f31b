// Both ways of installing the npm package, from a copy of the project that has nothing built or installed.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { StreamMessageReader, StreamMessageWriter, createProtocolConnection } from 'vscode-languageserver/node';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ROOT, commandScript, npmCommand, readJson, run, runBeside } from '../../client/scripts/project.mjs';
import { GIT, LAUNCHER_SHELL, lacking } from '../runner/tools.mjs';

const PAPER = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))\n';
const hasShell = LAUNCHER_SHELL.find();
const FROM_CACHE = ['--prefer-offline', '--no-audit', '--no-fund'];

function copyOfProject() {
  const { folder } = temporaryFolder();
  // Not by a filter, to which Windows gives paths in another spelling.
  const names = fs.readdirSync(ROOT).filter((name) => !['.git', '.vscode-test', 'dist', 'node_modules'].includes(name));
  for (const name of names) fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  return folder;
}

const npm = (cwd, ...args) => runBeside(...npmCommand([...args, ...FROM_CACHE]), { cwd });

async function pack() {
  const cwd = copyOfProject();
  const [{ filename }] = JSON.parse(await npm(cwd, 'pack', '--json'));
  return path.join(cwd, filename);
}

function gitUrl() {
  const cwd = copyOfProject();
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const options = settings.flatMap((setting) => ['-c', setting]);
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message', 'Test']]) {
    run('git', [...options, ...args], { cwd, stdio: 'pipe' });
  }
  return `git+${pathToFileURL(cwd).href}`;
}

/** Returns a new project that depends on the package. */
async function install(source) {
  const cwd = path.join(temporaryFolder().folder, 'mes fonctions créées');
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
  fs.writeFileSync(path.join(cwd, 'paper.plq'), PAPER);
  await npm(cwd, 'install', await source);
  return cwd;
}

// Each way installs the build tools and builds, so the two go side by side.
const tarball = pack();
const [fromTarball, fromGit] = await Promise.all([install(tarball), GIT.find() && install(gitUrl())]);

const USER_OF_TYPES = `
import { load, PlqError, type Diagnostic, type ResultJson } from 'plq';
const file = load('');
export const lines: number[] = file.diagnostics().map((diagnostic: Diagnostic) => diagnostic.line);
export const result: ResultJson = file.evaluate('1').toJSON();
export const code = (error: PlqError): string => error.diagnostic.code;
// @ts-expect-error: there is no such format, which only real types can tell.
file.evaluate('1').format('fortran');
`;

/** The codes of the first problems that the language server finds in a text. */
async function codesFromServer(script, text, signal) {
  const server = spawn(process.execPath, [script, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'], signal });
  const exited = once(server, 'exit');
  const reader = new StreamMessageReader(server.stdout);
  const connection = createProtocolConnection(reader, new StreamMessageWriter(server.stdin));
  const problems = new Promise((resolve) => {
    connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
      if (diagnostics.length > 0) resolve(diagnostics);
    });
  });
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
  const textDocument = { uri: 'untitled:paper', languageId: 'plq', version: 1, text };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const codes = (await problems).map(({ code }) => code);
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  assert.deepEqual(await exited, [0, null]);
  connection.dispose();
  return codes;
}

describe('the tarball', () => {
  const check = async (script, ...args) => run(process.execPath, [script, await tarball, ...args], { stdio: 'pipe' });

  test('satisfies publint', async () => {
    assert.match(await check(commandScript('publint'), '--strict', '--level=warning'), /All good/);
  });

  test('has types that every kind of module resolution reads rightly', async () => {
    assert.match(await check(commandScript('@arethetypeswrong/cli', 'attw'), '--no-definitely-typed'), /No problems/);
  });
});

if (!fromGit) test('installed from a git URL', { skip: lacking(GIT) });

for (const [name, cwd] of Object.entries({ 'a tarball from npm pack': fromTarball, 'a git URL': fromGit })) {
  if (!cwd) continue;
  describe(`installed from ${name}`, () => {
    const installed = path.join(cwd, 'node_modules', 'plq');
    const output = (program, ...args) => run(program, args, { cwd, stdio: 'pipe' }).trim();
    const script = path.join(installed, readJson(installed, 'package.json').bin.plq);
    const launcher = path.join(cwd, 'node_modules', '.bin', process.platform === 'win32' ? 'plq.cmd' : 'plq');
    const plq = (...args) => (hasShell ? output(launcher, ...args) : output(process.execPath, script, ...args));

    test('holds every file that its manifest offers to a program', () => {
      const { main, browser, types, bin, exports } = readJson(installed, 'package.json');
      const named = JSON.stringify([main, browser, types, bin, exports]).match(/dist\/[^"]+/g);
      assert.ok(named.includes('dist/library.mjs'));
      assert.deepEqual(
        named.filter((file) => !fs.existsSync(path.join(installed, file))),
        [],
      );
    });

    test('brings its notices, and no other package', () => {
      assert.deepEqual(Object.keys(readJson(cwd, 'package-lock.json').packages), ['', 'node_modules/plq']);
      const notices = fs.readFileSync(path.join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
      for (const bundled of ['commander', 'vscode-languageserver']) {
        assert.match(notices, new RegExp(`^${bundled} \\d`, 'm'));
      }
    });

    test('npm’s launcher starts the command', { skip: !hasShell && lacking(LAUNCHER_SHELL) }, () => {
      assert.equal(output(launcher, '--version'), readJson('package.json').version);
    });

    test('the command computes a conjugate', () => {
      assert.equal(JSON.parse(plq('conjugate', 'paper.plq', '--format', 'json')).pieces.length, 4);
      assert.equal(JSON.parse(plq('eval', 'paper.plq', 'conjugate(f)(2, 2)', '--format', 'json'))[0].exact, '3');
      assert.match(plq('check', '*.plq'), /^paper\.plq:1:/);
    });

    test('the language server evaluates a file', { timeout: 120_000 }, async ({ signal }) => {
      assert.deepEqual(await codesFromServer(script, PAPER, signal), ['zero-denominator-vertex']);
    });

    test('the library can be imported and required', () => {
      const use = `console.log(load(${JSON.stringify(PAPER)}).evaluate('conjugate(f)(2, 2)').toJSON().exact);`;
      fs.writeFileSync(path.join(cwd, 'use.mjs'), `import { load } from 'plq';\n${use}`);
      fs.writeFileSync(path.join(cwd, 'use.cjs'), `const { load } = require('plq');\n${use}`);
      assert.equal(output(process.execPath, 'use.mjs'), '3');
      assert.equal(output(process.execPath, 'use.cjs'), '3');
    });

    test('the library has types, for both kinds of module', () => {
      const files = ['typed.mts', 'typed.cts'];
      for (const file of files) fs.writeFileSync(path.join(cwd, file), USER_OF_TYPES);
      const options = ['--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022'];
      assert.equal(output(process.execPath, commandScript('typescript', 'tsc'), ...options, ...files), '');
    });
  });
}
