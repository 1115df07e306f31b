/** A long sum has no shape that recurs, but its terms do, so it is matched term by term. */
import { lazy } from '../../algebra/lazy';
import { LIMITS } from '../limits';
import { hasBars, OpenBars } from './bars';
import type { Node, NodeKind } from './node';
import { matchShape, type Shape } from './shapes';
import { token } from './tokens';

/** Shorter shapes are matched whole. */
const LONG = 300;

/** A sign after the end of an operand, and not after a keyword or in a number such as 1e-3. */
const binarySign = lazy(
  () =>
    new RegExp(
      String.raw`${token('sign')}(?<=(?:[\p{L}\p{N})\]]|${token('bar')}) ?.)(?<!(?:[0.]e|${token('keyword')} ?).)`,
      'giu',
    ),
);

export interface ThinnedShape extends Shape {
  /** The signs and terms that were taken out, by the offset of the sign that follows them. */
  readonly lifted?: ReadonlyMap<number, readonly Node[]>;
}

/** The shape without those of its inner terms that match on their own. */
export function thinned(shape: Shape): ThinnedShape {
  if (shape.text.length < LONG) return shape;
  const lifted = new Map<number, Node[]>();
  const offsets: number[] = [];
  let text = '';
  let run: Node[] = [];
  const bars = hasBars(shape.text) ? new OpenBars() : undefined;
  for (let from = 0, to: number; from < shape.text.length; from = to) {
    to = termEnd(shape.text, from, bars);
    const term = from > 0 && to < shape.text.length ? termAt(shape, from, to) : undefined;
    // A blank stands in for the terms that are taken out, so that what precedes them keeps its end.
    const kept = !term ? shape.text.slice(from, to) : run.length ? '' : ' ';
    text += kept;
    for (let at = from; at < from + kept.length; at++) offsets.push(shape.offsets[at]);
    if (term) run.push(...term);
    else if (run.length) {
      lifted.set(shape.offsets[from], run);
      run = [];
    }
  }
  offsets.push(shape.offsets[shape.text.length]);
  return { text, offsets, lifted };
}

/** The next binary sign that is not between bars, or else the end. */
function termEnd(text: string, from: number, bars: OpenBars | undefined): number {
  for (let at = from; ;) {
    const sign = binarySign();
    sign.lastIndex = at + 1;
    const end = sign.test(text) ? sign.lastIndex - 1 : text.length;
    for (; bars && at < end; at++) if (text[at] !== ' ') bars.pass(text[at]);
    if (!bars?.count || end === text.length) return end;
  }
}

/** Puts the terms back into the tree of a thinned shape. */
export function restored(node: Node, { lifted }: ThinnedShape): Node {
  const restore = (part: Node): Node => {
    const runs = part.children.map((child) => {
      const before = part.kind === 'Sum' ? lifted?.get(child.start) : undefined;
      return [before ?? [], [restore(child)]];
    });
    return { ...part, children: ([] as Node[]).concat(...runs.flat()) };
  };
  return lifted?.size ? restore(node) : node;
}

/** A sign and its term, matched as what is added to 0. */
function termAt({ text, offsets }: Shape, from: number, to: number): Node[] | undefined {
  const sum = to - from > LIMITS.term ? undefined : matchShape(`0${text.slice(from, to)}`, 'Sum');
  return sum?.children.slice(1).map((child) => new PlacedTerm(child, offsets, from - 1));
}

/**
 * Its parts are placed only while it is visited. Those of all terms at once would outlive the collector's young
 * generation, which makes a term of a long sum cost twice as much as one of a short sum.
 */
class PlacedTerm implements Node {
  constructor(
    private readonly node: Node,
    private readonly offsets: ArrayLike<number>,
    private readonly from: number,
  ) {}

  get kind(): NodeKind {
    return this.node.kind;
  }

  get start(): number {
    return this.offsets[this.from + this.node.start];
  }

  get end(): number {
    return this.offsets[this.from + this.node.end];
  }

  get children(): readonly Node[] {
    return this.node.children.map((child) => new PlacedTerm(child, this.offsets, this.from));
  }
}
