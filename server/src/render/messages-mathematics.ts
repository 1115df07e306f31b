/** The words for problems that have numbers, points and formulas in them. */
import type { Polynomial } from '../algebra/polynomial';
import type { Rational } from '../algebra/rational';
import type { RationalFunction } from '../algebra/rational-function';
import type { RealPolynomial } from '../algebra/real-polynomial';
import { noCut, noGap } from './messages-cuts';
import { polynomial, quotient } from '../convex/function/expression';
import type { Extended } from '../convex/function/result';
import { zero } from '../geometry/condition';
import type { Point, RealPoint } from '../geometry/point';
import type { Detail, Head, Relation } from '../language/problem';
import { clipped, listed } from './messages-text';
import {
  formatCondition,
  formatDecimal,
  formatExpression,
  formatNumber,
  formatPoint,
  formatPolynomial,
  formatSet,
  Printer,
} from './notation';

type Of<Kind> = Extract<Detail, { kind: Kind }>;

/** Of one formula, set or number inside a message. */
const LONGEST = 200;

const STRAIGHT_ONLY = 'Only pieces with straight, rational borders can be used here.';
const UNDECIDED_MAPS =
  'This could be neither proved nor refuted. Maps of two variables are compared exactly where they have the same ' +
  'formulas. Compare images of points instead.';
const STILL_WORKS = 'On its own, the function that has it can still be evaluated, shown, plotted and exported.';

const RELATIONS: Record<Relation, string> = {
  equal: '=',
  unequal: '≠',
  atMost: '≤',
  atLeast: '≥',
  below: '<',
  above: '>',
};

export function mathematicsMessage(detail: Detail): string | undefined {
  switch (detail.kind) {
    case 'not-positive':
      return `λ must be positive, but it is ${number(detail.value)}.`;
    case 'not-a-weight':
      return `A weight must lie between 0 and 1, but this is ${number(detail.value)}.`;
    case 'other-dimension':
      return `This function has ${detail.found === 1 ? 'one variable' : 'two variables'} and the first has ${detail.needed === 1 ? 'one' : 'two'}. They must have the same number.`;
    case 'negative-root':
      return `${number(detail.value)} is negative and has no square root.`;
    case 'indeterminate':
      return 'This has no value: ∞ − ∞, 0·∞ and ∞/∞ are undefined.';
    case 'division-by-zero':
      return 'Division by zero.';
    case 'unsupported':
      return unsupported(detail);
    case 'unsupported-power':
      if (!detail.exponent)
        return 'An exponent must be a number. With a variable or a parameter in it, the formula is not quadratic / linear.';
      return detail.ofNumber
        ? `The exponent of a number must be whole or a half, such as 3/2, but it is ${number(detail.exponent)}.`
        : `The exponent of a formula must be whole, but it is ${number(detail.exponent)}. Formulas are quadratic / linear.`;
    case 'root-of-formula':
      return 'The square root of a formula is not quadratic / linear. For the root of a square, use abs.';
    case 'irrational':
      return `The constant ${number(detail.value)} is irrational. In two variables, formulas, domains and points must be rational.`;
    case 'nonlinear-inequality':
      return badCondition(detail);
    case 'refusal':
      return refusal(detail);
    case 'pole':
      return pole(detail);
    case 'self-crossing': {
      const [first, second] = detail.edges.map(([from, to]) => `the edge from ${point(from)} to ${point(to)}`);
      return `The polygon crosses itself: ${first} meets ${second}. List the vertices in boundary order, or use hull.`;
    }
    case 'degenerate':
      return detail.points < 3
        ? `A polygon needs 3 different vertices, but this one has ${detail.points}. For a segment or a point, use hull.`
        : `The polygon has no area: its ${detail.points} vertices lie on one line. For a segment, use hull.`;
    case 'empty-interval':
      return `The interval from ${number(detail.low)} to ${number(detail.high)} is empty.`;
    case 'empty':
      return {
        inequalities: 'The domain is empty: no point satisfies all its inequalities.',
        infinite: 'The domain is empty: the formula is +∞ on all of it.',
        'no-pieces': 'The domain is empty: there are no pieces.',
      }[detail.why];
    case 'overlap': {
      const { earlier, later, point: inside } = detail.overlap;
      const at = point(inside, detail.head);
      return `Piece ${later + 1} overlaps piece ${earlier + 1}, for example at ${at}. The least value counts.`;
    }
    case 'discontinuity':
      return discontinuity(detail);
    case 'no-minorant':
      return noMinorant(detail);
    case 'false-assertion':
      return falseAssertion(detail);
    case 'undecided-assertion':
      if (detail.sort === 'map') return UNDECIDED_MAPS;
      return detail.sort === 'set'
        ? 'This cannot be decided exactly, because a border of one of the sets is curved or irrational.'
        : 'This could be neither proved nor refuted. Functions are compared exactly where their formulas have no ' +
            'square roots or searches. Compare values at points instead.';
    default:
      return undefined;
  }
}

