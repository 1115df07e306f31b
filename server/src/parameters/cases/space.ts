// The values that the parameters may take, and the regions into which a computation divides them.
import type { Sign } from '../../algebra/integer';
import type { Field, Ordered } from '../../algebra/ordered-field';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { Constraint } from '../../convex/function/constraint';
import type { Expression } from '../../convex/function/expression';
import { holds, Undefined } from '../number/read';
import { Run, withAnyPoint } from '../number/run';
import { Signs, type Implicit, type Sample } from '../number/signs';
import type { Symbolic } from '../number/symbolic';
import { hasRoot, Tower } from '../number/tower';
import { Atoms, type Atom } from '../polynomial/atoms';
import { coefficientsIn, valueAt } from '../polynomial/multivariate';
import { Orthant } from '../polynomial/orthant';
import * as e from '../../convex/function/expression';
import { findSample } from './decomposition';
import { literalOf, merged, NEGATIVE, NONZERO, POSITIVE, setOf, SIGNS, ZERO, type Literal } from './literal';
import { Samples } from './samples';

export interface Assumptions {
  readonly names: readonly string[];
  /** In the symbols of these names. */
  readonly constraints: readonly Constraint[];
}

/** An equation that is solved for a parameter. A quadratic one takes the root at which it rises, or the other. */
export interface Solved {
  readonly atom: Atom;
  readonly index: number;
  readonly rises: boolean;
}

/** The values at which the literals hold. Each equation is in the parameters that those before it have left free. */
export interface Region {
  readonly equations: readonly Solved[];
  /** A further equation in the free parameters. */
  readonly implicit?: Implicit;
  readonly literals: readonly Literal[];
  /** Values of the free parameters, in the region or not. */
  readonly sample: readonly Rational[];
}

export function narrowed({ equations, implicit, sample, literals }: Region, ...more: Literal[]): Region {
  return { equations, implicit, sample, literals: [...literals, ...more] };
}

/** 0 for an open region, 1 for a border, 2 for a border of a border. */
export function depthOf({ equations, implicit }: Region): number {
  return equations.length + (implicit ? 1 : 0);
}

export class Space {
  readonly atoms = new Atoms();
  readonly whole: Region;
  private readonly orthant = new Orthant();
  readonly samples = new Samples(this.atoms, this.orthant);
  /** The assumptions that are not conditions on the sign of a polynomial. */
  private readonly others: Constraint[] = [];

  constructor(readonly assumptions: Assumptions) {
    const literals = assumptions.constraints.flatMap((constraint) => this.literalsOf(constraint));
    this.whole = { equations: [], literals, sample: withAnyPoint(assumptions.names).map(() => Rational.ONE) };
  }

  /** A run in which the parameters are free and these signs are known. */
  run(sample: Sample, known: ReadonlyMap<Atom, Sign> = new Map()): Run {
    const signs = new Signs(sample, this.orthant);
    for (const [atom, sign] of known) signs.assume(atom, sign);
    return new Run(withAnyPoint(this.assumptions.names), new Tower(this.atoms, signs));
  }

  /** The strict conditions on irreducible polynomials in the free parameters. Undefined if the literals clash. */
  openPart({ equations, literals }: Region): Map<Atom, Sign> | undefined {
    const open = new Map<Atom, Sign>();
    for (const [atom, signs] of merged(literals)) {
      if (!signs) return undefined;
      const isFree = !equations.some(({ index }) => atom.variables.includes(index));
      const isStrict = signs === POSITIVE || signs === NEGATIVE;
      if (isStrict && isFree && this.atoms.isIrreducible(atom)) open.set(atom, signs === POSITIVE ? 1 : -1);
    }
    return open;
  }

