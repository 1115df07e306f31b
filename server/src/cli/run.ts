import { complain, raiseStatus } from './complain';
import { readInput } from './input';
import type { FileDiagnostic, Job, Task } from './job';
import { diagnosticLines } from './output';
import { print, printError } from './streams';
import { Supervisor } from './supervisor';
import { printableJson } from './terminal';
import { expandWildcards } from './wildcards';

export interface Options {
  readonly format: string;
  readonly timeLimit: number;
  readonly set?: Job['values'];
}

/** Does a task on each file, and prints the outcome. */
export async function run(
  task: Task,
  patterns: readonly string[],
  { format, timeLimit, set: values = [] }: Options,
): Promise<void> {
  const paths = patterns.flatMap(expandWildcards);
  if (task.command !== 'check' && paths.length > 1) {
    return complain(`${patterns[0]} matches ${paths.length} files, but ${task.command} takes one.`, 2);
  }
  const supervisor = new Supervisor();
  const found: FileDiagnostic[][] = [];
  try {
    for (const path of paths) {
      const file = path === '-' ? '<stdin>' : path;
      const bytes = await readInput(path);
      if ('cause' in bytes) {
        complain(`${file}: ${bytes.cause}`, 2);
        continue;
      }
      const { output, diagnostics, complaint } = await supervisor.run({ task, file, bytes, values, timeLimit });
      if (diagnostics.some(({ severity }) => severity === 'error')) raiseStatus(1);
      if (task.command !== 'check') write(printError, diagnostics.filter(isWorthSaying));
      else if (format === 'text') write(print, diagnostics);
      else found.push([...diagnostics]);
      if (complaint) complain(complaint.message, complaint.status);
      if (output) print(output);
    }
  } finally {
    await supervisor.close();
  }
  if (task.command === 'check' && format === 'json') {
    print(`${printableJson({ diagnostics: found.flat() })}\n`);
  }
}

/** Beside a result, only errors and warnings are. */
function isWorthSaying({ severity }: FileDiagnostic): boolean {
  return severity !== 'information';
}

function write(to: (text: string) => void, diagnostics: readonly FileDiagnostic[]): void {
  if (diagnostics.length) to(diagnostics.map(diagnosticLines).join(''));
}
