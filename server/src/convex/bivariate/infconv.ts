// The infimal convolution f □ g: at x, the infimum over u of f(u) + g(x − u).
import { groupBy } from '../../algebra/group-by';
import { RationalFunction } from '../../algebra/rational-function';
import { plus } from '../../geometry/point';
import { subtract } from '../../geometry/polygon/boolean';
import { Polyhedron } from '../../geometry/polyhedron';
import { polyhedronOfHull } from '../../geometry/union';
import type { ExactFunction } from '../function/exact-function';
import { isReason, Refusal } from '../function/refusal';
import { add, NO_LIMITS, piecesOfFormula, substitute } from './calculus';
import { pieceOf, type FormulaCell } from './calculus/cell';
import { extremeOfGroups } from './calculus/extreme';
import { ThickPieces } from './calculus/thin';
import { deferred, detached, leastOf, minusInfinity } from './derived';
import { convolvedCells, fallOf } from './infconv-pieces';
import { quadraticPieces, type Piece, type Piecewise } from './piece';
import { withVertices } from './recession';
import type { Builder } from './rules';

/** For convex functions it is (f* + g*)*. For others, each pair of pieces is convolved and the least counts. */
export function infconvOf(f: ExactFunction, g: ExactFunction, build: Builder): ExactFunction {
  return deferred(build, () => {
    const convex = f.isConvex() && g.isConvex() ? conjugateOfSum(f, g, build) : undefined;
    if (convex && convex !== 'minus-infinity') {
      const pieces = convex.pieces();
      return isReason(pieces) ? detached(convex, build) : leastOf(pieces, build);
    }
    const pieces = convolved(f.piecewise(), g.piecewise());
    if (pieces === 'in-part') throw new Refusal({ kind: 'partly-minus-infinity' });
    return pieces === 'throughout' ? minusInfinity(build) : leastOf(pieces, build);
  });
}

/** (f* + g*)*, which is the closed convex envelope of f □ g. */
export function envelopeOfInfconv(f: ExactFunction, g: ExactFunction, build: Builder): ExactFunction {
  const found = conjugateOfSum(f, g, build) ?? convolved(f.piecewise(), g.piecewise());
  if (typeof found === 'string') return minusInfinity(build);
  return 'kind' in found ? found : build.given(found).envelope();
}

/** Undefined where the conjugates, or their sum, are not made of pieces. */
function conjugateOfSum(
  f: ExactFunction,
  g: ExactFunction,
  build: Builder,
): ExactFunction | 'minus-infinity' | undefined {
  const conjugates = [f.conjugate(), g.conjugate()];
  if (conjugates.some((each) => !each.table().regions.length)) return 'minus-infinity';
  const formula = conjugates.map((each) => substitute(each, RationalFunction.X, RationalFunction.Y)).reduce(add);
  const sum = piecesOfFormula(formula, [Polyhedron.PLANE], { origin: 0, limits: NO_LIMITS });
  if ('failure' in sum) return sum.failure.kind === 'empty' ? 'minus-infinity' : undefined;
  return build.given({ dimension: 2, pieces: sum.pieces }).conjugate();
}

/** Or else how much of the result is −∞. */
function convolved(f: Piecewise, g: Piecewise): Piecewise | 'throughout' | 'in-part' {
  const others = quadraticPieces(g);
  const pairs = quadraticPieces(f)
    .flatMap(withVertices)
    .flatMap((first) => others.map((second) => ({ first, second, fall: fallOf(first, second) })));
  if (pairs.some(({ fall }) => fall)) {
    const rest = pairs
      .filter(({ fall }) => fall === 'throughout')
      .map(({ first, second }) => minkowskiSum(first.domain, second.domain))
      .reduce((gaps, hole) => gaps.flatMap((gap) => subtract(gap, hole)), [Polyhedron.PLANE]);
    return rest.length ? 'in-part' : 'throughout';
  }
  return { dimension: 2, pieces: lowest(pairs.map(({ first, second }) => convolvedCells(first, second))) };
}

/** Cuts away what lies above another cell across a straight border. Pieces with one formula get one origin. */
function lowest(groups: readonly FormulaCell[][]): Piece[] {
  const kept: FormulaCell[] = [];
  for (const thickness of [2, 1, 0]) {
    const thicker = new ThickPieces(kept.map((cell) => pieceOf(cell, 0)));
    const candidates = groups.map((cells) =>
      thicker.lower(cells.filter(({ domain }) => domain.dimension === thickness)),
    );
    const filled = candidates.filter((cells) => cells.length);
    for (const cell of extremeOfGroups(filled, -1).cells) kept.push(cell);
  }
  return groupBy(kept, ({ value }) => value.key).flatMap((same, origin) => same.map((cell) => pieceOf(cell, origin)));
}

function minkowskiSum(a: Polyhedron, b: Polyhedron): Polyhedron {
  const anchors = a.anchors.flatMap((first) => b.anchors.map((second) => plus(first, second)));
  return polyhedronOfHull([{ anchors, rays: [...a.rays, ...b.rays] }]);
}
