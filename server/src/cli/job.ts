/** What the command's two threads say to each other. The main thread never loads the engine. */
import type { Format } from '../render/formats';
import type { PlacedDiagnostic } from '../render/placed-types';
import type { PrintOptions } from '../render/presented';

export type Task =
  | { readonly command: 'check' }
  | {
      readonly command: 'conjugate' | 'envelope';
      readonly name: string | undefined;
      readonly format: Format;
      readonly print: PrintOptions;
    }
  | {
      readonly command: 'eval';
      readonly expressions: readonly string[];
      readonly format: Format;
      readonly print: PrintOptions;
    };

/** A task on one file. */
export interface Job {
  readonly task: Task;
  /** As messages name it. */
  readonly file: string;
  readonly bytes: Uint8Array;
  /** From `--set`: the names of parameters, each with the text of its value. */
  readonly values: readonly (readonly [string, string])[];
  /** In seconds, for each step; 0 for none. */
  readonly timeLimit: number;
  /** The steps at which earlier attempts at this job were stopped. They are reported, and not run again. */
  readonly stopped: ReadonlyMap<Step, 'time' | 'memory'>;
}

/** The offset of a statement in the file, `resultStep(k)`, or `LOADING`. */
export type Step = number;

export const LOADING: Step = -1;

/** Computing and formatting the result with this index. */
export function resultStep(index: number): Step {
  return -2 - index;
}

/** The places in the shared array through which a busy worker is watched: its step, and how often that changed. */
export const PROGRESS = { step: 0, changes: 1 } as const;

export interface FileDiagnostic extends PlacedDiagnostic {
  /** For a problem in an expression on the command line, that expression in angle brackets. */
  readonly file: string;
}

export interface Answer {
  readonly output: string;
  readonly diagnostics: readonly FileDiagnostic[];
  /** What there is to say that has no place in the file, and the exit status that it calls for. */
  readonly complaint?: { readonly message: string; readonly status: 0 | 1 | 2 };
}
