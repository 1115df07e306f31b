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

type Test = (literals: readonly Literal[], signs: Signs) => boolean;

/** Whether a place is on all of the closed sides. */
export const admits: Test = (literals, signs) => literals.every(({ curve, sign }) => signs[curve] !== -sign);

const admitsStrictly: Test = (literals, signs) => literals.every(({ curve, sign }) => signs[curve] === sign);

export function literalsOf(signs: Signs): Literal[] {
  return signs.flatMap((sign, curve) => (sign ? [{ curve, sign }] : []));
}

/**
 * A formula that admits every inside cell and nothing outside, and from which nothing can be dropped. Later
 * curves are dropped first. No inside cell's own literals may admit anything outside.
 */
export function coverOf(inside: readonly Signs[], outside: readonly Signs[], outerArcs: readonly Signs[]): Cover {
  const shared = literalsOf(inside[0]).filter((literal) => inside.every((signs) => admits([literal], signs)));
  const remaining = outside.filter((signs) => admits(shared, signs));
  if (!remaining.length) return { kind: 'all', operands: shortest(shared, outside, admits) };

  // What the shared sides leave open is closed by alternatives, or by ruling out open sets one by one.
  const terms = termsOf(inside, remaining, admits);
  const common = shortest(
    shared,
    outside.filter((signs) => terms.some((term) => admits(term, signs))),
    admits,
  );
  // A conjunction that admits an arc admits a cell beside it. Two open sets, though, can miss the arc between.
  const holes = termsOf([...outside, ...outerArcs], inside, admitsStrictly);
  holes.sort((a, b) => a.length - b.length || a[0].curve - b[0].curve);
  if (holes.flat().length <= common.length + terms.flat().length) {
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

/** Conjunctions that together take in all that is wanted, and nothing that is barred. */
function termsOf(wanted: readonly Signs[], barred: readonly Signs[], takes: Test): Literal[][] {
  const isSound = (term: Literal[]): boolean => !barred.some((signs) => takes(term, signs));
  const candidates: Literal[][] = [];
  for (const seed of wanted) {
    if (candidates.some((term) => takes(term, seed))) continue;
    let term = literalsOf(seed);
    candidates.push(shortest(term, barred, takes));
    for (const other of wanted) {
      const wider = term.filter((literal) => takes([literal], other));
      if (wider.length < term.length && isSound(wider)) term = wider;
    }
    candidates.push(shortest(term, barred, takes));
  }
  let terms: Literal[][] = [];
  for (let left = wanted; left.length;) {
    const open = left;
    const [{ term: best }] = candidates
      .map((term) => ({ term, worth: open.filter((signs) => takes(term, signs)).length / term.length }))
      .sort((a, b) => b.worth - a.worth);
    terms.push(best);
    left = open.filter((signs) => !takes(best, signs));
  }
  for (const term of terms.toSorted((a, b) => b.length - a.length)) {
    const others = terms.filter((other) => other !== term);
    if (wanted.every((signs) => others.some((other) => takes(other, signs)))) terms = others;
  }
  return terms;
}

function shortest(literals: Literal[], barred: readonly Signs[], takes: Test): Literal[] {
  let kept = literals;
  for (const literal of literals.toReversed()) {
    const fewer = kept.filter((other) => other !== literal);
    if (!barred.some((signs) => takes(fewer, signs))) kept = fewer;
  }
  return kept;
}
