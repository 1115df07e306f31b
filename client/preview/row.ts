import type { Row } from '../../server/src/protocol';
import { button, html } from './dom';
import { fitFormulas, formula } from './formula';
import type { Surroundings } from './showing';

const FIRST_CLAUSES = 12;
const FURTHER_CLAUSES = 200;

export function rowElement(row: Row, index: number, surroundings: Surroundings): HTMLElement {
  const rows = [index];
  const sites = row.sites.map(({ site, description }) => {
    const attributes = { class: 'site', 'data-site': site, tabindex: -1, title: 'Show in the source' };
    const element = button(attributes, () => surroundings.open({ site }), description);
    onHover(
      element,
      () => surroundings.point({ rows, site }),
      () => surroundings.point({ rows }),
    );
    return element;
  });
  const listed = sites.flatMap((site, k) => [k ? ', ' : ' ', site]);
  const more = row.unlistedSites ? ` and ${row.unlistedSites} more` : undefined;
  const element = html(
    'div',
    { class: 'row', role: 'listitem', 'data-row': index, 'aria-posinset': index + 1, tabindex: -1 },
    row.colour && swatch(row.colour, index),
    html(
      'div',
      { class: 'statement' },
      formula(row.formula, { className: 'value' }),
      row.where.length ? condition(row.where) : undefined,
      sites.length ? html('span', { class: 'sites' }, row.lead, ...listed, more) : undefined,
    ),
  );
  if (!row.colour) return element;
  element.addEventListener(
    'dblclick',
    ({ target }) => target instanceof HTMLButtonElement || surroundings.zoomTo(index),
  );
  // A double click would also select a word of the formula.
  element.addEventListener('mousedown', (event) => event.detail === 2 && event.preventDefault());
  element.addEventListener('focusin', () => surroundings.point({ rows }));
  element.addEventListener('focusout', () => surroundings.point(undefined));
  onHover(
    element,
    () => surroundings.point({ rows }),
    () => surroundings.point(undefined),
  );
  return element;
}

/** Only once the pointer moves: a row that the keyboard scrolls under it must leave the highlight where it is. */
function onHover(element: HTMLElement, enter: () => void, leave: () => void): void {
  let isOver = false;
  // While capturing, a row hears before the sites in it.
  element.addEventListener(
    'pointermove',
    () => {
      if (!isOver) enter();
      isOver = true;
    },
    { capture: true },
  );
  element.addEventListener('pointerleave', () => {
    if (isOver) leave();
    isOver = false;
  });
}

/** The inside of a polygon may have thousands of clauses, which are typeset only on request. */
function condition(clauses: readonly string[]): HTMLElement {
  const more = button({ class: 'more', tabindex: -1 }, () => {
    extend(FURTHER_CLAUSES);
    fitFormulas(element);
  });
  const element = html('span', { class: 'where' }, html('span', { class: 'word' }, 'if'), more);
  let shown = 0;
  function extend(count: number): void {
    more.before(...clauses.slice(shown, (shown += count)).map((clause) => formula(clause, { isCompact: true })));
    more.textContent = `… ${(clauses.length - shown).toLocaleString('en')} more`;
    if (shown >= clauses.length) more.remove();
  }
  extend(FIRST_CLAUSES);
  return element;
}

/** The number says what the colour says. */
function swatch(colour: string, index: number): HTMLElement {
  const element = html(
    'span',
    { class: 'swatch', title: 'Double-click the row, or press Z, to zoom to this region' },
    `${index + 1}`,
  );
  element.style.setProperty('--colour', colour);
  return element;
}
