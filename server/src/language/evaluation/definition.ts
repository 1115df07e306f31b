/** A function that is given by a formula: its pieces, and what there is to say about them. */
import type { Polynomial } from '../../algebra/polynomial';
import { RationalFunction } from '../../algebra/rational-function';
import { escapeDirections, given, isPointwise, pointwise, type Entry } from '../../convex';
import {
  FormulaError,
  isPlain,
  pieceContacts,
  piecesOfFormula,
  substitute,
  type Pole,
} from '../../convex/bivariate/calculus';
import type { Dimension, Piece, Piecewise } from '../../convex/bivariate/piece';
import { buildOnUnion } from '../../convex/domain/union';
import type { ExactFunction } from '../../convex/function/exact-function';
import { Refusal } from '../../convex/function/refusal';
import { comparePoints, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { LIMITS } from '../limits';
import { Fault, fix, problemAt, type Head, type Place, type Problem } from '../problem';
import { insertion, span, type Range } from '../range';
import type { Node } from '../syntax/node';
import { partsOf, type PieceSyntax } from '../syntax/pieces';
import type { Evaluator } from './evaluator';
import { pieceDomains, type PieceDomain } from './piece-domains';
import { formulaOf, type DomainValue, type FunctionValue, type Operand, type WrittenPiece } from './value';

const OF_FORMULA = { ...LIMITS, pieces: LIMITS.cases };

export function defineFunction(evaluator: Evaluator, name: string, body: Node): FunctionValue {
  const { variables, tree, findings } = evaluator;
  const head = { name, variables };
  const dimension = variables.length === 1 ? 1 : 2;
  const nodes = body.kind === 'Piecewise' ? tree.entries(body.children[1]) : [body];
  const isAlone = nodes.length === 1;
  const pieces: Piece[] = [];
  const entries: Entry[] = [];
  const parts = nodes.map(partsOf);
  const domains = pieceDomains(evaluator, parts);
  const written = nodes.map((node, origin): WrittenPiece => {
    const { formula, keyword, domain: domainNode = keyword } = parts[origin];
    const { built, entry, domain } = evaluatePiece(evaluator, parts[origin], domains[origin], {
      head,
      origin,
      dimension,
      isAlone,
    });
    if (pieces.length + built.length > LIMITS.pieces) throw new Fault(node, { kind: 'limit', limit: 'pieces' });
    for (const piece of built) pieces.push(piece);
    if (entry) entries.push(entry);
    return { place: span(node), formulaRange: span(formula), domainRange: domainNode && span(domainNode), domain };
  });
  const piecewise: Piecewise = { dimension, pieces };
  const named = {
    kind: 'function',
    derivation: { kind: 'name', name },
    variables,
    sourceVariables: variables,
    depth: 0,
  } as const;
  if (entries.length) {
    const range = isAlone ? written[0].formulaRange : body;
    return { ...named, function: definePointwise(entries, piecewise, range, head) };
  }
  if (!pieces.length) throw new Fault(body, { kind: 'empty', why: nodes.length ? 'infinite' : 'no-pieces' });
  findings.notes.push(...contactProblems(piecewise, written, head), ...minorantProblems(piecewise, written, head));
  return { ...named, function: given(piecewise), given: { piecewise, written } };
}

/** For formulas that have no pieces, together with the pieces of those that do. */
function definePointwise(entries: readonly Entry[], rest: Piecewise, range: Range, head: Head): ExactFunction {
  const { X, Y } = RationalFunction;
  const others = rest.pieces.length ? [{ formula: substitute(given(rest), X, Y), domain: [Polyhedron.PLANE] }] : [];
  try {
    return pointwise({ dimension: rest.dimension, entries: [...entries, ...others], limits: OF_FORMULA });
  } catch (error) {
    throw buildFault(error, span(range), head, undefined);
  }
}

/** Where a point of a domain was written, if it was. */
export function cornerPlace(domain: DomainValue | undefined, point: Point): Place | undefined {
  return domain?.corners.find((corner) => comparePoints(corner.point, point) === 0)?.place;
}

interface Setting {
  readonly head: Head;
  readonly origin: number;
  readonly dimension: Dimension;
  readonly isAlone: boolean;
}

function evaluatePiece(
  evaluator: Evaluator,
  { formula, isOtherwise }: PieceSyntax,
  written: PieceDomain,
  setting: Setting,
): { built: readonly Piece[]; entry?: Entry; domain?: DomainValue } {
  const { head, origin, dimension } = setting;
  evaluator.startPiece();
  const operand = evaluator.evaluate(formula);
  const isInfinite = operand.value.kind === 'infinity' && operand.value.value === 'inf';
  const domain = isInfinite && isOtherwise ? undefined : written.value();
  if (isInfinite) return { built: [], domain };
  if (operand.value.kind === 'function' && operand.value.function.dimension === dimension) {
    const fixes = [fix(insertion(operand.end, `(${head.variables.join(', ')})`))];
    throw new Fault(
      operand,
      { kind: 'mismatch', needed: 'formula', found: 'function', variables: head.variables },
      { fixes },
    );
  }
  const entry = { formula: formulaOf(operand), domain: domain?.parts ?? [Polyhedron.PLANE] };
  const fault = (error: unknown): unknown => {
    const culprit = error instanceof FormulaError ? error.culprit : undefined;
    const range = (culprit && evaluator.written.get(culprit)) ?? operand;
    return buildFault(error, range, head, isPlain(entry.formula) ? undefined : evaluator.tree.textOf(range));
  };
  let built;
  try {
    built = domain?.condition
      ? buildOnUnion(entry.formula, entry.domain, { origin, dimension, limits: OF_FORMULA }, isOtherwise)
      : piecesOfFormula(entry.formula, entry.domain, { origin, dimension, limits: OF_FORMULA });
  } catch (error) {
    throw fault(error);
  }
  if (built instanceof FormulaError) {
    if (isPointwise(entry.formula, built)) return { built: [], entry, domain };
    throw fault(built);
  }
  for (const pole of built.poles) {
    const problem = poleProblem(pole, evaluator, operand, domain, setting);
    if (problem.severity === 'error') throw Fault.of(problem);
    evaluator.findings.notes.push(problem);
  }
  return { built: built.pieces, domain };
}

function buildFault(error: unknown, range: Range, head: Head, written: string | undefined): unknown {
  if (error instanceof Refusal) {
    return new Fault(range, { kind: 'refusal', reason: error.reason, variables: head.variables });
  }
  if (!(error instanceof FormulaError)) return error;
  const { failure } = error;
  if (failure.kind === 'limit' && failure.limit === 'pieces') return new Fault(range, { ...failure, limit: 'cases' });
  if (failure.kind === 'limit' || failure.kind === 'division-by-zero') return new Fault(range, failure);
  if (failure.kind === 'empty') return new Fault(range, { kind: 'empty', why: 'infinite' });
  return 'formula' in failure ? new Fault(range, { kind: 'unsupported', failure, head, written }) : error;
}

/** Points at the divisor that vanishes, and names it as it was written where that is the denominator itself. */
function poleProblem(
  pole: Pole,
  { divisors }: Evaluator,
  formula: Range,
  domain: DomainValue | undefined,
  { head, isAlone }: Setting,
): Problem {
  const numeratorOf = ({ value }: Operand): Polynomial | undefined =>
    value.kind === 'formula' && isPlain(value.formula) ? value.formula.numerator : undefined;
  const divisor = divisors.find((candidate) => numeratorOf(candidate)?.divide(pole.denominator));
  const polynomial = divisor && numeratorOf(divisor);
  const written = polynomial?.degree === 1 ? polynomial : pole.denominator;
  const points = pole.kind === 'vertex' ? [pole.point] : pole.kind === 'edge' ? pole.ends : [];
  const corners = points.flatMap((point) => cornerPlace(domain, point) ?? []);
  const related = corners.length || !domain ? corners : [domain.place];
  return problemAt(divisor ?? formula, { kind: 'pole', pole, head, written, isAlone }, { related });
}

function contactProblems(piecewise: Piecewise, written: readonly WrittenPiece[], head: Head): Problem[] {
  const { overlaps, discontinuities } = pieceContacts(piecewise);
  const details = [
    ...overlaps.map((overlap) => [overlap, { kind: 'overlap', overlap, head }] as const),
    ...discontinuities.map((discontinuity) => [discontinuity, { kind: 'discontinuity', discontinuity, head }] as const),
  ];
  return details.map(([{ earlier, later }, detail]) => {
    const [first, second] = [written[earlier], written[later]];
    const range = detail.kind === 'overlap' ? (second.domainRange ?? second.formulaRange) : second.formulaRange;
    return problemAt(range, detail, { related: [first.place] });
  });
}

function minorantProblems(piecewise: Piecewise, written: readonly WrittenPiece[], head: Head): Problem[] {
  const directions = escapeDirections(piecewise);
  if (!directions) return [];
  const alone = piecewise.pieces.find(
    (piece) => !piece.domain.isBounded && escapeDirections({ ...piecewise, pieces: [piece] }),
  );
  const { origin } = alone ?? piecewise.pieces.findLast(({ domain }) => !domain.isBounded) ?? piecewise.pieces[0];
  const own = alone && escapeDirections({ ...piecewise, pieces: [alone] });
  return [problemAt(written[origin].formulaRange, { kind: 'no-minorant', directions: own ?? directions, head })];
}
