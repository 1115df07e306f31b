// Hovers over a function of one variable as it was written, and over an interval.
import type { Real } from '../../algebra/real';
import type { LineSiteReference } from '../../convex/function/result';
import { isInfinite, subgradientsBetween, type Ends, type LineSet } from '../../convex/univariate';
import { lineOf } from '../../convex/univariate/real/plane-pieces';
import { pointSetOf } from '../../convex/univariate/real/statements';
import { slopeVariables, type FunctionResult, type FunctionSubject } from '../../language';
import type { Presentation } from '../../language/presentation';
import { formatExpression, formatNumber, formatSite, formatTitle, Printer } from '../../render';
import type { Block } from '../markup';
import { counted } from '../text';
import { brief, constantBlocks, isSmall, omitted } from './brief';
import { unionWords } from './places';
import { tableBlocks } from './result';
import { hasShortForm } from './short';

const MOST_PIECES = 4;
const MOST_ROWS = 13;
const MOST_ENDS = 8;
const MOST_FUNCTIONS = 2;
/** Of each kind, where they do not all fit. */
const FEW = 3;

/** Its formulas, whether it is convex, and its subdifferential at its breakpoints and between them. */
export function writtenLineBlocks(result: FunctionResult): Block[] {
  const { variables } = result;
  const heading = formatTitle(result.derivation, 'unicode', variables);
  const { regions } = result.function.table();
  const cells = regions.flatMap(({ formula, sites }) =>
    sites.flatMap((site) => (formula && 'ends' in site ? { formula, ends: site.ends } : [])),
  );
  const rows = cells
    .slice(0, MOST_PIECES)
    .map(({ formula, ends }) =>
      [formatExpression(formula, variables, 'unicode', result.presentation), words(ends, result)].map(brief),
    );
  const formulas: Block[] = hasShortForm(result)
    ? tableBlocks(result)
    : regions.length === 1
      ? [{ kind: 'heading', text: `${heading} = ${rows[0][0]}` }]
      : [{ kind: 'table', head: [heading, 'where'], rows }, ...omitted(cells.length - MOST_PIECES, 'piece')];
  const isConvex = result.function.isConvex();
  if (isConvex === undefined) return formulas;
  const intervals = cells.map(({ ends }) => ends);
  return [...formulas, { kind: 'text', text: isConvex ? 'Convex.' : 'Not convex.' }, ...slopeBlocks(result, intervals)];
}

export function intervalBlocks(
  set: LineSet<Real>,
  functions: readonly FunctionSubject[],
  presentation: Presentation,
): Block[] {
  const ends = endsOf(set);
  const listed = ends.slice(0, MOST_ENDS).map((end) => formatNumber(end, 'unicode', presentation));
  if (ends.length > MOST_ENDS) listed.push('…');
  const name = set.length === 1 ? (set[0].low === set[0].high ? 'Point' : 'Interval') : 'Union of intervals';
  return [
    { kind: 'heading', text: set.length ? name : 'Empty set' },
    { kind: 'text', text: counted(ends.length, 'end') + (ends.length ? `: ${brief(listed.join(', '))}` : '') },
    ...functions.slice(0, MOST_FUNCTIONS).flatMap(({ result }) => slopeBlocks(result, set)),
    ...omitted(functions.length - MOST_FUNCTIONS, 'function'),
  ];
}

/** A table of ∂f at the ends of the intervals and inside them: all if they are few, and else the first of each kind. */
function slopeBlocks(result: FunctionResult, intervals: readonly Ends<Real>[]): Block[] {
  const { function: f } = result;
  if (f.isConvex() === undefined) return [];
  const points = endsOf(intervals).map((x) => ({ low: x, high: x }));
  const insides = intervals.filter(({ low, high }) => low !== high);
  const count = points.length + insides.length;
  const most = count <= MOST_ROWS ? count : FEW;
  const listed = [...points.slice(0, most), ...(isSmall(f) ? insides.slice(0, most) : [])];
  const printer = Printer.naming(slopeVariables(result), 'unicode', [], result.presentation);
  const rows = listed.map((ends) => {
    const set = pointSetOf(subgradientsBetween(lineOf(f), ends));
    const place = words(ends, result).replaceAll('≤', '<').replaceAll('≥', '>');
    return [brief(place), unionWords([set], printer)];
  });
  return [
    { kind: 'table', head: ['over', `∂${formatTitle(result.derivation, 'unicode')}`], rows },
    ...omitted(count - listed.length, 'place'),
    ...constantBlocks(printer),
  ];
}

function endsOf(intervals: readonly Ends<Real>[]): Real[] {
  const ends = intervals.flatMap(({ low, high }) => [low, high].flatMap((end) => (isInfinite(end) ? [] : end)));
  return ends.sort((a, b) => a.compare(b)).filter((end, k) => k === 0 || !end.equals(ends[k - 1]));
}

function words(ends: Ends<Real>, { variables, presentation }: FunctionResult): string {
  if (isInfinite(ends.low) && isInfinite(ends.high)) return 'everywhere';
  const site: LineSiteReference = { kind: ends.low === ends.high ? 'vertex' : 'edge', ends, origins: [] };
  return formatSite(site, variables, true, presentation);
}
