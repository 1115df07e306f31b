// The command from a cold start, as it is packed, against Node doing nothing.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..', '..');
const ROUNDS = 21;
const MOST = 3;

/** Extra certificates would slow every start of Node, and so flatter the ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

function milliseconds(args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return performance.now() - start;
}

export default function () {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-start-'));
  try {
    const script = `const { build } = await import(process.argv[1]);
      await build({ only: ['cli', 'cli-worker'], folder: process.argv[2], minify: true });`;
    milliseconds([
      '--input-type=module',
      '-e',
      script,
      new URL('../../client/scripts/build.mjs', import.meta.url).href,
      folder,
    ]);
    return ['paper-example-1', 'paper-example-2'].map((example) => {
      const command = [path.join(folder, 'cli.js'), 'conjugate', path.join(ROOT, 'examples', `${example}.plq`)];
      const rounds = Array.from({ length: ROUNDS }, () => [milliseconds(command), milliseconds(['-e', '0'])]);
      const [time, idle] = [0, 1].map((k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[ROUNDS >> 1]);
      return {
        name: `cold command / node -e 0: conjugate of ${example.replaceAll('-', ' ')}`,
        figure: `${(time / idle).toFixed(2)} (${Math.round(time)} ms / ${Math.round(idle)} ms)`,
        target: `≤ ${MOST}`,
        met: time / idle <= MOST,
      };
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
