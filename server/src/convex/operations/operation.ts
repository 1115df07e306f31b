// What an operation states about itself. The language, titles, completion and the preview all read this.
import type { Real } from '../../algebra/real';
import type { RealPoint } from '../../geometry/point';
import type { ExactFunction } from '../function/exact-function';
import type { ExactMap } from '../function/map';
import type { Extended, PointSet } from '../function/result';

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

export type Answer =
  | { readonly kind: 'function'; readonly function: ExactFunction }
  | { readonly kind: 'map'; readonly map: ExactMap }
  | { readonly kind: 'set'; readonly set: PointSet }
  | { readonly kind: 'number'; readonly value: Extended };

export interface Operation {
  /** In lower case, as it is called. */
  readonly name: string;
  /** The first is always a function. */
  readonly parameters: readonly Parameter[];
  /** With all its arguments. Without an optional point, the answer is a map. */
  readonly returns: Exclude<Answer['kind'], 'map'>;
  /** Whether the result's variables are those of the first function, or its slopes. */
  readonly space: 'points' | 'slopes';
  /** Plain text. */
  readonly documentation: string;
  readonly example: string;
  /** The operation whose name a result goes by, if this is only another name for it. */
  readonly sameAs?: Operation;
  /** How a resulting function is written, if not as the call: with stars after f, or from its arguments' titles. */
  readonly title?: '*' | '**' | ((operands: readonly string[], isLatex: boolean) => string);
  apply(given: Arguments): Answer;
}

export const F: Parameter = { name: 'f', sort: 'function' };
export const LAMBDA: Parameter = { name: 'λ', sort: 'positive' };
export const POINT: Parameter = { name: 'point', sort: 'point' };
export const POINT_OR_ALL: Parameter = { ...POINT, isOptional: true };

/** The map, or its image of the point if one is given. */
export function mapOrImage(map: ExactMap, point: RealPoint | undefined): Answer {
  return point ? { kind: 'set', set: map.imageAt(point) } : { kind: 'map', map };
}

/** What a call with this many arguments gives. */
export function kindOfAnswer({ parameters, returns }: Operation, count: number): Answer['kind'] {
  return parameters.at(count) === POINT_OR_ALL ? 'map' : returns;
}
