// A function whose formula is not made of pieces: its borders are curved, or it calls a result that has no pieces.
// It has values and a table. It has a conjugate too if it is an affine change of a function that has one.
import { lazy } from '../../../algebra/lazy';
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { subtract } from '../../../geometry/polygon/boolean';
import { Polyhedron, X_AXIS } from '../../../geometry/polyhedron';
import type { AffineChange, ExactFunction } from '../../function/exact-function';
import { Refusal } from '../../function/refusal';
import { isInvertible } from '../affine-change';
import { FormulaError, type Limits } from '../calculus/failure';
import { asAffine, constantOf, isPartial, isPlain, type Formula } from '../calculus/formula';
import { rulesFromEnvelope } from '../derived';
import type { Dimension } from '../piece';
import { piecesOfTable } from '../pieces-table';
import type { Builder, Rules } from '../rules';
import { tableOfCallee } from './call';
import { isWrittenConvex } from './curvature';
import { Overlay } from './overlay';
import { isShort } from './region-formula';
import { leastOfLists, tableOfParts, valueOfParts } from './table';

/** A formula on a domain, which is given as its convex parts. */
export interface Entry {
  readonly formula: Formula;
  readonly domain: readonly Polyhedron[];
}

export interface Definition {
  readonly dimension: Dimension;
  /** Where they overlap, the least counts. */
  readonly entries: readonly Entry[];
  readonly limits: Limits;
}

interface ChangedCall extends AffineChange {
  readonly callee: ExactFunction;
}

/** Whether a formula that has no pieces for this reason is still a function. A high degree needs a call to excuse it. */
export function isPointwise(formula: Formula, { failure }: FormulaError): boolean {
  if (failure.kind === 'degree' || failure.kind === 'unbounded-quotient') return isPartial(formula);
  return failure.kind === 'border' || failure.kind === 'callee';
}

/** Throws a `FormulaError` or a `Refusal` where the formula has no meaning. */
export function pointwiseOf({ dimension, entries, limits }: Definition, build: Builder): ExactFunction {
  const isWhole = ({ domain }: Entry): boolean => domain.some((part) => part.dimension === 2 && !part.sides.length);
  const change = dimension === 2 && entries.length === 1 && isWhole(entries[0]) && asChange(entries[0].formula);
  const convex = change && change.callee.image?.(change);
  if (convex) return convex;

  const overlay = new Overlay(limits);
  const lists = entries.flatMap(({ formula, domain }) => {
    const shapes = dimension === 1 ? domain.map((part) => part.intersect(X_AXIS)) : domain;
    const found = overlay.on(formula, shapes);
    // Only a formula that calls functions may have a higher degree than a piece.
    const long = found.flat().find(({ formula: { fraction } }) => fraction && !isShort(fraction))?.formula.fraction;
    if (long && !isPartial(formula)) throw new FormulaError({ kind: 'degree', formula: long });
    return found;
  });
  if (!lists.length) throw new FormulaError({ kind: 'empty' });
  const parts = leastOfLists(lists);
  const covered = entries.flatMap(({ formula, domain }) => (isFiniteEverywhere(formula) ? domain : []));
  const space = dimension === 1 ? X_AXIS : Polyhedron.PLANE;
  const isTotal = !covered.reduce((rest, hole) => rest.flatMap((part) => subtract(part, hole)), [space]).length;
  const points = lists.flat().flatMap(({ set: { polyhedron } }) => (polyhedron.dimension ? [] : polyhedron.vertices));
  const table = lazy(() => tableOfParts(dimension, parts, { points, calls: [...overlay.calls.values()], isTotal }));
  const rules: Rules = {
    kind: 'derived',
    dimension,
    valueAt: (point) => valueOfParts(parts, point),
    table,
    pieces: () => piecesOfTable(table()),
    isWrittenConvex: () =>
      dimension === 2 && entries.length === 1 && entries[0].domain.length === 1 && isWrittenConvex(entries[0].formula),
  };
  return build.complete(change ? { ...rules, ...identities(change, rules) } : rules);
}

/** For an affine change that is not convex. Envelopes commute with it, and a negative factor swaps their two kinds. */
function identities(change: ChangedCall, { valueAt }: Rules): Partial<Rules> {
  const { callee, factor, tilt } = change;
  const mirror = callee.image?.({ ...change, factor: factor.neg(), tilt: tilt.neg() });
  const envelope = lazy(() => {
    const image = (factor.sign() > 0 ? callee.envelope() : callee.concaveEnvelope()).image?.(change);
    if (!image) throw new Refusal({ kind: 'improper' });
    return image;
  });
  return { ...rulesFromEnvelope(valueAt, envelope), mirror: mirror && ((): ExactFunction => mirror) };
}

/** Reads α·f(Ax + b) + c·x + d, with α ≠ 0 and A invertible. */
function asChange(formula: Formula): ChangedCall | undefined {
  if (isPlain(formula)) return undefined;
  if (formula.kind === 'call') {
    const [x, y] = [formula.x, formula.y].map(asAffine);
    if (!x || !y || !isInvertible({ x, y })) return undefined;
    return { callee: formula.callee, at: { x, y }, factor: Rational.ONE, tilt: Polynomial.ZERO };
  }
  if (formula.kind !== 'sum' && formula.kind !== 'product') return undefined;
  const varying = formula.operands.filter((operand) => !isPlain(operand));
  let change = varying.length === 1 ? asChange(varying[0]) : undefined;
  for (const operand of formula.operands.filter(isPlain)) {
    const [form, number] = [asAffine(operand), constantOf(operand)];
    if (formula.kind === 'sum') change = change && form && { ...change, tilt: change.tilt.add(form) };
    else if (!change || !number?.sign()) return undefined;
    else change = { ...change, factor: change.factor.mul(number), tilt: change.tilt.scale(number) };
  }
  return change;
}

/** Zero denominators aside. */
function isFiniteEverywhere(formula: Formula): boolean {
  if (isPlain(formula) || formula.kind === 'constant' || !formula.partial) return true;
  if (formula.kind === 'call')
    return tableOfCallee(formula.callee).isTotal && [formula.x, formula.y].every(isFiniteEverywhere);
  if ('operand' in formula) return isFiniteEverywhere(formula.operand);
  return formula.operands[formula.kind === 'min' ? 'some' : 'every'](isFiniteEverywhere);
}
