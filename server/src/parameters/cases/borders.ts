// The part of a region where one irreducible polynomial is zero, as regions that a run can go through.
//
// An equation that is linear or quadratic in a parameter is solved for it. Any other stays implicit: the parameters
// remain free, and the run knows that this one polynomial is zero. The points at which a leading coefficient vanishes, or
// at which an implicit border may be singular, are borders of their own. Near any other point of an implicit border
// there are simple roots over rational values of the other parameters, which is where samples are looked for.
import { Real } from '../../algebra/real';
import { realRoots } from '../../algebra/roots';
import { spend } from '../budget';
import { fibre } from '../number/signs';
import type { Atom } from '../polynomial/atoms';
import { coefficientsIn, degreeIn, derivative, termCount, valueAt } from '../polynomial/multivariate';
import { literalOf, NEGATIVE, NONZERO, POSITIVE, setOf, ZERO } from './literal';
import { narrowed, type Region, type Space } from './space';

/** Disjoint regions. The unsettled ones lie on two implicit borders at once. */
export interface Parts {
  readonly regions: Region[];
  readonly unsettled: Region[];
}

/** For a polynomial in the free parameters of the region. */
export function addBorder(space: Space, region: Region, atom: Atom, parts: Parts): void {
  const { atoms } = space;
  const border = narrowed(region, { atom, signs: ZERO });
  if (!space.openPart(border)) return;
  const index = easiestVariable(atom);
  const coefficients = coefficientsIn(atom.polynomial, index);
  const regular = (special: readonly Atom[]): Region =>
    narrowed(border, ...special.map((factor) => ({ atom: factor, signs: NONZERO })));
  let special: readonly Atom[];
  if (isSolvable(atom)) {
    special = [...atoms.factor(coefficients[coefficients.length - 1]).powers.keys()];
    const slope = coefficients.length === 3 ? [atoms.of(derivative(atom.polynomial, index))] : [];
    for (const rises of slope.length ? [true, false] : [true]) {
      const branch = narrowed(regular(special), ...slope.map((p) => literalOf(p, rises ? POSITIVE | ZERO : NEGATIVE)));
      parts.regions.push({ ...branch, equations: [...region.equations, { atom, index, rises }], implicit: undefined });
    }
  } else if (!region.implicit) {
    const level = atom.variables.map((other) => literalOf(atoms.of(derivative(atom.polynomial, other)), ZERO));
    const singular = narrowed(border, ...level);
    special = atoms.eliminate(atom, atom, index).filter((factor) => !cannotMeet(space, singular, factor, atom));
    parts.regions.push({ ...regular(special), implicit: { atom, index } });
    // Where the special ones vanish, this one is an implicit border still.
    return addEach(space, { ...border, implicit: { atom, index } }, special, parts);
  } else {
    const { atom: other, index: shared } = region.implicit;
    if (cannotMeet(space, border, atom, other)) return;
    special = atom.variables.includes(shared) ? atoms.eliminate(atom, other, shared) : [atom];
    if (!special.every(isSolvable)) return void parts.unsettled.push(border);
  }
  addEach(space, border, special, parts);
}

/** Where the first is zero, where it is not and the second is, and so on. */
function addEach(space: Space, region: Region, factors: readonly Atom[], parts: Parts): void {
  factors.forEach((factor, k) => {
    const earlier = factors.slice(0, k).map((other) => ({ atom: other, signs: NONZERO }));
    addBorder(space, narrowed(region, ...earlier), factor, parts);
  });
}

/**
 * Whether two curves in the plane of two parameters are proved to have no common point in the region. They could meet
 * only at pairs of roots of their two resultants, and float enclosures rule most of those out.
 */
function cannotMeet(space: Space, region: Region, first: Atom, second: Atom): boolean {
  const plane = [...new Set([...first.variables, ...second.variables])];
  if (plane.length !== 2) return plane.length === 1;
  const [us, vs] = plane.map((index, k) => {
    const alone = [first, second].find(({ variables }) => !variables.includes(plane[1 - k]));
    const factors = alone ? [alone] : space.atoms.eliminate(first, second, plane[1 - k]);
    return factors.flatMap((factor) => realRoots(fibre(factor, index, [])));
  });
  const literals = region.literals.filter(({ atom }) => atom.variables.every((index) => plane.includes(index)));
  const isRuledOut = (u: Real, v: Real): boolean => {
    const point = region.sample.map((_, index) => (index === plane[0] ? u : v));
    return literals.toReversed().some(({ atom, signs }) => {
      spend(20 * termCount(atom.polynomial));
      const sign = valueAt(atom.polynomial, point, Real).enclosure.sign();
      return sign !== undefined && !(setOf(sign) & signs);
    });
  };
  return us.every((u) => vs.every((v) => isRuledOut(u, v)));
}

function isSolvable({ polynomial, variables }: Atom): boolean {
  return variables.some((index) => degreeIn(polynomial, index) <= 2);
}

/** Of least degree, with the shortest leading coefficient, and declared last. */
function easiestVariable({ polynomial, variables }: Atom): number {
  const cost = (index: number): number => {
    const degree = degreeIn(polynomial, index);
    const lead = coefficientsIn(polynomial, index)[degree];
    return 1000 * degree + (typeof lead === 'bigint' ? 0 : termCount(lead));
  };
  return variables.reduce((best, index) => (cost(index) <= cost(best) ? index : best));
}
