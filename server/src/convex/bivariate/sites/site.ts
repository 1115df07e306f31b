import type { Polynomial } from '../../../algebra/polynomial';
import type { Rational } from '../../../algebra/rational';
import type { Predicate } from '../../../geometry/predicate';
import type { Line } from '../../../geometry/seams';
import type { Piece } from '../piece';
import type { SiteReference } from '../../function/result';
import type { Section } from '../section';
import type { Surd } from '../surd';

/** The slopes at which first-order conditions hold. */
export interface Territory {
  /** Affine forms that are at least 0. */
  readonly lines: readonly Polynomial[];
  readonly curves: readonly Predicate[];
}

export interface Edge {
  readonly line: Line;
  readonly section: Section;
  readonly from: Rational | undefined;
  readonly to: Rational | undefined;
}

/** A place where s·x − f(x) can have its only maximum: a vertex, or the inside of a strictly convex edge or piece. */
export interface Site extends SiteReference {
  readonly pieces: readonly Piece[];
  /** The maximum of s·x − f(x) there. Its gradient is the maximiser. */
  readonly formula: Surd;
  /** The slopes whose maximiser lies on the site. There the formula is at most f*. */
  readonly reach: () => Predicate;
  /** The part of the reach where no step into one of its pieces does better. It is computed anew each time. */
  readonly territory: () => Territory;
  /** For a vertex: the part of the territory where it also does as well as the far ends of its pieces' sides. */
  readonly narrowTerritory?: () => Territory;
  readonly edge?: Edge;
}

export function originsOf(pieces: readonly Piece[]): number[] {
  return [...new Set(pieces.map((piece) => piece.origin))].sort((a, b) => a - b);
}

export function bothOf(territories: readonly Territory[]): Territory {
  return { lines: territories.flatMap((each) => each.lines), curves: territories.flatMap((each) => each.curves) };
}
