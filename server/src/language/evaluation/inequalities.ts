/** A domain that is given by inequalities in braces. */
import { Polynomial } from '../../algebra/polynomial';
import { isPlain, sub } from '../../convex/bivariate/calculus';
import { Polyhedron } from '../../geometry/polyhedron';
import { Fault, fix, problemAt, type Problem, type Relation } from '../problem';
import { replacement, span } from '../range';
import { nameKey } from '../syntax/names';
import type { Node, NodeKind } from '../syntax/node';
import type { Tree } from '../syntax/tree';
import { convexDomain } from './domains';
import type { Evaluator } from './evaluator';
import { formulaOf, isNumber, type DomainValue, type Operand } from './value';

interface Inequality {
  readonly left: Operand;
  readonly relation: Node;
  readonly right: Operand;
}

const DIRECTIONS: Partial<Record<NodeKind, 'up' | 'down'>> = {
  atMost: 'up',
  below: 'up',
  atLeast: 'down',
  above: 'down',
};

/** Braces with nothing in them are the empty set. */
export function inequalities(evaluator: Evaluator, braces: Node): DomainValue {
  const { tree, variables, findings } = evaluator;
  if (!variables.length) throw new Fault(braces, { kind: 'needs-variables', what: 'inequalities' });
  const links = tree.entries(braces).flatMap((entry) => evaluator.links(entry));
  const read: Inequality[] = [];
  const constraints = links.flatMap(({ left, relation, right }) => {
    const kind = relation.kind as Relation;
    if (kind === 'unequal') throw new Fault(relation, { kind: 'unequal-in-domain' });
    const [a, b] = [evaluator.evaluate(left), evaluator.evaluate(right)];
    read.push({ left: a, relation, right: b });
    const forms = constraintsOf(a, kind, b);
    if ((kind === 'below' || kind === 'above') && forms.length) {
      const detail = {
        kind: 'strict',
        written: tree.textOf(relation),
        closed: kind === 'below' ? '<=' : '>=',
      } as const;
      findings.notes.push(problemAt(relation, detail, { fixes: [fix(replacement(relation, detail.closed))] }));
    }
    return forms;
  });
  for (let k = 1; k < read.length; k++) {
    const note = oneSidedBounds(tree, variables, read[k - 1], read[k]);
    if (note) findings.notes.push(note);
  }
  const set = links.length ? Polyhedron.of(constraints) : Polyhedron.EMPTY;
  return convexDomain(set, variables.length === 1 ? 1 : 2, braces);
}

/** The affine forms that are at least 0 where the comparison, or its closure, holds. */
function constraintsOf(left: Operand, relation: Exclude<Relation, 'unequal'>, right: Operand): Polynomial[] {
  const [low, high] = relation === 'atLeast' || relation === 'above' ? [right, left] : [left, right];
  if (relation !== 'equal' && (low.value.kind === 'infinity' || high.value.kind === 'infinity')) {
    const isOpenEnd = (end: Operand, open: string): boolean =>
      end.value.kind !== 'infinity' || end.value.value === open;
    return isOpenEnd(low, '-inf') && isOpenEnd(high, 'inf') ? [] : [Polynomial.ONE.neg()];
  }
  const slack = sub(formulaOf(high), formulaOf(low));
  const polynomial = isPlain(slack) && slack.isPolynomial ? slack.numerator : undefined;
  if (!polynomial || polynomial.degree > 1) {
    throw new Fault(span(left, right), { kind: 'nonlinear-inequality', degree: polynomial?.degree });
  }
  return relation === 'equal' ? [polynomial, polynomial.neg()] : [polynomial];
}

/** In a paper, 0 <= x, y <= 1 often puts both variables between both numbers. */
function oneSidedBounds(
  tree: Tree,
  variables: readonly string[],
  first: Inequality,
  second: Inequality,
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
