// Whether a hover shows a function that the user wrote by its short form, rather than piece by piece.
import type { FunctionResult } from '../../language';
import { listingOf } from '../../render';
import { isSmall } from './brief';

export function hasShortForm(result: FunctionResult): boolean {
  return isSmall(result.function) && listingOf(result, 'unicode').isShort;
}
