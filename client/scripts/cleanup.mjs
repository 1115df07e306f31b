// Leaves nothing behind, however a script ends.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const pending = new Set();

process.on('exit', () => [...pending].reverse().forEach((cleanUp) => cleanUp()));
// A signal's default action skips the exit handlers.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

/** Runs the synchronous `action` once: when the returned function is called, or else on exit, latest first. */
export function cleanUpOnExit(action) {
  const cleanUp = () => {
    if (pending.delete(cleanUp)) action();
  };
  pending.add(cleanUp);
  return cleanUp;
}

/** A new private folder, which goes on `remove()` or on exit. */
export function temporaryFolder() {
  // The name is short, as the workbench keeps a Unix socket there.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-'));
  return { folder, remove: cleanUpOnExit(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })) };
}
