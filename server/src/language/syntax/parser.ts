/**
 * Matches text against the rules of grammar/plq.ohm, by recursive descent with ordered choice, as Ohm does. Each
 * pattern becomes a closure when it is first needed. No rule is memoised: the loader empties all brackets, so the
 * grammar never goes back further than one clause, and the cost is linear in the text.
 */
import rules, { type Pattern } from '../../../../grammar/plq.ohm';
import type { Range } from '../range';
import { ALIASES, BRACKETS, PHRASES, TOKENS, type Node, type NodeKind } from './node';

export interface Failure {
  /** The furthest place at which something was tried. */
  readonly offset: number;
  /** The grammar's descriptions of what could stand there. */
  readonly expected: readonly string[];
}

export const END_OF_INPUT = 'end of input';

interface Attempt {
  readonly text: string;
  /** Those that have no parent yet. */
  readonly nodes: Node[];
  /** Unset where failures are not recorded. */
  failure: { offset: number; expected: string[] } | undefined;
  /** The last run of spaces that was skipped. */
  spaces?: Range;
}

/** Returns where the match ends. One that fails returns `FAILED`, and leaves no nodes. */
type Matcher = (attempt: Attempt, at: number) => number;

const FAILED = -1;

/** The tree of a text that matches a rule from end to end. */
export function match(text: string, rule: string): Node | undefined {
  const attempt: Attempt = { text, nodes: [], failure: undefined };
  return matchesWhole(attempt, rule) ? attempt.nodes[0] : undefined;
}

/** For a text that does not match. */
export function failureOf(text: string, rule: string): Failure {
  const failure = { offset: 0, expected: [] };
  matchesWhole({ text, nodes: [], failure }, rule);
  return failure;
}

function matchesWhole(attempt: Attempt, rule: string): boolean {
  const end = ruleMatcher(rule)(attempt, 0);
  if (end === FAILED) return false;
  const rest = afterSpaces(attempt, end);
  return rest === attempt.text.length || fail(attempt, rest, END_OF_INPUT) !== FAILED;
}

function fail({ failure }: Attempt, at: number, description: string | undefined): number {
  if (!failure || !description || at < failure.offset) return FAILED;
  if (at > failure.offset) [failure.offset, failure.expected] = [at, []];
  failure.expected.push(description);
  return FAILED;
}

/** Records none of the failures on the way. */
function quietly(matcher: Matcher, attempt: Attempt, at: number): number {
  const { failure } = attempt;
  attempt.failure = undefined;
  const end = matcher(attempt, at);
  attempt.failure = failure;
  return end;
}

const spaces = compile(['star', ['rule', 'space']], false);

function afterSpaces(attempt: Attempt, at: number): number {
  // Every alternative of a choice asks again at the same place.
  if (attempt.spaces?.start !== at) attempt.spaces = { start: at, end: quietly(spaces, attempt, at) };
  return attempt.spaces.end;
}

/** In a rule that `skipsSpaces`, they may stand before each token. */
function compile(pattern: Pattern, skipsSpaces: boolean): Matcher {
  switch (pattern[0]) {
    case 'sequence': {
      const parts = pattern[1].map((part) => compile(part, skipsSpaces));
      return (attempt, at) => {
        const count = attempt.nodes.length;
        for (let k = 0; k < parts.length && at !== FAILED; k++) at = parts[k](attempt, at);
        if (at === FAILED && attempt.nodes.length > count) attempt.nodes.length = count;
        return at;
      };
    }
    case 'choice': {
      const parts = pattern[1].map((part) => compile(part, skipsSpaces));
      return (attempt, at) => {
        let end = FAILED;
        for (let k = 0; k < parts.length && end === FAILED; k++) end = parts[k](attempt, at);
        return end;
      };
    }
    case 'star': {
      const part = compile(pattern[1], skipsSpaces);
      return (attempt, at) => {
        for (let end = part(attempt, at); end !== FAILED; end = part(attempt, at)) at = end;
        return at;
      };
    }
    case 'optional': {
      const part = compile(pattern[1], skipsSpaces);
      return (attempt, at) => Math.max(at, part(attempt, at));
    }
    case 'not': {
      const part = compile(pattern[1], skipsSpaces);
      return (attempt, at) => {
        const count = attempt.nodes.length;
        if (quietly(part, attempt, at) === FAILED) return at;
        attempt.nodes.length = count;
        return FAILED;
      };
    }
    default: {
      const token = compileToken(pattern);
      const skips = skipsSpaces && !(pattern[0] === 'rule' && isSyntactic(pattern[1]));
      return skips ? (attempt, at) => token(attempt, afterSpaces(attempt, at)) : token;
    }
  }
}

function compileToken(pattern: Pattern): Matcher {
  if (pattern[0] === 'rule') {
    let rule: Matcher | undefined;
    return (attempt, at) => (rule ??= ruleMatcher(pattern[1]))(attempt, at);
  }
  if (pattern[0] === 'text') {
    const [text, description] = [pattern[1], `"${pattern[1]}"`];
    return (attempt, at) => (attempt.text.startsWith(text, at) ? at + text.length : fail(attempt, at, description));
  }
  if (pattern[0] === 'word') {
    const word = pattern[1];
    return ({ text }, at) => (text.slice(at, at + word.length).toLowerCase() === word ? at + word.length : FAILED);
  }
  const [low, high] = pattern[0] === 'range' ? [pattern[1], pattern[2]] : [0, Infinity];
  return ({ text }, at) => {
    const code = text.codePointAt(at) ?? -1;
    if (code < low || code > high || (pattern[0] === 'letter' && !isLetter(code))) return FAILED;
    return at + (code > 0xffff ? 2 : 1);
  };
}

/** V8 takes long to compile a Unicode class, which a plain file then never needs. */
function isLetter(code: number): boolean {
  return (code < 128 ? /[a-z]/i : /\p{L}/u).test(String.fromCodePoint(code));
}

function isSyntactic(rule: string): boolean {
  return /^[A-Z]/.test(rule);
}

const matchers = new Map<string, Matcher>();

function ruleMatcher(name: string): Matcher {
  const known = matchers.get(name);
  if (known) return known;
  const { body, description } = rules[name];
  const inner = compile(body, isSyntactic(name));
  const build = builderFor(ALIASES[name] ?? (name as NodeKind));
  const matcher: Matcher = (attempt, at) => {
    const count = attempt.nodes.length;
    const end = description ? quietly(inner, attempt, at) : inner(attempt, at);
    if (end === FAILED) return fail(attempt, at, description);
    build?.(attempt, count, at, end);
    return end;
  };
  matchers.set(name, matcher);
  return matcher;
}

/** Replaces the nodes from `count` on, which a rule has matched, by the rule's own. */
type Builder = (attempt: Attempt, count: number, start: number, end: number) => void;

function builderFor(kind: NodeKind): Builder | undefined {
  const isIn = (kinds: readonly NodeKind[]): boolean => kinds.includes(kind);
  if (kind === 'ErrorNode') {
    return ({ nodes }, count, start, end) => nodes.push({ kind, start, end, children: nodes.splice(count) });
  }
  if (isIn(TOKENS) || isIn(BRACKETS)) {
    return (attempt, count, start, end) => {
      attempt.nodes.length = count;
      attempt.nodes.push({ kind, start: afterSpaces(attempt, start), end, children: [] });
    };
  }
  if (!isIn(PHRASES)) return undefined;
  return ({ nodes }, count) => {
    if (nodes.length - count < 2) return;
    const children = nodes.splice(count);
    nodes.push({ kind, start: children[0].start, end: children[children.length - 1].end, children });
  };
}
