// What an operation states about itself. The language, titles, completion and the preview all read this.
import type { Real } from '../../algebra/real';
import type { RealPoint } from '../../geometry/point';
import type { Side } from '../cuts/side';
import type { ExactFunction } from '../function/exact-function';
import type { ExactMap } from '../function/map';
import type { Extended, PointSet } from '../function/result';
import type { Witness } from '../function/witness';
import type { Ordered } from '../../algebra/ordered-field';
import type { GenericFunction, GenericMap, GenericPoint, GenericSet, Symbols } from '../function/generic';

export interface Parameter {
  /** As a signature shows it: f, λ, point. */
  readonly name: string;
  /** A weight lies between 0 and 1. A point has the dimension of the functions. */
  readonly sort: 'function' | 'positive' | 'weight' | 'point';
  /** Only the last ones may be. */
  readonly isOptional?: boolean;
}

/** The arguments of a call, each sort in the order of the signature. The functions have one dimension. */
export interface Arguments {
  readonly functions: readonly ExactFunction[];
  readonly numbers: readonly Real[];
  readonly points: readonly RealPoint[];
}

/** For an answer that rounding to the nearest would make wrong: one in so many digits that is valid, if there is one. */
type Rounding<T> = (digits: number) => T | undefined;

export type Answer =
  | { readonly kind: 'function'; readonly function: ExactFunction; readonly rounded?: Rounding<ExactFunction> }
  | { readonly kind: 'map'; readonly map: ExactMap; readonly rounded?: Rounding<ExactMap> }
  | { readonly kind: 'set'; readonly set: PointSet }
  | { readonly kind: 'number'; readonly value: Extended; readonly witness?: Witness };

/** The same over symbols, in one run. */
export interface GenericArguments<N extends Ordered<N>> {
  readonly field: Symbols<N>;
  readonly functions: readonly GenericFunction<N>[];
  readonly numbers: readonly N[];
  readonly points: readonly GenericPoint<N>[];
}

export type GenericAnswer<N extends Ordered<N>> =
  | { readonly kind: 'function'; readonly function: GenericFunction<N> }
  | { readonly kind: 'map'; readonly map: GenericMap<N> }
  | { readonly kind: 'set'; readonly set: GenericSet<N> }
  | { readonly kind: 'number'; readonly value: N | 'inf' | '-inf'; readonly witness?: Witness<GenericPoint<N>> };

export interface Operation {
  /** In lower case, as it is called. */
  readonly name: string;
  /** The first is always a function. */
  readonly parameters: readonly Parameter[];
  /** With all its arguments. Without an optional point, the answer is a map. */
  readonly returns: Exclude<Answer['kind'], 'map'>;
  /** Whether the result's variables are those of the first function, or its slopes. */
  readonly space: 'points' | 'slopes';
  /** For an operation that gives cuts. Its map has the slopes and the intercept as outputs. */
  readonly cutSide?: Side;
  /** Plain text. */
  readonly documentation: string;
  readonly example: string;
  /** The operation whose name a result goes by, if this is only another name for it. */
  readonly sameAs?: Operation;
  /** How a resulting function is written, if not as the call: with stars after f, or from its arguments' titles. */
  readonly title?: '*' | '**' | ((operands: readonly string[], isLatex: boolean) => string);
  apply(given: Arguments): Answer;
  /** Where an argument has parameters. It may throw `OutOfReach`, or `Invalid` where numbers would give an error. */
  applyToSymbols<N extends Ordered<N>>(given: GenericArguments<N>): GenericAnswer<N>;
}

export const F: Parameter = { name: 'f', sort: 'function' };
export const LAMBDA: Parameter = { name: 'λ', sort: 'positive' };
export const POINT: Parameter = { name: 'point', sort: 'point' };
export const POINT_OR_ALL: Parameter = { ...POINT, isOptional: true };

/** The map, or its image of the point if one is given. */
export function mapOrImage(map: ExactMap, point: RealPoint | undefined): Answer {
  return point ? { kind: 'set', set: map.imageAt(point) } : { kind: 'map', map };
}

export function genericMapOrImage<N extends Ordered<N>>(
  map: GenericMap<N>,
  point: GenericPoint<N> | undefined,
): GenericAnswer<N> {
  return point ? { kind: 'set', set: map.imageAt(point) } : { kind: 'map', map };
}

/** What a call with this many arguments gives. */
export function kindOfAnswer({ parameters, returns }: Operation, count: number): Answer['kind'] {
  return parameters.at(count) === POINT_OR_ALL ? 'map' : returns;
}
