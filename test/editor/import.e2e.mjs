// "PLQ: Import Data…" and the export of a conic model, from the palette, in a real workbench.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const FILES = {
  'first.plq': 'f(x) = x^2\n',
  'costs.csv': 'Costs\nx;f\n0;1,250\n2;3,250\n',
  'matrix.txt': 'p = [0,0,-1,0;%inf,0,1,0];\n',
  'damaged.csv': 'x,f\n1,2\n2,n/a\n',
};

let host;
before(async () => {
  host = await startPreviewHost(FILES);
});
after(() => host?.close());

async function importFile(name) {
  await host.openFile(name);
  await host.command('PLQ: Import Data');
  await host.pick('This file');
}

const untitledShows = (pattern) =>
  eventually(async () => {
    const lines = host.page.locator('.monaco-editor[data-uri^="untitled:"] .view-lines');
    assert.match((await lines.innerText()).replaceAll('\u00a0', ' '), pattern);
  });

test('a table opens as an unsaved function, after a question on its decimal mark', async () => {
  await importFile('costs.csv');
  await host.pick('Decimal comma');
  await host.pick('Delaunay');
  await untitledShows(/f\(x\) = 1\.250 \+ x on \[0, 2\]/);
});

test('a CCA matrix needs no question', async () => {
  await importFile('matrix.txt');
  await untitledShows(/-x +if x <= 0/);
});

test('a convex function exports to CVXPY', async () => {
  await host.openFile('first.plq');
  await host.command('PLQ: Export');
  await host.pick('conjugate(f)');
  await host.pick('CVXPY');
  await untitledShows(/def f_conjugate\(s\):/);
});

test('a damaged table gets a message with its line', async () => {
  await importFile('damaged.csv');
  const message = 'Cannot import damaged.csv. Line 3: "n/a" is not a finite number.';
  await host.page.locator('.notification-list-item', { hasText: message }).waitFor();
});
