import type { Polyhedron } from '../../geometry/polyhedron';
import { hullOfSets } from '../../geometry/union';
import { lineOf, seamsOf, type Line } from '../../geometry/seams';
import { isPlainlyConvex } from './convexity';
import { lazy } from '../../algebra/lazy';
import type { Piece, Piecewise } from './piece';
import { recessionOf, withVertices } from './recession';
import { edgeSites } from './sites/edge';
import { faceSites } from './sites/face';
import type { Site } from './sites/site';
import { vertexSites } from './sites/vertex';

/** The facts about a function that all operations start from. Each takes about linear time, when first asked for. */
export class Analysis {
  constructor(readonly given: Piecewise) {}

  /** The given pieces, cut where needed so that each has a vertex: a half-plane, say, becomes two quadrants. */
  readonly pieces = lazy((): Piece[] => this.given.pieces.flatMap(withVertices));

  readonly recession = lazy(() => recessionOf(this.pieces()));

  readonly isConvex = lazy((): boolean => isPlainlyConvex(this.pieces(), this.seams()));

  readonly sites = lazy((): Site[] => [
    ...vertexSites(this.pieces()),
    ...edgeSites(this.seams()),
    ...faceSites(this.pieces()),
  ]);

  /** The line that holds the whole domain, if one does. */
  readonly carrier = lazy((): Line | undefined => {
    const domains = this.pieces().map((piece) => piece.domain);
    if (domains.some((domain) => domain.dimension === 2)) return undefined;
    const form = hullOfSets(domains).equations.at(-1)?.asRational();
    return form && lineOf(form);
  });

  private readonly seams = lazy(() => seamsOf(this.pieces(), (piece) => piece.domain));

  /** The domain of the conjugate. */
  get slopes(): Polyhedron {
    return this.recession().slopes;
  }
}
