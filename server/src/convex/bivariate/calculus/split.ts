import { factorPolynomial } from '../../../algebra/factor';
import { signOf, type Sign } from '../../../algebra/integer';
import type { Polynomial } from '../../../algebra/polynomial';
import type { RationalFunction } from '../../../algebra/rational-function';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import type { Polyhedron } from '../../../geometry/polyhedron';
import type { Reason } from '../../function/refusal';
import { steadySign } from './sign-change';

export interface SignedPart {
  readonly domain: Polyhedron;
  /** Zeros aside; 0 only where the value is zero throughout. */
  readonly sign: Sign;
}

/** A curve, or lines with irrational coefficients, across which a sign changes. */
export interface Obstacle {
  readonly border: Polynomial;
}

/** The signs to take for obstacles, by the keys of their borders. */
export type AssumedSigns = ReadonlyMap<string, 1 | -1>;

/** Tiles a domain with convex parts on which a value, restricted to that domain, keeps its sign. */
export function splitBySign(
  value: RationalFunction,
  domain: Polyhedron,
  assumed?: AssumedSigns,
): SignedPart[] | Obstacle {
  const polynomial = value.isPolynomial ? value.numerator : value.numerator.mul(value.denominator);
  if (polynomial.degree < 1) return [{ domain, sign: polynomial.leadingSign() }];
  if (polynomial.degree === 1) return cut({ domain, sign: 1 }, polynomial);
  const steady = polynomial.degree === 2 ? steadySign(polynomial, domain) : undefined;
  if (steady !== undefined) return [{ domain, sign: steady }];

  let sign: Sign = 1;
  const lines: Polynomial[] = [];
  for (const factorisation of [value.numerator, value.denominator].map(factorPolynomial)) {
    sign = signOf(sign * factorisation.sign);
    for (const { factor } of factorisation.factors.filter(({ multiplicity }) => multiplicity % 2)) {
      const factorSign = factor.degree === 1 ? 1 : (steadySign(factor, domain) ?? assumed?.get(factor.key));
      if (factorSign === undefined) return { border: factor };
      if (factor.degree === 1) lines.push(factor);
      sign = signOf(sign * factorSign);
    }
  }
  return lines.reduce<SignedPart[]>((parts, line) => parts.flatMap((part) => cut(part, line)), [{ domain, sign }]);
}

export function reasonFor({ border }: Obstacle): Reason {
  const kind = isMadeOfLines(border) ? 'irrational-border' : 'curved-border';
  return { kind, polynomial: RealPolynomial.from(border) };
}

function cut({ domain, sign }: SignedPart, line: Polynomial): SignedPart[] {
  if (!domain.reaches(line, -1)) return [{ domain, sign }];
  return [
    { domain: domain.clip(line.neg()), sign: signOf(-sign) },
    ...(domain.reaches(line, 1) ? [{ domain: domain.clip(line), sign }] : []),
  ];
}

/** Whether the curvature of an irreducible curve is zero all along it. */
function isMadeOfLines(curve: Polynomial): boolean {
  const [byX, byY] = [curve.derivative(0), curve.derivative(1)];
  const alongCurve = (p: Polynomial): Polynomial => p.derivative(0).mul(byY).sub(p.derivative(1).mul(byX));
  return alongCurve(byX).mul(byY).sub(alongCurve(byY).mul(byX)).divide(curve) !== undefined;
}
