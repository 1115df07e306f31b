// A function as a conic programme: linear constraints and rotated second-order cones, all with rational data.
import { Rational } from '../../algebra/rational';

/** The kinds of variable, in the order in which a model lists them. The arguments are the function's own. */
export const ROLES = ['argument', 'bound', 'weight', 'ray', 'multiplier', 'offset', 'slope', 'square'] as const;

export type Role = (typeof ROLES)[number];

export function isNonnegative(role: Role): boolean {
  return role === 'weight' || role === 'ray' || role === 'multiplier';
}

export interface Variable {
  readonly role: Role;
  /** Among the variables with its role, from 0. */
  readonly index: number;
}

/** An affine form in the variables. No coefficient is 0. */
export interface Linear {
  readonly terms: ReadonlyMap<Variable, Rational>;
  readonly constant: Rational;
}

/** root² ≤ first·second, and neither factor is negative. */
export interface Cone {
  readonly root: Linear;
  readonly first: Linear;
  readonly second: Linear;
}

/**
 * At each point, a convex function is the infimum of `value` over the other variables, subject to the constraints. A
 * concave one is the supremum. Off the domain the constraints cannot be met.
 */
export interface ConicModel {
  readonly isConcave: boolean;
  readonly variables: Readonly<Record<Role, readonly Variable[]>>;
  readonly value: Linear;
  /** Each is 0. */
  readonly equations: readonly Linear[];
  /** Each is at least 0. */
  readonly inequalities: readonly Linear[];
  readonly cones: readonly Cone[];
}

export const ZERO: Linear = { terms: new Map(), constant: Rational.ZERO };
export const ONE: Linear = { terms: new Map(), constant: Rational.ONE };

export function formOf(variable: Variable): Linear {
  return { terms: new Map([[variable, Rational.ONE]]), constant: Rational.ZERO };
}

export function scaled({ terms, constant }: Linear, factor: Rational): Linear {
  if (factor.isZero()) return ZERO;
  return { terms: new Map([...terms].map(([name, c]) => [name, c.mul(factor)])), constant: constant.mul(factor) };
}

export function negated(form: Linear): Linear {
  return scaled(form, Rational.ONE.neg());
}

export function sum(forms: readonly Linear[]): Linear {
  const terms = new Map<Variable, Rational>();
  for (const [variable, coefficient] of forms.flatMap((form) => [...form.terms])) {
    const total = coefficient.add(terms.get(variable) ?? Rational.ZERO);
    if (total.isZero()) terms.delete(variable);
    else terms.set(variable, total);
  }
  return { terms, constant: forms.reduce((total, { constant }) => total.add(constant), Rational.ZERO) };
}

export function minus(first: Linear, second: Linear): Linear {
  return sum([first, negated(second)]);
}

/** Collects the model of a convex function. If the model is to be concave, that function is its negative. */
export class ModelBuilder {
  /** The arguments. In dimension 1, y is 0. */
  readonly point: { readonly x: Linear; readonly y: Linear };
  private readonly variables = {} as Record<Role, Variable[]>;
  private readonly equations: Linear[] = [];
  private readonly inequalities: Linear[] = [];
  private readonly cones: Cone[] = [];

  constructor(
    dimension: number,
    private readonly isConcave: boolean,
  ) {
    for (const role of ROLES) this.variables[role] = [];
    this.point = { x: this.variable('argument'), y: dimension > 1 ? this.variable('argument') : ZERO };
  }

  variable(role: Role): Linear {
    const variable = { role, index: this.variables[role].length };
    this.variables[role].push(variable);
    return formOf(variable);
  }

  requireZero(form: Linear): void {
    if (form.terms.size || !form.constant.isZero()) this.equations.push(form);
  }

  requireNonnegative(form: Linear): void {
    if (form.terms.size || form.constant.sign() < 0) this.inequalities.push(form);
  }

  /** A new variable that is at least root²/divisor. */
  squareOver(root: Linear, divisor: Linear): Linear {
    const square = this.variable('square');
    this.cones.push({ root, first: square, second: divisor });
    return square;
  }

  /** A form that is at least each of these. */
  greatest(forms: readonly Linear[]): Linear {
    if (forms.length === 1) return forms[0];
    const bound = this.signed(this.variable('bound'));
    for (const form of forms) this.requireNonnegative(minus(bound, form));
    return bound;
  }

  finish(cost: Linear): ConicModel {
    const { isConcave, variables, equations, inequalities, cones } = this;
    return { isConcave, variables, equations, inequalities, cones, value: this.signed(cost) };
  }

  private signed(form: Linear): Linear {
    return this.isConcave ? negated(form) : form;
  }
}
