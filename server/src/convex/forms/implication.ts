// What a condition says outright, with no curve traced.
import type { Polynomial } from '../../algebra/polynomial';
import type { Condition } from '../../geometry/condition';
import { Polyhedron } from '../../geometry/polyhedron';
import { steadySign } from '../bivariate/calculus/sign-change';

/**
 * True only if a polynomial of degree 2 at most is not negative where the condition holds: because that is one of its
 * inequalities, or because it is so between the condition's rational lines.
 */
export function implies(condition: Condition, p: Polynomial, within = Polyhedron.PLANE): boolean {
  if (condition.kind === 'any') return condition.operands.every((operand) => implies(operand, p, within));
  const conjuncts = 'operands' in condition ? condition.operands : [condition];
  const forms = conjuncts.flatMap((c) => ('polynomial' in c ? (c.polynomial.asRational() ?? []) : []));
  const shape = forms.filter(({ degree }) => degree === 1).reduce((set, form) => set.clip(form), within);
  if (shape.isEmpty || (steadySign(p, shape) ?? -1) >= 0) return true;
  if (forms.some((form) => form.primitive().equals(p.primitive()))) return true;
  return conjuncts.some((c) => 'operands' in c && implies(c, p, shape));
}
