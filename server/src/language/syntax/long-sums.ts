/** Ohm needs kilobytes of memory for each character that it matches, so a long sum is matched term by term. */
import { LIMITS } from '../limits';
import type { Node } from './node';
import { matchShape, placed, type Shape } from './shapes';

/** Shorter shapes are matched whole. */
const LONG = 300;

/** A sign after the end of an operand, and not after a keyword or in a number such as 1e-3. */
const BINARY_SIGN = /[-+−–](?<=[\p{L}\p{N})\]] ?.)(?<!(?:[0.]e|(?:on|and|show|assert) ?).)/giu;

export interface Skeleton extends Shape {
  /** The signs and terms that were taken out, by the offset of the sign that follows them. */
  readonly lifted?: ReadonlyMap<number, readonly Node[]>;
}

/** The shape without those of its inner terms that match on their own. */
export function skeletonOf(shape: Shape): Skeleton {
  if (shape.text.length < LONG) return shape;
  const cuts = Array.from(shape.text.matchAll(BINARY_SIGN), ({ index }) => index);
  const lifted = new Map<number, Node[]>();
  const offsets: number[] = [];
  let text = '';
  let run: Node[] = [];
  [0, ...cuts].forEach((from, k) => {
    const to = cuts[k] ?? shape.text.length;
    const term = k > 0 && k < cuts.length ? termAt(shape, from, to) : undefined;
    // A blank stands in for the terms that are taken out, so that what precedes them keeps its end.
    const kept = !term ? shape.text.slice(from, to) : run.length ? '' : ' ';
    text += kept;
    for (let at = from; at < from + kept.length; at++) offsets.push(shape.offsets[at]);
    if (term) run.push(...term);
    else if (run.length) {
      lifted.set(shape.offsets[from], run);
      run = [];
    }
  });
  offsets.push(shape.offsets[shape.text.length]);
  return { text, offsets, lifted };
}

/** Puts the terms back into the tree of a skeleton. */
export function restored(node: Node, { lifted }: Skeleton): Node {
  const restore = (part: Node): Node => {
    const children: Node[] = [];
    for (const child of part.children) {
      for (const term of (part.kind === 'Sum' && lifted?.get(child.start)) || []) children.push(term);
      children.push(restore(child));
    }
    return { ...part, children };
  };
  return lifted?.size ? restore(node) : node;
}

/** A sign and its term, matched as what is added to 0. */
function termAt({ text, offsets }: Shape, from: number, to: number): Node[] | undefined {
  const sum = to - from > LIMITS.term ? undefined : matchShape(`0${text.slice(from, to)}`, 'Sum');
  const own = offsets.slice(from - 1, to + 1);
  return sum?.children.slice(1).map((child) => placed(child, own));
}
