/** What a file may hold. Past one of these, the statement (or the file) is refused with `limit-exceeded`. */
export const LIMITS = {
  /** Characters in a file. */
  size: 8_000_000,
  statements: 100_000,
  /** Statements with syntax errors, after which the rest of a file is not read. */
  errors: 1_000,
  /** Characters of one formula, not counting what is inside its brackets. */
  length: 500_000,
  /** The same for one term of a sum. */
  term: 10_000,
  /** Brackets inside brackets, and operations applied to the results of operations. */
  nesting: 100,
  /** Of a numerator or denominator, written or computed. */
  digits: 1_000,
  exponent: 1_000,
  /** Of a formula on the way to its lowest terms. */
  degree: 32,
  /** Square roots and other irrational numbers that go into one number. */
  roots: 5,
  /** Of one function. */
  pieces: 50_000,
  /** Pieces that abs, max, min and other functions split one formula into. */
  cases: 20_000,
  /** Entries between one pair of brackets, such as the vertices of a polygon. */
  entries: 100_000,
} as const;

export type Limit = keyof typeof LIMITS;

/** The default for how long one computation may run. Whoever runs it in a worker enforces it. */
export const DEFAULT_TIME_LIMIT_SECONDS = 60;
