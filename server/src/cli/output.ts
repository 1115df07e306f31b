import type { Result } from '../language/result';
import type { Format } from '../render/formats';
import type { FileDiagnostic } from './job';
import { printable, printableJson } from './terminal';

export type Printed = { readonly expression: string } & (
  | { readonly kind: Result['kind']; readonly text: string }
  | { readonly failure: { readonly code: string; readonly message: string } }
);

/** An SVG or source file is about one result. */
export function holdsSeveral(format: Format): boolean {
  return ['text', 'json', 'latex', 'tikz'].includes(format);
}

/** A list in JSON keeps the place of a result that failed; other formats leave it out. */
export function joinedOutput(
  results: readonly Printed[],
  format: Format,
  { isList, isLabelled }: { isList: boolean; isLabelled: boolean },
): string {
  if (format === 'json' && isList) {
    const items = results.map((result) => {
      if ('text' in result) return result.text;
      return printableJson({ kind: 'error', code: result.failure.code, message: result.failure.message });
    });
    return items.length ? `[\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n]\n` : '[]\n';
  }
  const texts = results.flatMap((result) => {
    if (!('text' in result)) return [];
    const needsLabel =
      format === 'text' &&
      isLabelled &&
      !['function', 'map'].includes(result.kind) &&
      result.text !== result.expression;
    // A number or a set that has cases is an indented table.
    const gap = result.text.startsWith('  ') ? '\n' : ' ';
    return [needsLabel ? `${oneLine(result.expression)} =${gap}${result.text}\n` : `${result.text}\n`];
  });
  const isTall = (text: string): boolean => text.indexOf('\n') < text.length - 1;
  return texts.map((text, k) => (k && (isTall(text) || isTall(texts[k - 1])) ? `\n${text}` : text)).join('');
}

/** As compilers write them, so that editors can jump to the place. */
export function diagnosticLines({
  file,
  line,
  column,
  severity,
  message,
  code,
  related,
  fixes,
}: FileDiagnostic): string {
  return [
    `${file}:${line}:${column}: ${severity}: ${message} [${code}]`,
    ...related.map((note) => `${file}:${note.line}:${note.column}: note: ${note.message}`),
    ...fixes.map((title) => `  fix: ${title}`),
  ]
    .map((text) => `${printable(text)}\n`)
    .join('');
}

function oneLine(expression: string): string {
  return printable(expression.replace(/#.*/g, '').replace(/\s+/g, ' ').trim());
}
