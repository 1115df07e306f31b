// The programs that some tests need beside Node. The runner installs them where it can; a test without its program is
// skipped, with the reason.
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

export const lacking = ({ name }) => `This needs ${name}, which was not found.`;
