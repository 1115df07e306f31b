// Whether the engine of one variable can work out a formula. It cannot where a square root meets more than an affine
// function, or where a call reaches a formula that is no quotient. Such a formula is tabulated instead.
import type { Real } from '../../../algebra/real';
import { isPartial, isPlain, type Cases, type Formula } from '../../bivariate/calculus/formula';
import { fractionOf } from '../../bivariate/pieces-table';
import type { ExactFunction } from '../../function/exact-function';
import { ZERO } from '../../function/expression';
import { isReason } from '../../function/refusal';
import type { Region } from '../../function/result';
import type { Curve } from '../curves/curve';
import { isPower } from '../curves/power';
import { asAffine, asConstant } from '../curves/quadratic';
import { evaluateFormula, type Scope } from '../formula';
import type { LineSet } from '../intervals';
import { compare } from '../numbers';
import { arcsOf, isFiniteSomewhere, type Univariate } from '../piecewise';
import { domainOf } from '../sets';
import { alongRows } from './along-rows';
import { lineOf } from './plane-pieces';

type Line = Univariate<Real>;

/** Operands are worked out only below a call that has roots, so any other formula costs one walk. */
export function isWithinReach(formula: Formula, domain: LineSet<Real>, scope: Scope<Real>): boolean {
  if (isPlain(formula) || !callsRoots(formula)) return true;
  const values: Line[] = [];
  let common = domain;
  const narrows = formula.kind !== 'min' && formula.kind !== 'call';
  const operands = operandsOf(formula);
  for (const operand of narrows ? operands.toSorted((a, b) => +isPartial(b) - +isPartial(a)) : operands) {
    if (!isWithinReach(operand, common, scope)) return false;
    const value = evaluateFormula(operand, common, scope);
    values.push(value);
    if (narrows && isPartial(operand)) common = domainOf(value);
  }
  switch (formula.kind) {
    case 'sum':
      return rootsMeetOnly(values, (root, other) => !!asAffine(other) || (isPower(root) && root.isLike(other)));
    case 'product':
      return rootsMeetOnly(values, (_, other) => !!asConstant(other));
    case 'power':
      return formula.exponent === 0 || formula.exponent === 1 || !hasRoot(values[0]);
    case 'call':
      return !values.some(hasRoot) && canCall(formula.callee, values[0], values[1]);
    default:
      return true;
  }
}

function canCall(callee: ExactFunction, x: Line, y: Line): boolean {
  if (callee.dimension === 2) {
    const regions = rowsWithRoots(callee).map(({ where }) => ({ formula: ZERO, where, sites: [] }));
    return !regions.length || !isFiniteSomewhere(alongRows({ regions, limits: [] }, x, y));
  }
  if (isOnlyTable(callee)) return false;
  return !hasRoot(lineOf(callee)) || arcsOf(x).every(({ curve }) => asAffine(curve));
}

function callsRoots(formula: Formula): boolean {
  if (isPlain(formula) || !formula.partial) return false;
  if (formula.kind === 'call') {
    const { callee } = formula;
    if (callee.dimension === 2 ? rowsWithRoots(callee).length : isOnlyTable(callee) || hasRoot(lineOf(callee)))
      return true;
  }
  return operandsOf(formula).some(callsRoots);
}

function operandsOf(formula: Cases): readonly Formula[] {
  if (formula.kind === 'call') return [formula.x, formula.y];
  return 'operands' in formula ? formula.operands : 'operand' in formula ? [formula.operand] : [];
}

function isOnlyTable(f: ExactFunction): boolean {
  return !!f.isTabulated && isReason(f.pieces());
}

function rowsWithRoots(f: ExactFunction): Region[] {
  const pieces = f.pieces();
  if (!isReason(pieces) || pieces.kind === 'improper') return [];
  return f.table().regions.filter(({ formula }) => !formula || !fractionOf(formula));
}

function isRoot(curve: Curve<Real>): boolean {
  return isPower(curve) && curve.kind === 'root';
}

function hasRoot(f: Line): boolean {
  return arcsOf(f).some(({ curve }) => isRoot(curve));
}

/** Whether each root passes a test with every piece of another function that shares an interval with it. */
function rootsMeetOnly(functions: readonly Line[], fits: (root: Curve<Real>, other: Curve<Real>) => boolean): boolean {
  const arcs = functions.flatMap((f) => arcsOf(f));
  return arcs
    .filter(({ curve }) => isRoot(curve))
    .every((root) =>
      arcs.every(
        (other) =>
          other === root ||
          compare(other.high, root.low) <= 0 ||
          compare(root.high, other.low) <= 0 ||
          fits(root.curve, other.curve),
      ),
    );
}
