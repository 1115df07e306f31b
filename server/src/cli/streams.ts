/** Standard output and error. Node takes milliseconds to set up each stream, so that is done only where it is needed. */
import fs from 'node:fs';

let output: NodeJS.WriteStream | undefined;
let errors: NodeJS.WriteStream | undefined;

/** A reader that has seen enough, as `head` has, is no failure. Windows may call that EOF. */
function giveUp({ code, message }: NodeJS.ErrnoException): never {
  if (code === 'EPIPE' || code === 'EOF') process.exit();
  printError(`plq: cannot write the output: ${message}\n`);
  process.exit(Math.max(Number(process.exitCode ?? 0), 1));
}

export function outputStream(): NodeJS.WriteStream {
  return (output ??= process.stdout.on('error', giveUp));
}

/** A terminal needs the stream, for Unicode on Windows. So does a full pipe that does not wait, from then on. */
export function print(text: string): void {
  let rest = Buffer.from(text);
  try {
    if (!output && !fs.fstatSync(1).isCharacterDevice()) {
      while (rest.length) rest = rest.subarray(fs.writeSync(1, rest));
    }
  } catch {
    // The stream either waits or reports the same error.
  }
  if (rest.length) outputStream().write(rest);
}

export function printError(text: string): void {
  (errors ??= process.stderr.on('error', () => undefined)).write(text);
}
