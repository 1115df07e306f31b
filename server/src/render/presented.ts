// What a caller may ask of any format: the rows by region, and rounded numbers.
import type { Presentable, Presentation } from '../language/presentation';

export type PrintOptions = Pick<Presentation, 'rows' | 'digits'>;

/** The result, to be printed with these options. One that must stay valid when it is rounded rounds itself first. */
export function presented<R extends Presentable>(result: R, { rows, digits }: PrintOptions): R {
  if (!rows && !digits) return result;
  const rounded = digits && result.roundedTo ? result.roundedTo(digits) : result;
  return { ...(rounded ?? result), presentation: { ...result.presentation, rows, digits: rounded && digits } };
}

/** "rounded to 6 significant digits", if it is. */
export function roundingNote({ presentation }: Presentable): string | undefined {
  const digits = presentation?.digits;
  return digits ? `rounded to ${digits} significant digit${digits > 1 ? 's' : ''}` : undefined;
}
