// The actions that stand above a function or a result.
import type { Source, Statement } from '../language';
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

export function actionsOf(source: Source, statement: Statement): Action[] {
  const { definition } = statement;
  const expression = expressionOf(source, statement);
  if (!expression) return [];
  const preview: Action = ['Preview', 'plq.showPreview', expression];
  const copy = (copied: string): Action => ['Copy as LaTeX', 'plq.copyLatex', copied];
  if (definition?.kind !== 'function') {
    return definition || isOperation(source, statement) ? [preview, copy(expression)] : [];
  }
  const compute: Action[] = [
    ['Compute conjugate', 'plq.computeConjugate', expression],
    ['Compute envelope', 'plq.computeEnvelope', expression],
  ];
  if (!definition.variables) return [preview, ...compute, copy(expression)];
  // Whoever has just typed a formula wants its conjugate, not the formula back.
  return [...compute, copy(`conjugate(${expression})`)];
}
