// The signature of the call that is being typed.
import { callAt, type Source } from '../language';
import { builtinDocumentation, definitionDocumentation, signatureOf } from './documentation';
import type { Block } from './markup';
import { isInComment } from './text';

export interface CallSignature {
  readonly label: string;
  /** Each with its offset in the label. */
  readonly parameters: readonly { readonly name: string; readonly start: number }[];
  readonly activeParameter: number;
  readonly documentation: readonly Block[];
}

export function signatureAt(source: Source, offset: number): CallSignature | undefined {
  const call = isInComment(source, offset) ? undefined : callAt(source, offset);
  if (!call) return undefined;
  const { callee, argument } = call;
  const isBuiltin = 'arity' in callee;
  const names = isBuiltin ? callee.parameters : callee.variables;
  if (!names) return undefined;
  const startOf = (k: number): number => signatureOf(callee.name, [...names.slice(0, k), '']).length - ')'.length;
  return {
    label: signatureOf(callee.name, names),
    parameters: names.map((name, k) => ({ name, start: startOf(k) })),
    activeParameter: names.at(-1) === '…' ? Math.min(argument, names.length - 1) : argument,
    documentation: isBuiltin ? builtinDocumentation(callee) : definitionDocumentation(source, callee),
  };
}
