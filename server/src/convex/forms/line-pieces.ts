// Polynomials on intervals over any ordered field, and the few exact questions that short forms ask about them.
// A question whose sign is not known is answered "no", which only ever costs a short form.
import type { Sign } from '../../algebra/integer';
import type { Field, Ordered } from '../../algebra/ordered-field';
import type { Expression } from '../function/expression';

/** A missing end is infinite. */
export interface PieceInterval<N> {
  readonly low?: N;
  readonly high?: N;
  readonly isLowOpen?: boolean;
  readonly isHighOpen?: boolean;
}

export interface LinePiece<N> extends PieceInterval<N> {
  /** The constant first. */
  readonly coefficients: readonly N[];
}

/** How the numbers of a field are asked about and stated. */
export interface NumberWriter<N extends Ordered<N>> {
  readonly field: Field<N>;
  /** Undefined where it is not known, as for a symbolic number whose sign would split a case. */
  sign(value: N): Sign | undefined;
  number(value: N): Expression;
  polynomial(coefficients: readonly N[], variable: Expression): Expression;
}

export class LineAlgebra<N extends Ordered<N>> {
  constructor(readonly writer: NumberWriter<N>) {}

  isAtLeastZero(value: N): boolean {
    return (this.writer.sign(value) ?? -1) >= 0;
  }

  /** Two infinite ends are equal. */
  areEqual(a: N | undefined, b: N | undefined): boolean {
    return a && b ? this.writer.sign(a.sub(b)) === 0 : a === b;
  }

  isPoint(interval: PieceInterval<N>): interval is PieceInterval<N> & { low: N; high: N } {
    return !!interval.low && this.areEqual(interval.low, interval.high);
  }

  /** Without leading zeros. */
  trimmed(p: readonly N[]): N[] {
    return p.slice(0, p.findLastIndex((c) => this.writer.sign(c) !== 0) + 1);
  }

  difference(p: readonly N[], q: readonly N[]): N[] {
    const { ZERO } = this.writer.field;
    return this.trimmed(
      Array.from({ length: Math.max(p.length, q.length) }, (_, k) => (p[k] ?? ZERO).sub(q[k] ?? ZERO)),
    );
  }

  areSame(p: readonly N[], q: readonly N[]): boolean {
    return !this.difference(p, q).length;
  }

  at(p: readonly N[], x: N): N {
    return p.reduceRight((value, c) => value.mul(x).add(c), this.writer.field.ZERO);
  }

  /** The piece of x ↦ f(x + offset), by Horner's scheme. */
  shifted(piece: LinePiece<N>, offset: N): LinePiece<N> {
    const coefficients = [...piece.coefficients];
    for (let done = 0; done < coefficients.length; done++) {
      for (let k = coefficients.length - 2; k >= done; k--)
        coefficients[k] = coefficients[k].add(coefficients[k + 1].mul(offset));
    }
    return { ...piece, low: piece.low?.sub(offset), high: piece.high?.sub(offset), coefficients };
  }

  /** The piece of x ↦ parity · f(−x). */
  mirrored({ low, high, isLowOpen, isHighOpen, coefficients }: LinePiece<N>, parity: 1 | -1): LinePiece<N> {
    return {
      low: high?.neg(),
      high: low?.neg(),
      isLowOpen: isHighOpen,
      isHighOpen: isLowOpen,
      coefficients: coefficients.map((c, k) => (k % 2 === (parity > 0 ? 1 : 0) ? c.neg() : c)),
    };
  }

  areSamePiece(a: LinePiece<N>, b: LinePiece<N>): boolean {
    return (
      this.areEqual(a.low, b.low) &&
      this.areEqual(a.high, b.high) &&
      (!a.low || !a.isLowOpen === !b.isLowOpen) &&
      (!a.high || !a.isHighOpen === !b.isHighOpen) &&
      this.areSame(a.coefficients, b.coefficients)
    );
  }

  /** A quadratic that is not negative at the ends stays so, unless it turns between them and has two roots. */
  isNonnegativeOn(p: readonly N[], { low, high }: PieceInterval<N>): boolean {
    if (p.length < 2) return !p.length || this.isAtLeastZero(p[0]);
    if (p.length > 3) return false;
    const [c, b, a] = p;
    const lead = a ?? b;
    const rises = this.writer.sign(lead);
    const holdsAt = (end: N | undefined, side: 1 | -1): boolean =>
      end ? this.isAtLeastZero(this.at(p, end)) : rises === (a ? 1 : side);
    if (!holdsAt(low, -1) || !holdsAt(high, 1)) return false;
    if (!a || rises === -1) return true;
    const slope = [b, a.add(a)];
    return (
      rises === 1 &&
      ((!!low && this.isAtLeastZero(this.at(slope, low))) ||
        (!!high && this.isAtLeastZero(this.at(slope, high).neg())) ||
        this.isAtLeastZero(slope[1].mul(c.add(c)).sub(b.mul(b))))
    );
  }

  /** Joins each interval to the one before it, where the two meet with no gap. */
  joined<I extends PieceInterval<N>>(intervals: readonly I[], belong: (a: I, b: I) => boolean = () => true): I[] {
    const runs: I[] = [];
    for (const next of intervals) {
      const meets = (run: I): boolean =>
        !!run.high && this.areEqual(run.high, next.low) && !(run.isHighOpen && next.isLowOpen) && belong(run, next);
      const k = runs.findLastIndex(meets);
      if (k < 0) runs.push(next);
      else runs[k] = { ...runs[k], high: next.high, isHighOpen: next.isHighOpen };
    }
    return runs;
  }

  /** The same graph, whichever piece a shared end was given to: ends are closed where they can be, and runs joined. */
  normalised(pieces: readonly LinePiece<N>[]): LinePiece<N>[] {
    const hasEnd = (piece: LinePiece<N>, x: N, value: N): boolean =>
      ((!piece.isLowOpen && this.areEqual(piece.low, x)) || (!piece.isHighOpen && this.areEqual(piece.high, x))) &&
      this.areEqual(this.at(piece.coefficients, x), value);
    const closed = pieces.map((piece): LinePiece<N> => {
      const { low, high, isLowOpen, isHighOpen, coefficients } = piece;
      if (this.isPoint(piece)) return { low, high, coefficients: this.trimmed([this.at(coefficients, piece.low)]) };
      const isMissing = (x: N | undefined): boolean =>
        !!x && !pieces.some((p) => hasEnd(p, x, this.at(coefficients, x)));
      const ends = { isLowOpen: isLowOpen && isMissing(low), isHighOpen: isHighOpen && isMissing(high) };
      return { low, high, ...ends, coefficients: this.trimmed(coefficients) };
    });
    const wide = closed.filter((piece) => !this.isPoint(piece));
    const needed = closed.filter(
      (piece) =>
        !this.isPoint(piece) || !wide.some((p) => hasEnd(p, piece.low, this.at(piece.coefficients, piece.low))),
    );
    return this.joined(needed, (a, b) => this.areSame(a.coefficients, b.coefficients));
  }
}
