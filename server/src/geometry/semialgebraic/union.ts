// A short condition for a union of basic sets.
import { allOf, anyOf, type Condition } from '../condition';
import { conditionFor } from '../diagram/describe';
import { any } from '../predicate';
import { unionCondition } from '../union';
import { atomsOf, predicateOfSet, type BasicSet } from './basic-set';

/** Parts with rational coefficients are described together. The others are listed. */
export function unionOfSets(sets: readonly BasicSet[]): Condition {
  const predicates = sets.map((set) => (set.dimension === 2 ? predicateOfSet(set) : undefined));
  const isCurved = sets.some(({ others }, k) => others.length && predicates[k]);
  const rest = isCurved ? sets.filter((_, k) => !predicates[k]) : sets;
  return anyOf([
    ...(isCurved ? [conditionFor(any(predicates.filter((predicate) => predicate !== undefined)))] : []),
    unionCondition(rest.filter(({ others }) => !others.length).map(({ polyhedron }) => polyhedron)),
    ...rest.filter(({ others }) => others.length).map((set) => allOf(atomsOf(set))),
  ]);
}
