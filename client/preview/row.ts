import type { Row } from '../../server/src/protocol';
import { button, html } from './dom';
import { formula } from './formula';
import type { Surroundings } from './showing';

export function rowElement(row: Row, index: number, surroundings: Surroundings): HTMLElement {
  const rows = [index];
  const sites = row.sites.map(({ site, description }) => {
    const attributes = { class: 'site', 'data-site': site, tabindex: -1, title: 'Show in the source' };
    const element = button(attributes, () => surroundings.open({ site }), description);
    element.addEventListener('pointerenter', () => surroundings.point({ rows, site }));
    element.addEventListener('pointerleave', () => surroundings.point({ rows }));
    return element;
  });
  const listed = sites.flatMap((site, k) => [k ? ', ' : ' ', site]);
  const more = row.unlistedSites ? ` and ${row.unlistedSites} more` : undefined;
  const clauses = row.where.map((clause) => formula(clause));
  const element = html(
    'div',
    { class: 'row', role: 'listitem', 'data-row': index, 'aria-posinset': index + 1, tabindex: -1 },
    row.colour && swatch(row.colour, index),
    html(
      'div',
      { class: 'statement' },
      formula(row.formula, { className: 'value' }),
      clauses.length ? html('span', { class: 'where' }, html('span', { class: 'word' }, 'if'), ...clauses) : undefined,
      sites.length ? html('span', { class: 'sites' }, row.lead, ...listed, more) : undefined,
    ),
  );
  for (const type of ['pointerenter', 'focusin']) element.addEventListener(type, () => surroundings.point({ rows }));
  for (const type of ['pointerleave', 'focusout']) element.addEventListener(type, () => surroundings.point(undefined));
  return element;
}

/** The number says what the colour says. */
function swatch(colour: string, index: number): HTMLElement {
  const element = html('span', { class: 'swatch' }, `${index + 1}`);
  element.style.setProperty('--colour', colour);
  return element;
}
