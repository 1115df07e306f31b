// A limit on symbolic work. It counts operations and not seconds, so a file gives the same answer on every machine.

/** Thrown when the innermost `within` has used up its work. */
export class Exhausted extends Error {}

let left = Infinity;

/** One unit is about one product of two coefficients. */
export function spend(work: number): void {
  left -= work;
  if (left < 0) throw new Exhausted();
}

/** Undefined if the computation needs more work than this. The work also counts against any limit around this one. */
export function within<T>(limit: number, compute: () => T): T | undefined {
  const [outer, allowed] = [left, Math.min(left, limit)];
  left = allowed;
  try {
    return compute();
  } catch (error) {
    if (error instanceof Exhausted && limit < outer) return undefined;
    throw error;
  } finally {
    left = outer - (allowed - left);
  }
}
