// What passes between the server's main thread and a worker.
import type { Range } from '../../language';
import type { Failure, PreviewAnswer, PreviewQuery, Requests, Target } from '../../protocol';
import type { Format } from '../../render';
import type { Findings, Skipped } from '../../ide/check';
import type { Card } from '../../ide/hover';

export interface Tasks {
  check: { question: object; answer: Findings };
  hover: { question: { readonly offset: number; readonly hasPictures: boolean }; answer: Card | undefined };
  preview: { question: { readonly query: PreviewQuery }; answer: PreviewAnswer | Failure };
  export: {
    question: { readonly target: Omit<Target, 'uri'>; readonly format: Format };
    answer: Requests['plq/export']['result'];
  };
}

export type TaskKind = keyof Tasks;
export type Task<Kind extends TaskKind = TaskKind> = {
  [K in Kind]: { readonly kind: K; readonly digits?: number } & Tasks[K]['question'];
}[Kind];
export type Answer<Kind extends TaskKind = TaskKind> = Tasks[Kind]['answer'];

export type ToWorker =
  | {
      readonly kind: 'run';
      readonly uri: string;
      /** Left out when the worker has it already. */
      readonly text: string | undefined;
      readonly skipped: Skipped;
      readonly task: Task;
    }
  | { readonly kind: 'forget'; readonly uri: string };

export type FromWorker =
  /** Starts the clock anew: for a statement, or for the rest of the task. */
  | { readonly kind: 'step'; readonly statement: Range | undefined }
  | { readonly kind: 'answered'; readonly answer: Answer }
  | { readonly kind: 'failed'; readonly message: string };

export interface Thread {
  post(message: ToWorker): void;
  terminate(): void;
}

export interface ThreadListener {
  receive(message: FromWorker): void;
  died(cause: 'memory' | 'crash', detail: string): void;
}

/** Starts a worker, in the way of Node or of the browser. One in the background gives way where cores are few. */
export type Spawn = (listener: ThreadListener, isBackground: boolean) => Thread;
