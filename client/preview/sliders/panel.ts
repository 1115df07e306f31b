// The sliders of the parameters that the result uses, the case that they are in, and the buttons that go with them.
import type { Slider, Sliders, Wish } from '../../../server/src/protocol';
import { button, html, press, toggle } from '../dom';
import { formula } from '../formula';
import type { InSymbols } from './in-symbols';
import { SliderView } from './slider';

export interface SliderActions {
  /** There is a wish to take. */
  wished(): void;
  toggleNumbers(): void;
  setDefaults(values: readonly Wish[]): void;
  reset(sliders: readonly Slider[]): void;
}

export class SliderPanel {
  readonly element: HTMLElement;
  sliders: readonly Slider[] = [];
  private views = new Map<string, SliderView>();
  /** The latest of each slider, until it is taken. */
  private readonly wishes = new Map<string, string>();
  private readonly list = html('div', { class: 'list' });
  private readonly place = html('div', { class: 'place', role: 'status' });
  private readonly refusal = html('p', { class: 'refusal', role: 'alert' });
  private readonly reason = html('p', { class: 'reason', role: 'status' });
  private readonly numbers: HTMLButtonElement;
  private readonly whenMoved: readonly HTMLButtonElement[];
  private placeKey = '';

  constructor(private readonly actions: SliderActions) {
    this.numbers = toggle(
      ['Numbers', 'Write the formulas with these values in place of the symbols'],
      actions.toggleNumbers,
    );
    const unsaved = (): Wish[] =>
      this.sliders.flatMap(({ name, text, isUnsaved }) => (isUnsaved ? { name, text } : []));
    this.whenMoved = [
      button(
        { class: 'toggle', title: 'Write these values into the file' },
        () => actions.setDefaults(unsaved()),
        'Set as default',
      ),
      button({ class: 'toggle', title: 'Go back to the defaults' }, () => actions.reset(this.sliders), 'Reset'),
    ];
    const toggles = html('div', { class: 'toggles' }, this.numbers, ...this.whenMoved);
    this.element = html(
      'section',
      { class: 'sliders', 'aria-label': 'Parameters', hidden: '' },
      this.list,
      html('div', { class: 'foot' }, this.place, toggles),
      this.refusal,
      this.reason,
    );
  }

  takeWish(): Wish | undefined {
    const [first] = this.wishes;
    if (!first) return undefined;
    this.wishes.delete(first[0]);
    return { name: first[0], text: first[1] };
  }

  /** A slider stays for as long as its parameter does, and so do a drag and the focus. */
  show({ sliders, refusal }: Sliders): void {
    this.sliders = sliders;
    this.element.hidden = !sliders.length;
    this.refusal.textContent = refusal ?? '';
    if (sliders.map(({ name }) => name).join() !== [...this.views.keys()].join()) {
      this.views = new Map(sliders.map((slider) => [slider.name, this.viewOf(slider)]));
      this.list.replaceChildren(...[...this.views.values()].map(({ element }) => element));
    }
    // One that has moved on meanwhile is not pulled back.
    for (const slider of sliders) if (!this.wishes.has(slider.name)) this.views.get(slider.name)?.show(slider);
    for (const element of this.whenMoved) element.disabled = !sliders.some(({ isUnsaved }) => isUnsaved);
  }

  showCases({ list, place, reason }: InSymbols, isNumeric: boolean): void {
    press(this.numbers, isNumeric || !list);
    this.numbers.disabled = !list;
    if (this.reason.textContent !== (reason ?? '')) this.reason.textContent = reason ?? '';
    const borders = new Map(place?.borders);
    for (const [name, view] of this.views) view.showBorders(borders.get(name) ?? []);
    const when = (place && list?.cases[place.current]?.when) ?? [];
    const words = place && when.length ? `Case ${place.current + 1} of ${list?.cases.length}:` : '';
    // A screen reader hears of it only when it changes.
    if (this.placeKey === words + when.join()) return;
    this.placeKey = words + when.join();
    this.place.replaceChildren(words, ...when.map((clause) => formula(clause, { isCompact: true })));
  }

  private viewOf(slider: Slider): SliderView {
    return new SliderView(slider, (text) => {
      this.wishes.set(slider.name, text);
      this.actions.wished();
    });
  }
}
