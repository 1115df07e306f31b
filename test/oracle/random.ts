import { createHash } from 'node:crypto';

/** A stream of random choices that its seed fixes. */
export class Random {
  private state: number;

  constructor(seed: string | number) {
    this.state = createHash('sha256').update(String(seed)).digest().readInt32LE() || 1;
  }

  /** From low to high, both included (Marsaglia's xorshift). */
  integer(low: number, high: number) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return low + Math.floor(((this.state >>> 0) / 2 ** 32) * (high - low + 1));
  }

  signed(size: number) {
    return this.integer(0, 2 * size) - size;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  list<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.integer(low, high) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.integer(0, rest.length - 1), 1)[0]);
  }

  /** Draws until the result is acceptable. */
  until<T>(make: () => T, accept: (made: T) => boolean): T {
    for (;;) {
      const made = make();
      if (accept(made)) return made;
    }
  }
}
