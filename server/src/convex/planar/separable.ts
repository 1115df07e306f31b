// A sum g(x) + h(y). Conjugates, envelopes, proximal points and subgradients are those of the two terms, side by side.
import { lazy } from '../../algebra/lazy';
import type { Ordered } from '../../algebra/ordered-field';
import { NOWHERE } from '../../geometry/condition';
import { and, compare, type Constraint } from '../function/constraint';
import { extremum, sum, Y, ZERO, type Expression } from '../function/expression';
import { OutOfReach, type GenericFunction, type GenericMap, type GenericSet, type Symbols } from '../function/generic';
import { output, type MapRow } from '../function/map';
import type { StatedFunction, StatedRow } from '../function/stated';
import { substitute, substituteIn } from '../function/substitute';
import { isFiniteSomewhere, isInfinite, takes, type Extended } from '../univariate';
import { axesOf } from './convex/conjugate';
import { ofPieces } from './functions';
import type { Piece } from './piece';
import { piecesOnLine } from './written/line-pieces';

type Terms<N extends Ordered<N>> = readonly [GenericFunction<N>, GenericFunction<N>];

/** Moves a result on the line to the second coordinate. */
const UP = { x: Y, symbols: new Map([['#0', output(1)]]) };

/** `wins` is the value of ∞ − ∞: +∞ where a term is off its domain, and −∞ where a term has no bound below. */
export function separable<N extends Ordered<N>>(
  field: Symbols<N>,
  terms: Terms<N>,
  wins: 'inf' | '-inf' = 'inf',
): GenericFunction<N> {
  const [g, h] = terms;
  const each = (
    operate: (term: GenericFunction<N>, k: number) => GenericFunction<N>,
    infinity: typeof wins,
  ): GenericFunction<N> => {
    if (!terms.every(isProper)) throw new OutOfReach('the function takes the value −∞, or is +∞ everywhere');
    return separable(field, [operate(g, 0), operate(h, 1)], infinity);
  };
  const pieces = lazy(() => productOf(field, terms));
  const general = lazy(() => ofPieces(field, pieces));
  const total = (a: Extended<N>, b: Extended<N>, infinity = wins): Extended<N> =>
    a === infinity || b === infinity ? infinity : isInfinite(a) ? a : isInfinite(b) ? b : a.add(b);
  const both = (map: (term: GenericFunction<N>) => GenericMap<N>): GenericMap<N> => productMap(map(g), map(h));
  return {
    dimension: 2,
    terms,
    pieces,
    stated: () => {
      const summands = [g.stated(), h.stated()];
      // A sum is read as +∞ wherever one of its terms is, so it cannot state a function that is −∞ somewhere.
      const isPlain = summands.every(({ rows, elsewhere }) => rows.length && elsewhere !== '-inf');
      return { ...stateSum(summands[0], summands[1], wins), summands: isPlain ? summands : undefined };
    },
    valueAt: ([x, y]) => total(g.valueAt([x, field.ZERO]), h.valueAt([y, field.ZERO])),
    negated: lazy(() => each((term) => term.negated(), 'inf')),
    conjugate: lazy(() => each((term) => term.conjugate(), 'inf')),
    envelope: lazy(() => each((term) => term.envelope(), '-inf')),
    concaveEnvelope: lazy(() => each((term) => term.concaveEnvelope(), 'inf')),
    moreau: (lambda) => each((term) => term.moreau(lambda), '-inf'),
    infconv: (other) =>
      other.terms ? each((term, k) => term.infconv(other.terms?.[k] ?? term), 'inf') : general().infconv(other),
    proximalAverage: (other, weight, mu) =>
      other.terms
        ? each((term, k) => term.proximalAverage(other.terms?.[k] ?? term, weight, mu), '-inf')
        : general().proximalAverage(other, weight, mu),
    lasryLions: (lambda, mu) => each((term) => term.lasryLions(lambda, mu), '-inf'),
    prox: (lambda) => both((term) => term.prox(lambda)),
    subdifferential: () => both((term) => term.subdifferential()),
    gradient: () => both((term) => term.gradient()),
    clarke: () => both((term) => term.clarke()),
    minimum: () => total(g.minimum(), h.minimum()),
    maximum: () => total(g.maximum(), h.maximum(), '-inf'),
    argmin: () => productSet(g.argmin(), h.argmin()),
    argmax: () => productSet(g.argmax(), h.argmax()),
  };
}

