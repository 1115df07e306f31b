// Ways to write a maximum or a minimum of polynomials: as it is, with |l| for l and −l, and with what they share outside.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { abs, extremum, negation, polynomial, sum, type Expression } from '../function/expression';
import { opposite, type Extremum } from './extremum';

/** Looking for pairs takes time quadratic in the formulas. */
const MOST_PAIRED = 24;

export function extremumFormulas({ kind, outer, inner }: Extremum, formulas: readonly Polynomial[]): Expression[] {
  const pick = (numbers: readonly number[]): Polynomial[] => numbers.map((k) => formulas[k]);
  const forms = (shared: Polynomial): Expression[] =>
    (formulas.length > MOST_PAIRED ? [false] : [false, true]).map((pairs) => {
      const operands = (own: Extremum['kind'], numbers: readonly number[]): Expression[] => {
        const rest = pick(numbers).map((p) => p.sub(shared));
        return pairs ? paired(own, rest) : rest.map(polynomial);
      };
      const nested = inner.length ? [extremum(opposite(kind), ...operands(opposite(kind), inner))] : [];
      return sum(extremum(kind, ...nested, ...operands(kind, outer)), polynomial(shared));
    });
  const shared = sharedTerms(formulas);
  return [...forms(Polynomial.ZERO), ...(shared.isZero() ? [] : forms(shared))];
}

function sharedTerms([first, ...others]: readonly Polynomial[]): Polynomial {
  return first
    .terms()
    .filter(({ coefficient, powers }) => others.every((p) => p.coefficient(...powers).equals(coefficient)))
    .reduce((p, { coefficient, powers }) => p.add(Polynomial.monomial(...powers).scale(coefficient)), Polynomial.ZERO);
}

/** max(c + l, c − l) = c + |l|, and their minimum is c − |l|. */
function paired(kind: Extremum['kind'], formulas: readonly Polynomial[]): Expression[] {
  const left = [...formulas];
  const operands: Expression[] = [];
  for (let p = left.shift(); p; p = left.shift()) {
    const k = left.findIndex((q) => q.add(p).degree < 1);
    if (k < 0) {
      operands.push(polynomial(p));
      continue;
    }
    const mean = left.splice(k, 1)[0].add(p).scale(Rational.HALF);
    const half = p.sub(mean);
    const lead = half.terms().find(({ powers: [i, j] }) => i + j === half.degree);
    const size = abs(polynomial(lead && lead.coefficient.sign() < 0 ? half.neg() : half));
    operands.push(sum(kind === 'max' ? size : negation(size), polynomial(mean)));
  }
  return operands;
}
