/** A function that is given by formulas. In two variables: its pieces, and what there is to say about them. */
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
import type { Piece, Piecewise } from '../../convex/bivariate/piece';
import { buildOnUnion } from '../../convex/domain/union';
import type { ExactFunction } from '../../convex/function/exact-function';
import { comparePoints, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { Fault, problemAt, type Head, type Place, type Problem } from '../problem';
import { span, type Range } from '../range';
import type { Node } from '../syntax/node';
import { buildFault } from './build-fault';
import type { Evaluator } from './evaluator';
import { defineOnLine } from './line-definition';
import { planeFormulaOf, type DomainValue, type FunctionValue, type Operand, type WrittenPiece } from './value';
import { contactProblem, noPieces, OF_FORMULA, pieceFault, readPieces, type ReadPiece } from './written-pieces';

export function defineFunction(evaluator: Evaluator, name: string, body: Node): FunctionValue {
  const { variables } = evaluator;
  const define = variables.length === 1 ? defineOnLine : defineInPlane;
  const defined = define(evaluator, body, { name, variables });
  const derivation = { kind: 'name', name } as const;
  return { kind: 'function', derivation, variables, sourceVariables: variables, depth: 0, ...defined };
}

function defineInPlane(evaluator: Evaluator, body: Node, head: Head): Pick<FunctionValue, 'function' | 'given'> {
  const pieces: Piece[] = [];
  const entries: Entry[] = [];
  const written = readPieces(evaluator, body, (piece) => {
    const built = buildPiece(evaluator, piece, head);
    if ('formula' in built) entries.push(built);
    else for (const part of built) pieces.push(part);
    return pieces.length;
  });
  const piecewise: Piecewise = { dimension: 2, pieces };
  if (entries.length) {
    return {
      function: definePointwise(entries, piecewise, written.length === 1 ? written[0].formulaRange : body, head),
    };
  }
  if (!pieces.length) throw noPieces(body, written);
  const { notes } = evaluator.findings;
  notes.push(...contactProblems(piecewise, written, head), ...minorantProblems(piecewise, written, head));
  return { function: given(piecewise), given: { piecewise, written } };
}

/** For formulas that have no pieces, together with the pieces of those that do. */
function definePointwise(entries: readonly Entry[], rest: Piecewise, range: Range, head: Head): ExactFunction {
  const { X, Y } = RationalFunction;
  const others = rest.pieces.length ? [{ formula: substitute(given(rest), X, Y), domain: [Polyhedron.PLANE] }] : [];
  try {
    return pointwise({ dimension: rest.dimension, entries: [...entries, ...others], limits: OF_FORMULA });
  } catch (error) {
    throw buildFault(error, span(range), head);
  }
}

/** Where a point of a domain was written, if it was. */
export function cornerPlace(domain: DomainValue | undefined, point: Point): Place | undefined {
  return domain?.corners.find((corner) => comparePoints(corner.point, point) === 0)?.place;
}

/** Its pieces, or else its formula, if that has none but is still a function. */
function buildPiece(evaluator: Evaluator, piece: ReadPiece, head: Head): readonly Piece[] | Entry {
  const { operand, domain, origin, isOtherwise } = piece;
  const entry = { formula: planeFormulaOf(operand), domain: domain?.parts ?? [Polyhedron.PLANE] };
  const setting = { origin, limits: OF_FORMULA };
  let built;
  try {
    built = domain?.condition
      ? buildOnUnion(entry.formula, entry.domain, setting, isOtherwise)
      : piecesOfFormula(entry.formula, entry.domain, setting);
  } catch (error) {
    throw pieceFault(error, evaluator, operand, entry.formula, head);
  }
  if (built instanceof FormulaError) {
    if (isPointwise(entry.formula, built)) return entry;
    throw pieceFault(built, evaluator, operand, entry.formula, head);
  }
  for (const pole of built.poles) {
    const problem = poleProblem(pole, evaluator, piece, head);
    if (problem.severity === 'error') throw Fault.of(problem);
    evaluator.findings.notes.push(problem);
  }
  return built.pieces;
}

/** Points at the divisor that vanishes, and names it as it was written where that is the denominator itself. */
function poleProblem(
  pole: Pole,
  { divisors }: Evaluator,
  { operand, domain, isAlone }: ReadPiece,
  head: Head,
): Problem {
  const numeratorOf = ({ value }: Operand): Polynomial | undefined =>
    value.kind === 'formula' && isPlain(value.formula) ? value.formula.numerator : undefined;
  const divisor = divisors.find((candidate) => numeratorOf(candidate)?.divide(pole.denominator));
  const polynomial = divisor && numeratorOf(divisor);
  const written = polynomial?.degree === 1 ? polynomial : pole.denominator;
  const points = pole.kind === 'vertex' ? [pole.point] : pole.kind === 'edge' ? pole.ends : [];
  const corners = points.flatMap((point) => cornerPlace(domain, point) ?? []);
  const related = corners.length || !domain ? corners : [domain.place];
  return problemAt(divisor ?? operand, { kind: 'pole', pole, head, written, isAlone }, { related });
}

function contactProblems(piecewise: Piecewise, written: readonly WrittenPiece[], head: Head): Problem[] {
  const { overlaps, discontinuities } = pieceContacts(piecewise);
  return [
    ...overlaps.map((overlap) => contactProblem({ kind: 'overlap', overlap, head }, written)),
    ...discontinuities.map((discontinuity) => contactProblem({ kind: 'discontinuity', discontinuity, head }, written)),
  ];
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
