/** `plq import`. It is a bundle of its own, so that the other commands do not load it or its libraries. */
import fs from 'node:fs';
import path from 'node:path';
import { importData } from '../importer';
import type { ImportOptions } from '../importer/options';
import { causeOf, readInput } from './input';
import { complain } from './complain';
import { print } from './streams';

export interface ImportCall extends ImportOptions {
  readonly output?: string;
  readonly force?: boolean;
}

const ADVICE = {
  decimal: 'Give --decimal point or --decimal comma.',
  columns: 'Choose the columns with --columns, such as --columns 1,2.',
};

export async function importFile(file: string, { output, force, ...options }: ImportCall): Promise<void> {
  const label = file === '-' ? '<stdin>' : file;
  const bytes = await readInput(file);
  if ('cause' in bytes) return complain(`${label}: ${bytes.cause}`, 2);
  const imported = importData(bytes, path.basename(label), options);
  if ('failure' in imported) {
    const { failure, line, option } = imported;
    return complain(`${label}${line ? `:${line}` : ''}: ${failure}${option ? ` ${ADVICE[option]}` : ''}`, 1);
  }
  const target = output ?? (file === '-' ? '-' : path.format({ ...path.parse(file), base: '', ext: '.plq' }));
  if (target === '-') return print(imported.text);
  try {
    if (file !== '-' && isSameFile(file, target))
      return complain(`${target} is the data itself. Name another file with --output.`, 2);
    fs.writeFileSync(target, imported.text, { flag: force ? 'w' : 'wx' });
    complain(`wrote ${target}: ${imported.summary}.`, 0);
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    complain(
      `${target}${exists ? ' exists. Give --force to replace it, or another --output.' : `: ${causeOf(error)}`}`,
      2,
    );
  }
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
  return !!a && a.ino === b?.ino && a.dev === b.dev;
}
