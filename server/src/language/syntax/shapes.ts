/**
 * Matching with Ohm costs tens of microseconds a character, so it is done on shapes and remembered. The shape of a
 * stretch of text has its brackets emptied and each name, run of digits or run of blanks cut to one character. That
 * does not change how the grammar matches, and the thousand pieces of a mesh have only a few shapes.
 */
import * as ohm from 'ohm-js';
import grammarText from '../../../../grammar/plq.ohm';
import { BRACKETS, PHRASES, TOKENS, type Node, type NodeKind, type Rule } from './node';

export interface Shape {
  readonly text: string;
  /** Where each of its characters, and its end, lie in the statement. */
  readonly offsets: ArrayLike<number>;
}

/** The characters of the shapes that are remembered at one time. */
const CAPACITY = 200_000;

let matcher: { grammar: ohm.Grammar; semantics: ohm.Semantics } | undefined;
let remembered = new Map<string, Map<string, Node | null>>();
let rememberedLength = 0;

/** The tree of a shape, with offsets in the shape. */
export function matchShape(shape: string, rule: Rule | 'Wreck'): Node | undefined {
  const known = remembered.get(rule)?.get(shape);
  if (known !== undefined) return known ?? undefined;
  const { grammar, semantics } = (matcher ??= buildMatcher());
  const match = grammar.match(shape, rule);
  const node = match.succeeded() ? (semantics(match).nodes() as Node[])[0] : undefined;
  rememberedLength += shape.length;
  if (rememberedLength > CAPACITY) [remembered, rememberedLength] = [new Map(), shape.length];
  remembered.set(rule, (remembered.get(rule) ?? new Map<string, Node | null>()).set(shape, node ?? null));
  return node;
}

/** Where a shape that does not match goes wrong, and the grammar's descriptions of what could stand there. */
export function failureOf(shape: string, rule: Rule): { offset: number; expected: string[] } {
  const match = (matcher ??= buildMatcher()).grammar.match(shape, rule) as ohm.FailedMatchResult;
  return { offset: match.getRightmostFailurePosition(), expected: match.getExpectedText().split(/,? or |, /) };
}

function buildMatcher(): NonNullable<typeof matcher> {
  const grammar = ohm.grammar(grammarText);
  const leaf = (kind: NodeKind, start: number, end: number): Node[] => [{ kind, start, end, children: [] }];
  const kinds = new Map<string, 'token' | 'bracket' | 'phrase'>([
    ...TOKENS.map((kind) => [kind, 'token'] as const),
    ...BRACKETS.map((kind) => [kind, 'bracket'] as const),
    ...PHRASES.map((kind) => [kind, 'phrase'] as const),
  ]);
  const nodesOf = (parts: ohm.Node[]): Node[] => parts.flatMap((part) => part.nodes() as Node[]);
  const semantics = grammar.createSemantics().addOperation<Node[]>('nodes', {
    _terminal: () => [],
    _iter(this: ohm.Node): Node[] {
      return nodesOf(this.children);
    },
    _nonterminal(this: ohm.Node): Node[] {
      const kind = this.ctorName as NodeKind;
      const { startIdx, endIdx } = this.source;
      const role = kinds.get(kind);
      if (role === 'token') return leaf(kind, startIdx, endIdx);
      if (role === 'bracket') return leaf(kind, this.child(0).source.startIdx, endIdx);
      // Ohm lists a repeated group column by column.
      const children = nodesOf(this.children).sort((a, b) => a.start - b.start);
      if (kind === 'Wreck') return [{ kind, start: startIdx, end: endIdx, children }];
      if (!role || children.length === 1) return children;
      return [{ kind, start: children[0].start, end: children[children.length - 1].end, children }];
    },
  });
  return { grammar, semantics };
}

/** From offsets in a shape to offsets in the statement. */
export function placed({ kind, start, end, children }: Node, offsets: ArrayLike<number>): Node {
  return {
    kind,
    start: offsets[start],
    end: offsets[end],
    children: children.length ? children.map((child) => placed(child, offsets)) : children,
  };
}
