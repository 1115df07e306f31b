// Which sites of a function each row of its conjugate and of its envelope comes from.
import type { Real } from '../../../algebra/real';
import type { LineSiteReference } from '../../function/result';
import { asAffine } from '../curves/quadratic';
import { lastSlope, touchedBy, type Hull } from '../hull';
import { compare, isInfinite, type Extended } from '../numbers';
import { endsOf, type Univariate } from '../piecewise';
import type { LineCell, Provenance } from './rows';
import type { SiteIndex } from './sites';

/** For each piece of a conjugate, the first part of the hull that gives it. One more entry closes the last. */
export function firstParts(hull: Hull<Real>, conjugate: Univariate<Real>): Int32Array {
  const first = new Int32Array(conjugate.pieces.length + 1).fill(hull.parts.length);
  let piece = isInfinite(conjugate.pieces[0]) ? 1 : 0;
  first[piece] = 0;
  hull.parts.forEach(({ from }, k) => {
    const to = lastSlope(hull, k);
    if (from !== to && to === conjugate.breakpoints.at(piece)?.x) first[++piece] = k + 1;
  });
  return first;
}

/** The sites of the parts from `first` to before `end` that have more than one slope. */
export function sitesOfParts(hull: Hull<Real>, first: number, end: number, index: SiteIndex): LineSiteReference[] {
  let found: LineSiteReference[] | undefined;
  for (let k = first; k < end; k++) {
    if (hull.parts[k].from === lastSlope(hull, k)) continue;
    const sites = sitesOfPart(hull, k, index);
    found = found ? found.concat(sites) : sites;
  }
  return found ?? [];
}

export function sitesOfPart(hull: Hull<Real>, part: number, index: SiteIndex): LineSiteReference[] {
  const { site } = hull.parts[part];
  if (site.kind === 'vertex') return site.index < 0 ? index.piece(0) : index.vertex(site.index);
  const all = index.piece(site.index);
  return all.length < 2 ? all : index.pieceBetween(site.index, ...touchedBy(hull, part));
}

/**
 * A cell of the envelope of f is a part of a piece of f, or else it bridges the sites at its ends. As in the plane, an
 * affine cell with an end counts as a bridge unless f is convex.
 */
export function envelopeProvenance(
  f: () => Univariate<Real>,
  index: () => SiteIndex,
  isConvex: () => boolean,
): Required<Provenance> {
  const sitesAt = (x: Extended<Real>): LineSiteReference[] => {
    if (isInfinite(x)) return [];
    const { index: k, isBreakpoint } = index().locate(x);
    return isBreakpoint ? index().vertex(k) : index().pieceBetween(k, x, x).slice(0, 1);
  };
  const pieceUnder = ({ curve, low, high }: LineCell): number | undefined => {
    const start = index().locate(low);
    const first = start.index + Number(start.isBreakpoint);
    const piece = f().pieces[first];
    const isPart = !isInfinite(piece) && piece.isIdentical(curve) && compare(high, endsOf(f(), first).high) <= 0;
    return isPart && (!asAffine(curve) || (isInfinite(low) && isInfinite(high)) || isConvex()) ? first : undefined;
  };
  return {
    patch: (cell) => (cell.low === cell.high || pieceUnder(cell) !== undefined ? 'contact' : 'flat'),
    sites: (cell) => {
      const { low, high } = cell;
      if (low === high) return sitesAt(low);
      const piece = pieceUnder(cell);
      return piece === undefined ? sitesAt(low).concat(sitesAt(high)) : index().pieceBetween(piece, low, high);
    },
  };
}
