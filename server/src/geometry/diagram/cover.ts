import type { Sign } from '../../algebra/integer';

/** The signs of a list of curves in a cell of their arrangement, or at a node. */
export type Signs = readonly Sign[];

/** The closed side of one curve of the list. */
export interface Literal {
  readonly curve: number;
  readonly sign: Sign;
}

/** All of `common`, and all of one of the `terms`. */
export interface Cover {
  readonly common: readonly Literal[];
  readonly terms: readonly (readonly Literal[])[];
}

export function admits(literals: readonly Literal[], signs: Signs): boolean {
  return literals.every(({ curve, sign }) => signs[curve] !== -sign);
}

export function literalsOf(signs: Signs): Literal[] {
  return signs.map((sign, curve) => ({ curve, sign }));
}

/**
 * A formula that admits every inside cell and nothing outside, and from which no literal or term can be
 * dropped. Later curves are dropped first. No inside cell's own literals may admit anything outside.
 */
export function coverOf(inside: readonly Signs[], outside: readonly Signs[]): Cover {
  const shared = literalsOf(inside[0]).filter((literal) => inside.every((signs) => admits([literal], signs)));
  const remaining = outside.filter((signs) => admits(shared, signs));
  const terms = remaining.length ? termsOf(inside, remaining) : [[]];
  const threats = outside.filter((signs) => terms.some((term) => admits(term, signs)));
  return { common: shortest(shared, threats), terms };
}

function termsOf(inside: readonly Signs[], outside: readonly Signs[]): Literal[][] {
  const isSound = (term: Literal[]): boolean => !outside.some((signs) => admits(term, signs));
  const candidates = inside.map((seed) => {
    let term = literalsOf(seed);
    for (const other of inside) {
      const wider = term.filter((literal) => admits([literal], other));
      if (wider.length < term.length && isSound(wider)) term = wider;
    }
    return shortest(term, outside);
  });
  let terms: Literal[][] = [];
  for (let left = inside; left.length;) {
    const open = left;
    const gain = (term: Literal[]): number =>
      open.filter((signs) => admits(term, signs)).length - term.length / (inside[0].length + 1);
    const best = candidates
      .map((term) => ({ term, gain: gain(term) }))
      .reduce((a, b) => (b.gain > a.gain ? b : a)).term;
    terms.push(best);
    left = open.filter((signs) => !admits(best, signs));
  }
  for (const term of terms) {
    const others = terms.filter((other) => other !== term);
    if (inside.every((signs) => others.some((other) => admits(other, signs)))) terms = others;
  }
  return terms;
}

function shortest(literals: Literal[], outside: readonly Signs[]): Literal[] {
  let kept = literals;
  for (const literal of literals.toReversed()) {
    const fewer = kept.filter((other) => other !== literal);
    if (!outside.some((signs) => admits(fewer, signs))) kept = fewer;
  }
  return kept;
}
