// A curved or irrational border of an operand need not be one of the result: max(q, 1) + min(q, 1) has none.
// So at such a border the cells are worked out once for each sign, and it stands only if they differ along it.
import type { Polynomial } from '../../../algebra/polynomial';
import { overlaps, subtract } from '../../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { merged, type FormulaCell } from './cell';
import { FormulaError } from './failure';
import { steadySign } from './sign-change';
import type { AssumedSigns } from './split';

/** Each border doubles the work. */
const MOST_BORDERS = 4;

export function acrossBorders(
  cellsIf: (assumed: AssumedSigns) => FormulaCell[] | FormulaError,
  assumed: AssumedSigns = new Map(),
): FormulaCell[] | FormulaError {
  const found = cellsIf(assumed);
  if (!(found instanceof FormulaError) || found.failure.kind !== 'border' || assumed.size >= MOST_BORDERS) return found;
  const { border } = found.failure;
  const sides: FormulaCell[][] = [];
  for (const sign of [1, -1] as const) {
    const side = acrossBorders(cellsIf, new Map([...assumed, [border.key, sign]]));
    // Any other failure may have arisen where the assumption is false.
    if (side instanceof FormulaError) return ['border', 'callee'].includes(side.failure.kind) ? side : found;
    sides.push(side);
  }
  const [first, second] = [compare(sides[0], sides[1]), compare(sides[1], sides[0])];
  const [positive, negative] = [whereTrue(first.own, border, 1), whereTrue(second.own, border, -1)];
  return positive && negative ? merged([...first.shared, ...positive, ...negative]) : found;
}

/** Cuts cells into the parts on which the others have the same value, and the rest. */
function compare(
  cells: readonly FormulaCell[],
  others: readonly FormulaCell[],
): { shared: FormulaCell[]; own: FormulaCell[] } {
  const tree = new BoxTree(others.map((other) => other.domain));
  const shared: FormulaCell[] = [];
  const own = cells.flatMap(({ value, domain }) => {
    let rest = [domain];
    for (const other of tree.near(boxAround(domain)).map((index) => others[index])) {
      if (!other.value.equals(value) || !overlaps(domain, other.domain)) continue;
      shared.push({ value, domain: domain.intersect(other.domain) });
      rest = rest.flatMap((part) => subtract(part, other.domain));
    }
    return rest.map((part) => ({ value, domain: part }));
  });
  return { shared, own };
}

/** The cells on one side of the border; undefined if it crosses any. */
function whereTrue(cells: readonly FormulaCell[], border: Polynomial, sign: 1 | -1): FormulaCell[] | undefined {
  const signs = cells.map(({ domain }) => steadySign(border, domain));
  return signs.includes(undefined) ? undefined : cells.filter((_, k) => signs[k] !== -sign);
}
