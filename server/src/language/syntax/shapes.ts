/**
 * Text is matched by its shape, and the outcome is remembered. The shape of a stretch of text has its brackets emptied
 * and each name, run of digits or run of blanks cut to one character. That does not change how the grammar matches,
 * and the thousand pieces of a mesh have only a few shapes.
 */
import type { Node, Rule } from './node';
import { match } from './parser';

export interface Shape {
  readonly text: string;
  /** Where each of its characters, and its end, lie in the statement. */
  readonly offsets: ArrayLike<number>;
}

/** The characters of the shapes that are remembered at one time. */
const CAPACITY = 200_000;

let remembered = new Map<string, Map<string, Node | null>>();
let rememberedLength = 0;

/** The tree of a shape, with offsets in the shape. */
export function matchShape(shape: string, rule: Rule | 'ErrorNode'): Node | undefined {
  const known = remembered.get(rule)?.get(shape);
  if (known !== undefined) return known ?? undefined;
  const node = match(shape, rule);
  rememberedLength += shape.length;
  if (rememberedLength > CAPACITY) [remembered, rememberedLength] = [new Map(), shape.length];
  remembered.set(rule, (remembered.get(rule) ?? new Map<string, Node | null>()).set(shape, node ?? null));
  return node;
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
