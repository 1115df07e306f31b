// The vertices, edges and pieces that give a row, in words.
import { cached } from '../../algebra/lazy';
import type { Dimension } from '../../convex/bivariate/piece';
import type { LineSiteReference, RegionSite } from '../../convex/function/result';
import { isInfinite, isSingleton } from '../../convex/univariate';
import { intervalCondition } from '../../convex/univariate/real/statements';
import { comparePoints, linearForm, normalOf, type Point } from '../../geometry/point';
import { polyhedronCondition } from '../../geometry/condition';
import type { Presentation } from '../../language/presentation';
import type { FunctionResult } from '../../language/result';
import { Printer } from './printer';
import { formatSet } from './set';

const MOST_LISTED = 4;
const PLURALS = [
  ['vertex ', 'vertices '],
  ['edge ', 'edges '],
  ['point ', 'points '],
  ['interval ', 'intervals '],
];

export interface SiteWording {
  readonly printer: Printer;
  /** Whether a site may be given by a condition, such as x = 0. Otherwise it is "point 0". */
  readonly usesVariables: boolean;
}

/** Beside a row of a Moreau envelope of y, "y = 0" would use y for two things. */
export const siteWording = cached(({ variables, sourceVariables, presentation }: FunctionResult): SiteWording => ({
  printer: Printer.inline(sourceVariables, 'unicode', [], presentation),
  usesVariables: !sourceVariables.some((name) => variables.includes(name)),
}));

/** "edge (0, 0)–(1, 1) of piece 2", as plain text in the variables of the function that has the site. */
export function formatSite(
  site: RegionSite,
  variables: readonly string[],
  namesPieces = true,
  presentation?: Presentation,
): string {
  const printer = presentation ? Printer.inline(variables, 'unicode', [], presentation) : printerFor(variables);
  return formatSites([site], { printer, usesVariables: true }, namesPieces);
}

/** The first few in words, and how many more there are. What they share is said once: "vertices … of piece 2". */
export function formatSites(sites: readonly RegionSite[], wording: SiteWording, namesPieces = true): string {
  const { printer } = wording;
  const pieces = sites.map(({ origins }) => (namesPieces ? pieceWords(origins, printer.dimension) : ''));
  const shared = pieces.every((words) => words === pieces[0]) ? (pieces[0] ?? '') : undefined;
  const items = [...new Set(sites.map((site, k) => wordsIn(wording)(site) + (shared === undefined ? pieces[k] : '')))];
  const plural = items.length > 1 && PLURALS.find(([one]) => items.every((item) => item.startsWith(one)));
  const words = plural ? plural[1] + listed(items.map((item) => item.slice(plural[0].length))) : listed(items);
  return words + (shared ?? '');
}

/** A site of an envelope's function is named in several rows. */
const wordsIn = cached((wording: SiteWording) => cached((site: RegionSite) => shapeWords(site, wording)));

function pieceWords(origins: readonly number[], dimension: Dimension): string {
  if (!origins.length) return '';
  const pieces = `piece${origins.length > 1 ? 's' : ''} ${listed(origins.map((k) => `${k + 1}`))}`;
  return dimension === 1 ? ` (${pieces})` : ` of ${pieces}`;
}

const printerFor = cached((variables: readonly string[]) => Printer.inline(variables, 'unicode'));

function listed(items: readonly string[]): string {
  if (items.length < 2) return items[0] ?? '';
  if (items.length <= MOST_LISTED) return `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
  return `${items.slice(0, MOST_LISTED - 1).join(', ')} and ${items.length - MOST_LISTED + 1} more`;
}

function lineWords({ ends }: LineSiteReference, { printer, usesVariables }: SiteWording): string {
  if (isSingleton(ends)) return `${usesVariables ? `${printer.variables[0]} =` : 'point'} ${printer.number(ends.low)}`;
  if (isInfinite(ends.low) && isInfinite(ends.high)) return 'interior';
  const where = intervalCondition(ends);
  return usesVariables ? printer.condition(where) : `interval ${formatSet({ where, dimension: 1 }, printer)}`;
}

function shapeWords(site: RegionSite, wording: SiteWording): string {
  if ('ends' in site) return lineWords(site, wording);
  const [{ shape }, { printer, usesVariables }] = [site, wording];
  const at = (point: Point): string => printer.point(point);
  if (shape.dimension === 2) return 'interior';
  if (shape.dimension < 1) return `vertex ${at(shape.vertices[0])}`;
  const ends = shape.vertices.sort(comparePoints).map(at);
  if (ends.length === 2) return `edge ${ends.join('–')}`;
  if (!ends.length && usesVariables) return `line ${printer.condition(polyhedronCondition(shape))}`;
  const along = at(normalOf(linearForm(shape.rays[0]).primitive()));
  return ends.length ? `ray from ${ends[0]} along ${along}` : `line through ${at(shape.anchors[0])} along ${along}`;
}
