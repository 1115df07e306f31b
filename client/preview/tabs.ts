import { button, html } from './dom';
import { onKeys } from './keys';

/** One stop for the Tab key. Arrows move the focus and Enter opens, so passing over a tab computes nothing. */
export class Tabs {
  readonly element: HTMLElement;
  private readonly tabs: readonly HTMLButtonElement[];

  constructor(label: string, names: readonly (readonly [name: string, title: string])[], open: (tab: number) => void) {
    this.tabs = names.map(([name, title], k) => {
      const tab = button({ role: 'tab', title }, () => open(k), name);
      onKeys(tab, { arrow: (x, y) => this.tabs.at((k + x + y) % names.length)?.focus() });
      return tab;
    });
    this.element = html('div', { role: 'tablist', 'aria-label': label }, ...this.tabs);
  }

  /** −1 selects none. */
  update(selected: number, isEnabled: boolean): void {
    this.tabs.forEach((tab, k) => {
      tab.setAttribute('aria-selected', `${isEnabled && k === selected}`);
      tab.tabIndex = k === Math.max(0, selected) ? 0 : -1;
      tab.disabled = !isEnabled;
    });
  }
}
