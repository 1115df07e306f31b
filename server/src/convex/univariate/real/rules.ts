// What each kind of function of one variable states about itself. `line-function.ts` supplies the rest.
import type { Real } from '../../../algebra/real';
import type { ExactFunction } from '../../function/exact-function';
import type { Hull } from '../hull';
import type { Infinite } from '../numbers';
import type { Univariate } from '../piecewise';
import type { Provenance } from './rows';
import type { Origin, SiteIndex } from './sites';

/** One written piece, as a closed function. */
export interface WrittenLine {
  readonly origin: number;
  readonly f: Univariate<Real>;
  /** Whether it is known to be continuous on its domain. */
  readonly isContinuous?: boolean;
}

export interface Rules extends Partial<
  Pick<ExactFunction, 'conjugate' | 'envelope' | 'contactSet' | 'subdifferentialAt'>
> {
  readonly kind: ExactFunction['kind'];
  /** Left out where the function is its own source. */
  readonly source?: ExactFunction;
  values(): Univariate<Real>;
  /** Of a function that was written: its pieces, which are the rows of its table. */
  readonly written?: readonly WrittenLine[];
  /** Of a result: where a cell of its table comes from. */
  readonly provenance?: Provenance;
}

/** A function as the sites of its results refer to it. */
export interface Subject {
  readonly source: ExactFunction;
  line(): Univariate<Real>;
  hull(): Hull<Real> | Infinite;
  origins(): Iterable<Origin>;
  sites(): SiteIndex;
  /** Makes a result. It is handed down, because the two files would otherwise import each other. */
  complete(rules: Rules): ExactFunction;
}
