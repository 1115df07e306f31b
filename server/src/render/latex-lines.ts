/** Breaks LaTeX formulas into lines, by an estimate of their widths. */

const WIDE_FRACTION = 50;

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

/** Where a line may break, the best kind first: after a comma or "or", before a relation, before a sign. */
const BREAKS = [/(?<=,\\;|\\text\{ or \}) /g, / (?=[=:] |\\[lg]e )|(?<=,) /g, / (?=[-+] )/g];

/** Fills lines with whole clauses, and cuts a clause only where it is too long for a line of its own. */
export function wrapped(clauses: readonly string[], room: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const clause of clauses) {
    const width = widthOf(clause);
    if (width > room) {
      // \left and \right must be on one line.
      const plain = withoutWideFractions(clause, room).replace(/\\(l)eft(?![a-z])|\\(r)ight(?![a-z])/g, '\\big$1$2');
      const parts = cut(plain);
      for (const line of parts.length > 1 ? wrapped(parts, room) : parts) lines.push(line);
      used = widthOf(lines[lines.length - 1]);
    } else if (used + width > room) {
      lines.push(clause);
      used = width;
    } else {
      lines[lines.length - 1] += ` ${clause}`;
      used += width;
    }
  }
  return lines.map((line) => line.replace(/^[-+] /, '{} $&').replace(/\\;$/, ''));
}

/** At the breaks of the best kind that lie in the fewest brackets, and never inside braces. */
function cut(text: string): string[] {
  const depths: number[] = [];
  for (let k = 0, depth = 0; k < text.length; k++) {
    const weight = '{}'.includes(text[k]) && text[k - 1] !== '\\' ? text.length : 1;
    depths.push((depth += '([{'.includes(text[k]) ? weight : ')]}'.includes(text[k]) ? -weight : 0));
  }
  const breaks = BREAKS.flatMap((pattern, kind) =>
    Array.from(text.matchAll(pattern), ({ index }) => ({ index, cost: depths[index] * BREAKS.length + kind })),
  ).filter(({ index }) => depths[index] < text.length / 2);
  const least = breaks.reduce((cost, other) => Math.min(cost, other.cost), Infinity);
  const places = [-1, ...breaks.filter(({ cost }) => cost === least).map(({ index }) => index)];
  return places.map((place, k) => text.slice(place + 1, places[k + 1]));
}

/** A fraction that no line can hold is written with a slash, so that it can be cut. */
function withoutWideFractions(text: string, room: number): string {
  for (const { index } of text.matchAll(/\\frac\{/g)) {
    const start = index + '\\frac'.length;
    const middle = afterGroup(text, start);
    const end = afterGroup(text, middle);
    if (widthOf(text.slice(index, end)) < Math.max(room - 6, WIDE_FRACTION)) continue;
    const [top, bottom] = [text.slice(start + 1, middle - 1), text.slice(middle + 1, end - 1)];
    return withoutWideFractions(
      `${text.slice(0, index)}\\bigl[${top}\\bigr]/\\bigl[${bottom}\\bigr]${text.slice(end)}`,
      room,
    );
  }
  return text;
}

function afterGroup(text: string, opening: number): number {
  let end = opening + 1;
  for (let depth = 1; depth; end++) depth += text[end] === '{' ? 1 : text[end] === '}' ? -1 : 0;
  return end;
}
