/** What an import may hold. They keep the file that comes out within the limits of the language. */
export const IMPORT_LIMITS = {
  /** Characters of the data. */
  size: 8_000_000,
  /** Samples, or rows of a matrix. */
  rows: 20_000,
  /** Characters of a number. */
  length: 50,
  /** Of ten, in a number. */
  exponent: 100,
} as const;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
