/** The formatter rewrites nothing but the gaps between tokens, which hold blanks, separators and comments. */
import type { Edit, Range } from '../range';
import { isBracket, type Node, type NodeKind } from '../syntax/node';
import { token } from '../syntax/tokens';
import type { Source, Statement } from '../types';

/** What a token wants beside it: no space, one, one if it has any, or as many as it has, for alignment. */
type Spacing = 'none' | 'one' | 'optional' | 'aligned';

interface Token extends Range {
  readonly role: 'opener' | 'closer' | 'other';
  readonly startsEntry?: boolean;
  readonly before: Spacing;
  readonly after: Spacing;
  /** Whether the innermost bracket around it is a brace, or there is none. */
  readonly amongLines: boolean;
}

interface Style {
  readonly indent: string;
  readonly lineEnd: string;
}

const SPACED = new Set<NodeKind>([
  ...(['show', 'assert', 'on', 'piecewise', 'and', 'equals'] as const),
  ...(['param', 'default', 'if', 'otherwise', 'everywhere', 'or', 'in', 'cup'] as const),
  ...(['atMost', 'atLeast', 'below', 'above', 'equal', 'unequal'] as const),
]);

const JOINTS = new Set<NodeKind>(['on', 'if', 'otherwise', 'everywhere']);

const CLINGING_STAR = new RegExp(String.raw`^\S[*∗]\s+${token('sign')}`);

/** Keeps comments and line breaks, leaves statements with syntax errors alone, and is idempotent. */
export function format(source: Source, indent = '  '): Edit[] {
  const { text, statements } = source;
  if (source.problems.some(({ detail }) => detail.kind === 'limit' || detail.kind === 'binary')) return [];
  const style = { indent, lineEnd: /\r\n|\r|\n/.exec(text)?.[0] ?? '\n' };
  const edits: Edit[] = [];
  const rewrite = (start: number, end: number, wanted: (gap: string) => string): void => {
    const gap = text.slice(start, end);
    const changed = wanted(gap);
    if (changed !== gap) edits.push({ range: { start, end }, text: changed });
  };
  let done = text.startsWith('\ufeff') ? 1 : 0;
  let wasBroken = false;
  statements.forEach((statement, k) => {
    const isBroken = !!statement.syntax.problem;
    // Indentation tells how far a broken statement reaches, so it stays as it is around one.
    if (!isBroken && !wasBroken) {
      rewrite(done, statement.range.start, (gap) => (k ? laidOut(gap, 'one', '', '', style) : opening(gap, style)));
    }
    if (!isBroken) formatStatement(statement, style, rewrite);
    [done, wasBroken] = [statement.range.end, isBroken];
  });
  rewrite(done, text.length, (gap) => {
    const kept = (statements.length ? laidOut(gap, 'none', '', '', style) : opening(gap, style)).trimEnd();
    return kept || statements.length ? kept + style.lineEnd : '';
  });
  return edits;
}

function opening(gap: string, style: Style): string {
  return laidOut(`\n${gap}`, 'none', '', '', style).trimStart();
}

function formatStatement(
  statement: Statement,
  style: Style,
  rewrite: (start: number, end: number, wanted: (gap: string) => string) => void,
): void {
  const { tree } = statement.syntax;
  const tokens = tokensOf(statement);
  /** For each open bracket, the depth of the line on which it opened. */
  const opened: number[] = [];
  let depth = 0;
  tokens.forEach((token, k) => {
    const previous = tokens[k - 1] as Token | undefined;
    const inside = opened.length ? opened[opened.length - 1] + 1 : 0;
    const own =
      token.role === 'closer' ? (opened.pop() ?? 0) : inside + (token.amongLines && !token.startsEntry ? 1 : 0);
    if (previous) {
      const { start } = statement.range;
      const indents = [Math.max(inside, own), own].map((level) => style.indent.repeat(level));
      rewrite(start + previous.end, start + token.start, (gap) =>
        laidOut(gap, spacing(previous, token), indents[0], indents[1], style),
      );
      if (/[\r\n]/.test(tree.text.slice(previous.end, token.start))) depth = own;
    }
    if (token.role === 'opener') opened.push(depth);
  });
}

function spacing(left: Token, right: Token): Spacing {
  if (right.startsEntry && left.role !== 'opener') return 'one';
  return (
    (['aligned', 'one', 'none'] as const).find((wanted) => left.after === wanted || right.before === wanted) ??
    'optional'
  );
}

