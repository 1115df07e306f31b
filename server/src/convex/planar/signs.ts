// With parameters, every `sign` that is asked may split a case in two or three. So the planar engine settles what it can
// with `knownSign`, and asks only for the signs that shape its result.
import type { Ordered } from '../../algebra/ordered-field';
import type { Symbols } from '../function/generic';

/** Whether some number is negative. Those whose sign is known are looked at first. */
export function someNegative<N extends Ordered<N>>(field: Symbols<N>, values: readonly N[]): boolean {
  return values.some((value) => field.knownSign(value) === -1) || values.some((value) => value.sign() < 0);
}

/** The index of a number that is not zero, or −1. Those whose sign is known are looked at first. */
export function pivotOf<N extends Ordered<N>>(field: Symbols<N>, values: readonly N[]): number {
  const known = values.findIndex((value) => field.knownSign(value));
  return known >= 0 ? known : values.findIndex((value) => value.sign());
}
