// The closure of the set on which a condition with parameters holds, as convex parts.
import type { Ordered } from '../../../algebra/ordered-field';
import { sub, type Formula } from '../../bivariate/calculus/formula';
import { SIGNS, type Atom, type Proposition } from '../../domain/proposition';
import { OutOfReach, type Written } from '../../function/generic';
import { Polyhedron } from '../polyhedron';
import { opposite, type Vector } from '../vector';
import { affineOf, tidied } from './cells';
import { cellsOn } from './evaluate';

/** The points of a polyhedron at which some affine functions are not zero. */
interface Part<N extends Ordered<N>> {
  readonly closure: Polyhedron<N>;
  readonly strict: readonly Vector<N>[];
}

export function partsOf<N extends Ordered<N>>(condition: Proposition<Formula>, written: Written<N>): Polyhedron<N>[] {
  const { field } = written;
  const parts = narrowed({ closure: Polyhedron.of(field), strict: [] }, condition, false, written);
  return tidied(parts.map(({ closure }) => ({ value: field.ZERO, domain: closure }))).map(({ domain }) => domain);
}

function narrowed<N extends Ordered<N>>(
  part: Part<N>,
  condition: Proposition<Formula>,
  isNegated: boolean,
  written: Written<N>,
): Part<N>[] {
  if (condition.kind === 'not') return narrowed(part, condition.operand, !isNegated, written);
  if (condition.kind === 'comparison') return compared(part, condition, isNegated, written);
  const { operands } = condition;
  if ((condition.kind === 'or') !== isNegated)
    return operands.flatMap((operand) => narrowed(part, operand, isNegated, written));
  return operands.reduce(
    (parts, operand) => parts.flatMap((each) => narrowed(each, operand, isNegated, written)),
    [part],
  );
}

function compared<N extends Ordered<N>>(
  part: Part<N>,
  atom: Atom<Formula>,
  isNegated: boolean,
  written: Written<N>,
): Part<N>[] {
  const [below, at, above] = ([-1, 0, 1] as const).map((sign) => SIGNS[atom.comparator].includes(sign) !== isNegated);
  return cellsOn(sub(atom.left, atom.right), part.closure, written).flatMap((cell) => {
    const form = affineOf(cell);
    if (!form) throw new OutOfReach('a border of the domain is not straight');
    const sides = [...(above ? [form] : []), ...(below ? [opposite(form)] : [])];
    const closures = sides.length
      ? sides.map((side) => cell.domain.clip(side))
      : [cell.domain.clip(form, opposite(form))];
    const strict = at ? part.strict : [...part.strict, form];
    return closures
      .filter((closure) => closure.dimension >= 0 && !strict.some((side) => closure.isLevel(side)))
      .map((closure) => ({ closure, strict }));
  });
}
