// How a result is to be printed. It travels with the result, so that every format and every part of it sees the same.

export interface Presentation {
  /** The rows by region, even where there is a short form. */
  readonly rows?: boolean;
  /** Every constant is rounded to so many significant digits. */
  readonly digits?: number;
  /** The input was written in decimals, so an exact number whose decimal ends is printed as one. */
  readonly keepsDecimals?: boolean;
}

export interface Presentable {
  readonly presentation?: Presentation;
  /**
   * For a result that rounding to the nearest would make wrong, such as a cut: one that is still valid, and whose
   * constants have no more than these significant digits (see `roundToDigits`). It is printed in this one's place.
   * Where there is none, this one is printed exactly.
   */
  roundedTo?(digits: number): this | undefined;
}

export const MOST_DIGITS = 100;

export function isDigitCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MOST_DIGITS;
}
