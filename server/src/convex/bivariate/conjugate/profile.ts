import { Polynomial } from '../../../algebra/polynomial';
import type { Real } from '../../../algebra/real';
import { rationalBetween, realRoots } from '../../../algebra/roots';
import type { Point } from '../../../geometry/point';
import { all, holds, polynomialsOf, within } from '../../../geometry/predicate';
import { isVertical, lineOf, pointOn, type Line } from '../../../geometry/seams';
import type { Analysis } from '../analysis';
import { along } from '../section';
import type { Site } from '../sites/site';
import { atLeast, surdAt, type Surd } from '../surd';

/** A missing end is at infinity. */
export interface Span {
  readonly site: Site;
  readonly from: Real | undefined;
  readonly to: Real | undefined;
}

/** A conjugate that one line of slopes decides. */
export interface Profile {
  readonly line: Line;
  /** Whether the conjugate is +∞ off the line. If not, f lives on a line, and only the slope along that matters. */
  readonly isWholeDomain: boolean;
  /** In order, each starting where the last one ends. */
  readonly spans: readonly Span[];
}

/** For a conjugate whose domain is more than a point. Undefined unless that domain, or the function's, is thin. */
export function profileOf(analysis: Analysis): Profile | undefined {
  const { slopes } = analysis;
  const carrier = analysis.carrier();
  const isWholeDomain = slopes.dimension === 1;
  if (!isWholeDomain && !carrier) return undefined;
  const line = lineOf(
    isWholeDomain ? slopes.sides[0].line : carrier && isVertical(carrier) ? Polynomial.X : Polynomial.Y,
  );
  const bounds = within(slopes.inequalities);
  const spansOf = (site: Site): Span[] => {
    const reach = all([site.reach(), bounds]);
    return joined(
      cutAt(polynomialsOf(reach), line, { site, from: undefined, to: undefined }).filter((span) =>
        holds(reach, inside(line, span)),
      ),
    );
  };
  return { line, isWholeDomain, spans: upperEnvelope(analysis.sites().map(spansOf), line) };
}

/** A formula along the line, in the variable that is the line's parameter. */
export function formulaAlong({ polynomial, radicand }: Surd, line: Line): Surd {
  const restrict = (p: Polynomial): Polynomial =>
    along(p, line).compose(isVertical(line) ? Polynomial.Y : Polynomial.X, Polynomial.ZERO);
  if (!radicand) return { polynomial: restrict(polynomial) };
  const root = restrict(radicand).degree < 1 ? along(radicand, line).coefficient(0, 0).exactSqrt() : undefined;
  return root
    ? { polynomial: restrict(polynomial).plus(root.neg()) }
    : { polynomial: restrict(polynomial), radicand: restrict(radicand) };
}

export function inside(line: Line, { from, to }: Span): Point {
  return pointOn(line, rationalBetween(from, to));
}

function upperEnvelope(lists: readonly Span[][], line: Line): Span[] {
  if (lists.length === 1) return lists[0];
  const half = lists.length >> 1;
  const sides = [upperEnvelope(lists.slice(0, half), line), upperEnvelope(lists.slice(half), line)];
  const stops = ascending(sides.flat().flatMap(({ from, to }) => [from, to].filter((end) => end !== undefined)));
  const next = [0, 0];
  return joined(
    [undefined, ...stops].flatMap((from, k) => {
      const to = stops.at(k);
      const present = sides.flatMap((spans, side) => {
        const isPast = (end: Real | undefined): boolean => !!end && !!from && end.compare(from) <= 0;
        while (next[side] < spans.length && isPast(spans[next[side]].to)) next[side]++;
        const span = spans.at(next[side]);
        return span && (!span.from || isPast(span.from)) ? [{ site: span.site, from, to }] : [];
      });
      return present.length < 2 ? present : greater(present[0], present[1].site, line);
    }),
  );
}

function greater(span: Span, rival: Site, line: Line): Span[] {
  const { formula } = span.site;
  return cutAt(polynomialsOf(atLeast(formula, rival.formula)), line, span).map((part) => {
    const slope = inside(line, part);
    return surdAt(formula, slope).compare(surdAt(rival.formula, slope)) >= 0 ? part : { ...part, site: rival };
  });
}

function cutAt(polynomials: readonly Polynomial[], line: Line, { site, from, to }: Span): Span[] {
  const roots = polynomials
    .map((polynomial) => along(polynomial, line))
    .flatMap((restricted) => (restricted.degree > 0 ? realRoots(restricted.univariate) : []))
    .filter((root) => (!from || from.compare(root) < 0) && (!to || root.compare(to) < 0));
  const stops = ascending(roots);
  return [from, ...stops].map((start, k) => ({ site, from: start, to: stops.at(k) ?? to }));
}

function ascending(numbers: Real[]): Real[] {
  return numbers.sort((a, b) => a.compare(b)).filter((number, k) => k === 0 || !number.equals(numbers[k - 1]));
}

function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans) {
    const last = result.at(-1);
    if (last?.site === span.site && span.from && last.to?.equals(span.from))
      result[result.length - 1] = { ...last, to: span.to };
    else result.push(span);
  }
  return result;
}
