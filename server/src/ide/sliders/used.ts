// Which parameters a subject of the preview rests on. It is read from the names alone, so it never waits for a result.
import type { Source, Statement } from '../../language';
import { definitionNamed } from '../../language/parameters';
import { parseExpression } from '../../language/source';
import type { PreviewSubject } from '../../protocol';

export function parametersUsed(source: Source, subject: Omit<PreviewSubject, 'operation'>): Set<string> {
  const texts = [subject.expression, ...Object.values(subject.arguments ?? {})];
  const reached = new Set<Statement>(texts.map((text) => parseExpression(source, text)));
  const names = new Set<string>();
  for (const { syntax, dependencies } of reached) {
    syntax.uses.forEach(({ key }, k) => {
      const needed = dependencies[k];
      if (needed?.kind === 'param') names.add(definitionNamed(source.symbols, key)?.name ?? key);
      else if (needed) reached.add(needed);
    });
  }
  return names;
}
