// The programs that some tests need beside Node. The runner installs them where it can; a test without its program is
// skipped, with the reason.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { debianProgram, firstThatRuns } from '../../client/scripts/prerequisites.mjs';

export const C_COMPILER = {
  name: 'a C compiler',
  packages: ['gcc'],
  find: () => firstThatRuns(['cc', 'gcc', 'clang']),
};

/** The first Python on the PATH need not be Debian's, which is the one that gets its NumPy. */
export const NUMPY = {
  name: 'Python with NumPy',
  packages: ['python3-numpy'],
  find: () => firstThatRuns(['python3', '/usr/bin/python3', 'python', 'py'], ['-c', 'import numpy']),
};

export const GIT = debianProgram('git');

/** On Windows, npm's launchers go on along their last line after a `goto` has failed. Wine's cmd stops there. */
export const LAUNCHER_SHELL = {
  name: 'a cmd that runs npm’s launchers, as that of Windows does',
  find() {
    if (process.platform !== 'win32') return true;
    const file = path.join(temporaryFolder().folder, 'probe.cmd');
    fs.writeFileSync(file, '@goto #_undefined_# 2>NUL || echo went on\r\n');
    return spawnSync(`"${file}"`, { shell: true, encoding: 'utf8' }).stdout?.includes('went on');
  },
};

export const lacking = ({ name }) => `This needs ${name}, which was not found.`;
