// Runs the benchmark's and the fuzzers' TypeScript, which Node cannot load as it is.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { nodeOptions } from '../../client/scripts/build.mjs';
import { ROOT, ScriptError } from '../../client/scripts/project.mjs';

/** Lets each file of a bundle still know where its source is. */
const sourceLocations = {
  name: 'source-locations',
  setup(plugin) {
    plugin.onLoad({ filter: /\.(ts|mjs)$/ }, ({ path: file }) => {
      const meta = JSON.stringify({ url: pathToFileURL(file).href, dirname: path.dirname(file), filename: file });
      const contents = fs.readFileSync(file, 'utf8').replace(/import\.meta\b/g, () => `(${meta})`);
      return { contents, loader: 'default' };
    });
  },
};

/** Calls a module's default export in a process of its own, and returns its result. Both are plain data. */
export async function callDefault(file, argument) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-'));
  const outfile = path.join(folder, 'main.cjs');
  const contents = `import run from ${JSON.stringify(file)};
    Promise.resolve(run(${JSON.stringify(argument) ?? ''}))
      .then((value) => process.send({ value }, () => process.exit()));`;
  try {
    const stdin = { contents, resolveDir: ROOT };
    await esbuild.build({
      ...nodeOptions,
      stdin,
      outfile,
      external: ['esbuild'],
      plugins: [...nodeOptions.plugins, sourceLocations],
    });
    const env = { ...process.env, NODE_PATH: path.join(ROOT, 'node_modules') };
    const child = fork(outfile, { cwd: ROOT, env, execArgv: ['--expose-gc'] });
    let answer;
    child.on('message', (message) => (answer = message));
    const [status, signal] = await once(child, 'close');
    if (!answer) throw new ScriptError(`${path.relative(ROOT, file)} ended without a result (${signal ?? status}).`);
    return answer.value;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
