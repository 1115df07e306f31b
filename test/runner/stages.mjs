// The stages of `npm test`, in order. Each installs or builds what it needs, so any of them runs alone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ensureProgram, ensureSystemTool } from '../../client/scripts/prerequisites.mjs';
import { ROOT, commandScript } from '../../client/scripts/project.mjs';
import { ensureChromium, ensureWorkbench } from '../host/setup.mjs';
import { ensureEnvironment } from '../pypi/environment.mjs';
import { countCheck, countGrammarTests, countMocha, countNodeTests, countVitest } from './count.mjs';

const SOURCE = ['server/src', 'client/src', 'client/preview'];

const filesIn = (folder, pattern) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => `${folder}/${name}`);

/** The first Python on the PATH need not be Debian's, which is the one that gets its NumPy. */
const ensurePython = () =>
  ensureSystemTool({
    name: 'Python with NumPy',
    packages: ['python3-numpy'],
    find: () =>
      ['python3', '/usr/bin/python3', 'python'].find((name) => spawnSync(name, ['-c', 'import numpy']).status === 0),
  });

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

export const STAGES = {
  lint: () => countCheck(commandScript('eslint'), ['--config', 'test/eslint.config.mjs', '--max-warnings', '0', '.']),

  types: () => countCheck(commandScript('typescript', 'tsc'), ['--project', 'tsconfig.json']),

  layering: () =>
    countCheck(commandScript('dependency-cruiser', 'depcruise'), ['--config', 'test/layering.config.mjs', ...SOURCE]),

  unit() {
    // The exported C and Python are run.
    ensureProgram('gcc');
    ensurePython();
    return countVitest('test/vitest.config.mjs');
  },

  syntaxes: () => countGrammarTests(filesIn('test/syntaxes', /\.(plq|md)$/)),

  install: () => countNodeTests(filesIn('test/install', /\.e2e\.mjs$/)),

  api: async () => countMocha('test/editor/run-api.mjs', [(await extension()).folder]),

  async e2e() {
    ensureWorkbench();
    ensureChromium();
    return countNodeTests(filesIn('test/editor', /\.e2e\.mjs$/), { PLQ_VSIX: (await extension()).vsix });
  },

  pypi() {
    ensureEnvironment();
    return countVitest('test/pypi/vitest.config.mjs');
  },
};

/** These download large packages, so they run only when they are named. */
export const OPTIONAL_STAGES = ['pypi'];