function unsupported({ failure, head, written }: Of<'unsupported'>): string {
  const { numerator, denominator, isPolynomial } = failure.formula;
  // One case of abs(x)^3 is −x³, which nobody wrote.
  const formula = written ? clipped(written) : rationalFunction(failure.formula, head);
  switch (failure.kind) {
    case 'degree': {
      const below = isPolynomial ? '' : ` over degree ${denominator.degree}`;
      return `The formula ${formula} has degree ${numerator.degree}${below}. It must reduce to quadratic / linear.`;
    }
    case 'nonaffine-argument':
      return `${written ? 'An argument in' : 'The argument'} ${formula} is not affine, so it would make the function's borders curved.`;
    case 'unbounded-quotient':
      return `${written ? 'A rational piece of' : 'The rational piece'} ${formula} has an unbounded domain, where a quotient must be ξ1²/ξ2 + ξ0 or k/ξ2 + ξ0 with affine ξ. On a bounded one, such as a box, any quadratic / linear works.`;
  }
}

function badCondition({ border, variables = [] }: Of<'nonlinear-inequality'>): string {
  if (!border)
    return 'A condition may use abs, max and min. It cannot call a function, or in two variables divide by a variable.';
  const equation = clipped(formatCondition(zero(border.polynomial), variables, 'unicode'), LONGEST);
  const fault = border.kind === 'curved-border' ? 'curved' : 'irrational';
  return `The border ${equation} is ${fault}. A domain in two variables needs straight, rational borders.`;
}

function refusal({ reason, variables }: Of<'refusal'>): string {
  const border = (form: RealPolynomial): string => clipped(formatCondition(zero(form), variables, 'unicode'), LONGEST);
  switch (reason.kind) {
    case 'curved-border':
      return `The border ${border(reason.polynomial)} is curved. ${STRAIGHT_ONLY} ${STILL_WORKS}`;
    case 'irrational-border':
      return `The border ${border(reason.polynomial)} is irrational. ${STRAIGHT_ONLY} ${STILL_WORKS}`;
    case 'curved-overlap':
      return `The least of the pieces changes along ${border(reason.polynomial)}, which is curved or irrational, and this needs straight, rational borders. The conjugate, envelope, minimum and subdifferentials still work, and for quadratics on a polygon so do maximum and argmax.`;
    case 'irrational-formula': {
      const formula = reason.formula && clipped(formatExpression(reason.formula, variables, 'unicode'), LONGEST);
      const subject = `${formula ? `The formula ${formula}` : 'A formula'} of this function`;
      return `${subject} is not quadratic / linear with rational coefficients, so it cannot be used here. ${STILL_WORKS}`;
    }
    case 'rational-piece':
      return 'This needs quadratic pieces, but the function has a rational piece. Its conjugate, envelope and subdifferentials still work.';
    case 'unbounded-quotient':
      return 'With a quotient on an unbounded domain, this needs a convex function whose quotients are ξ1²/ξ2 + ξ0. Values, the conjugate and subdifferentials at points still work, and on a bounded domain so does this.';
    case 'partly-minus-infinity':
      return 'The result is −∞ on a part of the plane only, which a table cannot show. It is finite if either function has a bounded domain.';
    case 'singular-point':
      return `Clarke's subdifferential is not computed at ${point(reason.point, { variables })}: the function is not convex, and its formulas have no gradient there. It works at other points, and so do gradient and subdifferential.`;
    case 'map-borders':
      return 'The borders of this map have irrational coefficients and too high a degree to be put in order. Its images of single points still work.';
    case 'no-cut':
      return noCut(reason, reason.point && point(reason.point, { variables }));
    case 'no-gap':
      return noGap(reason);
    case 'mu-above-lambda':
      return 'μ must not be greater than λ. With μ = λ the result is the proximal hull.';
    case 'improper':
      return 'This function takes the value −∞ or is +∞ everywhere, so it cannot be used here.';
    case 'unbounded-below':
      return `The result is not bounded: it becomes infinite at ${point(reason.point, { variables })}.`;
  }
}

