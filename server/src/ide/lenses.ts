import type { CodeLens } from 'vscode-languageserver';
import type { Statement } from '../language';
import type { Target } from '../protocol';
import type { OpenFile } from '../lsp/file';
import { expressionOf, isOperation } from './functions';

/** The lenses' commands, which each take a `Target`. */
export const LENS_COMMANDS = [
  'plq.showPreview',
  'plq.computeConjugate',
  'plq.computeEnvelope',
  'plq.copyLatex',
] as const;

export type LensCommand = (typeof LENS_COMMANDS)[number];

type Action = [title: string, command: LensCommand, expression: string];

export function codeLenses(file: OpenFile): CodeLens[] {
  return file.source.statements.flatMap((statement) => {
    const range = file.rangeOf({ start: statement.range.start, end: statement.range.start });
    return actionsOf(file, statement).map(([title, command, expression]) => {
      const target: Target = { uri: file.uri, expression };
      return { range, command: { title, command, arguments: [target] } };
    });
  });
}

function actionsOf(file: OpenFile, statement: Statement): Action[] {
  const { definition } = statement;
  const expression = expressionOf(file, statement);
  if (!expression) return [];
  const preview: Action = ['Preview', 'plq.showPreview', expression];
  const copy = (copied: string): Action => ['Copy as LaTeX', 'plq.copyLatex', copied];
  if (definition?.kind !== 'function') {
    return definition || isOperation(file.source, statement) ? [preview, copy(expression)] : [];
  }
  const compute: Action[] = [
    ['Compute conjugate', 'plq.computeConjugate', expression],
    ['Compute envelope', 'plq.computeEnvelope', expression],
  ];
  if (!definition.variables) return [preview, ...compute, copy(expression)];
  // Whoever has just typed a formula wants its conjugate, not the formula back.
  return [...compute, copy(`conjugate(${expression})`)];
}
