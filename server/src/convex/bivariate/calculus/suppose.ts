import type { Polynomial } from '../../../algebra/polynomial';
import { overlaps, subtract } from '../../../geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { Refusal } from '../../function/refusal';
import { merged, type Cell } from './cell';
import { FormulaError } from './failure';
import { steadySign } from './sign-change';
import type { Supposed } from './split';

/** Each border doubles the work. */
const MOST_BORDERS = 4;

/**
 * A curved or irrational border of an operand need not be one of the result: max(q, 1) + min(q, 1) has none.
 * So on meeting one, this works the cells out twice, supposing each sign, and refuses only if they differ along it.
 */
export function acrossBorders(cellsIf: (supposed: Supposed) => Cell[], supposed: Supposed = new Map()): Cell[] {
  try {
    return cellsIf(supposed);
  } catch (refusal) {
    const reason = refusal instanceof Refusal ? refusal.reason : undefined;
    const border = reason && 'polynomial' in reason && reason.polynomial.asRational();
    if (!border || supposed.size >= MOST_BORDERS) throw refusal;
    const [above, below] = ([1, -1] as const).map((sign) => {
      try {
        return acrossBorders(cellsIf, new Map([...supposed, [border.key, sign]]));
      } catch (error) {
        // It may have arisen where the supposition is false.
        throw error instanceof FormulaError ? refusal : error;
      }
    });
    const [first, second] = [compare(above, below), compare(below, above)];
    const [positive, negative] = [whereTrue(first.own, border, 1), whereTrue(second.own, border, -1)];
    if (!positive || !negative) throw refusal;
    return merged([...first.shared, ...positive, ...negative]);
  }
}

/** Cuts cells into the parts on which the others have the same value, and the rest. */
function compare(cells: readonly Cell[], others: readonly Cell[]): { shared: Cell[]; own: Cell[] } {
  const tree = new BoxTree(others.map((other) => other.domain));
  const shared: Cell[] = [];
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
function whereTrue(cells: readonly Cell[], border: Polynomial, sign: 1 | -1): Cell[] | undefined {
  const signs = cells.map(({ domain }) => steadySign(border, domain));
  return signs.includes(undefined) ? undefined : cells.filter((_, k) => signs[k] !== -sign);
}
