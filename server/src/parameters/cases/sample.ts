// Finds a rational point at which irreducible polynomials have given signs, none zero, or proves that there is none.
//
// It is an open cylindrical decomposition, driven by conflicts (Ábrahám, Davenport, England and Kremer, 2021). The
// variables get values one after another. When no value is left for one, the polynomials to blame are projected, by
// leading coefficients, discriminants and resultants. The same conflict arises as long as the projections keep their
// signs, which rules out a whole interval of the variable before. Only rational points are lifted, since an open set
// that is not empty has some. The worst case is doubly exponential in the number of variables.
import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { rationalBetween, realRoots } from '../../algebra/roots';
import { spend } from '../budget';
import { fibre, signAtSample } from '../number/signs';
import type { Atom, Atoms } from '../polynomial/atoms';
import { degreeIn } from '../polynomial/multivariate';

/** An open interval. A missing end is at infinity. */
type Gap = readonly [Real | undefined, Real | undefined];

/** The variables that do not occur keep the values that they have in `start`. */
export function findSample(
  atoms: Atoms,
  wanted: ReadonlyMap<Atom, Sign>,
  start: readonly Rational[],
): Rational[] | undefined {
  const given = [...wanted.keys()];
  const weight = (index: number): number => given.reduce((sum, atom) => sum + degreeIn(atom.polynomial, index) ** 2, 0);
  // The variable of least degree is projected first, so it gets its value last.
  const order = [...new Set(given.flatMap(({ variables }) => variables))].sort(
    (a, b) => weight(b) - weight(a) || a - b,
  );
  const levelOf = ({ variables }: Atom): number => Math.max(...variables.map((index) => order.indexOf(index)));
  const point = start.slice();

  /** Undefined once the point is complete, and otherwise the polynomials in the earlier variables that are to blame. */
  function lift(level: number): Atom[] | undefined {
    if (level === order.length) return undefined;
    const index = order[level];
    const own = given.filter((atom) => levelOf(atom) === level);
    const roots = new Map<Atom, Real[]>();
    const blamed = new Set<Atom>();
    const excluded: Gap[] = [];
    for (let fresh = own; ;) {
      for (const atom of fresh) {
        const coefficients = fibre(atom, index, point);
        if (!coefficients.length) return atoms.eliminate(atom, atom, index);
        spend(10 * coefficients.length ** 2);
        roots.set(atom, realRoots(coefficients));
      }
      const values = gapsBetween([...roots.values()].flat())
        .filter((gap) => !excluded.some((outer) => isInside(gap, outer)))
        .map(simplestIn);
      if (!values.length) return project([...blamed], level);
      point[index] = values.reduce((best, value) => (plainness(value) < plainness(best) ? value : best));
      const broken = own.find((atom) => signAtSample(atom, point) !== wanted.get(atom));
      const cause = broken ? [broken] : lift(level + 1);
      if (!cause) return undefined;
      // A polynomial that is zero by accident explains nothing. Its variable gets another value first.
      const accident = cause.find((atom) => signAtSample(atom, point) === 0);
      if (accident && levelOf(accident) < level) return [accident];
      fresh = cause.filter((atom) => levelOf(atom) === level && !roots.has(atom));
      if (accident) continue;
      for (const atom of fresh) roots.set(atom, realRoots(fibre(atom, index, point)));
      fresh = [];
      for (const atom of cause) blamed.add(atom);
      const value = Real.of(point[index]);
      const cuts = cause.flatMap((atom) => roots.get(atom) ?? []).sort((a, b) => a.compare(b));
      excluded.push([cuts.findLast((cut) => cut.compare(value) < 0), cuts.find((cut) => cut.compare(value) > 0)]);
    }
  }

  function project(blamed: readonly Atom[], level: number): Atom[] {
    const top = blamed.filter((atom) => levelOf(atom) === level);
    const projected = top.flatMap((atom, k) =>
      top.slice(k).flatMap((other) => atoms.eliminate(atom, other, order[level])),
    );
    return [...new Set([...blamed.filter((atom) => !top.includes(atom)), ...projected])];
  }

  return lift(0) ? undefined : point;
}

function gapsBetween(cuts: Real[]): Gap[] {
  spend(5 * cuts.length);
  const distinct = cuts.sort((a, b) => a.compare(b)).filter((cut, k) => !k || cut.compare(cuts[k - 1]));
  return [undefined, ...distinct].map((low, k) => [low, distinct.at(k)]);
}

function isInside([low, high]: Gap, [from, to]: Gap): boolean {
  return (!from || (!!low && from.compare(low) <= 0)) && (!to || (!!high && high.compare(to) <= 0));
}

/** 1 if it can be, since that suits a figure, or else the whole number nearest to 0, or else a short fraction. */
export function simplestIn([low, high]: Gap): Rational {
  const inside = rationalBetween(low, high);
  const fits = (value: Rational): boolean =>
    (!low || low.compare(Real.of(value)) < 0) && (!high || high.compare(Real.of(value)) > 0);
  const above = (end: Real): bigint => end.bracket(8)[1].floor() + 1n;
  const nearest = low && low.sign() >= 0 ? above(low) : high && high.sign() <= 0 ? -above(high.neg()) : 0n;
  return [Rational.ONE, Rational.of(nearest)].find(fits) ?? inside;
}

function plainness(value: Rational): number {
  return (value.isInteger() ? 0 : 1000) + Math.abs(value.toNumber() - 1);
}
