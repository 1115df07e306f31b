// The least of the pieces of a definition. They mostly come in order, and are then joined in one pass.
import type { Ordered } from '../../algebra/ordered-field';
import { compare, lesser, type Numbers } from './numbers';
import { Builder, type Breakpoint, type Univariate } from './piecewise';
import { min } from './pointwise';

/** The same as `min`, and +∞ for no functions. */
export function leastOf<N extends Ordered<N>>(field: Numbers<N>, functions: readonly Univariate<N>[]): Univariate<N> {
  const runs: Univariate<N>[] = [];
  let run = new Builder(field);
  // The last breakpoint of the run. It waits, because the next function may start there.
  let end: Breakpoint<N> | undefined;
  const finish = (): void => {
    runs.push(end ? run.breakpoint(end.x, end.value).piece('inf') : run.piece('inf'));
    [run, end] = [new Builder(field), undefined];
  };
  for (const f of functions) {
    const { breakpoints, pieces } = f;
    if (!breakpoints.length || pieces[0] !== 'inf' || pieces.at(-1) !== 'inf') {
      runs.push(f);
      continue;
    }
    let [point] = breakpoints;
    const order = end ? compare(end.x, point.x) : -1;
    if (order > 0) finish();
    if (end && order === 0) point = { x: end.x, value: lesser(end.value, point.value) };
    else if (end) run.breakpoint(end.x, end.value).piece('inf');
    else run.piece('inf');
    for (let i = 1; i < breakpoints.length; i++) {
      run.breakpoint(point.x, point.value).piece(pieces[i]);
      point = breakpoints[i];
    }
    end = point;
  }
  if (end || !runs.length) finish();
  return min(runs);
}
