/** UTF-16 offsets into the text, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export function span(first: Range, last: Range = first): Range {
  return { start: first.start, end: last.end };
}

export function shifted(range: Range, offset: number): Range {
  return { start: range.start + offset, end: range.end + offset };
}

/** A cursor at either end counts as inside. */
export function touches(range: Range, offset: number): boolean {
  return range.start <= offset && offset <= range.end;
}

export function isWithin(inner: Range, outer: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function isSame(a: Range, b: Range): boolean {
  return a.start === b.start && a.end === b.end;
}

export function insertion(offset: number, text: string): Edit {
  return { range: { start: offset, end: offset }, text };
}

export function replacement(range: Range, text: string): Edit {
  return { range: span(range), text };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.range.start - b.range.start)) {
    result += text.slice(done, edit.range.start) + edit.text;
    done = edit.range.end;
  }
  return result + text.slice(done);
}
