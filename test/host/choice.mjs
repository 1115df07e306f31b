// Chooses between an installed VS Code and the browser workbench, without trying the network.
import { THIS_MACHINE, findOnPath, hasScreen } from '../../client/scripts/machine.mjs';
import { ScriptError, Unavailable } from '../../client/scripts/project.mjs';
import { COMMANDS, findCommand, programBehind } from './desktop.mjs';

const HOSTS = ['desktop', 'workbench'];

export const HOW_TO_GET_VS_CODE = [
  'VS Code was not found. Do one of these, then run npm start again:',
  '  - Install it from https://code.visualstudio.com/download (on a Mac, move it into Applications).',
  '  - If it is in an unusual place, set PLQ_CODE to its command: bin/code, or bin\\code.cmd, in its folder.',
  'Or open this folder in VS Code and press F5.',
].join('\n');

export const isCi = ({ env } = THIS_MACHINE) => ['true', '1'].includes(env.CI?.toLowerCase());

/** Of a VS Code window on another computer: over SSH, in a container, in WSL or in Codespaces. */
const isRemoteTerminal = ({ env }) => Boolean(env.VSCODE_IPC_HOOK_CLI);

function askedHost({ env: { PLQ_HOST: asked } }) {
  if (!asked || HOSTS.includes(asked)) return asked;
  throw new ScriptError(`PLQ_HOST is "${asked}", but must be ${HOSTS.join(' or ')}.`);
}

/** Such a terminal has its window's command on the PATH, in a folder named remote-cli. Another may come before it. */
function remoteCommand(machine) {
  if (machine.env.PLQ_CODE) return findCommand(machine);
  const found = [...COMMANDS, 'code-server'].map((name) => findOnPath(name, machine)).filter(Boolean);
  if (found.length > 0) return found.find((file) => file.includes('remote-cli')) ?? found[0];
  throw new ScriptError(
    'This is a remote terminal of VS Code, but its `code` command is not on the PATH. Run npm start in a new ' +
      'terminal of that window, or open this folder there and press F5.',
  );
}

/** For `npm start`: the host `desktop` or `remote` with its command, or `workbench`. */
export function hostToOpen(machine = THIS_MACHINE) {
  const asked = askedHost(machine);
  if (asked === 'workbench') return { host: 'workbench' };
  if (isRemoteTerminal(machine)) return { host: 'remote', command: remoteCommand(machine) };
  const command = findCommand(machine);
  if (command) return { host: 'desktop', command };
  if (machine.platform === 'linux' && !asked) return { host: 'workbench' };
  throw new ScriptError(HOW_TO_GET_VS_CODE);
}

/** For the `api` stage: the host `desktop` with its program, `download`, or `workbench`. */
export function hostToTest(machine = THIS_MACHINE) {
  const asked = askedHost(machine);
  if (asked === 'workbench') return { host: 'workbench' };
  const command = hasScreen(machine) && !isRemoteTerminal(machine) && findCommand(machine);
  const program = command && programBehind(command, machine);
  if (program) return { host: 'desktop', program };
  if (machine.platform === 'linux' && !asked) return { host: 'workbench' };
  if (asked || isCi(machine)) return { host: 'download' };
  throw new Unavailable('No desktop VS Code was found. Install it, or set PLQ_HOST=desktop to have one downloaded.');
}
