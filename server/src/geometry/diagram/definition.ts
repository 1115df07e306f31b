// The condition of a region with many borders: its definition, without the clauses that it does not need.
import { Polynomial } from '../../algebra/polynomial';
import { allOf, anyOf, EVERYWHERE, nonnegative, NOWHERE, type Condition } from '../condition';
import { boundaryOf, type Boundary } from './boundary';
import type { Node } from './node';
import type { Outline } from './outline';
import type { Plane } from './plane';
import { ABOVE, BELOW, conjunctsOf, curvesOf, joined, sidesPassed, type SignTest } from './sign-test';

/**
 * The clauses that carry some of the boundary leave a set of which the region is some of the components, so one
 * point of each of that set's arcs shows which other clauses are needed. A closed condition may also admit arcs and
 * points apart from the region. Undefined if the whole definition does. The cost is that of outlining.
 */
export function prunedDefinition(plane: Plane, outline: Outline, near: number): Condition | undefined {
  const borders = new Set(outline.arcs.map((arc) => arc.branch.curve));
  const clauses = conjunctsOf(outline.test);
  const kept = new Set(clauses.filter((clause) => [...curvesOf(clause, true)].some((curve) => borders.has(curve))));
  // Dropping a few clauses of many is not worth a second outline.
  if (outline.boundary && kept.size > 0.95 * clauses.length) for (const clause of clauses) kept.add(clause);
  for (;;) {
    const test = joined(
      'all',
      clauses.filter((clause) => kept.has(clause)),
    );
    const dropped = clauses.filter((clause) => !kept.has(clause));
    const boundary = (dropped.length ? undefined : outline.boundary) ?? boundaryOf(plane, test, near);
    const before = kept.size;
    for (const { sample, finding } of boundary.steps) {
      const hasArea = !!(finding & (ABOVE | BELOW));
      const needed = dropped.find((clause) => {
        const sides = sidesPassed(clause, sample);
        return hasArea ? (sides & finding) !== finding : !sides;
      });
      if (needed !== undefined) kept.add(needed);
      else if (!hasArea) return undefined;
    }
    for (const node of kept.size > before ? [] : strayNodes(boundary, test)) {
      const needed = dropped.find((clause) => !passesAt(clause, node, 0));
      if (needed === undefined) return undefined;
      kept.add(needed);
    }
    if (kept.size === before) return conditionOfTest(test);
  }
}

/** Holds the isolated points of the closed set. */
function strayNodes({ steps, nodes }: Boundary, test: SignTest): Node[] {
  const touched = new Set<Node>();
  for (const { from, to, sample } of steps) {
    const { branch } = sample;
    for (const end of [from, to]) if (end && branch.curve.isOnBranch(end, branch)) touched.add(end.representative);
  }
  const others = nodes.map((node) => node.representative).filter((node) => !touched.has(node));
  // A wide box would leave the signs of very many curves to exact arithmetic.
  return others.filter((node) => passesAt(test, node.narrowed(), 0) && !passesAt(test, node, 1));
}

/** With all its signs closed (0), or all of them open (1). */
function passesAt(test: SignTest, node: Node, least: 0 | 1): boolean {
  if (typeof test === 'boolean') return test;
  if (test.kind === 'product')
    return test.factors.reduce<number>((sign, { curve }) => sign * curve.signAt(node), test.sign) >= least;
  const passes = (operand: SignTest): boolean => passesAt(operand, node, least);
  return test.kind === 'all' ? test.operands.every(passes) : test.operands.some(passes);
}

/** A test for areas word for word, with all its signs closed. */
function conditionOfTest(test: SignTest): Condition {
  if (typeof test === 'boolean') return test ? EVERYWHERE : NOWHERE;
  if (test.kind !== 'product') return (test.kind === 'all' ? allOf : anyOf)(test.operands.map(conditionOfTest));
  const product = test.factors.reduce((total, { curve }) => total.mul(curve.polynomial), Polynomial.ONE);
  return nonnegative(test.sign > 0 ? product : product.neg());
}
