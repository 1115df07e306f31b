// Lays a formula out again for decimals. The exact layout clears denominators, as in (66093x + 500000y)/500000, so the
// numbers are multiplied back in, and a bracket or a comparison is scaled to a leading 1. Only then is anything rounded.
import { decimalExponent, decimalPlaces, roundToDigits } from '../../algebra/decimal';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { baseOf, degreeOf, factorsKey, ordered, power, term, type Factor, type Sum } from './sum';

/** A term whose number is not yet rounded. */
interface Part {
  readonly weight: Real;
  readonly above: readonly Factor[];
  readonly below: readonly Factor[];
}

/** Whole coefficients below this are left as they are: 2x + 3y reads better than x + 1.5y. */
const SMALL = Rational.of(100);

export class DecimalLayout {
  /** Without `digits` nothing is rounded, and surds stay as they are. */
  constructor(private readonly digits: number | undefined) {}

  sum(sum: Sum): Sum {
    return this.finished(this.parts(sum), Real.ONE);
  }

  /** The sides of a chain of comparisons, all divided by one positive number. */
  sides(sides: readonly Sum[]): Sum[] {
    const parts = sides.map((side) => this.parts(side));
    const divisor = this.divisorOf(parts.flat());
    return parts.map((side) => this.finished(side, divisor));
  }

  private finished(parts: readonly Part[], divisor: Real): Sum {
    return ordered(
      parts.map(({ weight, above, below }) => {
        const value = weight.div(divisor);
        const exact = this.digits ? undefined : value.asRational();
        return term(exact ?? roundToDigits(value, this.digits ?? 1), above, below);
      }),
    );
  }

  /** With lone brackets multiplied out, and like terms collected. */
  private parts(sum: Sum): Part[] {
    const parts = new Map<string, Part>();
    for (const part of sum.flatMap(({ scale, above, below }) => this.partsOfTerm(Real.of(scale), above, below))) {
      const key = factorsKey(term(Rational.ONE, part.above, part.below));
      parts.set(key, { ...part, weight: part.weight.add(parts.get(key)?.weight ?? Real.ZERO) });
    }
    return [...parts.values()].filter(({ weight }) => weight.sign());
  }

  private partsOfTerm(scale: Real, above: readonly Factor[], below: readonly Factor[]): Part[] {
    const [top, bottom] = [above, below].map((factors) => factors.map((factor) => this.split(factor)));
    const [upper, lower] = [top, bottom].map((splits) => splits.flatMap(({ rest }) => rest ?? []));
    const [over, under] = [top, bottom].map((splits) => splits.reduce((p, { weight }) => p.mul(weight), Real.ONE));
    const weight = scale.mul(over).div(under);
    const inner = upper.length === 1 && !lower.length ? top.find(({ rest }) => rest)?.inner : undefined;
    if (!inner) return [{ weight, above: upper, below: lower }];
    return inner.map((part) => ({ ...part, weight: part.weight.mul(weight) }));
  }

  /** A factor as a number times what is left of it. For a bracket, `inner` has the parts of what is left. */
  private split(factor: Factor): { weight: Real; rest?: Factor; inner?: Part[] } {
    const whole = { weight: Real.ONE, rest: factor };
    switch (factor.kind) {
      case 'constant':
        return this.digits ? { weight: factor.value } : whole;
      case 'power': {
        const { weight, rest } = this.split(baseOf(factor));
        const raised = new Array<Real>(factor.exponent).fill(weight).reduce((p) => p.mul(weight));
        return { weight: raised, rest: rest && power(rest, factor.exponent) };
      }
      case 'group':
      case 'abs': {
        const parts = this.parts('sum' in factor ? factor.sum : factor.operands[0]);
        const value = numberIn(parts);
        if (value?.sign()) return { weight: factor.kind === 'abs' ? magnitude(value) : value };
        const weight = this.divisorOf(parts);
        const sum = this.finished(parts, weight);
        if (factor.kind === 'abs') return { weight, rest: { kind: 'abs', operands: [sum] } };
        const inner = parts.map((part) => ({ ...part, weight: part.weight.div(weight) }));
        return { weight, rest: { kind: 'group', sum }, inner };
      }
      case 'sqrt': {
        if (!this.digits) return whole;
        const parts = this.parts(factor.sum);
        const value = numberIn(parts);
        if (value && value.sign() > 0) return { weight: value.sqrt() };
        const divisor = this.divisorOf(parts);
        return { weight: divisor.sqrt(), rest: { kind: 'sqrt', sum: this.finished(parts, divisor) } };
      }
      case 'sign':
      case 'min':
      case 'max':
        return { ...whole, rest: { kind: factor.kind, operands: factor.operands.map((operand) => this.sum(operand)) } };
      case 'minimise': {
        const [low, high, body] = [factor.low, factor.high, factor.body].map((sum) => this.sum(sum));
        return { ...whole, rest: { kind: 'minimise', low, high, body } };
      }
      default:
        return whole;
    }
  }

  /** The size of a leading coefficient. Exact decimals must still end after the division, or a power of 10 is taken. */
  private divisorOf(parts: readonly Part[]): Real {
    const leads = parts
      .filter(({ above, below }) => degreeOf(term(Rational.ONE, above, below)))
      .map(({ weight }) => magnitude(weight));
    const isSmall = (lead: Real): boolean => {
      const value = lead.asRational();
      return !!value?.isInteger() && value.compare(SMALL) < 0;
    };
    if (!leads.length || (leads.length > 1 && leads.every(isSmall))) return Real.ONE;
    if (this.digits) return leads[0];
    const ends = (value: Real): boolean => decimalPlaces(value.asRational() ?? Rational.ONE) !== undefined;
    const lead = leads.find((divisor) => parts.every(({ weight }) => ends(weight.div(divisor))));
    if (lead || isSmall(leads[0])) return lead ?? Real.ONE;
    return Real.of(Rational.of(10).pow(decimalExponent(leads[0].asRational() ?? Rational.ONE)));
  }
}

function numberIn(parts: readonly Part[]): Real | undefined {
  return parts.some(({ above, below }) => above.length + below.length) ? undefined : (parts[0]?.weight ?? Real.ZERO);
}

function magnitude(value: Real): Real {
  return value.sign() < 0 ? value.neg() : value;
}
