// The union of sets that have been cut into strips.
import type { Bounds } from '../shape';
import { TOUCH } from './curve';
import { crossings, distinct } from './events';
import { dissection, sweep, type Dissection, type Band, type Strip } from './strips';

export interface UnionOperand extends Dissection {
  /** Contains the term. */
  readonly box: Bounds;
}

/** Only the borders of terms that lie near each other are crossed, so a union of thousands is still quick. */
export function union(terms: readonly UnionOperand[]): Dissection {
  if (terms.length === 1) return terms[0];
  const waiting = terms.flatMap(({ strips }) => strips).sort((a, b) => b.from - a.from);
  const events = distinct([...waiting.flatMap(({ from, to }) => [from, to]), ...borderCrossings(terms)]);
  let active: Strip[] = [];
  const strips = sweep(events, (x) => {
    while (waiting.length && waiting[waiting.length - 1].from < x) active.push(...waiting.splice(-1));
    active = active.filter(({ to }) => to > x);
    return merged(active, x);
  });
  return dissection(
    strips,
    terms.flatMap(({ points }) => points),
  );
}

function borderCrossings(terms: readonly UnionOperand[]): number[] {
  const borders = terms
    .map(({ box, strips }) => ({
      box,
      curves: new Set(strips.flatMap(({ lower, upper }) => [lower.curve, upper.curve])),
    }))
    .sort((a, b) => a.box.left - b.box.left);
  const found: number[] = [];
  borders.forEach((first, k) => {
    for (let next = k + 1; next < borders.length && borders[next].box.left < first.box.right; next++) {
      const second = borders[next];
      const bottom = Math.max(first.box.bottom, second.box.bottom);
      const top = Math.min(first.box.top, second.box.top);
      if (bottom > top) continue;
      const box = { left: second.box.left, right: Math.min(first.box.right, second.box.right), bottom, top };
      for (const a of first.curves) for (const b of second.curves) found.push(...crossings(a, b, box));
    }
  });
  return found;
}

function merged(strips: readonly Strip[], x: number): Band[] {
  const pieces = strips.map(({ lower, upper }) => ({ lower, upper, low: lower.at(x), high: upper.at(x) }));
  const runs: typeof pieces = [];
  for (const piece of pieces.sort((a, b) => a.low - b.low)) {
    const last = runs.at(-1);
    if (!last || piece.low > last.high + TOUCH) runs.push(piece);
    else if (piece.high > last.high + TOUCH) Object.assign(last, { upper: piece.upper, high: piece.high });
  }
  return runs;
}
