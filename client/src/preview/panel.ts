import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Choice, HostMessages, Message, Target, WebviewMessages } from '../../../server/src/protocol';
import { choiceNearLine, choiceOf, choiceOnLine, splitOperation } from './choice';
import { setDefaults } from './defaults';
import { plqEditor, revealSource } from './documents';
import { loadPage } from './page';
import { Questions } from './questions';

/** In milliseconds: long enough to skip the states that a fast typist passes through. */
const PAUSE = 120;

/** Decides what the webview shows, and carries its messages. */
export class PreviewPanel {
  shown?: Target;

  private uri?: string;
  private choice?: Choice;
  /** Asked for by a command, and not yet passed on. */
  private operation?: string;
  /** A cursor that is yet to be followed. */
  private cursor?: { uri: string; line: number };
  private isPinned = false;
  private isReady = false;
  private isRevealing = false;
  private timer?: ReturnType<typeof setTimeout>;
  /** Counts the changes to what should be shown, so that an overtaken update can give way. */
  private changes = 0;
  private readonly questions: Questions;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly client: BaseLanguageClient,
    extensionUri: vscode.Uri,
  ) {
    this.questions = new Questions(client);
    const listeners = [
      panel.webview.onDidReceiveMessage((message: Message<WebviewMessages>) => this.receive(message)),
      panel.onDidChangeViewState(() => panel.visible || this.disconnect()),
      vscode.workspace.onDidChangeTextDocument((event) => event.contentChanges.length && this.edited(event.document)),
      vscode.workspace.onDidOpenTextDocument((document) => this.edited(document)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.cursorMoved(editor)),
      vscode.window.onDidChangeTextEditorSelection((event) => this.cursorMoved(event.textEditor)),
    ];
    panel.onDidDispose(() => {
      this.disconnect();
      vscode.Disposable.from(...listeners).dispose();
    });
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'client', 'media', 'file.svg');
    loadPage(panel.webview, extensionUri);
  }

  reveal(): void {
    if (!this.panel.visible) this.panel.reveal(undefined, true);
  }

  show({ uri, expression }: Target): void {
    ({ choice: this.choice, operation: this.operation } = splitOperation(expression));
    this.uri = uri;
    this.cursor = undefined;
    this.updateAfter(0);
  }

  showAtCursor(): void {
    this.follow(plqEditor());
  }

  refresh(): void {
    this.post({ type: 'edited' });
    this.updateAfter(PAUSE);
  }

  private cursorMoved(editor: vscode.TextEditor | undefined): void {
    if (!this.isPinned && !this.isRevealing && editor === vscode.window.activeTextEditor) this.follow(editor);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== 'plq') return;
    this.cursor = { uri: editor.document.uri.toString(), line: editor.selection.active.line };
    this.updateAfter(PAUSE);
  }

  private edited(document: vscode.TextDocument): void {
    if (document.uri.toString() === this.uri) this.refresh();
  }

  private updateAfter(delay: number): void {
    this.changes++;
    clearTimeout(this.timer);
    if (this.isReady) this.timer = setTimeout(() => void this.update(), delay);
  }

  private async update(): Promise<void> {
    const { changes, cursor, operation } = this;
    const uri = cursor?.uri ?? this.uri;
    const functions = uri ? await this.questions.functions(uri) : [];
    const views = await this.questions.views();
    if (changes !== this.changes) return;
    const choice =
      (cursor && choiceOnLine(functions, cursor.line)) ??
      (uri === this.uri ? this.choice : undefined) ??
      choiceNearLine(functions, cursor?.line ?? 0);
    [this.uri, this.choice, this.cursor, this.operation] = [uri, choice, undefined, undefined];
    if (uri) this.panel.title = `Preview ${vscode.Uri.parse(uri).path.split('/').at(-1)}`;
    this.post({ type: 'show', uri, choice, choices: functions.map(choiceOf), operation, views });
  }

  private async receive(message: Message<WebviewMessages>): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.questions.cancelAll();
        if (!this.uri) [this.uri, this.choice] = [message.uri, message.choice];
        this.isPinned = message.isPinned;
        this.isReady = true;
        return this.updateAfter(0);
      case 'ask': {
        const result = await this.questions.ask(message.id, message.uri, message.query);
        return result && this.post({ type: 'answer', id: message.id, result });
      }
      case 'cancel':
        return this.questions.cancel(message.id);
      case 'choose':
        [this.choice, this.cursor] = [message.choice, undefined];
        return this.updateAfter(0);
      case 'pin':
        this.isPinned = message.isPinned;
        return;
      case 'shown':
        this.shown = message.target;
        return;
      case 'reveal':
        // The site may be written in another function, which the preview must not leave for.
        this.isRevealing = true;
        return revealSource(message.uri, message.offsets, this.panel.viewColumn).finally(
          () => (this.isRevealing = false),
        );
      case 'setDefaults':
        return setDefaults(this.client, message.uri, message.values);
      case 'copy':
        await vscode.env.clipboard.writeText(message.text);
        return void vscode.window.setStatusBarMessage('The cut is on the clipboard.', 3000);
      case 'export':
        return vscode.commands.executeCommand<undefined>('plq.export', this.shown);
    }
  }

  /** A hidden webview is destroyed. It says `ready` again when it comes back. */
  private disconnect(): void {
    this.isReady = false;
    this.updateAfter(0);
    this.questions.cancelAll();
  }

  private post(message: Message<HostMessages>): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }
}
