import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type TextDocumentContentChangeEvent,
  type TextDocumentItem,
} from 'vscode-languageserver';
import type { Report } from '../ide/check';
import type { Failure, Reworded } from '../protocol';
import type { Abilities } from './abilities';
import { lspDiagnostics } from './features/diagnostics';
import { OpenFile } from './file';
import type { Settings } from './settings';
import { Checker } from './work/checker';
import type { Answer, Spawn, Task, TaskKind } from './work/messages';
import { describeStop } from './work/set-aside';
import { Workers } from './work/workers';

export interface Question<Kind extends TaskKind> {
  readonly task: Task<Kind>;
  /** For the progress indicator. */
  readonly title: string;
  readonly token: CancellationToken;
  /** Whether the answer is of no use any more, though the client has not cancelled the request. */
  isOvertaken?(): boolean;
}

/** What the server knows of one client: its open files, its settings, and the work that is under way for it. */
export class Session {
  private readonly files = new Map<string, { file: OpenFile; checker: Checker }>();
  private readonly workers: Workers;
  /** The files whose hints were sent before they were all known. */
  private readonly owedHints = new Set<string>();

  constructor(
    private readonly connection: Connection,
    spawn: Spawn,
    readonly abilities: Abilities,
    public settings: Settings,
  ) {
    this.workers = new Workers(connection, spawn, () => this.settings.timeLimit);
  }

  file(uri: string): OpenFile | undefined {
    return this.files.get(uri)?.file;
  }

  open({ uri, text, version }: TextDocumentItem): void {
    this.files.get(uri)?.checker.close();
    const file = new OpenFile(uri, text, version);
    const checker = new Checker(
      file,
      this.workers,
      () => this.settings.digits,
      (report) => this.publish(file, report),
    );
    this.files.set(uri, { file, checker });
    checker.start();
    this.workers.hover.warm();
  }

  change(uri: string, changes: TextDocumentContentChangeEvent[], version: number): void {
    const entry = this.files.get(uri);
    entry?.file.update(changes, version);
    entry?.checker.start();
  }

  close(uri: string): void {
    this.files.get(uri)?.checker.close();
    this.files.delete(uri);
    this.owedHints.delete(uri);
    for (const lane of this.workers.lanes) lane.forget(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  configure(settings: Settings): void {
    const before = this.settings;
    this.settings = settings;
    if (settings.timeLimit > before.timeLimit) this.retry();
    else if (settings.digits !== before.digits) this.checkAgain();
    if (settings.digits !== before.digits && this.abilities.isExtension) {
      void this.connection.sendNotification('plq/reworded' satisfies Reworded);
    }
    if (settings.inlineResults !== before.inlineResults) this.refreshHints();
    if (settings.codeLenses !== before.codeLenses && this.abilities.refreshesLenses) {
      this.connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
    }
  }

  cancel(): void {
    for (const lane of this.workers.lanes) lane.cancel();
  }

  /** Gives the statements that were stopped another try. */
  retry(): void {
    for (const [uri, { checker }] of this.files) {
      this.owedHints.add(uri);
      checker.retry();
    }
  }

  /** The results are kept, and only put into words again. */
  private checkAgain(): void {
    for (const [uri, { checker }] of this.files) {
      this.owedHints.add(uri);
      checker.start();
    }
  }

  shutDown(): void {
    for (const { checker } of this.files.values()) checker.close();
    for (const lane of this.workers.lanes) lane.clear();
  }

  /** What is known of the present text, without waiting for slow statements. */
  async report(file: OpenFile): Promise<Report | undefined> {
    return this.files.get(file.uri)?.checker.report('first');
  }

  /** A client that cannot be told to ask again gets its hints once they are all known. */
  async reportForHints(file: OpenFile): Promise<Report | undefined> {
    const report = await this.files.get(file.uri)?.checker.report(this.abilities.refreshesHints ? 'first' : 'last');
    if (report && !report.isComplete) this.owedHints.add(file.uri);
    return report;
  }

  /** Has a worker answer from the present text. A cancelled request ends at once, whatever becomes of the work. */
  async ask<Kind extends TaskKind>(
    file: OpenFile,
    { task, title, token, isOvertaken }: Question<Kind>,
  ): Promise<{ readonly answer: Answer<Kind> } | Failure> {
    const { uri, text } = file;
    const { digits } = this.settings;
    const isWanted = (): boolean => !token.isCancellationRequested && this.file(uri) === file && !isOvertaken?.();
    const skipped = this.files.get(uri)?.checker.givenUp ?? new Map();
    const lane = this.workers.laneFor(task as Task);
    const ending = await untilCancelled(
      lane.run<Kind>({ uri, text, skipped, task: { ...task, digits }, title, isWanted }),
      token,
    );
    if (ending.kind === 'answered') return ending;
    return { failure: ending.kind === 'failed' ? ending.message : describeStop(ending, { start: 0, end: 0 }).message };
  }

  private publish(file: OpenFile, report: Report): void {
    const { uri, version } = file;
    const diagnostics = lspDiagnostics(file, report.diagnostics, this.abilities);
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
    if (this.owedHints.delete(uri)) this.refreshHints();
  }

  private refreshHints(): void {
    if (this.abilities.refreshesHints) this.connection.languages.inlayHint.refresh().catch(ignore);
  }
}

function untilCancelled<T>(work: Promise<T>, token: CancellationToken): Promise<T> {
  return new Promise((resolve, reject) => {
    token.onCancellationRequested(() => reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.')));
    work.then(resolve, reject);
  });
}

/** A client that declines to refresh only shows a result later. */
function ignore(): void {}