function isProper<N extends Ordered<N>>(term: GenericFunction<N>): boolean {
  const line = term.line?.();
  return !!line && isFiniteSomewhere(line) && !takes(line, '-inf');
}

function productOf<N extends Ordered<N>>(field: Symbols<N>, terms: Terms<N>): Piece<N>[] {
  const [x, y] = axesOf(field);
  const [across, up] = terms.map((term) => (term.line ? piecesOnLine(field, term.line()) : []));
  if (!across.length || !up.length) throw new OutOfReach('the function is +∞ everywhere');
  return across.flatMap((first) =>
    up.map((second) => ({
      numerator: first.numerator.add(second.numerator.compose(y, x)),
      domain: first.domain.clip(...second.domain.halfPlanes.map(([a, b, c]) => [b, a, c] as const)),
    })),
  );
}

function stateSum(first: StatedFunction, second: StatedFunction, wins: 'inf' | '-inf'): StatedFunction {
  const product = (across: readonly StatedRow[], up: readonly StatedRow[]): StatedRow[] =>
    across.flatMap((a) =>
      up.map((b) => ({
        formula: sum(a.formula, substitute(b.formula, UP)),
        where: and(a.where, substituteIn(b.where, UP)),
      })),
    );
  const infinities = [first.elsewhere, second.elsewhere];
  const isMixed = infinities.includes('inf') && infinities.includes('-inf');
  const isSettled = [first, second].some(({ rows, elsewhere }) => !rows.length && elsewhere === wins);
  if (isMixed && !isSettled) throw new OutOfReach('the result takes both the values +∞ and −∞');
  const [across, up] = [first, second].map(({ rows, forms }) => [rows, ...forms]);
  const [rows, ...forms] = across.flatMap((a) => up.map((b) => product(a, b)));
  return {
    kind: 'function',
    rows,
    forms,
    elsewhere: isMixed ? wins : (first.elsewhere ?? second.elsewhere),
    limits: [],
    mayDisagree: first.mayDisagree || second.mayDisagree,
  };
}

function productMap<N extends Ordered<N>>(first: GenericMap<N>, second: GenericMap<N>): GenericMap<N> {
  return {
    dimension: 2,
    selection: 'least-norm',
    imageAt: ([x, y]) => productSet(first.imageAt([x, y]), second.imageAt([y, x])),
    stated: () => {
      const [a, b] = [first.stated(), second.stated()];
      const product = (across: readonly MapRow[], up: readonly MapRow[]): MapRow[] =>
        across.flatMap((row) => up.map((other) => productRow(row, other)));
      return {
        kind: 'map',
        rows: product(a.rows, b.rows),
        forms: (a.forms ?? [a.rows]).flatMap((across) => (b.forms ?? [b.rows]).map((up) => product(across, up))),
        isTotal: a.isTotal && b.isTotal,
        hasTies: a.hasTies || b.hasTies,
        caveat: a.caveat ?? b.caveat,
      };
    },
  };
}

function productRow(first: MapRow, second: MapRow): MapRow {
  const where = and(first.where, substituteIn(second.where, UP));
  if (first.value && second.value) return { where, value: [first.value[0], substitute(second.value[0], UP)] };
  const setOf = ({ value, set }: MapRow): Constraint => (value ? compare(output(0), '==', value[0]) : (set ?? NOWHERE));
  const nearestOf = ({ value, ends: [low, high] = [undefined, undefined] }: MapRow): Expression => {
    const raised = low ? extremum('max', ZERO, low) : ZERO;
    return value?.[0] ?? (high ? extremum('min', raised, high) : raised);
  };
  const nearest = [nearestOf(first), substitute(nearestOf(second), UP)];
  return { where, set: and(setOf(first), substituteIn(setOf(second), UP)), nearest: () => nearest };
}

function productSet<N extends Ordered<N>>(first: GenericSet<N>, second: GenericSet<N>): GenericSet<N> {
  return {
    dimension: 2,
    onlyPoint: () => {
      const [a, b] = [first.onlyPoint(), second.onlyPoint()];
      return a && b && [a[0], b[0]];
    },
    stated: () => {
      const [a, b] = [first.stated(), second.stated()];
      const point = [a, b].flatMap(({ intervals = [] }) => {
        const [only, ...more] = intervals;
        return only?.low && only.low === only.high && !more.length ? [only.low] : [];
      });
      const where = and(a.where, substituteIn(b.where, UP));
      return { kind: 'set', where, caveat: a.caveat ?? b.caveat, ...(point.length === 2 && { point }) };
    },
  };
}
