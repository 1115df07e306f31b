// The stages of `npm test`, in order. Each installs or builds what it needs, so any of them runs alone.
// A stage that this computer cannot run throws `Unavailable`.
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { PRETTIER_ARGUMENTS } from '../../client/scripts/format.mjs';
import { obtainSystemTool } from '../../client/scripts/prerequisites.mjs';
import { ROOT, commandScript } from '../../client/scripts/project.mjs';
import { hostToTest } from '../host/choice.mjs';
import { ensureDrivenWorkbench } from '../host/setup.mjs';
import { ensureEnvironment } from '../pypi/environment.mjs';
import { countCheck, countGrammarTests, countMocha, countNodeTests, countVitest, sum } from './count.mjs';
import { C_COMPILER, GIT, NUMPY } from './tools.mjs';

const SOURCE = ['server/src', 'client/src', 'client/preview'];

/** Where the checks keep what they know of unchanged files. */
const CACHE = 'node_modules/.cache/plq';

/** What the quick loop leaves out: the files that start other programs, and the long random searches. */
const SLOW_TESTS = [
  'test/{properties,fuzz,bench,oracle,cli}/**',
  'test/convex/{hard-cases,many-borders,guess}.test.ts',
  'test/language/{manual,limits}.test.ts',
  'test/lsp/{server,robustness,computation}.test.ts',
  'test/parameters/{plane,textbook,cuts}.test.ts',
  'test/preview/{answers,derived,legibility}.test.ts',
  'test/render/{*code,notation,short-forms,plot/contact}.test.ts',
];

const filesIn = (folder, pattern) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => `${folder}/${name}`);

let packaged;

/** The .vsix, and a folder with the same contents, made once a run. */
async function extension() {
  if (packaged) return packaged;
  const { packStaged, stageExtension } = await import('../../client/scripts/package.mjs');
  const root = temporaryFolder().folder;
  const [folder, vsix] = ['extension', 'plq.vsix'].map((name) => path.join(root, name));
  await stageExtension(folder);
  packStaged(folder, vsix);
  packaged = { folder, vsix };
  return packaged;
}

async function lint() {
  const cached = ['--cache', '--cache-strategy', 'content', '--cache-location', `${CACHE}/eslint`];
  const [rules, layout] = await Promise.all([
    countCheck(commandScript('eslint'), ['--config', 'test/eslint.config.mjs', '--max-warnings', '0', ...cached, '.']),
    countCheck(commandScript('prettier'), ['--check', ...PRETTIER_ARGUMENTS]),
  ]);
  if (layout.failed > 0) console.log('"npm run format" applies Prettier.');
  return sum([rules, layout]);
}

export const STAGES = {
  lint,

  types() {
    const cached = ['--incremental', '--tsBuildInfoFile', `${CACHE}/types.json`];
    return countCheck(commandScript('typescript', 'tsc'), ['--project', 'tsconfig.json', ...cached]);
  },

  layering: () =>
    countCheck(commandScript('dependency-cruiser', 'depcruise'), ['--config', 'test/layering.config.mjs', ...SOURCE]),

  syntaxes: () => countGrammarTests(filesIn('test/syntaxes', /\.(plq|md)$/)),

  unit({ isQuick }) {
    // The exported C and Python are run.
    [C_COMPILER, NUMPY].forEach(obtainSystemTool);
    return countVitest('test/vitest.config.mjs', isQuick ? SLOW_TESTS.map((files) => `--exclude=${files}`) : []);
  },

  install() {
    obtainSystemTool(GIT);
    return countNodeTests(filesIn('test/install', /\.e2e\.mjs$/));
  },

  async api() {
    if (hostToTest().host === 'workbench') ensureDrivenWorkbench();
    return countMocha('test/editor/run-api.mjs', [(await extension()).folder]);
  },

  async e2e() {
    ensureDrivenWorkbench();
    return countNodeTests(filesIn('test/editor', /\.e2e\.mjs$/), { PLQ_VSIX: (await extension()).vsix });
  },

  pypi() {
    ensureEnvironment();
    return countVitest('test/pypi/vitest.config.mjs');
  },
};

/** Each only reads the source, on one core, so they run side by side. */
export const STATIC_STAGES = ['lint', 'types', 'layering', 'syntaxes'];

export const QUICK_STAGES = ['lint', 'types', 'unit'];

/** These download large packages, so they run only when they are asked for. */
export const OPTIONAL_STAGES = ['pypi'];
