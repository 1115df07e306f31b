// A function of one variable over symbols. Every question goes to the same engine that answers it for numbers.
import { lazy } from '../../../algebra/lazy';
import type { Ordered } from '../../../algebra/ordered-field';
import type { GenericFunction, GenericMap, GenericSet, Symbols } from '../../function/generic';
import { Refusal } from '../../function/refusal';
import type { Caveat } from '../../function/result';
import { lineCaveat } from '../../maps/line-rows';
import { conjugate, envelope, mirrored } from '../conjugate';
import { finitePart, infimum } from '../extrema';
import { hullOf } from '../hull';
import { infconv } from '../infconv';
import { isSingleton, type LineSet } from '../intervals';
import { lasryLions, moreau, proxAt, proximalAverage, proximalHull, proxRows } from '../moreau';
import { negative } from '../numbers';
import { takes, valueAt, type Univariate } from '../piecewise';
import { opposite } from '../pointwise';
import {
  clarkeAt,
  clarkeRows,
  gradientRows,
  isConvex,
  subdifferentialAt,
  subdifferentialRows,
  type GraphRow,
} from '../slopes';
import { statedFunction, statedGraph, statedSet } from './stated';

/** A concave envelope is −∞ off its domain only by convention. As an input, it is taken on that domain. */
export function lineFunction<N extends Ordered<N>>(
  field: Symbols<N>,
  compute: () => Univariate<N>,
  shape?: 'convex' | 'concave',
): GenericFunction<N> {
  const values = lazy(compute);
  const line = shape === 'concave' ? lazy(() => finitePart(values())) : values;
  const hull = lazy(() => hullOf(line()));
  const convex = shape === 'convex' ? line : lazy(() => envelope(line(), hull()));
  const least = lazy(() => infimum(line()));
  const greatest = lazy(() => infimum(mirrored(finitePart(line()))));
  const derived = (result: () => Univariate<N>): GenericFunction<N> => lineFunction(field, result);
  const whyNot = (x: N): Caveat | undefined => {
    const caveat = lineCaveat(line(), x, convex());
    return shape === 'concave' && (caveat === 'above' || caveat === 'smaller') ? 'concave' : caveat;
  };
  return {
    dimension: 1,
    line,
    stated: () => statedFunction(field, values()),
    valueAt: ([x]) => valueAt(values(), x),
    negated: () => derived(() => mirrored(finitePart(line()))),
    conjugate: () => lineFunction(field, () => conjugate(line(), hull()), 'convex'),
    envelope: () => lineFunction(field, convex, 'convex'),
    concaveEnvelope: () => lineFunction(field, () => opposite(envelope(upsideDown(line()))), 'concave'),
    moreau: (lambda) => derived(() => moreau(line(), lambda)),
    infconv: (other) => derived(() => infconv(line(), lineOf(other))),
    proximalAverage: (other, weight, mu) => derived(() => proximalAverage(line(), lineOf(other), weight, mu)),
    lasryLions: (lambda, mu) => derived(() => lasryLions(line(), lambda, mu)),
    prox: (lambda) => {
      const proximal = lazy(() => proximalHull(line(), lambda));
      const rows = (): GraphRow<N>[] => proxRows(line(), lambda, proximal());
      return lineMap(field, 'least-norm', rows, (x) => proxAt(line(), lambda, x, proximal()));
    },
    subdifferential: () => {
      const map = lineMap(
        field,
        'ends',
        () => subdifferentialRows(line()),
        (x) => subdifferentialAt(line(), x, convex()),
      );
      const caveat = (): Caveat | undefined =>
        shape === 'convex' || isConvex(line()) ? undefined : shape === 'concave' ? 'concave' : 'smaller';
      return {
        ...map,
        stated: () => ({ ...map.stated(), caveat: caveat() }),
        imageAt: (point) => {
          const image = map.imageAt(point);
          return { ...image, stated: () => ({ ...image.stated(), caveat: whyNot(point[0]) }) };
        },
      };
    },
    gradient: () =>
      lineMap(
        field,
        'least-norm',
        () => gradientRows(line()),
        (x) => clarkeAt(line(), x).filter(isSingleton),
      ),
    clarke: () =>
      lineMap(
        field,
        'ends',
        () => clarkeRows(line()),
        (x) => clarkeAt(line(), x),
      ),
    minimum: () => least().value,
    maximum: () => negative(greatest().value),
    argmin: () => lineSet(field, least().where),
    argmax: () => lineSet(field, greatest().where),
  };
}

export function lineSet<N extends Ordered<N>>(field: Symbols<N>, set: LineSet<N>): GenericSet<N> {
  const [first] = set;
  return {
    dimension: 1,
    stated: () => statedSet(field, set),
    onlyPoint: () => (set.length === 1 && isSingleton(first) ? [first.low, field.ZERO] : undefined),
  };
}

export function lineOf<N extends Ordered<N>>(f: GenericFunction<N>): Univariate<N> {
  if (!f.line) throw new TypeError('The function has two variables');
  return f.line();
}

function lineMap<N extends Ordered<N>>(
  field: Symbols<N>,
  selection: GenericMap<N>['selection'],
  rows: () => GraphRow<N>[],
  at: (x: N) => LineSet<N>,
): GenericMap<N> {
  return { dimension: 1, selection, stated: () => statedGraph(field, rows()), imageAt: ([x]) => lineSet(field, at(x)) };
}

function upsideDown<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  const turned = takes(f, '-inf') ? f : mirrored(f);
  if (takes(turned, '-inf')) throw new Refusal({ kind: 'improper' });
  return turned;
}
