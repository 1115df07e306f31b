// Functions of two variables with parameters, in the common model. One is given by pieces or by the rows of a result,
// and knows its conjugate and its envelope where an identity gives them.
import { lazy } from '../../algebra/lazy';
import type { Ordered } from '../../algebra/ordered-field';
import {
  OutOfReach,
  type GenericFunction,
  type GenericPoint,
  type GenericSet,
  type Symbols,
} from '../function/generic';
import type { StatedFunction } from '../function/stated';
import { negative } from '../univariate/numbers';
import { Analysis } from './analysis';
import { axesOf } from './convex/conjugate';
import { envelopeRows } from './hull';
import { lowestAt, minimisersOf } from './least';
import { gradientMap, proxMap, regularised, stretched, subdifferentialMap, type Convex } from './maps';
import type { Piece } from './piece';
import { Quadratic } from './quadratic';
import { all, any, negatedRow, piecesOfRows, valueAt, within, type Row, type Test } from './rows';
import { byFormula, planeSet, statePieces, stateRows, type Shape } from './state/results';
import { over, type Vector } from './vector';
import { added, agree, cellOf, pieceOf, tidied } from './written/cells';

/** What a function states about itself. Everything else is worked out from its pieces. */
interface Rules<N extends Ordered<N>> {
  pieces(): readonly Piece<N>[];
  /** For a result, in the form in which it was found. */
  readonly rows?: { readonly list: () => readonly Row<N>[]; readonly shape: Shape; domain(): Test<N> | undefined };
  /** Of a function that is known to be convex and closed. */
  conjugate?(): GenericFunction<N>;
  /** For an envelope: the function that it is the envelope of. */
  readonly source?: Analysis<N>;
}

export function ofPieces<N extends Ordered<N>>(
  field: Symbols<N>,
  pieces: () => readonly Piece<N>[],
): GenericFunction<N> {
  return complete(field, { pieces });
}

function complete<N extends Ordered<N>>(field: Symbols<N>, rules: Rules<N>): GenericFunction<N> {
  const { ZERO, ONE } = field;
  const { rows, source } = rules;
  const pieces = lazy(rules.pieces);
  const analysis = lazy(() => new Analysis(pieces()));
  const at = ([x, y]: GenericPoint<N>): Vector<N> => [x, y, ONE];
  const isConvex = (): boolean => rows?.shape.bend === 1 || !!analysis().faces();
  const mirror = lazy(() => ofPieces(field, () => negated(pieces())));
  const convex: Convex<N> = {
    field,
    analysis,
    source,
    isConvex,
    valueAt: (point) => f.valueAt(point),
    envelope: () => f.envelope(),
  };
  const requireConvex = (...functions: GenericFunction<N>[]): void => {
    if (functions.some((each) => !new Analysis(each.pieces?.() ?? []).dualPieces())) {
      throw new OutOfReach('the operation needs convex piecewise quadratics, or sums g(x) + h(y)');
    }
  };
  const plus = (g: GenericFunction<N>, h: GenericFunction<N>): GenericFunction<N> =>
    ofPieces(field, () => sumOf(g.pieces?.() ?? [], h.pieces?.() ?? []));
  const changed = (g: GenericFunction<N>, change: (q: Quadratic<N>) => Quadratic<N>): GenericFunction<N> =>
    ofPieces(field, () => (g.pieces?.() ?? []).map((piece) => ({ ...piece, numerator: change(piece.numerator) })));

  const f: GenericFunction<N> = {
    dimension: 2,
    pieces,
    stated: (): StatedFunction => {
      if (rows) return stateRows(field, rows.list(), rows.shape, rows.domain);
      if (!analysis().dualPieces()) return statePieces(pieces(), 'inf');
      const domain = analysis().domain();
      const list = byFormula(pieces()).map((group) => ({
        formula: { polynomial: group[0].numerator },
        where: any(group.map((piece) => within(piece.domain))),
      }));
      return stateRows(
        field,
        list,
        { elsewhere: domain?.halfPlanes.length ? 'inf' : undefined, bend: 1 },
        () => domain && within(domain),
      );
    },
    valueAt: (point) =>
      (rows ? valueAt(rows.list(), at(point)) : lowestAt(pieces(), at(point))) ?? rows?.shape.elsewhere ?? 'inf',
    negated: mirror,
    conjugate: lazy(rules.conjugate ?? (() => conjugateOf(analysis(), f))),
    envelope: lazy(() => (isConvex() ? f : envelopeOf(analysis(), f))),
    concaveEnvelope: lazy(() => concaveEnvelopeOf(new Analysis(negated(pieces())))),
    moreau: (lambda) => ofPieces(field, () => moreauPieces(pieces(), lambda)),
    infconv: (other) => {
      requireConvex(f, other);
      return plus(f.conjugate(), other.conjugate()).conjugate();
    },
    proximalAverage: (other, weight, mu) => {
      const bowl = Quadratic.bowl(field, mu);
      const smooth = [f, other].map((each) => changed(each, (q) => q.add(bowl)));
      requireConvex(...smooth);
      const [first, second] = smooth.map((each, k) =>
        changed(each.conjugate(), (q) => q.scale(k ? weight : ONE.sub(weight))),
      );
      return changed(plus(first, second).conjugate(), (q) => q.sub(bowl));
    },
    lasryLions: (lambda, mu) => {
      requireConvex(f);
      return lambda.compare(mu) ? f.moreau(lambda.sub(mu)) : f;
    },
    prox: (lambda) =>
      proxMap(
        field,
        lazy(() => regularised(pieces(), lambda)),
        lambda,
      ),
    subdifferential: () => subdifferentialMap(convex),
    gradient: () => gradientMap(convex),
    clarke: () => {
      if (!isConvex()) throw new OutOfReach('the function is neither convex nor a sum g(x) + h(y)');
      return subdifferentialMap(convex);
    },
    minimum: () => negative(f.conjugate().valueAt([ZERO, ZERO])),
    maximum: () => negative(mirror().minimum()),
    argmin: (): GenericSet<N> =>
      isConvex()
        ? f.conjugate().subdifferential().imageAt([ZERO, ZERO])
        : planeSet(field, minimisersOf(pieces(), analysis().hull().sites)),
    argmax: () => mirror().argmin(),
  };
  return f;
}

