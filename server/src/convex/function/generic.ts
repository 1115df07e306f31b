// Functions, maps and sets over any ordered field: what `ExactFunction` is for numbers, for one run on symbols.
// A method computes when it is called, asks for as few signs as it can, and may throw `OutOfReach`.
import type { Sign } from '../../algebra/integer';
import type { Field, Ordered } from '../../algebra/ordered-field';
import type { Real } from '../../algebra/real';
import type { Cases, Formula } from '../bivariate/calculus/formula';
import type { Dimension } from '../bivariate/piece';
import type { Proposition } from '../domain/proposition';
import type { Piece } from '../planar/piece';
import type { Extended, Univariate } from '../univariate';
import type { Expression } from './expression';
import type { ExactMap } from './map';
import type { StatedFunction, StatedMap, StatedSet } from './stated';

/** A field in which every `sign` may split a case, and whose numbers can be written down. */
export interface Symbols<N extends Ordered<N>> extends Field<N> {
  /** The variables of a formula. A number that has them in it is only there to be written, and has no sign. */
  readonly X: N;
  readonly Y: N;
  /** The sign, if it can be told without splitting a case. It is always 0 for a number that is identically zero. */
  knownSign(value: N): Sign | undefined;
  identical(a: N, b: N): boolean;
  /** The numbers times one positive factor, which makes them as simple as it can. */
  primitive(values: readonly N[]): N[];
  /** A number, or a formula in `X` and `Y`. */
  number(value: N): Expression;
  real(value: Real): N;
  /** A formula in `X` and `Y` in lowest terms, as the terms above and below the bar. */
  asFraction(value: N): [top: Monomial<N>[], bottom: Monomial<N>[]];
}

/** A term of a polynomial in x and y. */
export interface Monomial<N> {
  readonly coefficient: N;
  readonly powers: readonly [number, number];
}

/** In dimension 1, y is 0. */
export type GenericPoint<N> = readonly [x: N, y: N];

export interface GenericFunction<N extends Ordered<N>> {
  readonly dimension: Dimension;
  /** In dimension 1. */
  line?(): Univariate<N>;
  /** In dimension 2. */
  pieces?(): readonly Piece<N>[];
  /** Where it is known to be a sum g(x) + h(y), the two functions of one variable. */
  readonly terms?: readonly [GenericFunction<N>, GenericFunction<N>];
  stated(): StatedFunction;
  valueAt(point: GenericPoint<N>): Extended<N>;

  /** The closure of −f on the domain of f. */
  negated(): GenericFunction<N>;
  conjugate(): GenericFunction<N>;
  envelope(): GenericFunction<N>;
  concaveEnvelope(): GenericFunction<N>;
  /** The numbers of this and the following methods are in their ranges, and the functions have one dimension. */
  moreau(lambda: N): GenericFunction<N>;
  infconv(other: GenericFunction<N>): GenericFunction<N>;
  proximalAverage(other: GenericFunction<N>, weight: N, mu: N): GenericFunction<N>;
  lasryLions(lambda: N, mu: N): GenericFunction<N>;

  prox(lambda: N): GenericMap<N>;
  subdifferential(): GenericMap<N>;
  gradient(): GenericMap<N>;
  clarke(): GenericMap<N>;

  minimum(): Extended<N>;
  maximum(): Extended<N>;
  argmin(): GenericSet<N>;
  argmax(): GenericSet<N>;
}

export interface GenericMap<N extends Ordered<N>> extends Pick<ExactMap, 'dimension' | 'selection'> {
  stated(): StatedMap;
  imageAt(point: GenericPoint<N>): GenericSet<N>;
  /** As in `ExactMap`. */
  conjugate?(): GenericFunction<N>;
}

export interface GenericSet<N extends Ordered<N>> {
  readonly dimension: Dimension;
  stated(): StatedSet;
  /** Undefined unless the set is a single point. */
  onlyPoint(): GenericPoint<N> | undefined;
}

/** A part of a formula whose meaning depends on the run: a number that is not rational, or a call. */
export type Leaf = Exclude<Cases, { kind: 'sum' | 'product' | 'max' | 'min' | 'abs' | 'power' }>;

/** For a function of one variable, `y` is zero. */
export interface GenericCall<N extends Ordered<N>> {
  readonly callee: GenericFunction<N>;
  readonly x: Formula;
  readonly y: Formula;
}

/** A function as it was written: the least of its formulas, each on the closure of its domain, and then closed. */
export interface Written<N extends Ordered<N>> {
  readonly field: Symbols<N>;
  /** A polygon comes as its half-planes, and `otherwise` as the negation of the other domains. */
  readonly pieces: readonly {
    readonly formula: Formula;
    readonly domain: Proposition<Formula>;
    readonly isOtherwise: boolean;
  }[];
  resolve(leaf: Leaf): N | GenericCall<N>;
  /**
   * Tells that the numbers of this run would get a diagnostic, by its code. No words are needed: the statement is
   * evaluated once more with such numbers.
   */
  note(
    code:
      | 'zero-denominator-vertex'
      | 'zero-denominator-edge'
      | 'no-affine-minorant'
      | 'overlapping-pieces'
      | 'discontinuous',
  ): void;
  /** Without it nobody listens to notes, so no sign should be asked for their sake. */
  readonly isInspected?: boolean;
}

/** The numbers of this run would give an error, such as an empty domain. They are tried, to find its words. */
export class Invalid extends Error {}

/** Something that can be done with numbers, but not with parameters. */
export class OutOfReach extends Error {
  /** A clause that says why: "the function is neither convex nor one formula on a polygon". */
  constructor(readonly why: string) {
    super(why);
  }
}
