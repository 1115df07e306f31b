import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { nodeOptions } from '../../client/scripts/build.mjs';
import { connect } from './client';

/** Builds the server with some worker for one test file, and gives a way to start it that cleans up after itself. */
export function builtServer(worker = 'server/src/lsp/node-worker.ts') {
  const outdir = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-server-'));
  const clients = [];
  beforeAll(() => esbuild.build({ ...nodeOptions, entryPoints: { server: 'server/src/lsp/node.ts', worker }, outdir }));
  afterEach(() => clients.splice(0).forEach(({ child }) => child.kill()));
  afterAll(() => fs.rmSync(outdir, { recursive: true, force: true }));
  return async (options = {}, nodeFlags = []) => {
    clients.push(await connect([...nodeFlags, path.join(outdir, 'server.js'), '--stdio'], options));
    return clients.at(-1);
  };
}
