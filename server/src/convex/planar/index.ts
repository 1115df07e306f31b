// The small engine for functions of two variables that have parameters. It takes sums g(x) + h(y), convex functions,
// and a few bounded pieces that are strictly convex nowhere inside. docs/mathematics.md has the method.
import type { Ordered } from '../../algebra/ordered-field';
import type { GenericFunction, Written } from '../function/generic';
import { ofPieces } from './functions';
import { separable } from './separable';
import { piecesOf } from './written/pieces';
import { separated } from './written/separate';

/** Throws `Invalid` where numbers would give an error. `onLine` makes a function of one variable. */
export function planarFunction<N extends Ordered<N>>(
  written: Written<N>,
  onLine: (term: Written<N>) => GenericFunction<N>,
): GenericFunction<N> {
  const terms = separated(written);
  if (terms) return separable(written.field, [onLine(terms[0]), onLine(terms[1])]);
  const pieces = piecesOf(written);
  return ofPieces(written.field, () => pieces);
}
