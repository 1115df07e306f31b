// The language server as an editor meets it: built, in a process of its own, over standard input and output.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { grammarPlugin } from '../../client/scripts/grammar.mjs';
import { connect } from '../lsp/client';

/** Gives each measure a client of a new server, and returns all their rows. */
export async function withServer(measures) {
  const outdir = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-server-'));
  const entryPoints = { server: 'test/bench/lsp-server.ts', worker: 'test/bench/lsp-worker.ts' };
  const rows = [];
  try {
    await esbuild.build({ entryPoints, outdir, bundle: true, platform: 'node', plugins: [grammarPlugin] });
    for (const measure of measures) {
      const client = await connect(['--expose-gc', path.join(outdir, 'server.js'), '--stdio']);
      rows.push(await measure(client).finally(() => client.stop()));
    }
  } finally {
    fs.rmSync(outdir, { recursive: true, force: true });
  }
  return rows.flat();
}
