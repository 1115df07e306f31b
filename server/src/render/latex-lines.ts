/** Breaks LaTeX formulas into lines, by an estimate of their widths. */

/** In characters. A fraction is as wide as its longer part, in smaller type; indices are smaller too. */
export function widthOf(latex: string): number {
  let text = latex.replace(/\\(?:left|right|mathit|text|operatorname)\b|\\[,;]/g, '').replace(/\\[{}]/g, '(');
  for (let before = ''; text !== before;) {
    before = text;
    text = text
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, top: string, bottom: string) =>
        '0'.repeat(Math.ceil(0.8 * Math.max(flatWidth(top), flatWidth(bottom))) + 1),
      )
      .replace(/(?<!\\frac|\\frac\{[^{}]*\})\{([^{}]*)\}/g, '\u200b$1\u200b');
  }
  return flatWidth(text);
}

function flatWidth(text: string): number {
  const symbols = text.replace(/\\(?:le|ge|approx)\b/g, '=').replace(/\\[a-z]+/gi, '00');
  return symbols.replace(/[\s_^\u200b]/g, '').length + 1.5 * (symbols.match(/[-+=]/g)?.length ?? 0);
}

/** Fills lines with whole clauses, and cuts a clause only where it is too long for a line of its own. */
export function wrapped(clauses: readonly string[], room: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const clause of clauses) {
    for (const part of widthOf(clause) > room ? cut(clause, room) : [clause]) {
      const width = widthOf(part);
      if (used + width > room) lines.push(part.replace(/^[-+]/, '{} $&'));
      else lines[lines.length - 1] += ` ${part}`;
      used = used + width > room ? width : used + width;
    }
  }
  return lines.map((line) => line.replace(/\\;$/, ''));
}

/** After commas and "or"; a part that is still too long, before signs and relations. Never inside braces. */
function cut(clause: string, room: number): string[] {
  const plain = clause.replace(/\\left(?![a-z])/g, '\\bigl').replace(/\\right(?![a-z])/g, '\\bigr');
  return split(plain, /(?<=,\\;|\\text\{ or \}) /g).flatMap((part) =>
    widthOf(part) > room ? split(part, / (?=[-+=:] |\\[lg]e )|(?<=,) /g) : [part],
  );
}

function split(text: string, spaces: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const piece of text.split(spaces)) {
    if (depth) parts[parts.length - 1] += ` ${piece}`;
    else parts.push(piece);
    for (const [brace] of piece.matchAll(/(?<!\\)[{}]/g)) depth += brace === '{' ? 1 : -1;
  }
  return parts.slice(1);
}