  /** Gives the solved parameters their values, and tells whether the run is in the region and meets the assumptions. */
  enter(run: Run, { equations, literals }: Region, open: ReadonlyMap<Atom, Sign>): boolean {
    if (!solve(equations, run.values, run, demand)) return false;
    const isMet = ({ atom, signs }: Literal): boolean =>
      open.has(atom) || demand(valueAt(atom.polynomial, run.values, run), signs);
    try {
      return literals.every(isMet) && this.others.every((constraint) => holds(constraint, run));
    } catch (error) {
      if (error instanceof Undefined) return false;
      throw error;
    }
  }

  /** Simple values of all the parameters in a region that a run has gone through. */
  exampleOf(region: Region): Real[] {
    const open = this.openPart(region);
    const sample = open && findSample(this.atoms, open, this.whole.sample, region.implicit);
    if (!sample || 'conflict' in sample) throw new RangeError('The region is empty');
    const values = sample.point.map((value, index) =>
      index === sample.border?.index ? sample.border.root : Real.of(value),
    );
    solve(region.equations, values, Real, () => true);
    return values;
  }

  named(values: readonly Real[]): Map<string, Real> {
    return new Map(this.assumptions.names.map((name, index) => [name, values[index]]));
  }

  private literalsOf(constraint: Constraint): Literal[] {
    if (constraint.kind === 'and') return constraint.operands.flatMap((operand) => this.literalsOf(operand));
    if (constraint.kind !== 'comparison' || !constraint.terms.every(isPolynomial)) {
      this.others.push(constraint);
      return [];
    }
    const run = this.run({ point: [] });
    const terms = constraint.terms.map((term) => run.read(term));
    return constraint.comparators.flatMap((comparator, k) => {
      const { numerator } = terms[k].sub(terms[k + 1]);
      if (typeof numerator !== 'bigint')
        return { ...literalOf(this.atoms.of(numerator), SIGNS[comparator]), isImplied: true };
      this.others.push(constraint);
      return [];
    });
  }
}

function isPolynomial(expression: Expression): boolean {
  if (expression.kind === 'polynomial') return expression.polynomial.asRational() !== undefined;
  const kinds: Expression['kind'][] = ['symbol', 'sum', 'product', 'square', 'power', 'negation'];
  return kinds.includes(expression.kind) && e.operandsOf(expression).every(isPolynomial);
}

/** From the last equation back, since each is in parameters that later ones solve for. */
function solve<N extends Ordered<N>>(
  equations: readonly Solved[],
  values: N[],
  field: Field<N>,
  has: (value: N, signs: number) => boolean,
): boolean {
  for (const { atom, index, rises } of equations.toReversed()) {
    const coefficients = coefficientsIn(atom.polynomial, index).map((c) => valueAt(c, values, field));
    const [c, b, a] = coefficients;
    if (!has(coefficients[coefficients.length - 1], NONZERO)) return false;
    const discriminant = a && b.mul(b).sub(field.of(4).mul(a).mul(c));
    if (a && !has(discriminant, rises ? POSITIVE | ZERO : POSITIVE)) return false;
    values[index] = a ? (rises ? discriminant.sqrt() : discriminant.sqrt().neg()).sub(b).div(a.add(a)) : c.div(b).neg();
  }
  return true;
}

/** Whether the value has one of the signs. Where another outcome of a decision would fail, it needs no run. */
function demand(value: Symbolic, signs: number): boolean {
  const { tower } = value.run;
  if (hasRoot(value.numerator)) return (setOf(value.sign()) & signs) !== 0;
  tower.signOfProduct(value.below, 'decide');
  const before = tower.signs.decisions.length;
  const sign = value.sign();
  const fresh = tower.signs.decisions.slice(before);
  if (!(signs & ZERO)) for (const decision of fresh) decision.canVanish = false;
  const last = fresh.at(-1);
  if (last) {
    const isOdd = (tower.atoms.factor(value.numerator).powers.get(last.atom) ?? 0) % 2 === 1;
    last.canFlip = (setOf(isOdd === sign > 0 ? -1 : 1) & signs) !== 0;
  }
  return (setOf(sign) & signs) !== 0;
}
