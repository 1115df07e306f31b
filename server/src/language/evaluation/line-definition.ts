/** A function of one variable that is given by formulas, and what there is to say about it. */
import { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { pointwise, type Entry } from '../../convex';
import { isPlain, substitute } from '../../convex/bivariate/calculus';
import { isPartial } from '../../convex/bivariate/calculus/formula';
import type { ExactFunction } from '../../convex/function/exact-function';
import * as line from '../../convex/univariate';
import { givenLine, lineOfTable, type WrittenLine } from '../../convex/univariate/real/line-function';
import { segmentsOf } from '../../convex/univariate/real/plane-pieces';
import { isWithinReach } from '../../convex/univariate/real/reach';
import { cellsOf } from '../../convex/univariate/real/rows';
import { realScope, requireLowDegree } from '../../convex/univariate/real/scope';
import { onLine } from '../../convex/univariate/real/statements';
import { Polyhedron } from '../../geometry/polyhedron';
import { Fault, problemAt, type Head, type Problem } from '../problem';
import { span } from '../range';
import type { Node } from '../syntax/node';
import { buildFault } from './build-fault';
import type { Evaluator } from './evaluator';
import { attempt } from './thrown';
import { formulaOf, type FunctionValue, type Operand, type WrittenPiece } from './value';
import { contactProblem, noPieces, OF_FORMULA, pieceFault, readPieces, type ReadPiece } from './written-pieces';

const SCOPE = realScope(OF_FORMULA);

export function defineOnLine(evaluator: Evaluator, body: Node, head: Head): Pick<FunctionValue, 'function' | 'given'> {
  const lines: WrittenLine[] = [];
  const entries: Entry[] = [];
  let count = 0;
  const written = readPieces(evaluator, body, (piece) => {
    const built = buildPiece(evaluator, piece, head);
    if ('formula' in built) entries.push(built);
    else if (line.isFiniteSomewhere(built))
      lines.push({ origin: piece.origin, f: built, isContinuous: isPolynomial(piece) });
    else if (!piece.isOtherwise) throw new Fault(piece.operand, { kind: 'empty', why: 'infinite' });
    return (count += 'formula' in built ? 0 : Math.max(1, built.pieces.length - 2));
  });
  if (entries.length) return { function: defineByTable(entries, lines, body, head) };
  if (!lines.length) throw noPieces(body, written);
  evaluator.findings.notes.push(...meetingProblems(lines, written, head), ...minorantProblems(lines, written, head));
  return { function: givenLine(lines), given: { lines, written } };
}

/** The closure of the piece, or else its formula, if that calls a result which the engine cannot take apart. */
function buildPiece(evaluator: Evaluator, piece: ReadPiece, head: Head): line.Univariate<Real> | Entry {
  const { operand, domain } = piece;
  const formula = formulaOf(operand);
  const set = domain?.line ?? line.wholeLine<Real>();
  let f: line.Univariate<Real> | undefined;
  try {
    if (isWithinReach(formula, set, SCOPE)) f = line.evaluateFormula(formula, set, SCOPE);
    if (f && !isPartial(formula)) requireLowDegree(f);
  } catch (error) {
    throw pieceFault(error, evaluator, operand, formula, head);
  }
  if (!f) return { formula, domain: attempt(operand, head.variables, () => segmentsOf(set)) };
  for (const pole of line.polesOf(f)) {
    const problem = poleProblem(pole, evaluator, piece, head);
    if (problem.severity === 'error') throw Fault.of(problem);
    evaluator.findings.notes.push(problem);
  }
  return isPolynomial(piece) ? f : line.closure(f);
}

function isPolynomial({ operand }: ReadPiece): boolean {
  const formula = formulaOf(operand);
  return isPlain(formula) && formula.isPolynomial;
}

/** Such a function has values and a table, from the overlay of the tables that it calls. */
function defineByTable(
  entries: readonly Entry[],
  lines: readonly WrittenLine[],
  body: Node,
  head: Head,
): ExactFunction {
  const rest = lines.length
    ? [{ formula: substitute(givenLine(lines), RationalFunction.X), domain: [Polyhedron.PLANE] }]
    : [];
  try {
    return lineOfTable(pointwise({ dimension: 1, entries: [...entries, ...rest], limits: OF_FORMULA }));
  } catch (error) {
    throw buildFault(error, span(body.kind === 'Piece' ? body.children[0] : body), head);
  }
}

/** Points at the divisor that vanishes, and names it as it was written where that is the denominator itself. */
function poleProblem(
  { x, limit }: line.LinePole<Real>,
  { divisors }: Evaluator,
  { operand, domain, isAlone }: ReadPiece,
  head: Head,
): Problem {
  const numeratorOf = ({ value }: Operand): RealPolynomial | undefined =>
    value.kind === 'formula' && isPlain(value.formula) ? RealPolynomial.from(value.formula.numerator) : undefined;
  const divisor = divisors.find((candidate) => numeratorOf(candidate)?.at(x, Real.ZERO).sign() === 0);
  const polynomial = divisor && numeratorOf(divisor);
  const written = polynomial?.degree === 1 ? polynomial : RealPolynomial.of(x.neg(), Real.ONE).normalised();
  const pole =
    limit === 'both'
      ? ({ kind: 'inside' } as const)
      : ({ kind: 'vertex', point: onLine(x), limit, dependsOnDirection: false } as const);
  const related = domain ? [domain.place] : [];
  return problemAt(divisor ?? operand, { kind: 'pole', pole, head, written, isAlone }, { related });
}

function meetingProblems(lines: readonly WrittenLine[], written: readonly WrittenPiece[], head: Head): Problem[] {
  if (lines.length < 2) return [];
  const arcs = lines.flatMap(({ origin, f, isContinuous }) =>
    cellsOf(f, isContinuous).map((arc) => ({ ...arc, origin })),
  );
  return line.meetingsOf(arcs).map(({ earlier, later, x, values }) => {
    const pair = { earlier, later, point: onLine(x) };
    return contactProblem(
      values
        ? { kind: 'discontinuity', discontinuity: { ...pair, values }, head }
        : { kind: 'overlap', overlap: pair, head },
      written,
    );
  });
}

/** Points at a piece that has no line below it, or else at the last unbounded one. */
function minorantProblems(lines: readonly WrittenLine[], written: readonly WrittenPiece[], head: Head): Problem[] {
  const unbounded = lines.filter(({ f }) => f.pieces[0] !== 'inf' || f.pieces.at(-1) !== 'inf');
  if (!unbounded.length || !unbounded.every(({ f }) => line.hasSlopes(f))) return [];
  const alone = unbounded.find(({ f }) => line.escapesOf(f).length);
  const escapes = line.escapesOf(alone?.f ?? line.min(unbounded.map(({ f }) => f)));
  const directions = escapes.map((sign) => ({ x: Rational.of(sign), y: Rational.ZERO }));
  const { formulaRange } = written[(alone ?? unbounded[unbounded.length - 1]).origin];
  return directions.length ? [problemAt(formulaRange, { kind: 'no-minorant', directions, head })] : [];
}
