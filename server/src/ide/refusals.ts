// For the parts of a hover or of the preview that may be left out, so that a refusal of one does not hide the rest.
import { Refusal } from '../convex/function/refusal';

export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
