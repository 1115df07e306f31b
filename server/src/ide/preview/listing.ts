// What stands above and below the rows of a result, in the wording that the user chose.
import { cached } from '../../algebra/lazy';
import { Memo } from '../../algebra/memo';
import type { FunctionResult, MapResult, PlainResult } from '../../language';
import type { Presentable } from '../../language/presentation';
import type { RowsOverview, Wording } from '../../protocol';
import {
  formatNumber,
  formatTitle,
  listingOf,
  MapView,
  presented,
  roundingNote,
  type Tabulated,
  type Listing,
} from '../../render';
import { hasContact } from '../../render/plot';
import { sourceOf } from './related';

export const DIGITS = 6;

/** A result that the settings round stays rounded. */
export function worded<R extends Presentable>(result: R, { isByRegion, isDecimal }: Wording): R {
  return presented(result, {
    rows: isByRegion,
    digits: result.presentation?.digits ?? (isDecimal ? DIGITS : undefined),
  });
}

const viewsOf = cached<PlainResult, Memo<string, Listing | MapView>>(() => new Memo(4));

/** One for each result and wording, so that a named constant keeps its name from page to page. */
export function rowsViewOf(result: FunctionResult | MapResult, wording: Wording): Listing | MapView {
  return viewsOf(result).get(`${wording.isByRegion} ${wording.isDecimal}`, () => {
    const shown = worded(result, wording);
    return shown.kind === 'map' ? new MapView(shown, 'latex') : listingOf(shown, 'latex');
  });
}

export function isShort(view: Listing | MapView): boolean {
  return view instanceof MapView ? view.shown !== view.table.rows : view.isShort;
}

export function listing(result: PlainResult, wording: Wording): RowsOverview {
  const note = roundingNote(worded(result, wording));
  const remarkOf = (...sentences: string[]): string | undefined =>
    [...sentences, ...(note ? [`Numbers are ${note}.`] : [])].join(' ') || undefined;
  const hasExactForm = !roundingNote(result);
  if (result.kind === 'number' || result.kind === 'set') {
    return { remark: remarkOf(), equations: [], rowCount: 1, hasShortForm: false, hasExactForm };
  }
  const view = rowsViewOf(result, wording);
  const common = {
    title: view.length ? `${view.heading} ${note ? '\\approx' : '='}` : `${view.heading} = ${view.elsewhere}`,
    rowCount: view.length,
    hasShortForm: isShort(rowsViewOf(result, { ...wording, isByRegion: false })),
    hasExactForm,
  };
  const { equations, remarks } = footOf(view);
  if (result.kind === 'map') return { ...common, equations, remark: remarkOf(...remarks) };
  const everywhere = (): string =>
    `The value is ${formatNumber(result.function.table().elsewhere, 'unicode')} everywhere.`;
  return {
    ...common,
    equations,
    remark: remarkOf(...(view.length ? remarks : [everywhere()])),
    contact: hasContact(result.function)
      ? [result, sourceOf(result)].map((each) => formatTitle(each.derivation, 'latex')).join(' = ')
      : undefined,
  };
}

/** What stands below the rows: equations in LaTeX, and sentences. */
export function footOf(view: Listing | MapView): { equations: string[]; remarks: string[] } {
  if (view instanceof MapView)
    return { equations: [], remarks: [...(view.elsewhere && view.length ? ['∅ elsewhere.'] : []), ...view.notes] };
  const remarks = [
    ...(view.elsewhere ? [`${view.elsewhere.startsWith('-') ? '−' : '+'}∞ elsewhere.`] : []),
    ...(view.mayOverlap ? ['Where pieces meet, the least value counts.'] : []),
  ];
  return { equations: [...view.summands.map(casesOf), ...view.limits()], remarks };
}

/** h(t), of a short form h(x) + h(y). */
function casesOf(summand: Tabulated): string {
  const { heading, elsewhere } = summand;
  const rows = summand.rows();
  if (rows.length === 1 && !elsewhere) return `${heading} = ${rows[0].formula}`;
  const lines = rows.map(({ formula, where }) => `${formula} & \\text{if } ${where}`);
  if (elsewhere) lines.push(`${elsewhere} & \\text{elsewhere}`);
  return `${heading} = \\begin{cases} ${lines.join(' \\\\ ')} \\end{cases}`;
}
