// Basic semialgebraic sets: a rational polyhedron, cut by curves and by lines with algebraic coefficients.
// Regions of results are unions of these. Intersecting and subtracting them decides exactly what is empty or thin.
import { rootCandidates } from '../../algebra/algebraic-roots';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { allOf, holdsAt, nonnegative, polyhedronCondition, zero, type Condition } from '../condition';
import { outlineOf } from '../diagram/outline';
import { inGeneralPosition } from '../diagram/plane';
import { realPoint, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { all, atLeastZero, within, type Predicate } from '../predicate';
import { carriesSide, parametrised, positivePoint, samplesBetween } from './area';

/** One equation or inequality. */
export type Atom = Extract<Condition, { polynomial: unknown }>;

interface Clause {
  readonly polyhedron: Polyhedron;
  /** Those that are not rational lines. */
  readonly others: readonly Atom[];
}

/** Not empty. A thin one is a point, or a line with its ends. Thin parts that hang on to an area do not count. */
export interface BasicSet extends Clause {
  readonly dimension: number;
}

export function basicSet(polyhedron: Polyhedron): BasicSet {
  return { polyhedron, others: [], dimension: polyhedron.dimension };
}

export function conditionOfSet({ polyhedron, others }: Clause): Condition {
  return allOf([polyhedronCondition(polyhedron), ...others]);
}

export function setContains({ polyhedron, others }: BasicSet, point: Point): boolean {
  return polyhedron.contains(point) && others.every((atom) => holdsAt(atom, realPoint(point)));
}

/** A rational point of the relative interior. A thin set off the rational lines may have none. */
export function innerPointOf(set: BasicSet): Point | undefined {
  const { polyhedron, others, dimension } = set;
  if (!others.length) return polyhedron.innerPoint;
  const bounds = atomsOf(set).flatMap(({ kind, polynomial }) => (kind === 'zero' ? [] : [polynomial]));
  if (dimension === 2) return positivePoint(bounds);
  if (dimension === 0 || polyhedron.dimension === 2) return undefined;
  const { x, y } = parametrised(RealPolynomial.from(polyhedron.equations[0]));
  const t = positivePoint(bounds.map((bound) => bound.compose(x, y)))?.x;
  const [first, second] = [x, y].map((coordinate) => t && coordinate.asRational()?.at(t, t));
  return first && second && { x: first, y: second };
}

/**
 * The parts of a set on which a condition holds, down to the dimension `least`. They may overlap. Where a curve or an
 * irrational corner only touches the set, that point is left out.
 */
export function meet(set: BasicSet, condition: Condition, least = set.dimension): BasicSet[] {
  return expand([set], condition, least)
    .flatMap((clause) => (clause === set ? [set] : measured(clause, least)))
    .filter(({ dimension }) => dimension >= least);
}

/** Parts that tile the closure of what is left of a set. */
export function difference(set: BasicSet, hole: BasicSet): BasicSet[] {
  const without = (rest: BasicSet[], common: BasicSet): BasicSet[] => {
    const bounds = atomsOf(common).filter(({ kind }) => kind === 'nonnegative');
    const beyond = bounds.map(({ polynomial }, k) => allOf([...bounds.slice(0, k), nonnegative(polynomial.neg())]));
    return rest.flatMap((part) => beyond.flatMap((condition) => meet(part, condition)));
  };
  return meet(set, conditionOfSet(hole)).reduce(without, [set]);
}

/** What defines the set, without the lines that other lines make needless. */
export function atomsOf(set: Clause): Atom[] {
  const { polyhedron, others } = set;
  const own = [...polyhedron.equations.map(zero), ...polyhedron.inequalities.map(nonnegative)] as Atom[];
  const lines = others.filter(isLine).map(({ polynomial }) => polynomial);
  if (polyhedron.dimension < 2 || !lines.length || others.some(({ kind }) => kind === 'zero'))
    return [...own, ...others];
  // Of the polyhedron's sides, only its two neighbours cut a side short.
  const neighbours = (k: number): RealPolynomial[] =>
    own.length < 2 ? [] : [k + 1, k + own.length - 1].map((place) => own[place % own.length].polynomial);
  const forms = [...own.map(({ polynomial }) => polynomial), ...lines];
  const isNeeded = ({ polynomial }: Atom): boolean =>
    carriesSide(
      polynomial,
      forms.filter((form) => form !== polynomial),
    );
  return [
    ...own.filter(({ polynomial }, k) => carriesSide(polynomial, [...neighbours(k), ...lines])),
    ...others.filter((atom) => !isLine(atom) || isNeeded(atom)),
  ];
}

/** For a set with area, if all its coefficients are rational. */
export function predicateOfSet({ polyhedron, others }: Clause): Predicate | undefined {
  const curves = others.map(({ polynomial }) => polynomial.asRational());
  if (!curves.every((curve) => curve !== undefined)) return undefined;
  return all([within(polyhedron.inequalities), ...curves.map((curve) => atLeastZero(curve))]);
}

function isLine({ polynomial }: Atom): boolean {
  return polynomial.degree === 1;
}

/** The disjunctive normal form, without the clauses that their rational lines already make too thin. */
function expand(clauses: Clause[], condition: Condition, least: number): Clause[] {
  if (!clauses.length) return [];
  if (!('operands' in condition)) {
    return clauses.map((clause) => withAtom(clause, condition)).filter((each) => each.polyhedron.dimension >= least);
  }
  if (condition.kind === 'all') return condition.operands.reduce((kept, next) => expand(kept, next, least), clauses);
  return clauses.flatMap((clause) => {
    const branches = condition.operands.flatMap((operand) => expand([clause], operand, least));
    return branches.includes(clause) ? [clause] : branches;
  });
}

function withAtom(clause: Clause, { kind, polynomial: given }: Atom): Clause {
  const { polyhedron, others } = clause;
  const polynomial = given.normalised();
  const form = polynomial.degree < 2 ? polynomial.asRational() : undefined;
  if (form) {
    const clipped = kind === 'zero' ? polyhedron.clip(form).clip(form.neg()) : polyhedron.clip(form);
    return clipped === polyhedron ? clause : { polyhedron: clipped, others };
  }
  const reverse = polynomial.neg();
  const twin = others.find((atom) => atom.polynomial.equals(polynomial) || atom.polynomial.equals(reverse));
  if (!twin) return { polyhedron, others: [...others, { kind, polynomial }] };
  if (twin.kind === 'zero' || (kind === 'nonnegative' && twin.polynomial.equals(polynomial))) return clause;
  return { polyhedron, others: others.map((atom) => (atom === twin ? { kind: 'zero', polynomial } : atom)) };
}

/** Finds the dimension of a clause. A thin one may fall into several parts. */
function measured(clause: Clause, least: number): BasicSet[] {
  const { polyhedron, others } = clause;
  if (!others.length) return [basicSet(polyhedron)];
  const equations = others.filter(({ kind }) => kind === 'zero');
  if (polyhedron.dimension === 2 && !equations.length) return hasArea(clause) ? [{ ...clause, dimension: 2 }] : [];
  const form = polyhedron.equations.at(-1);
  const line = form ? RealPolynomial.from(form) : equations.find(isLine)?.polynomial;
  return line && least < 2 ? partsAlong(line, atomsOf(clause)) : [];
}

function hasArea(clause: Clause): boolean {
  const predicate = predicateOfSet(clause);
  if (predicate) return inGeneralPosition((plane) => outlineOf(plane, predicate).hasArea);
  const atoms = atomsOf(clause);
  if (clause.others.some(isLine) && !atoms.some(isLine)) return false;
  return atoms.every(isLine) || !!positivePoint(atoms.map(({ polynomial }) => polynomial));
}

/** The intervals and points of a line on which all the atoms hold. */
function partsAlong(line: RealPolynomial, atoms: readonly Atom[]): BasicSet[] {
  const { x, y } = parametrised(line);
  const sections = atoms.map(({ kind, polynomial }): Atom => ({ kind, polynomial: polynomial.compose(x, y) }));
  const cuts = rootCandidates(sections.map(({ polynomial }) => polynomial));
  const holds = (t: Real): boolean => sections.every((atom) => holdsAt(atom, { x: t, y: Real.ZERO }));
  // Interval k lies between the cuts k − 1 and k.
  const isInside = samplesBetween(cuts).map((t) => holds(Real.of(t)));
  const setOf = (dimension: number, conditions: Condition[]): BasicSet => {
    const [{ polyhedron, others }] = expand([basicSet(Polyhedron.PLANE)], allOf(conditions), 0);
    return { polyhedron, others, dimension };
  };
  const parameter = x === RealPolynomial.X ? RealPolynomial.X : RealPolynomial.Y;
  const intervals = isInside.flatMap((inside, first) => {
    if (!inside || isInside[first - 1]) return [];
    const next = isInside.indexOf(false, first);
    const from = first > 0 ? [nonnegative(parameter.plus(cuts[first - 1].neg()))] : [];
    const to = next > 0 ? [nonnegative(parameter.neg().plus(cuts[next - 1]))] : [];
    return [setOf(1, [zero(line), ...from, ...to])];
  });
  const points = cuts
    .filter((t, k) => !isInside[k] && !isInside[k + 1] && holds(t))
    .map((t) => [RealPolynomial.X.plus(x.at(t, t).neg()), RealPolynomial.Y.plus(y.at(t, t).neg())].map(zero));
  return [...intervals, ...points.map((coordinates) => setOf(0, coordinates))];
}
