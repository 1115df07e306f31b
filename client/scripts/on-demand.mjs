// An esbuild plugin that puts off loading parts of the command until they are used. The engine is synchronous, so it
// cannot use import(). Instead, an import of functions from such a part becomes functions that require it when called.
// A part that never loads also stays out of the cached bytecode.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.mjs';

const SOURCE = path.join(ROOT, 'server', 'src');

/** Folders and files that a plain job does not need. An import of anything but functions still loads them at once. */
const PARTS = [
  ...[
    'numeric',
    'parameters',
    'convex/planar',
    'convex/maps',
    'convex/comparison',
    'convex/cuts',
    'convex/gap',
    'convex/conic',
  ],
  ...['convex/univariate', 'convex/bivariate/envelope', 'convex/bivariate/maps', 'convex/bivariate/pointwise'],
  ...['language/advice', 'language/editing', 'language/parametric', 'language/unknown-names.ts'],
  ...['render/code', 'render/models', 'render/plot', 'render/latex.ts', 'render/json.ts'],
].map((part) => path.join(SOURCE, part));

/** Small files of those parts that every job needs. What they import from the rest of their part is put off too. */
const ENTRANCES = ['language/advice/index.ts', 'language/advice/mistake.ts', 'render/models/index.ts'].map((file) =>
  path.join(SOURCE, file),
);

const IMPORT = /^(import|export) \{([^}]*)\} from '(\.[^']*)';/gm;

function partOf(file) {
  return ENTRANCES.includes(file) ? undefined : PARTS.find((part) => file === part || file.startsWith(part + path.sep));
}

function sourceFile(specifier, importer) {
  const stem = path.resolve(path.dirname(importer), specifier);
  return [`${stem}.ts`, path.join(stem, 'index.ts')].find((file) => fs.existsSync(file));
}

const namesIn = (list) => list.split(',').flatMap((item) => (/^\s*(type |$)/.test(item) ? [] : [item.trim()]));

function exportsFunction(file, name) {
  const text = fs.readFileSync(file, 'utf8');
  if (new RegExp(`^export (function ${name}\\b|const ${name}(: Adviser =| = cached\\())`, 'm').test(text)) return true;
  const passed = [...text.matchAll(IMPORT)].find(([, verb, list]) => verb === 'export' && namesIn(list).includes(name));
  const sources = passed ? [passed[3]] : [...text.matchAll(/^export \* from '(.*)';/gm)].map(([, source]) => source);
  return sources.some((source) => exportsFunction(sourceFile(source, file), name));
}

function withLateImports(text, importer) {
  return text.replace(IMPORT, (statement, verb, list, specifier) => {
    const [file, names] = [sourceFile(specifier, importer), namesIn(list)];
    const part = file && partOf(file);
    if (!part || part === partOf(importer) || !names.every((name) => exportsFunction(file, name))) return statement;
    const late = (name) => {
      const local = verb === 'export' ? `${name}$exported` : name;
      const call = `(${local}$loaded ??= require('${specifier}').${name})(...args)`;
      const definition = `var ${local}$loaded; function ${local}(...args) { return ${call}; }`;
      return verb === 'export' ? `${definition} export { ${local} as ${name} };` : definition;
    };
    return names.map(late).join(' ');
  });
}

export const onDemandPlugin = {
  name: 'on-demand',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: withLateImports(fs.readFileSync(file, 'utf8'), file),
      loader: 'ts',
    }));
    // Commander loads this for subcommands that are programs of their own, and there are none.
    build.onResolve({ filter: /^node:child_process$/ }, ({ path: name, importer }) =>
      importer.includes('commander') ? { path: name, namespace: 'unused' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};
