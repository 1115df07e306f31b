// The colours of regions.
import { cached } from '../../algebra/lazy';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Table } from '../../convex/function/result';
import { polynomialsOf } from '../../numeric/conditions';
import { pixelsOf } from '../../numeric/polyline';
import type { Bounds } from '../../numeric/shape';
import { evaluate } from '../../numeric/bivariate';
import { approximatePolynomial } from '../../numeric/localise';
import { borderOf, regionShape } from './region-shape';
import { tableView } from './view';
import { boundsOf } from '../../numeric/viewport';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness, with grey for their black. */
// The second blue and the second orange come last, so that small results have neither.
export const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#f0e442', '#8c8c8c', '#d55e00', '#56b4e9'];

/** A colour for each region, the same in every view. Each takes the next that none of its neighbours has. */
export const regionColours = cached((table: Table): readonly string[] => {
  // Intervals come from left to right, so the next colour will do.
  const neighbours = table.dimension === 2 && table.regions.length > PALETTE.length ? earlierNeighbours(table) : [];
  const chosen: number[] = [];
  for (let region = 0; region < table.regions.length; region++) {
    const clashes = PALETTE.map(() => 0);
    for (const neighbour of neighbours[region] ?? []) clashes[chosen[neighbour]]++;
    const fewest = Math.min(...clashes);
    let colour = region % PALETTE.length;
    while (clashes[colour] > fewest) colour = (colour + 3) % PALETTE.length;
    chosen.push(colour);
  }
  return chosen.map((colour) => PALETTE[colour]);
});

/** Regions count as neighbours where they have a curve in common and their bounding boxes touch. */
function earlierNeighbours(table: Table): Set<number>[] {
  const view = tableView(table, { width: 200, height: 200 });
  const boxes = table.regions.map((region) => {
    const { fill, strokes, dots } = regionShape(table, region, view);
    return boundsOf([...[...fill, ...strokes].flatMap(pixelsOf), ...dots]);
  });
  const users = new Map<number, number[]>();
  return table.regions.map((own, region) => {
    const neighbours = new Set<number>();
    const curves = borderOf(table, own)?.curves.map((curve) => RealPolynomial.from(curve));
    for (const polynomial of curves ?? polynomialsOf(own.where)) {
      const fingerprint = Math.fround(
        Math.abs(evaluate(approximatePolynomial(polynomial).coefficients, Math.E, Math.PI)),
      );
      const others = users.get(fingerprint) ?? [];
      for (const other of others) if (other !== region && touch(boxes[region], boxes[other])) neighbours.add(other);
      others.push(region);
      users.set(fingerprint, others);
    }
    return neighbours;
  });
}

/** A region outside the first view has no box, and may touch any other. */
function touch(a: Bounds, b: Bounds): boolean {
  if (a.left > a.right || b.left > b.right) return true;
  return Math.max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) < 0.05;
}
