// Which sites of a function each row of its conjugate and of its envelope comes from.
import type { Real } from '../../../algebra/real';
import type { LineSiteReference } from '../../function/result';
import { lastSlope, touchedBy, type Hull } from '../hull';
import { compare, isInfinite, type Extended } from '../numbers';
import { endsOf, locate, type Univariate } from '../piecewise';
import type { Cell, Provenance } from './rows';
import type { SiteIndex } from './sites';

/** For each piece of a conjugate that has more than one point, the sites at which the supremum is attained. */
export function conjugateSites(hull: Hull<Real>, conjugate: Univariate<Real>, index: SiteIndex): LineSiteReference[][] {
  const found = new Array<LineSiteReference[]>(conjugate.pieces.length).fill([]);
  let piece = isInfinite(conjugate.pieces[0]) ? 1 : 0;
  for (const [k, { from }] of hull.parts.entries()) {
    const to = lastSlope(hull, k);
    if (from === to) continue;
    const sites = sitesOfPart(hull, k, index);
    found[piece] = found[piece].length ? found[piece].concat(sites) : sites;
    if (to === conjugate.breakpoints.at(piece)?.x) piece++;
  }
  return found;
}

export function sitesOfPart(hull: Hull<Real>, part: number, index: SiteIndex): LineSiteReference[] {
  const { site } = hull.parts[part];
  if (site.kind === 'arc' && index.piece(site.index).length < 2) return index.piece(site.index);
  if (site.kind === 'arc') return index.pieceBetween(site.index, ...touchedBy(hull, part));
  return site.index < 0 ? index.piece(0) : index.vertex(site.index);
}

/** A cell of the envelope of f is a part of a piece of f, or else it bridges the sites at its ends. */
export function envelopeProvenance(f: Univariate<Real>, index: SiteIndex, { curve, low, high }: Cell): Provenance {
  const start = locate(f, low);
  const sitesAt = (x: Extended<Real>, { index: k, isBreakpoint } = locate(f, x)): LineSiteReference[] =>
    isInfinite(x) ? [] : isBreakpoint ? index.vertex(k) : index.pieceBetween(k, x, x).slice(0, 1);
  if (low === high) return { patch: 'contact', sites: sitesAt(low, start) };
  const first = start.index + Number(start.isBreakpoint);
  const piece = f.pieces[first];
  if (!isInfinite(piece) && piece.isIdentical(curve) && compare(high, endsOf(f, first).high) <= 0) {
    return { patch: 'contact', sites: index.pieceBetween(first, low, high) };
  }
  return { patch: 'flat', sites: [...sitesAt(low, start), ...sitesAt(high)] };
}
