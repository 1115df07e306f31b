/** The one place that words problems. The words are plain text. */
import type { Edit, Problem, Range, RenameRefusal, Severity } from '../language';
import type { Detail, Fix } from '../language/problem';
import { mathematicsMessage } from './messages-mathematics';
import { circumstances, parameterMessage } from './messages-parameters';
import { clipped, textMessage } from './messages-text';
import { formatNumber } from './notation';

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly range: Range;
  readonly related: readonly { readonly range: Range; readonly message: string }[];
  readonly fixes: readonly { readonly title: string; readonly edits: readonly Edit[] }[];
}

/** A detail outlives the edits that only move its problem. */
const messages = new WeakMap<Detail, string>();

export function describeProblem({ code, severity, range, detail, related, fixes, under }: Problem): Diagnostic {
  const message =
    messages.get(detail) ?? textMessage(detail) ?? mathematicsMessage(detail) ?? parameterMessage(detail) ?? code;
  messages.set(detail, message);
  return {
    code,
    severity,
    message: under ? `${message} ${circumstances(under)}` : message,
    range,
    related: related.map((place, k) => ({ range: place, message: relatedMessage(detail, k) })),
    fixes: fixes.flatMap((fix) => describeFix(fix, detail)),
  };
}

export function describeRenameRefusal(refusal: RenameRefusal, name: string): string {
  return {
    'nothing-to-rename': 'Only a name that this file defines, or a variable of a function, can be renamed.',
    'not-a-name': `"${clipped(name)}" is not a name. A name is a letter followed by letters, digits or _.`,
    reserved: `${clipped(name)} is a word of the language.`,
    taken: `The name ${clipped(name)} is already in use.`,
  }[refusal];
}

function relatedMessage(detail: Detail, index: number): string {
  switch (detail.kind) {
    case 'pole':
      return detail.pole.kind === 'inside' || detail.head.variables.length === 1
        ? 'The domain.'
        : `The denominator is zero ${detail.pole.kind === 'vertex' ? 'at this vertex' : 'along this edge'}.`;
    case 'self-crossing':
      return index ? 'The other edge.' : 'One of the two edges.';
    case 'overlap':
      return `Piece ${detail.overlap.earlier + 1}.`;
    case 'discontinuity':
      return `Piece ${detail.discontinuity.earlier + 1}.`;
    case 'unclosed':
      return 'The bracket should be closed by here.';
    case 'duplicate':
    case 'duplicate-variable':
      return 'The first one.';
    default:
      return 'The definition.';
  }
}

/** A text that starts or ends inside a bracket is no title. */
function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text)
    if ((depth += Number('([{'.includes(character)) - Number(')]}'.includes(character))) < 0) return false;
  return !depth && text.split('|').length % 2 === 1;
}

function describeFix(fix: Fix, detail: Detail): Diagnostic['fixes'] {
  if ('value' in fix) {
    const text = formatNumber(fix.value, 'ascii');
    // A root of a polynomial of higher degree has no spelling in a file.
    return text.includes('root(')
      ? []
      : [{ title: `Use the actual value, ${clipped(text)}`, edits: [{ range: fix.range, text }] }];
  }
  if (detail.kind === 'near-miss' && detail.miss === 'square-points' && fix.edits.length > 1) {
    return [{ title: 'Write them as points', ...fix }];
  }
  if (fix.declares) return [{ title: `Declare ${clipped(fix.declares)} as a parameter`, edits: fix.edits }];
  const [{ range, text }] = fix.edits;
  if (detail.kind === 'unnamed-function') {
    return [{ title: `Define ${clipped(text.trim())} above`, ...fix }];
  }
  if (!isBalanced(text)) return [{ title: 'Rewrite it in that way', ...fix }];
  const shown = `"${clipped(text.trim())}"`;
  const verb = detail.kind === 'ambiguous' ? 'Read as' : range.start === range.end ? 'Insert' : 'Change to';
  const count = fix.edits.length > 1 ? ` in ${fix.edits.length} places` : '';
  return [{ title: text ? `${verb} ${shown}${count}` : 'Remove it', edits: fix.edits }];
}
