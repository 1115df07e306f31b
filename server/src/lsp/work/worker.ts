import { load, thrownProblem, type Document, type Statement } from '../../language';
import { describeProblem } from '../../render/messages';
import { check, type Skipped } from '../../ide/check';
import { exportResult } from '../../ide/export';
import { hoverCard } from '../../ide/hover';
import { answerPreview } from '../../ide/preview';
import { roundedDocument } from '../../ide/mapped-document';
import type { Answer, FromWorker, Task, ToWorker } from './messages';

interface Loaded {
  readonly document: Document;
  readonly skipped: Skipped;
}

/** A worker's side of the conversation. It keeps each file's document, and with it every result so far. */
export function serveTasks(post: (message: FromWorker) => void): (message: ToWorker) => void {
  const files = new Map<string, Loaded>();
  const onStatement = (statement: Statement | undefined): void => post({ kind: 'step', statement: statement?.range });

  function documentOf(uri: string, text: string | undefined, skipped: Skipped): Document {
    const before = files.get(uri);
    if (before && text === undefined && areEqual(before.skipped, skipped)) return before.document;
    const document = load(text ?? before?.document.source.text ?? '', {
      previous: before?.document,
      onStatement,
      timedOutAfter: lookUpIn(skipped),
    });
    files.set(uri, { document, skipped });
    return document;
  }

  return (message) => {
    if (message.kind === 'forget') return void files.delete(message.uri);
    try {
      const document = roundedDocument(documentOf(message.uri, message.text, message.skipped), message.task.digits);
      onStatement(undefined);
      post({ kind: 'answered', answer: perform(message.task, document, message.skipped, onStatement) });
    } catch (error) {
      post({ kind: 'failed', message: describeProblem(thrownProblem(error, { start: 0, end: 0 })).message });
    }
  };
}

function perform(
  task: Task,
  document: Document,
  skipped: Skipped,
  onStatement: (statement: Statement | undefined) => void,
): Answer {
  switch (task.kind) {
    case 'check':
      return check(document, skipped, onStatement);
    case 'hover':
      return hoverCard(document, task.offset, task.hasPictures, task.digits);
    case 'preview':
      return answerPreview(document, task.query);
    case 'export':
      return exportResult(document, task.target, task.format);
  }
}

/** Made apart from `documentOf`, whose closures would keep the previous document alive. */
function lookUpIn(skipped: Skipped): (statement: Statement) => number | undefined {
  return (statement) => skipped.get(statement.range.start);
}

function areEqual(a: Skipped, b: Skipped): boolean {
  return a.size === b.size && [...a].every(([offset, seconds]) => b.get(offset) === seconds);
}
