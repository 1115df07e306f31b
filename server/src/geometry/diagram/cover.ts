// A short formula on the sides of curves that tells some cells of an arrangement from the others.
import type { Sign } from '../../algebra/integer';
import { flip } from './curve';

/** The signs of a list of curves in a cell of their arrangement, on an arc, or at a node. */
export type Signs = readonly Sign[];

/** One side of one curve of the list. */
export interface Literal {
  readonly curve: number;
  readonly sign: Sign;
}

/** A formula on closed sides. */
export type Cover = Literal | { readonly kind: 'all' | 'any'; readonly operands: readonly Cover[] };

/** Whether a place is on all of the closed sides. */
export function admits(literals: readonly Literal[], signs: Signs): boolean {
  for (const { curve, sign } of literals) if (signs[curve] === -sign) return false;
  return true;
}

export function literalsOf(signs: Signs): Literal[] {
  const literals: Literal[] = [];
  for (let curve = 0; curve < signs.length; curve++) if (signs[curve]) literals.push({ curve, sign: signs[curve] });
  return literals;
}

/** A set of places of a list, 30 to a number. */
type Bits = number[];

const WORD = 30;

/** A list of places, with the set of those that each side takes in. A conjunction takes in the intersection. */
class Places {
  readonly everything: Bits = [];
  /** The words of the negative and of the positive side of each curve. */
  private readonly sides: number[];

  /** With `isStrict` the sides are open. */
  constructor(
    readonly list: readonly Signs[],
    readonly isStrict: boolean,
  ) {
    const words = Math.ceil(list.length / WORD);
    for (let word = 0; word < words; word++) this.everything.push((1 << Math.min(WORD, list.length - word * WORD)) - 1);
    const sides = (this.sides = new Array<number>(2 * (list.at(0)?.length ?? 0) * words).fill(0));
    list.forEach((signs, place) => {
      const bit = 1 << (place % WORD);
      for (let curve = 0, at = Math.floor(place / WORD); curve < signs.length; curve++, at += 2 * words) {
        const isBoth = !signs[curve] && !isStrict;
        if (isBoth || signs[curve] < 0) sides[at] |= bit;
        if (isBoth || signs[curve] > 0) sides[at + words] |= bit;
      }
    });
  }

  takenBy(term: readonly Literal[]): Bits {
    return this.everything.map((_, word) => this.wordOf(term, word, () => true));
  }

  /** Whether the conjunction of some of a term's literals takes in any place. */
  meets(term: readonly Literal[], counts: (literal: Literal) => boolean): boolean {
    for (let word = 0; word < this.everything.length; word++) if (this.wordOf(term, word, counts)) return true;
    return false;
  }

  private wordOf(term: readonly Literal[], word: number, counts: (literal: Literal) => boolean): number {
    const words = this.everything.length;
    let bits = this.everything[word];
    for (const literal of term)
      if (counts(literal)) bits &= this.sides[(2 * literal.curve + (literal.sign > 0 ? 1 : 0)) * words + word];
    return bits;
  }
}

/**
 * A formula that admits every inside cell and nothing outside, and from which nothing can be dropped. Later
 * curves are dropped first. No inside cell's own literals may admit anything outside.
 */
export function coverOf(inside: readonly Signs[], outside: readonly Signs[], outerArcs: readonly Signs[]): Cover {
  const shared = literalsOf(inside[0]).filter(({ curve, sign }) => inside.every((signs) => signs[curve] !== -sign));
  const remaining = outside.filter((signs) => admits(shared, signs));
  if (!remaining.length) return { kind: 'all', operands: shortest(shared, new Places(outside, false)) };

  // What the shared sides leave open is closed by alternatives, or by ruling out open sets one by one.
  const terms = termsOf(new Places(inside, false), new Places(remaining, false));
  const admitted = outside.filter((signs) => terms.some((term) => admits(term, signs)));
  const common = shortest(shared, new Places(admitted, false));
  // A conjunction that admits an arc admits a cell beside it. Two open sets, though, can miss the arc between.
  const holes = termsOf(new Places([...outside, ...outerArcs], true), new Places(inside, true));
  holes.sort((a, b) => a.length - b.length || a[0].curve - b[0].curve);
  const size = (list: readonly Literal[][]): number => list.reduce((total, term) => total + term.length, 0);
  if (size(holes) <= common.length + size(terms)) {
    const clause = (hole: Literal[]): Cover => ({
      kind: 'any',
      operands: hole.map(({ curve, sign }) => ({ curve, sign: flip(sign) })),
    });
    return { kind: 'all', operands: holes.map(clause) };
  }
  return {
    kind: 'all',
    operands: [...common, { kind: 'any', operands: terms.map((operands) => ({ kind: 'all', operands })) }],
  };
}

/** Conjunctions that together take in all that is wanted, and nothing that is barred: a greedy set cover. */
function termsOf(wanted: Places, barred: Places): Literal[][] {
  const candidates: { term: Literal[]; taken: Bits }[] = [];
  let left = wanted.everything;
  const propose = (literals: Literal[]): void => {
    const term = shortest(literals, barred);
    const taken = wanted.takenBy(term);
    candidates.push({ term, taken });
    left = without(left, taken);
  };
  wanted.list.forEach((seed, place) => {
    if (!(left[Math.floor(place / WORD)] & (1 << (place % WORD)))) return;
    const term = literalsOf(seed);
    propose(term);
    propose(widened(term, wanted, barred));
  });
  let chosen: typeof candidates = [];
  for (left = wanted.everything; left.some(Boolean); left = without(left, chosen[chosen.length - 1].taken)) {
    let [best, most] = [candidates[0], 0];
    for (const candidate of candidates) {
      const worth = countCommon(left, candidate.taken) / candidate.term.length;
      if (worth > most) [best, most] = [candidate, worth];
    }
    chosen.push(best);
  }
  for (const candidate of chosen.toSorted((a, b) => b.term.length - a.term.length)) {
    const others = chosen.filter((other) => other !== candidate);
    if (!others.reduce((rest, { taken }) => without(rest, taken), wanted.everything).some(Boolean)) chosen = others;
  }
  return chosen.map(({ term }) => term);
}

/** Takes in each wanted place in turn, by dropping the literals that keep it out, unless that lets in a barred one. */
function widened(start: Literal[], wanted: Places, barred: Places): Literal[] {
  let term = start;
  for (const signs of wanted.list) {
    const keeps = ({ curve, sign }: Literal): boolean => signs[curve] === sign || (!signs[curve] && !wanted.isStrict);
    if (!term.every(keeps) && !barred.meets(term, keeps)) term = term.filter(keeps);
  }
  return term;
}

function shortest(literals: Literal[], barred: Places): Literal[] {
  let kept = literals;
  for (let k = literals.length - 1; k >= 0; k--)
    if (!barred.meets(kept, (literal) => literal !== literals[k])) kept = kept.toSpliced(k, 1);
  return kept;
}

function without(bits: Bits, others: Bits): Bits {
  return bits.map((word, k) => word & ~others[k]);
}

function countCommon(bits: Bits, others: Bits): number {
  let count = 0;
  for (let k = 0; k < bits.length; k++) for (let word = bits[k] & others[k]; word; word &= word - 1) count++;
  return count;
}
