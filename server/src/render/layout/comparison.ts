import { gcd } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Comparator } from '../../convex/function/constraint';
import { layoutNumber } from './constant';
import { formsOf } from './polynomial';
import {
  asSum,
  content,
  degreeOf,
  lengthOf,
  monomial,
  negated,
  ordered,
  scaled,
  shortest,
  term,
  type Sum,
} from './sum';

/** `left` has the variables, or their highest powers. */
export interface Sides {
  readonly left: Sum;
  readonly relation: Comparator;
  readonly right: Sum;
}

const [X, Y] = [monomial([1, 0]), monomial([0, 1])];

/** p ≥ 0 or p = 0, for a polynomial that is not constant. */
export function layoutComparison(p: RealPolynomial, isEquation: boolean): Sides {
  const rational = p.asRational();
  if (rational?.degree === 1) return linear(rational, isEquation);
  const variables = p.degree === 1 ? p.terms().filter(({ powers: [i, j] }) => i + j) : [];
  if (variables.length === 1) {
    const [{ coefficient, powers }] = variables;
    const right = layoutNumber(p.coefficient(0, 0).div(coefficient).neg());
    const left = [term(Rational.ONE, monomial(powers))];
    return { left, relation: relation(coefficient.sign() > 0, isEquation), right };
  }
  const forms = formsOf(rational ? p : withRationalCoefficient(p));
  // A line has its variables against a number, unless it is as short as 4y ≥ √2(x − 6).
  const kept = p.degree > 1 ? forms : forms.filter((form, k) => !k || form.length === 2);
  const candidates: Sides[] = [];
  for (const form of kept) candidates.push(...balanced(form, isEquation));
  return shortest(candidates, ({ left, right }) => lengthOf(left) + lengthOf(right));
}

function relation(isAtLeast: boolean, isEquation: boolean): Comparator {
  return isEquation ? '==' : isAtLeast ? '>=' : '<=';
}

/** x ≤ 1/2, x + y ≥ 2, x − 2y ≤ 1, y ≥ x */
function linear({ integers: [c, a, b = 0n] }: Polynomial, isEquation: boolean): Sides {
  const isRatio = !c && a * b < 0n;
  const yLeads = isRatio && !isEquation;
  const isAtLeast = (yLeads ? b : a || b) > 0n;
  const common = isAtLeast ? gcd(a, b) : -gcd(a, b);
  const part = (n: bigint, factors?: typeof X): Sum => (n ? [term(Rational.of(n, common), factors)] : []);
  return {
    left: yLeads ? part(b, Y) : isRatio ? part(a, X) : [...part(a, X), ...part(b, Y)],
    relation: relation(isAtLeast, isEquation),
    right: yLeads ? part(-a, X) : isRatio ? part(-b, Y) : part(-c),
  };
}

/** A positive multiple of p with a rational coefficient, and so one constant fewer to read. */
function withRationalCoefficient(p: RealPolynomial): RealPolynomial {
  const coefficients = p.terms().map(({ coefficient }) => coefficient);
  if (coefficients.some((c) => c.asRational())) return p;
  const leading = coefficients[coefficients.length - 1];
  return p.scale(Real.of(leading.sign()).div(leading));
}

function unbracketed(sum: Sum): Sum {
  return sum.some(({ above, scale }) => scale.isZero() || above[0]?.kind === 'group') ? sum.flatMap(asSum) : sum;
}

/** The highest powers against the rest, with whole numbers on the left or on both sides. */
function balanced(form: Sum, isEquation: boolean): Sides[] {
  const degrees = form.map(degreeOf);
  const top = Math.max(...degrees);
  const isAtLeast = form[degrees.indexOf(top)].scale.sign() > 0;
  const sum = isAtLeast ? form : negated(form);
  const isHomogeneous = degrees.every((degree) => degree === top);
  const isBracketedLine =
    top === 1 && sum.some(({ above }) => above.some((f) => f.kind === 'group' && f.sum.some(degreeOf)));
  const isLeft = (k: number): boolean =>
    isBracketedLine ? k === degrees.indexOf(top) : isHomogeneous ? sum[k].scale.sign() > 0 : degrees[k] === top;
  const left = sum.filter((_, k) => isLeft(k));
  const right = ordered(negated(sum.filter((_, k) => !isLeft(k))));
  const [whole, part] = [content(sum), content(left)];
  return (whole.equals(part) ? [whole] : [whole, part]).map((common) => ({
    left: unbracketed(scaled(left, common.inverse())),
    relation: relation(isAtLeast, isEquation),
    right: ordered(unbracketed(scaled(right, common.inverse()))),
  }));
}
