/** What definitions in one variable and in two share: reading a piece, and the errors that building it may give. */
import { FormulaError, isPlain, type Formula } from '../../convex/bivariate/calculus';
import { Unsupported } from '../../convex/univariate';
import { LIMITS } from '../limits';
import { Fault, fix, problemAt, type Detail, type Head, type Problem } from '../problem';
import { insertion, span } from '../range';
import type { Node } from '../syntax/node';
import { partsOf } from '../syntax/pieces';
import { buildFault } from './build-fault';
import type { Evaluator } from './evaluator';
import { pieceDomains } from './piece-domains';
import { formulaOf, type DomainValue, type Operand, type WrittenPiece } from './value';

export const OF_FORMULA = { ...LIMITS, pieces: LIMITS.cases };

/** A piece whose formula is not `inf`. */
export interface ReadPiece {
  readonly operand: Operand;
  readonly domain: DomainValue | undefined;
  readonly origin: number;
  readonly isOtherwise: boolean;
  readonly isAlone: boolean;
}

/** Reads the pieces in order. `build` makes each and returns how many pieces the function has so far. */
export function readPieces(evaluator: Evaluator, body: Node, build: (piece: ReadPiece) => number): WrittenPiece[] {
  const { variables, tree } = evaluator;
  const nodes = body.kind === 'Piecewise' ? tree.entries(body.children[1]) : [body];
  const parts = nodes.map(partsOf);
  const domains = pieceDomains(evaluator, parts);
  return nodes.map((node, origin): WrittenPiece => {
    const { formula, keyword, isOtherwise, domain: domainNode = keyword } = parts[origin];
    evaluator.startPiece();
    const operand = evaluator.evaluate(formula);
    const { value } = operand;
    const isInfinite = value.kind === 'infinity' && value.value === 'inf';
    const domain = isInfinite && isOtherwise ? undefined : domains[origin].value();
    if (value.kind === 'function' && value.function.dimension === variables.length) {
      const fixes = [fix(insertion(operand.end, `(${variables.join(', ')})`))];
      throw new Fault(operand, { kind: 'mismatch', needed: 'formula', found: 'function', variables }, { fixes });
    }
    const count = isInfinite ? 0 : build({ operand, domain, origin, isOtherwise, isAlone: nodes.length === 1 });
    if (count > LIMITS.pieces) throw new Fault(node, { kind: 'limit', limit: 'pieces' });
    const ranges = { place: span(node), formulaRange: span(formula), domainRange: domainNode && span(domainNode) };
    return { ...ranges, formula: isInfinite ? undefined : formulaOf(operand), domain };
  });
}

export function noPieces(body: Node, written: readonly WrittenPiece[]): Fault {
  return new Fault(body, { kind: 'empty', why: written.length ? 'infinite' : 'no-pieces' });
}

/** At the innermost part of the piece's formula that is to blame. */
export function pieceFault(
  error: unknown,
  evaluator: Evaluator,
  operand: Operand,
  formula: Formula,
  head: Head,
): unknown {
  const culprit = error instanceof FormulaError || error instanceof Unsupported ? error.culprit : undefined;
  const range = (culprit && evaluator.written.get(culprit)) ?? operand;
  return buildFault(error, range, head, isPlain(formula) ? undefined : evaluator.tree.textOf(range));
}

export function contactProblem(
  detail: Extract<Detail, { kind: 'overlap' | 'discontinuity' }>,
  written: readonly WrittenPiece[],
): Problem {
  const { earlier, later } = detail.kind === 'overlap' ? detail.overlap : detail.discontinuity;
  const { domainRange, formulaRange } = written[later];
  const range = detail.kind === 'overlap' ? (domainRange ?? formulaRange) : formulaRange;
  return problemAt(range, detail, { related: [written[earlier].place] });
}
