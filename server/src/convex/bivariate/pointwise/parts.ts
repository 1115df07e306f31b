// Formulas on basic sets, and the least or greatest of two such lists.
import type { RealPolynomial } from '../../../algebra/real-polynomial';
import { nonnegative } from '../../../geometry/condition';
import { boxAround, BoxTree } from '../../../geometry/polygon/boxes';
import { conditionOfSet, difference, meet, type BasicSet } from '../../../geometry/semialgebraic/basic-set';
import { added, extreme, negative, restrictedTo, signFactors, type RegionFormula } from './region-formula';

export interface Part {
  readonly set: BasicSet;
  readonly formula: RegionFormula;
}

interface SignedSet {
  readonly set: BasicSet;
  readonly isNegative: boolean;
}

/** None where the formula is +∞ on all of a thin set. */
export function partOn(set: BasicSet, given: RegionFormula): Part[] {
  const formula = restrictedTo(given, set);
  return formula ? [{ set, formula }] : [];
}

/** Tiles a set with parts on which a formula is at least 0, or at most 0. Undefined where it has a root or a search. */
export function splitBySign({ set, formula }: Part): SignedSet[] | undefined {
  const cut = (whole: BasicSet, factor: RealPolynomial, isNegative: boolean): SignedSet[] => {
    const above = meet(whole, nonnegative(factor));
    if (!above.length) return [{ set: whole, isNegative: !isNegative }];
    // On a thin set the factor may be zero throughout.
    const isThin = whole.dimension < 2 || factor.degree < 1;
    const below = isThin ? without(whole, above) : meet(whole, nonnegative(factor.neg()));
    if (!below.length) return [{ set: whole, isNegative }];
    return [
      ...above.map((part) => ({ set: part, isNegative })),
      ...below.map((part) => ({ set: part, isNegative: !isNegative })),
    ];
  };
  return signFactors(formula)?.reduce<SignedSet[]>(
    (parts, factor) => parts.flatMap((part) => cut(part.set, factor, part.isNegative)),
    [{ set, isNegative: false }],
  );
}

/** The lesser or the greater of two formulas on a set. */
export function extremeOn(kind: 'min' | 'max', set: BasicSet, a: RegionFormula, b: RegionFormula): Part[] {
  if (a.key === b.key) return partOn(set, a);
  const [first, second] = [a, b].map((formula) => restrictedTo(formula, set));
  if (!first || !second) return kind === 'min' ? [first, second].flatMap((f) => (f ? [{ set, formula: f }] : [])) : [];
  const signed = splitBySign({ set, formula: added(second, negative(first)) });
  if (!signed) return [{ set, formula: extreme(kind, first, second) }];
  return signed.flatMap((part) => partOn(part.set, part.isNegative === (kind === 'min') ? second : first));
}

/** The least of two lists of parts of one dimension. It is finite wherever either is. */
export function leastOfParts(first: readonly Part[], second: readonly Part[]): Part[] {
  const near = finder(second);
  const holes = new Map([...first, ...second].map((part) => [part, [] as BasicSet[]]));
  const shared = first.flatMap((a) =>
    near(a.set).flatMap((b) => {
      const common = meet(a.set, conditionOfSet(b.set));
      for (const part of [a, b]) holes.get(part)?.push(...common);
      return common.flatMap((set) => extremeOn('min', set, a.formula, b.formula));
    }),
  );
  const own = [...holes].flatMap(([{ set, formula }, common]) =>
    without(set, common).map((rest) => ({ set: rest, formula })),
  );
  return [...shared, ...own];
}

/** What is left of a part where none of the others is as low. It stays wherever the formulas cannot be compared. */
export function lowerThan({ set, formula }: Part, others: readonly Part[]): Part[] {
  const holes = others.flatMap((other) =>
    meet(set, conditionOfSet(other.set)).flatMap((common) => {
      const theirs = restrictedTo(other.formula, common);
      if (!theirs || theirs.key === formula.key) return theirs ? [common] : [];
      const signed = partOn(common, added(formula, negative(theirs))).flatMap((lead) => splitBySign(lead) ?? []);
      return signed.filter(({ isNegative }) => !isNegative).map((part) => part.set);
    }),
  );
  return without(set, holes).map((rest) => ({ set: rest, formula }));
}

export function without(set: BasicSet, holes: readonly BasicSet[]): BasicSet[] {
  return holes.reduce((rest, hole) => rest.flatMap((part) => difference(part, hole)), [set]);
}

/** Finds the parts that may meet a set. */
export function finder<Item extends Part>(parts: readonly Item[]): (set: BasicSet) => Item[] {
  const tree = new BoxTree(parts.map(({ set }) => set.polyhedron));
  return ({ polyhedron }) => tree.near(boxAround(polyhedron)).map((index) => parts[index]);
}
