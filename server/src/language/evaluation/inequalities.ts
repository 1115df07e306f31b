/** A domain that is given by a condition, in braces or after `if`. */
import { RationalFunction } from '../../algebra/rational-function';
import { sub } from '../../convex/bivariate/calculus';
import { affineForm, closureOf, NotPolyhedral } from '../../convex/domain/polyhedra';
import {
  conjunctsOf,
  joined,
  mapProposition,
  SIGNS,
  type Atom,
  type Proposition,
} from '../../convex/domain/proposition';
import { closureOfSet, solve } from '../../convex/univariate';
import { realScope } from '../../convex/univariate/real/scope';
import { LIMITS } from '../limits';
import * as parametric from '../parametric/domains';
import { isParametric, type ParametricDomain } from '../parametric/value';
import { Fault, fix, problemAt, type Problem } from '../problem';
import { replacement, span, type Range } from '../range';
import { nameKey } from '../syntax/names';
import type { Node, NodeKind } from '../syntax/node';
import type { Tree } from '../syntax/tree';
import { buildFault } from './build-fault';
import { propositionOf, type WrittenComparison } from './conditions';
import { lineDomain } from './domains';
import type { Evaluator } from './evaluator';
import { formulaOf, isNumber, planeFormulaOf, type DomainValue, type Operand } from './value';

const DIRECTIONS: Partial<Record<NodeKind, 'up' | 'down'>> = {
  atMost: 'up',
  below: 'up',
  atLeast: 'down',
  above: 'down',
};

/** Braces that are not the domain of a piece, such as a set in an assertion. Those are never closed without a note. */
export function inequalities(evaluator: Evaluator, braces: Node): DomainValue | ParametricDomain {
  if (!evaluator.variables.length) throw new Fault(braces, { kind: 'needs-variables', what: 'inequalities' });
  const written: WrittenComparison[] = [];
  const condition = readCondition(evaluator, braces, false, written);
  const unequal = written.find(({ relation }) => relation.kind === 'unequal');
  if (!isClosed(condition)) throw new Fault(unequal?.relation ?? braces, { kind: 'unequal-in-domain' });
  if (evaluator.restsOnParameters) return parametric.braces(condition, evaluator.variables.length === 1 ? 1 : 2);
  return domainWhere(condition, evaluator.variables, braces);
}

/**
 * In a plain list of linear inequalities, `<` is read as `<=`, with a note, unless the function has an `otherwise`,
 * for which strictness counts.
 */
export function readCondition(
  evaluator: Evaluator,
  node: Node,
  hasOtherwise: boolean,
  written: WrittenComparison[] = [],
): Proposition<Operand> {
  const { tree, variables, findings } = evaluator;
  const condition = propositionOf(evaluator, node, written);
  for (let k = 1; k < written.length; k++) {
    const note = oneSidedBounds(tree, variables, written[k - 1], written[k]);
    if (note) findings.notes.push(note);
  }
  const atoms = hasOtherwise ? undefined : conjunctsOf(condition);
  const leftSides = new Set(written.map(({ left }) => left));
  const hasSign = ({ left }: Atom<Operand>): boolean => leftSides.has(left);
  const strict = atoms?.filter(isStrict) ?? [];
  // The ends of an open interval have no sign for the note to point at.
  if (!atoms || !strict.length || !atoms.every(isLinear) || !strict.every(hasSign)) return condition;
  for (const { left, relation, right } of written) {
    const closed = relation.kind === 'below' ? '<=' : relation.kind === 'above' ? '>=' : undefined;
    if (!closed || left.value.kind === 'infinity' || right.value.kind === 'infinity') continue;
    const detail = { kind: 'strict', written: tree.textOf(relation), closed } as const;
    findings.notes.push(problemAt(relation, detail, { fixes: [fix(replacement(relation, closed))] }));
  }
  return joined(
    'and',
    atoms.map((atom) => (isStrict(atom) ? { ...atom, comparator: atom.comparator === '<' ? '<=' : '>=' } : atom)),
  );
}

function isClosed(condition: Proposition<Operand>): boolean {
  if (condition.kind === 'comparison') return SIGNS[condition.comparator].includes(0);
  return condition.kind !== 'not' && condition.operands.every(isClosed);
}

function isStrict({ comparator }: Atom<Operand>): boolean {
  return comparator === '<' || comparator === '>';
}

function isLinear({ left, comparator, right }: Atom<Operand>): boolean {
  const [a, b] = [left, right].map((side) =>
    isNumber(side.value) || isParametric(side.value) ? RationalFunction.ZERO : formulaOf(side),
  );
  return comparator !== '!=' && !!affineForm(sub(a, b));
}

/** The closure of the set where a condition in these variables holds. */
export function domainWhere(condition: Proposition<Operand>, variables: readonly string[], range: Range): DomainValue {
  const limits = { ...LIMITS, pieces: LIMITS.cases };
  try {
    if (variables.length === 1) {
      const set = solve(mapProposition(condition, formulaOf), realScope(limits));
      return { ...lineDomain(closureOfSet(set), range), condition };
    }
    const parts = closureOf(condition, planeFormulaOf, limits);
    return { kind: 'domain', dimension: 2, parts, condition, corners: [], place: span(range) };
  } catch (error) {
    if (!(error instanceof NotPolyhedral)) throw buildFault(error, span(range), { name: '', variables });
    const { left, right } = error.comparison as Atom<Operand>;
    const reason = error.refusal?.reason;
    const place = { start: Math.min(left.start, right.start), end: Math.max(left.end, right.end) };
    const border = reason?.kind === 'curved-border' || reason?.kind === 'irrational-border' ? reason : undefined;
    throw new Fault(place, { kind: 'nonlinear-inequality', border, variables });
  }
}

/** In a paper, 0 <= x, y <= 1 often puts both variables between both numbers. */
function oneSidedBounds(
  tree: Tree,
  variables: readonly string[],
  first: WrittenComparison,
  second: WrittenComparison,
): Problem | undefined {
  if (!isNumber(first.left.value) || !isNumber(second.right.value)) return undefined;
  const [x, y] = [first.right, second.left].map((operand) => tree.textOf(operand));
  const areBoth = x !== y && [x, y].every((name) => variables.map(nameKey).includes(nameKey(name)));
  const isList = /^[^\S\r\n]*,[^\S\r\n]*$/.test(tree.text.slice(first.right.end, second.left.start));
  const direction = DIRECTIONS[first.relation.kind];
  if (!areBoth || !isList || !direction || direction !== DIRECTIONS[second.relation.kind]) return undefined;
  const range = span(first.left, second.right);
  const before = tree.text.slice(range.start, first.right.start);
  const after = tree.text.slice(second.left.end, range.end);
  const both = `${before}${x}${after}, ${before}${y}${after}`;
  const apart = `${before}${x} and ${y}${after}`;
  const fixes = [both, apart].map((text) => fix(replacement(range, text)));
  return problemAt(range, { kind: 'one-sided', apart, both }, { fixes });
}
