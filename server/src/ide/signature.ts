import type { ParameterInformation, SignatureHelp } from 'vscode-languageserver';
import { callAt } from '../language';
import type { Abilities } from '../lsp/abilities';
import type { OpenFile } from '../lsp/file';
import { markup } from './markup';
import { builtinDocumentation, definitionDocumentation, signatureOf } from './documentation';

export function signatureHelp(file: OpenFile, offset: number, abilities: Abilities): SignatureHelp | null {
  const call = file.isInComment(offset) ? undefined : callAt(file.source, offset);
  if (!call) return null;
  const { callee, argument } = call;
  const isBuiltin = 'arity' in callee;
  const names = isBuiltin ? callee.parameters : callee.variables;
  if (!names) return null;

  let start = callee.name.length + '('.length;
  const parameters = names.map((name): ParameterInformation => {
    const label: [number, number] = [start, start + name.length];
    start += name.length + ', '.length;
    return { label: abilities.parameterOffsets ? label : name };
  });
  const blocks = isBuiltin ? builtinDocumentation(callee) : definitionDocumentation(file, callee);
  const documentation = markup(blocks, abilities.signatureMarkup);
  return {
    signatures: [{ label: signatureOf(callee.name, names), documentation, parameters }],
    activeSignature: 0,
    activeParameter: names.at(-1) === '…' ? Math.min(argument, names.length - 1) : argument,
  };
}