/** At most one empty line is kept. A comment after code keeps its distance, which may align it. */
function laidOut(gap: string, wanted: Spacing, commentIndent: string, indent: string, { lineEnd }: Style): string {
  const lines = gap.split(/\r\n|\r|\n/).map((line) => {
    const hash = line.includes('#') ? line.indexOf('#') : line.length;
    const code = line.slice(0, hash);
    return {
      separators: code.replace(/[^,;]/g, ''),
      distance: code.length - code.search(/ *$/),
      comment: line.slice(hash).trimEnd(),
    };
  });
  const written = lines.map(({ separators, distance, comment }, k) => {
    const follows = comment && (k === 0 || separators);
    return separators + (follows ? ' '.repeat(distance || 2) : '') + comment;
  });
  if (lines.length === 1) {
    const spaces = { none: 0, one: 1, optional: gap ? 1 : 0, aligned: Math.max(1, lines[0].distance) }[wanted];
    return written[0] + ' '.repeat(lines[0].comment ? 0 : spaces);
  }
  const middle = written.slice(1, -1).filter((line, k, all) => line || k === 0 || all[k - 1]);
  const last = written[written.length - 1];
  const indented = middle.map((line) => line && commentIndent + line);
  return [written[0], ...indented, indent + (last && `${last} `)].join(lineEnd);
}

function tokensOf({ syntax: { tree } }: Statement): Token[] {
  const tokens: Token[] = [];
  const visit = (node: Node, around: Node | undefined, parent?: Node, previous?: Node): void => {
    const amongLines = !around || tree.text[around.start] === '{';
    const add = (start: number, end: number, role: Token['role'], before: Spacing, after: Spacing): void => {
      tokens.push({ start, end, role, before, after, amongLines });
    };
    if (isBracket(node)) {
      const entries = tree.entries(node);
      const padding = tree.text[node.start] === '{' && node.kind !== 'Listing' && entries.length ? 'one' : 'none';
      const isCall = node.kind === 'Variables' || (parent?.kind === 'Application' && !!previous);
      add(node.start, node.start + 1, 'opener', isCall ? 'none' : 'optional', padding);
      for (const entry of entries) {
        const first = tokens.length;
        visit(entry, node);
        tokens[first] = { ...tokens[first], startsEntry: true };
      }
      add(node.end - 1, node.end, 'closer', padding, 'optional');
    } else if (node.children.length) {
      node.children.forEach((child, k) => {
        const first = tokens.length;
        visit(child, around, node, node.children[k - 1]);
        const followsComma = k > 0 && (node.kind === 'Conditions' || node.kind === 'Declaration');
        if (followsComma) tokens[first] = { ...tokens[first], before: 'one' };
      });
    } else add(node.start, node.end, 'other', ...spacingOf(node, parent, around, tree.text));
  };
  visit(tree.root, undefined);
  return tokens;
}

function spacingOf(
  { kind, start, end }: Node,
  parent: Node | undefined,
  around: Node | undefined,
  text: string,
): [Spacing, Spacing] {
  if (parent?.kind === 'Piece' && around?.kind === 'Pieces' && JOINTS.has(kind)) {
    return ['aligned', 'one'];
  }
  if (kind === 'bar') return start === parent?.start ? ['optional', 'none'] : ['none', 'optional'];
  if (kind === 'radical') return ['optional', 'none'];
  if (SPACED.has(kind) || (parent?.kind === 'Sum' && (kind === 'plus' || kind === 'minus'))) return ['one', 'one'];
  if (kind === 'plus' || kind === 'minus') return ['optional', 'none'];
  if (kind === 'superscript') return ['none', 'optional'];
  if (kind !== 'times' && kind !== 'over' && kind !== 'caret') return ['optional', 'optional'];
  // In f* + 1 the star may be meant for the conjugate, and its error can say so only while it clings to the name.
  if (kind === 'times' && CLINGING_STAR.test(text.slice(start - 1, end + 40))) return ['none', 'one'];
  // Both k*x and a / (b + c) read well, so the author's choice stands, made even on both sides.
  const isSpaced = kind !== 'caret' && /[\s#]/.test(text[start - 1] + text[end]);
  return isSpaced ? ['one', 'one'] : ['none', 'none'];
}
