// What stands above the rows: their left-hand side, the legend, the count, and the switches for their wording.
import type { RowsOverview, Overview, Wording } from '../../server/src/protocol';
import { html, press, toggle } from './dom';
import { formula } from './formula';
import { contactLegend } from './legend';
import type { Surroundings } from './showing';

const SWITCHES: Readonly<Record<keyof Wording, readonly [name: string, title: string]>> = {
  isByRegion: ['By region', 'Give a row for each region, in place of the short form'],
  isDecimal: ['Decimals', 'Round the constants to decimals'],
};

export class RowHeading {
  readonly element: HTMLElement;
  private readonly words = html('div', { class: 'words' });
  private readonly switches: Readonly<Record<keyof Wording, HTMLButtonElement>>;

  constructor(private readonly surroundings: Surroundings) {
    const switchFor = (key: keyof Wording): HTMLButtonElement =>
      toggle(SWITCHES[key], () => {
        const { wording } = surroundings.state;
        surroundings.change({ wording: { ...wording, [key]: !wording[key] } });
      });
    this.switches = { isByRegion: switchFor('isByRegion'), isDecimal: switchFor('isDecimal') };
    const toggles = html('div', { class: 'toggles' }, ...Object.values(this.switches));
    this.element = html('div', { class: 'heading' }, this.words, toggles);
  }

  show({ expression }: Overview, { title, contact, rowCount, hasShortForm, hasExactForm }: RowsOverview): void {
    const { isByRegion, isDecimal } = this.surroundings.state.wording;
    const isCounted = rowCount > 1 && (isByRegion || !hasShortForm);
    this.words.replaceChildren(
      title ? formula(title) : html('code', {}, expression),
      contactLegend(contact),
      html('span', { class: 'count' }, isCounted ? `${rowCount.toLocaleString('en')} regions` : ''),
    );
    press(this.switches.isByRegion, isByRegion);
    press(this.switches.isDecimal, isDecimal);
    this.switches.isByRegion.hidden = !hasShortForm;
    this.switches.isDecimal.hidden = !hasExactForm;
  }
}
