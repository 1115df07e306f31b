// What goes into the .vsix.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { stageExtension } from '../../client/scripts/package.mjs';

const { folder } = temporaryFolder();
await stageExtension(folder);

const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
const matches = (file, pattern) => [...read(file).matchAll(pattern)].map(([, match]) => match);
const missing = (files) => files.filter((file) => !fs.existsSync(path.join(folder, file)));

test('holds every file that the manifest names', () => {
  const named = matches('package.json', /"((?:\.\/)?(?:client|dist|docs|examples|syntaxes)\/[^"]+)"/g);
  assert.ok(named.includes('./dist/web/extension.js'));
  assert.deepEqual(missing(named), []);
});

test('holds every font that the preview names', () => {
  const fonts = matches('dist/preview/main.css', /url\("?(\.[^")]+)/g);
  assert.ok(fonts.includes('./fonts/KaTeX_Main-Regular.woff2'));
  assert.deepEqual(missing(fonts.map((font) => path.join('dist', 'preview', font))), []);
});

test('holds no source, source map, spare font or command', () => {
  const files = fs.readdirSync(folder, { recursive: true });
  assert.deepEqual(
    files.filter((file) => /\.(ts|map|ttf|woff)$|node_modules|\b(cli|library)\b/.test(file)),
    [],
  );
});

test('gives notice of the bundled packages, and of no others', () => {
  const names = matches('THIRD-PARTY-NOTICES.txt', /^-{80}\n(\S+) \d/gm);
  for (const name of ['d3-zoom', 'katex', 'three', 'vscode-jsonrpc']) assert.ok(names.includes(name), name);
  for (const name of ['commander', 'esbuild', 'ohm-js']) assert.ok(!names.includes(name), name);
});
