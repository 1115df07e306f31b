// `npm start` on a machine without VS Code.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ROOT } from '../../client/scripts/project.mjs';

async function outputUntil(stream, text) {
  let output = '';
  for await (const chunk of stream.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes(text)) break;
  }
  return output;
}

test('prints the conjugate, serves behind a password, and leaves nothing behind', { timeout: 300_000 }, async (t) => {
  const { folder } = temporaryFolder();
  const start = spawn(process.execPath, [path.join(ROOT, 'client', 'scripts', 'start.mjs')], {
    env: { ...process.env, PLQ_HOST: 'workbench', PLQ_PORT: '', TMPDIR: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => start.kill());
  const exited = once(start, 'exit');

  const output = await outputUntil(start.stdout, 'Ctrl+C');
  assert.match(output, /s₁ \+ s₂ − 1/);
  const [, address, password] = /Address: +(http:\/\/127\.0\.0\.1:\d+\/)\s+Password: (\w{24})\n/.exec(output);

  const visit = (page, options) => fetch(new URL(page, address), { redirect: 'manual', ...options });
  const logIn = async (password) =>
    (await visit('login', { method: 'POST', body: new URLSearchParams({ password }) })).headers.get('set-cookie');
  assert.match((await visit('.')).headers.get('location'), /login/);
  assert.equal(await logIn('wrong'), null);
  const [cookie] = (await logIn(password)).split(';');
  const opened = new URL((await visit('.', { headers: { cookie } })).headers.get('location'), address);
  assert.equal(opened.searchParams.get('folder'), path.join(ROOT, 'examples'));

  start.kill('SIGINT');
  assert.deepEqual(await exited, [130, null]);
  await assert.rejects(visit('.'));
  assert.deepEqual(fs.readdirSync(folder), []);
});
