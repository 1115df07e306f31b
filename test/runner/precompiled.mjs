// A Vitest plugin that has Node load the engine as plain modules, compiled once for the run. Vitest's own loader turns
// each use of an import into a call of a getter, which slows the arithmetic a great deal.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { grammarPlugin } from '../../client/scripts/grammar.mjs';
import { ROOT } from '../../client/scripts/project.mjs';

const SOURCE = path.join(ROOT, 'server', 'src');

/** These import packages in ways that only a bundler follows, and do little arithmetic. */
const LEFT_TO_VITEST = ['cli', 'lsp'];

const NAME = 'plq-precompiled-';

/** For `server.deps.external`. */
export const PRECOMPILED = new RegExp(NAME);

export function precompiled() {
  /** From each source file to its module. */
  const modules = new Map();
  let compiling;

  function moduleFor(specifier, importer) {
    if (!importer || !specifier.startsWith('.')) return undefined;
    const stem = path.resolve(path.dirname(importer), specifier);
    return modules.get(stem) ?? modules.get(`${stem}.ts`) ?? modules.get(path.join(stem, 'index.ts'));
  }

  const keepImports = {
    name: 'keep-imports',
    setup: (build) =>
      build.onResolve({ filter: /^\./ }, ({ path: specifier, importer }) => {
        const file = moduleFor(specifier, importer);
        return file && { path: pathToFileURL(file).href, external: true };
      }),
  };

  function compile() {
    const outdir = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), NAME)));
    process.on('exit', () => fs.rmSync(outdir, { recursive: true, force: true }));
    for (const name of fs.readdirSync(SOURCE, { recursive: true })) {
      if (!/(?<!\.d)\.ts$/.test(name) || LEFT_TO_VITEST.includes(name.split(path.sep)[0])) continue;
      modules.set(path.join(SOURCE, name), path.join(outdir, name.replace(/ts$/, 'mjs')));
    }
    return esbuild.build({
      ...{ entryPoints: [...modules.keys()], outbase: SOURCE, outdir, outExtension: { '.js': '.mjs' } },
      ...{ bundle: true, format: 'esm', target: 'node20', sourcemap: 'inline', sourcesContent: false },
      plugins: [keepImports, grammarPlugin],
    });
  }

  return {
    name: 'precompiled',
    enforce: 'pre',
    configureVitest({ vitest }) {
      // To watch the source, Vitest must load it itself.
      if (!vitest.config.watch) compiling ??= compile();
    },
    async resolveId(specifier, importer) {
      await compiling;
      return moduleFor(specifier, importer)?.replaceAll(path.sep, '/');
    },
  };
}
