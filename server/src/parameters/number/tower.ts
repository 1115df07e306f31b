// Polynomials in the parameters and in square roots. Each root is a further variable, whose square is a polynomial in
// the variables before it, so an element is a + b√r for the last root in it.
import { signOf, type Sign } from '../../algebra/integer';
import { expand, type Atoms, type Factored } from '../polynomial/atoms';
import {
  add,
  exactQuotient,
  keyOf,
  lastVariable,
  monomials,
  mul,
  neg,
  nested,
  sub,
  variable,
  type Multivariate,
  type Nested,
} from '../polynomial/multivariate';
import type { Asking, Signs } from './signs';

/** The variables are the parameters, then x and y of a formula, then the roots. */
export const FIRST_UNKNOWN = 30;
export const FIRST_ROOT = 32;

/** On an implicit border a formula came to 0/0, or to the root of that. The region cannot be settled. */
export class Singular extends Error {}

export function hasRoot(p: Multivariate): p is Nested {
  return lastVariable(p) >= FIRST_ROOT;
}

export class Tower {
  private readonly radicands: Multivariate[] = [];
  private readonly roots = new Map<string, Multivariate>();
  private readonly decided = new Map<string, Sign>();

  constructor(
    readonly atoms: Atoms,
    readonly signs: Signs,
  ) {}

  radicandOf(index: number): Multivariate {
    return this.radicands[index - FIRST_ROOT];
  }

  existingRoot(radicand: Multivariate): Multivariate | undefined {
    return this.roots.get(keyOf(radicand));
  }

  /** Of a positive radicand. */
  root(radicand: Multivariate): Multivariate {
    if (this.signs.vanishing && !this.sign(radicand, 'decide')) throw new Singular();
    const root = this.existingRoot(radicand) ?? variable(FIRST_ROOT + this.radicands.push(radicand) - 1);
    this.roots.set(keyOf(radicand), root);
    return root;
  }

  mul(p: Multivariate, q: Multivariate): Multivariate {
    if (!hasRoot(p) || !hasRoot(q)) return mul(p, q);
    if (p.variable < q.variable) return this.mul(q, p);
    const [a, b] = p.coefficients;
    if (p.variable > q.variable) return nested(p.variable, [this.mul(a, q), this.mul(b, q)]);
    const [c, d] = q.coefficients;
    const plain = add(this.mul(a, c), this.mul(this.mul(b, d), this.radicandOf(p.variable)));
    return nested(p.variable, [plain, add(this.mul(a, d), this.mul(b, c))]);
  }

  /** a − b√r */
  conjugate({ variable: index, coefficients: [a, b] }: Nested): Multivariate {
    return nested(index, [a, neg(b)]);
  }

  /** a² − b²r */
  norm({ variable: index, coefficients: [a, b] }: Nested): Multivariate {
    return sub(this.mul(a, a), this.mul(this.mul(b, b), this.radicandOf(index)));
  }

  /** p = common · rest, where common is all that can be taken out and has no root in it. */
  withoutContent(p: Multivariate): { common: Factored; rest: Multivariate } {
    if (!hasRoot(p)) return { common: this.atoms.factor(p), rest: 1n };
    const common = this.atoms.gcd(monomials(p, FIRST_ROOT).map(({ coefficient }) => coefficient));
    return { common, rest: exactQuotient(p, expand(common)) };
  }

  sign(p: Multivariate, asking: 'peek' | 'decide'): Sign;
  sign(p: Multivariate, asking: Asking): Sign | undefined;
  sign(p: Multivariate, asking: Asking): Sign | undefined {
    if (!hasRoot(p)) return this.signOfProduct(this.atoms.factor(p), asking);
    const key = keyOf(p);
    const sign = this.decided.get(key) ?? this.signOfSum(p, asking);
    if (sign !== undefined && asking !== 'peek') this.decided.set(key, sign);
    return sign;
  }

  signOfProduct({ unit, powers }: Factored, asking: Asking): Sign | undefined {
    let sign = signOf(unit);
    if (this.signs.vanishing && powers.has(this.signs.vanishing)) return 0;
    for (const [atom, exponent] of powers) {
      if (lastVariable(atom.polynomial) >= FIRST_UNKNOWN) {
        if (asking === 'known') return undefined;
        throw new TypeError('A formula in x or y has no sign');
      }
      const own = this.signs.of(atom, asking);
      if (!own) return undefined;
      if (exponent % 2) sign = signOf(sign * own);
    }
    return sign;
  }

  /**
   * a + b√r has the sign that a and b share, or else that of the larger, which the norm tells. The way that needs no new
   * decision is preferred. The norm is zero only on an implicit border, or if √r was in the field already.
   */
  private signOfSum(p: Nested, asking: Asking): Sign | undefined {
    const [a, b] = p.coefficients;
    if (a === 0n) return this.sign(b, asking);
    const known = this.sign(a, 'known');
    if (known && known === this.sign(b, 'known')) return known;
    const norm = this.norm(p);
    const isOpen = asking !== 'known' && !this.sign(norm, 'known');
    const larger = isOpen && this.sign(a, 'peek') === this.sign(b, 'peek') ? 0 : this.sign(norm, asking);
    if (larger) return this.sign(larger > 0 ? a : b, asking);
    if (larger === undefined) return undefined;
    const [first, second] = [this.sign(a, asking), this.sign(b, asking)];
    return first === undefined || second === undefined ? undefined : signOf(first + second);
  }
}
