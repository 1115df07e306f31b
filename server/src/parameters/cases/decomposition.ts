// Finds a rational point at which irreducible polynomials have given signs, none zero, or proves that there is none.
//
// It is an open cylindrical decomposition, driven by conflicts (Ábrahám, Davenport, England and Kremer, 2021). The
// variables get values one after another. When no value is left for one, the polynomials to blame are projected, by
// leading coefficients, discriminants and resultants. The same conflict arises as long as the projections keep their
// signs, which rules out a whole interval of the variable before. Only rational points are lifted, since an open set
// that is not empty has some. The worst case is doubly exponential in the number of variables.
//
// On an implicit border, its variable comes last and takes the roots of its polynomial for values.
import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { rationalBetween, realRoots } from '../../algebra/roots';
import { heightBits } from '../../algebra/univariate';
import { spend } from '../budget';
import { fibre, signAtRoot, signAtSample, type Implicit, type Sample } from '../number/signs';
import type { Atom, Atoms } from '../polynomial/atoms';
import { degreeIn } from '../polynomial/multivariate';

/** An open interval. A missing end is at infinity. */
type Gap = readonly [Real | undefined, Real | undefined];

/** The variables that do not occur keep the values that they have in `start`. A conflict is enough to have no point. */
export function findSample(
  atoms: Atoms,
  wanted: ReadonlyMap<Atom, Sign>,
  start: readonly Rational[],
  border?: Implicit,
): Sample | { readonly conflict: ReadonlySet<Atom> } {
  const given = [...wanted.keys()];
  const all = border ? [...given, border.atom] : given;
  const weight = (index: number): number =>
    index === border?.index ? 0 : all.reduce((sum, atom) => sum + degreeIn(atom.polynomial, index) ** 2, 0);
  // The variable of least degree is projected first, so it gets its value last.
  const order = [...new Set(all.flatMap(({ variables }) => variables))].sort((a, b) => weight(b) - weight(a) || a - b);
  const conflict = new Set<Atom>();
  let root: Real | undefined;
  const levelOf = ({ variables }: Atom): number => Math.max(...variables.map((index) => order.indexOf(index)));
  const point = start.slice();

  /** Undefined once the point is complete, and otherwise the polynomials in the earlier variables that are to blame. */
  function lift(level: number): Atom[] | undefined {
    if (level === order.length) return undefined;
    const index = order[level];
    const own = given.filter((atom) => levelOf(atom) === level);
    if (index === border?.index) return liftToBorder(level, own, border.atom);
    const roots = new Map<Atom, Real[]>();
    const blamed = new Set<Atom>();
    const excluded: Gap[] = [];
    for (let fresh = own; ;) {
      for (const atom of fresh) {
        const coefficients = fibre(atom, index, point);
        if (!coefficients.length) return atoms.eliminate(atom, atom, index);
        roots.set(atom, rootsOf(coefficients));
      }
      const gaps = gapsBetween([...roots.values()].flat()).filter(
        (gap) => !excluded.some((outer) => isInside(gap, outer)),
      );
      if (!gaps.length) return project([...blamed], level);
      point[index] = simplestIn(gaps);
      const broken = own.find((atom) => signAtSample(atom, point) !== wanted.get(atom));
      if (broken) conflict.add(broken);
      const cause = broken ? [broken] : lift(level + 1);
      if (!cause) return undefined;
      // A polynomial that is zero by accident explains nothing. Its variable gets another value first.
      const accident = cause.find((atom) => signAtSample(atom, point) === 0);
      if (accident && levelOf(accident) < level) return [accident];
      fresh = cause.filter((atom) => levelOf(atom) === level && !roots.has(atom));
      if (accident) continue;
      for (const atom of fresh) roots.set(atom, rootsOf(fibre(atom, index, point)));
      fresh = [];
      for (const atom of cause) blamed.add(atom);
      const value = Real.of(point[index]);
      const cuts = cause.flatMap((atom) => roots.get(atom) ?? []).sort((a, b) => a.compare(b));
      excluded.push([cuts.findLast((cut) => cut.compare(value) < 0), cuts.find((cut) => cut.compare(value) > 0)]);
    }
  }

  function liftToBorder(level: number, own: readonly Atom[], atom: Atom): Atom[] | undefined {
    const index = order[level];
    const coefficients = fibre(atom, index, point);
    const blamed = new Set([atom]);
    for (const candidate of coefficients.length ? rootsOf(coefficients) : []) {
      const broken = own.find((other) => signAtRoot(other, point, { index, root: candidate }) !== wanted.get(other));
      if (!broken) return void (root = candidate);
      conflict.add(broken);
      blamed.add(broken);
    }
    return project([...blamed], level);
  }

  function project(blamed: readonly Atom[], level: number): Atom[] {
    const top = blamed.filter((atom) => levelOf(atom) === level);
    const projected = top.flatMap((atom, k) =>
      top.slice(k).flatMap((other) => atoms.eliminate(atom, other, order[level])),
    );
    return [...new Set([...blamed.filter((atom) => !top.includes(atom)), ...projected])];
  }

  return lift(0) ? { conflict } : { point, border: border && root && { ...border, root } };
}

function rootsOf(coefficients: readonly bigint[]): Real[] {
  spend(coefficients.length ** 2 * (10 + heightBits(coefficients) / 4));
  return realRoots(coefficients);
}

function gapsBetween(cuts: Real[]): Gap[] {
  spend(5 * cuts.length);
  const distinct = cuts.sort((a, b) => a.compare(b)).filter((cut, k) => !k || cut.compare(cuts[k - 1]));
  return [undefined, ...distinct].map((low, k) => [low, distinct.at(k)]);
}

function isInside([low, high]: Gap, [from, to]: Gap): boolean {
  return (!from || (!!low && from.compare(low) <= 0)) && (!to || (!!high && high.compare(to) <= 0));
}

/** The whole number nearest to 1, since that suits a figure, or else a short fraction. */
function simplestIn(gaps: readonly Gap[]): Rational {
  const whole = gaps.flatMap(([low, high]) => {
    const [from, to] = [low?.enclosure.high ?? -Infinity, high?.enclosure.low ?? Infinity];
    const nearest = Math.min(Math.max(1, Math.floor(from) + 1), Math.ceil(to) - 1);
    return Number.isSafeInteger(nearest) && from < nearest && nearest < to ? [nearest] : [];
  });
  if (!whole.length) return rationalBetween(...gaps[gaps.length >> 1]);
  return Rational.of(whole.reduce((best, n) => (Math.abs(n - 1) < Math.abs(best - 1) ? n : best)));
}
