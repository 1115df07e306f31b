import { cached } from '../../../algebra/lazy';
import { RationalFunction } from '../../../algebra/rational-function';
import { minus, ORIGIN, type Point } from '../../../geometry/point';
import { boxAround, BoxTree, type Box } from '../../../geometry/polygon/boxes';
import { Polyhedron } from '../../../geometry/polyhedron';
import type { Piecewise } from '../piece';
import { cellOn, restricted, valueOf, type FormulaCell } from './cell';
import { boundaryValue, doubleZero, poleVertices } from './closure';
import { FormulaError } from './failure';

/** The arguments of a call, on a region where each has one formula. */
export interface Arguments {
  readonly x: RationalFunction;
  readonly y: RationalFunction;
  readonly region: Polyhedron;
}

export interface PulledBack {
  /** Of the region's dimension. They overlap where the pieces do. */
  readonly cells: FormulaCell[];
  /** Thinner parts of the region, on which a piece has a value that the cells may not show. */
  readonly seams: Polyhedron[];
}

interface Prepared {
  readonly cells: readonly FormulaCell[];
  readonly tree: BoxTree;
}

/** The pieces of callee(x, y) in a region. */
export function pullBack(callee: Piecewise, { x, y, region }: Arguments): PulledBack {
  const { cells: pieces, tree } = prepare(callee);
  const curved = [x, y].find((argument) => !argument.isPolynomial || argument.degree > 1);
  if (curved) {
    const whole = pieces.find(({ domain }) => domain.dimension === callee.dimension && !domain.inequalities.length);
    if (!whole || pieces.length > 1) throw new FormulaError({ kind: 'nonaffine-argument', formula: curved });
    return { cells: [{ value: whole.value.compose(x, y), domain: region }], seams: [] };
  }
  const isIdentity = x.equals(RationalFunction.X) && y.equals(RationalFunction.Y);
  const met = tree.near(imageBox({ x, y, region })).flatMap((index): FormulaCell[] => {
    const { value, domain } = pieces[index];
    if (isIdentity) return cellOn(value, domain.intersect(region));
    const preimage = Polyhedron.of(domain.constraints.map((form) => form.compose(x.numerator, y.numerator)));
    const part = preimage.intersect(region);
    if (part.isEmpty || value.denominator.compose(x.numerator, y.numerator).isZero()) return [];
    return cellOn(value.compose(x, y), part);
  });
  const cells = met.filter(({ domain }) => domain.dimension === region.dimension);
  const thin = met.filter(({ domain }) => domain.dimension < region.dimension);
  if (!thin.length) return { cells, seams: [] };
  const cellTree = new BoxTree(cells.map((cell) => cell.domain));
  const isShown = (seam: FormulaCell): boolean =>
    cellTree.near(boxAround(seam.domain)).some((k) => continues(cells[k], seam));
  return { cells, seams: thin.filter((seam) => !isShown(seam)).map((seam) => seam.domain) };
}

function continues(cell: FormulaCell, seam: FormulaCell): boolean {
  return (
    cell.domain.constraints.every((form) => !seam.domain.reaches(form, -1)) &&
    !!restricted(cell.value, seam.domain)?.equals(seam.value)
  );
}

/** Each 0/0 point becomes a piece of its own, since a part of a piece may have a greater least limit there. */
const prepare = cached((callee: Piecewise): Prepared => {
  const cells = callee.pieces.flatMap((piece): FormulaCell[] => [
    { value: valueOf(piece), domain: piece.domain },
    ...[...poleVertices(piece), doubleZero(piece)].flatMap((point) => {
      const limit = point && boundaryValue(piece, point);
      return limit ? [{ value: RationalFunction.constant(limit), domain: Polyhedron.point(point) }] : [];
    }),
  ]);
  return { cells, tree: new BoxTree(cells.map((cell) => cell.domain)) };
});

function imageBox({ x, y, region }: Arguments): Box {
  const image = (point: Point): Point => ({ x: x.numerator.at(point.x, point.y), y: y.numerator.at(point.x, point.y) });
  const rays = region.rays.map((ray) => minus(image(ray), image(ORIGIN)));
  return boxAround({ anchors: region.anchors.map(image), rays });
}
