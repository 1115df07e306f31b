/** The domains of a function's pieces. That of `otherwise` depends on all the others, as they were written. */
import { lazy } from '../../algebra/lazy';
import { ALWAYS, joined, type Proposition } from '../../convex/domain/proposition';
import { isParametricDomain } from '../parametric/value';
import { Fault } from '../problem';
import { CONDITIONS, type PieceSyntax } from '../syntax/pieces';
import type { Node } from '../syntax/node';
import { memberOf } from './conditions';
import type { Evaluator } from './evaluator';
import { domainWhere, readCondition } from './inequalities';
import { mismatch, operandAt, type DomainValue, type Operand } from './value';

export interface PieceDomain {
  /** Before it is closed. */
  condition(): Proposition<Operand>;
  /** Undefined for the whole line or plane. Only that of `otherwise` may be empty. */
  value(): DomainValue | undefined;
}

/** Each is evaluated when it is first asked for, so that errors come in the order of the text. */
export function pieceDomains(evaluator: Evaluator, pieces: readonly PieceSyntax[]): PieceDomain[] {
  const hasOtherwise = pieces.some(({ isOtherwise }) => isOtherwise);
  const rest = (): Proposition<Operand> => {
    const others = domains.filter((_, k) => !pieces[k].isOtherwise).map((domain) => domain.condition());
    return { kind: 'not', operand: joined('or', others) };
  };
  const domains: PieceDomain[] = pieces.map(({ keyword, domain }) => {
    if (!keyword) return { condition: () => ALWAYS, value: () => undefined };
    if (!domain) return solved(evaluator, keyword, rest);
    return written(evaluator, domain, hasOtherwise);
  });
  return domains;
}

function written(evaluator: Evaluator, node: Node, hasOtherwise: boolean): PieceDomain {
  const domain = read(evaluator, node, hasOtherwise);
  const value = (): DomainValue | undefined => {
    const found = domain.value();
    if (!(found?.line ?? found?.parts)?.length) throw new Fault(node, { kind: 'empty', why: 'inequalities' });
    return found;
  };
  return { ...domain, value };
}

function read(evaluator: Evaluator, node: Node, hasOtherwise: boolean): PieceDomain {
  if (CONDITIONS.includes(node.kind))
    return solved(evaluator, node, () => readCondition(evaluator, node, hasOtherwise));
  if (node.kind === 'Domain') {
    const parts = node.children.filter(({ kind }) => kind !== 'cup');
    const conditions = (): Proposition<Operand>[] =>
      parts.map((part) => read(evaluator, part, hasOtherwise).condition());
    return solved(evaluator, node, () => joined('or', conditions()));
  }
  const dimension = evaluator.variables.length;
  const operand = lazy(() => evaluator.evaluate(node));
  const value = (): DomainValue => {
    const found = operand().value;
    if (found.kind === 'domain' && found.dimension === dimension) return found;
    throw mismatch(operand(), dimension === 1 ? 'interval' : 'domain');
  };
  const condition = lazy(() => {
    const found = operand().value;
    if (isParametricDomain(found) && found.dimension === dimension)
      return memberOf(evaluator.coordinates(node), found, node);
    return value().condition ?? memberOf(evaluator.coordinates(node), value(), node);
  });
  return { value, condition };
}

function solved(evaluator: Evaluator, node: Node, read: () => Proposition<Operand>): PieceDomain {
  const condition = lazy(read);
  const value = lazy(() => {
    const domain = domainWhere(condition(), evaluator.variables, node);
    evaluator.findings.marks.push(operandAt(node, domain));
    return domain;
  });
  return { condition, value };
}