function conjugateOf<N extends Ordered<N>>(analysis: Analysis<N>, f: GenericFunction<N>): GenericFunction<N> {
  const { field } = analysis;
  const dual = analysis.dualPieces();
  if (dual) return complete(field, { pieces: () => dual, conjugate: () => f });
  const shape = { elsewhere: undefined, bend: 1 } as const;
  return ofRows(field, analysis.dualRows, shape, () => all([]), { conjugate: () => f.envelope() });
}

function envelopeOf<N extends Ordered<N>>(source: Analysis<N>, f: GenericFunction<N>): GenericFunction<N> {
  const list = lazy(() => envelopeRows(source.hull()));
  return ofRows(source.field, list, { elsewhere: 'inf', bend: 1 }, () => domainOf(source), {
    conjugate: () => f.conjugate(),
    source,
  });
}

/** From the analysis of −f. */
function concaveEnvelopeOf<N extends Ordered<N>>(mirror: Analysis<N>): GenericFunction<N> {
  const { field, pieces } = mirror;
  if (mirror.faces()) {
    const concave = ofPieces(field, () => negated(pieces));
    const elsewhere = mirror.domain()?.halfPlanes.length ? '-inf' : undefined;
    return {
      ...concave,
      stated: () => ({ ...statePieces(negated(pieces), elsewhere), mayDisagree: false }),
      valueAt: (point) => negative(lowestAt(pieces, [...point, field.ONE]) ?? 'inf'),
    };
  }
  const list = lazy(() => envelopeRows(mirror.hull()).map(negatedRow));
  return ofRows(field, list, { elsewhere: '-inf', bend: -1 }, () => domainOf(mirror), {});
}

function ofRows<N extends Ordered<N>>(
  field: Symbols<N>,
  list: () => readonly Row<N>[],
  shape: Shape,
  domain: () => Test<N> | undefined,
  identities: Pick<Rules<N>, 'conjugate' | 'source'>,
): GenericFunction<N> {
  const pieces = (): Piece<N>[] => {
    const found = piecesOfRows(list());
    if (!found) throw new OutOfReach('a result with curved borders or roots is used further');
    return found;
  };
  return complete(field, { ...identities, pieces, rows: { list, shape, domain } });
}

function domainOf<N extends Ordered<N>>({ pieces }: Analysis<N>): Test<N> | undefined {
  return pieces.length === 1 ? within(pieces[0].domain) : undefined;
}

/** e_λf(x) = |x|²/(2λ) − (f + |·|²/(2λ))*(x/λ). */
function moreauPieces<N extends Ordered<N>>(pieces: readonly Piece<N>[], lambda: N): Piece<N>[] {
  const { field } = pieces[0].domain;
  const [x, y] = axesOf(field).map((axis) => over(axis, lambda));
  const bowl = Quadratic.bowl(field, lambda);
  return regularised(pieces, lambda).map(({ numerator, domain }) => ({
    numerator: bowl.sub(numerator.compose(x, y)),
    domain: stretched(domain, lambda),
  }));
}

function sumOf<N extends Ordered<N>>(first: readonly Piece<N>[], second: readonly Piece<N>[]): Piece<N>[] {
  const pieces = tidied(added(first.map(cellOf), second.map(cellOf))).flatMap((cell) => pieceOf(cell) ?? []);
  if (!pieces.length) throw new OutOfReach('the result is −∞ everywhere');
  return pieces;
}

function negated<N extends Ordered<N>>(pieces: readonly Piece<N>[]): Piece<N>[] {
  if (!agree(pieces.map(cellOf))) throw new OutOfReach('the pieces jump or overlap');
  return pieces.map((piece) => ({ ...piece, numerator: piece.numerator.neg() }));
}