function pole({ pole: found, head, written, isAlone }: Of<'pole'>): string {
  const { name } = head;
  const subject = `The denominator ${form(written, head)}`;
  const hopeless = 'so its conjugate would be +∞ everywhere';
  if (found.kind === 'inside') {
    return `${subject} changes sign inside the domain. ${name} is unbounded below there, ${hopeless}.`;
  }
  if (found.kind === 'edge') {
    const [from, to] = found.ends.map((end) => point(end));
    const start = `${subject} is zero along ${to ? `the edge from ${from} to ${to}` : 'an unbounded edge of the domain'}.`;
    return found.limit === 'plus-infinity'
      ? `${start} ${isAlone ? name : 'This piece'} is +∞ along it, wherever the numerator is not zero.`
      : `${start} ${name} falls to −∞ along it, ${hopeless}.`;
  }
  const isNumber = head.variables.length === 1;
  const place = point(found.point, head);
  const start = `${subject} is zero at ${isNumber ? '' : 'the vertex '}${place}.`;
  if (found.limit === 'minus-infinity') return `${start} ${name} falls to −∞ there, ${hopeless}.`;
  const limit = found.limit === 'plus-infinity' ? '+∞' : number(found.limit);
  const owner = isAlone ? name : 'this piece';
  const value = isAlone ? `${name}${isNumber ? `(${place})` : place} = ${limit}` : `the value ${limit}`;
  if (found.limit === 'plus-infinity')
    return `${start} The numerator is not: ${isAlone ? value : `${owner} is +∞ there`}.`;
  return found.dependsOnDirection
    ? `${start} So is the numerator, and the limit depends on the direction: ${owner} takes the least one, ${value}.`
    : `${start} So is the numerator: ${owner} extends by continuity with ${value}.`;
}

function discontinuity({ discontinuity: found, head }: Of<'discontinuity'>): string {
  const [first, second] = found.values.map((value) => number(value ?? 'inf'));
  const where = head.variables.length === 1 ? 'where they meet' : 'on their shared edge';
  const values = `at ${point(found.point, head)} they are ${first} and ${second}`;
  return `Pieces ${found.earlier + 1} and ${found.later + 1} disagree ${where}: ${values}. The least value counts.`;
}

function noMinorant({ directions, head }: Of<'no-minorant'>): string {
  const [variable, other] = head.variables;
  const named = directions.map((direction) =>
    other ? point(direction) : `${variable} → ${direction.x.sign() > 0 ? '+' : '−'}∞`,
  );
  const way = `${other ? `in the direction${named.length > 1 ? 's' : ''}` : 'as'} ${listed(named, 'and')}`;
  return `No affine function stays below ${head.name} ${way}. Its conjugate is +∞ everywhere and its envelope is −∞.`;
}

function falseAssertion({ relation, sides, dimension }: Of<'false-assertion'>): string {
  if (sides.kind === 'equal-functions') return 'The assertion fails: the two functions are equal.';
  if (sides.kind === 'equal-maps') return 'The assertion fails: the two maps are equal.';
  const [left, right] =
    sides.kind === 'sets'
      ? sides.values.map(({ set, variables }) => clipped(formatSet(set, Printer.inline(variables, 'unicode')), LONGEST))
      : sides.values.map(withDecimal);
  const at = 'at' in sides && sides.at;
  const where = at ? ` at ${clipped(formatPoint(at, 'unicode', dimension), LONGEST)}` : '';
  const sign = (sides.kind === 'sets' && { atMost: '⊆', atLeast: '⊇' }[relation as string]) || RELATIONS[relation];
  const verdict = sign === '=' ? '' : `, so ${sign} does not hold`;
  return `The assertion fails${where}: the left side is ${left} and the right side is ${right}${verdict}.`;
}

function withDecimal(value: Extended): string {
  return typeof value === 'string' || value.asRational()
    ? number(value)
    : `${number(value)} ≈ ${formatDecimal(value.toNumber(), 'unicode')}`;
}

function number(value: Extended | Rational): string {
  return clipped(formatNumber(value, 'unicode'), LONGEST);
}

function point(at: Point | RealPoint, head?: Pick<Head, 'variables'>): string {
  return clipped(formatPoint(at, 'unicode', head?.variables.length === 1 ? 1 : 2), LONGEST);
}

function form(p: Polynomial | RealPolynomial, { variables }: Head): string {
  return clipped(formatPolynomial(p, variables, 'unicode'), LONGEST);
}

function rationalFunction({ numerator, denominator, isPolynomial }: RationalFunction, { variables }: Head): string {
  const expression = isPolynomial ? polynomial(numerator) : quotient(polynomial(numerator), polynomial(denominator));
  return clipped(formatExpression(expression, variables, 'unicode'));
}
