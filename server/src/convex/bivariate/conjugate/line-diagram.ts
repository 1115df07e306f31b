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
export interface LineCell {
  readonly site: Site;
  readonly from: Real | undefined;
  readonly to: Real | undefined;
}

/** A conjugate that one line of slopes decides. */
export interface LineDiagram {
  readonly line: Line;
  /** Whether the conjugate is +∞ off the line. If not, f lives on a line, and only the slope along that matters. */
  readonly isWholeDomain: boolean;
  /** In order, each starting where the last one ends. */
  readonly cells: readonly LineCell[];
}

/** For a conjugate whose domain is more than a point. Undefined unless that domain, or the function's, is thin. */
export function lineDiagramOf(analysis: Analysis): LineDiagram | undefined {
  const { slopes } = analysis;
  const carrier = analysis.carrier();
  const isWholeDomain = slopes.dimension === 1;
  if (!isWholeDomain && !carrier) return undefined;
  const line = lineOf(
    isWholeDomain ? slopes.sides[0].line : carrier && isVertical(carrier) ? Polynomial.X : Polynomial.Y,
  );
  const bounds = within(slopes.inequalities);
  const cellsOf = (site: Site): LineCell[] => {
    const reach = all([site.reach(), bounds]);
    return joined(
      cutAt(polynomialsOf(reach), line, { site, from: undefined, to: undefined }).filter((cell) =>
        holds(reach, inside(line, cell)),
      ),
    );
  };
  return { line, isWholeDomain, cells: upperEnvelope(analysis.sites().map(cellsOf), line) };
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

export function inside(line: Line, { from, to }: LineCell): Point {
  return pointOn(line, rationalBetween(from, to));
}

function upperEnvelope(lists: readonly LineCell[][], line: Line): LineCell[] {
  if (lists.length === 1) return lists[0];
  const half = lists.length >> 1;
  const sides = [upperEnvelope(lists.slice(0, half), line), upperEnvelope(lists.slice(half), line)];
  const stops = ascending(sides.flat().flatMap(({ from, to }) => [from, to].filter((end) => end !== undefined)));
  const next = [0, 0];
  return joined(
    [undefined, ...stops].flatMap((from, k) => {
      const to = stops.at(k);
      const present = sides.flatMap((cells, side) => {
        const isPast = (end: Real | undefined): boolean => !!end && !!from && end.compare(from) <= 0;
        while (next[side] < cells.length && isPast(cells[next[side]].to)) next[side]++;
        const cell = cells.at(next[side]);
        return cell && (!cell.from || isPast(cell.from)) ? [{ site: cell.site, from, to }] : [];
      });
      return present.length < 2 ? present : greater(present[0], present[1].site, line);
    }),
  );
}

function greater(cell: LineCell, rival: Site, line: Line): LineCell[] {
  const { formula } = cell.site;
  return cutAt(polynomialsOf(atLeast(formula, rival.formula)), line, cell).map((part) => {
    const slope = inside(line, part);
    return surdAt(formula, slope).compare(surdAt(rival.formula, slope)) >= 0 ? part : { ...part, site: rival };
  });
}

function cutAt(polynomials: readonly Polynomial[], line: Line, { site, from, to }: LineCell): LineCell[] {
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

function joined(cells: readonly LineCell[]): LineCell[] {
  const result: LineCell[] = [];
  for (const cell of cells) {
    const last = result.at(-1);
    if (last?.site === cell.site && cell.from && last.to?.equals(cell.from))
      result[result.length - 1] = { ...last, to: cell.to };
    else result.push(cell);
  }
  return result;
}
