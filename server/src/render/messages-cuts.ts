// Why there is no cut, and why a greatest gap is not worked out.
import type { Reason } from '../convex/function/refusal';

/** `place` is the point, in words. */
export function noCut({ why, side }: Extract<Reason, { kind: 'no-cut' }>, place = 'the point'): string {
  return {
    outside: `There is no cut at ${place}: the point is outside the domain of the function, and outside its convex hull.`,
    steep: `There is no tightest cut at ${place}: the slope is infinite there. Take a point inside the domain.`,
    unbounded: `There is no cut: no affine function lies ${side} this function everywhere. Bound its domain, away from any pole.`,
  }[why];
}

export function noGap({ why }: Extract<Reason, { kind: 'no-gap' }>): string {
  const obstacle = {
    curved: 'a patch of the envelope has a curved border or a formula of another kind',
    unbounded: 'the function is not convex and its domain is unbounded',
    pole: 'a denominator is zero on the boundary of the domain',
  }[why];
  return `The greatest gap is not worked out, because ${obstacle}. It is for one quadratic on any polygon, and in one variable. The gap at a point is f(p) - envelope(f)(p).`;
}
