// Bundles the command, the language server and the library into dist/, and the extension into dist/extension/.
// PLQ_ONLY=cli,cli-worker builds only those bundles, into dist/.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { writeExtensionFiles } from './extension-files.mjs';
import { grammarPlugin } from './grammar.mjs';
import { onDemandPlugin } from './on-demand.mjs';
import { DIST, EXTENSION, ROOT, ScriptError, runAsScript } from './project.mjs';

const commonOptions = { absWorkingDir: ROOT, bundle: true, plugins: [grammarPlugin], logLevel: 'warning' };

/** The esbuild options of any bundle that runs in Node, the benchmark's and the fuzzers' included. */
export const nodeOptions = { ...commonOptions, platform: 'node', format: 'cjs', target: 'node20' };

const browserOptions = { ...commonOptions, platform: 'browser', format: 'iife', target: 'es2022' };

/** KaTeX offers each font in three formats, and every webview reads the smallest. */
const woff2Only = {
  name: 'woff2-only',
  setup(plugin) {
    plugin.onLoad({ filter: /katex(\.min)?\.css$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8').replace(/,\s*url\([^)]*\.(woff|ttf)["']?\)\s*format\([^)]*\)/g, ''),
      loader: 'css',
    }));
  },
};

const previewOptions = {
  ...browserOptions,
  format: 'esm',
  splitting: true,
  loader: { '.woff2': 'file' },
  assetNames: 'fonts/[name]',
  plugins: [grammarPlugin, woff2Only],
};

const extensionOptions = { format: 'cjs', external: ['vscode'] };

const PROGRAM = 'cli-program.js';

const programOptions = {
  ...nodeOptions,
  plugins: [grammarPlugin, onDemandPlugin],
  // A tagged template keeps its characters as they are written. As a string, it is escaped to ASCII.
  supported: { 'template-literal': false },
};

/** Node reads ASCII several times as fast. All else that esbuild leaves is in regular expressions. */
const inAscii = (code) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** What the command does on this text is compiled ahead. */
const TYPICAL = `f(x, y) = x^2/(y + 1) on polygon((0, 0), (2, 0), (0, 1))
g(x) = piecewise { x^2 if |x| <= 1; 2|x| - 1 otherwise }
show conjugate(f); show conjugate(g); show subdifferential(f, (0, 0))
`;

/** Each bundle's name, entry point, file in dist/ and options. */
const BUNDLES = [
  ['extension', 'client/src/node.ts', 'extension.js', { ...nodeOptions, ...extensionOptions }],
  ['server', 'server/src/lsp/node.ts', 'server.js', nodeOptions],
  ['worker', 'server/src/lsp/node-worker.ts', 'worker.js', nodeOptions],
  ['web-extension', 'client/src/web.ts', 'web/extension.js', { ...browserOptions, ...extensionOptions }],
  ['web-server', 'server/src/lsp/web.ts', 'web/server.js', browserOptions],
  ['web-worker', 'server/src/lsp/web-worker.ts', 'web/worker.js', browserOptions],
  ['preview', 'client/preview/main.ts', 'preview/main.js', previewOptions],
  ['cli', 'server/src/cli/start.ts', 'cli.js', { ...nodeOptions, banner: { js: '#!/usr/bin/env node' } }],
  ['cli', 'server/src/cli/program.ts', PROGRAM, programOptions],
  ['cli', 'server/src/cli/import.ts', 'cli-import.js', nodeOptions],
  ['cli-worker', 'server/src/cli/start-worker.ts', 'cli-worker.js', nodeOptions],
  ['library', 'server/src/library.ts', 'library.js', nodeOptions],
  ['library', 'server/src/library.ts', 'library.mjs', { ...browserOptions, format: 'esm' }],
].map(([name, entry, output, options]) => ({ name, entry, output, options }));

const NAMES = [...new Set(BUNDLES.map(({ name }) => name))];

/** What the .vsix holds. The other bundles, and the language server, make the npm package. */
export const EXTENSION_BUNDLES = [
  'extension',
  'server',
  'worker',
  'web-extension',
  'web-server',
  'web-worker',
  'preview',
];
const NPM_BUNDLES = ['cli', 'cli-worker', 'server', 'worker', 'library'];

/** A running program, or another build, never sees half a file. */
function writeAtomically(file, contents, mode) {
  const temporary = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, contents, { mode });
  fs.renameSync(temporary, file);
}

/** As a function for server/src/cli/load-program.ts to call, with its bytecode beside it. */
function writeProgram({ path: file, text }) {
  const hash = createHash('sha256').update(text).digest('hex');
  writeAtomically(
    file,
    `// ${hash}\n(function (module, require, __filename, __dirname) {${inAscii(text)}\n});\n`,
    0o644,
  );
  const args = [path.join(import.meta.dirname, 'code-cache.mjs'), file, file.replace(/js$/, 'cache')];
  // The command works without the cache, so a failure here is left for the tests to show.
  spawnSync(process.execPath, args, { input: TYPICAL, timeout: 60_000 });
}

async function buildBundle({ entry, output, options }, { folder, minify, sourcemap }) {
  const { dir, name: stem, ext } = path.parse(path.join(folder, output));
  const { outputFiles, metafile } = await esbuild.build({
    ...options,
    entryPoints: { [stem]: entry },
    outdir: dir,
    outExtension: { '.js': ext },
    // The command reads all of its program at every start.
    minify: minify || output === PROGRAM,
    sourcemap,
    // The notices file carries the licences in full.
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  if (output === PROGRAM) writeProgram(outputFiles[0]);
  else for (const file of outputFiles) writeAtomically(file.path, file.contents, output === 'cli.js' ? 0o755 : 0o644);
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0),
  );
}

/** Builds the named bundles into `folder`. Returns the source files that went into them, relative to the project. */
export async function build({ only = NPM_BUNDLES, folder = DIST, minify = false, sourcemap = false } = {}) {
  const unknown = only.filter((name) => !NAMES.includes(name));
  if (unknown.length > 0) throw new ScriptError(`No bundle "${unknown[0]}". The bundles are ${NAMES.join(', ')}.`);
  const chosen = BUNDLES.filter(({ name }) => only.includes(name));
  const results = await Promise.allSettled(chosen.map((bundle) => buildBundle(bundle, { folder, minify, sourcemap })));
  const failures = results.flatMap(({ status, reason }, index) =>
    status === 'rejected' ? [`${chosen[index].output}: ${reason.message.split('\n')[0]}`] : [],
  );
  if (failures.length > 0) throw new ScriptError(failures.join('\n'));
  return results.flatMap(({ value }) => value);
}

/** With source maps, for the debugger. */
export async function buildExtension() {
  await build({ only: EXTENSION_BUNDLES, folder: path.join(EXTENSION, 'dist'), sourcemap: true });
  writeExtensionFiles(EXTENSION);
}

await runAsScript(import.meta.url, () => {
  const only = process.env.PLQ_ONLY?.split(',');
  return only ? build({ only }) : Promise.all([build(), buildExtension()]);
});
