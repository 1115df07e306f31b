// One parameter's field and slider. Both only make wishes: the server says what the value then is.
import type { Slider, Stop } from '../../../server/src/protocol';
import { html } from '../dom';
import { formula } from '../formula';
import { restAfter, restNear, restsOn, trackOf, type Rest, type Track } from './track';

const KEY_STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['PageDown', -10],
  ['PageUp', 10],
]);

export class SliderView {
  readonly element: HTMLElement;
  private readonly field: HTMLInputElement;
  private readonly range: HTMLInputElement;
  private readonly ticks = html('div', { class: 'borders', 'aria-hidden': 'true' });
  private readonly ends = [html('span', { class: 'end' }), html('span', { class: 'end' })];
  private track: Track;
  private borders: readonly Stop[] = [];
  private isHeld = false;
  /** Whether the field holds text that has not been entered yet. */
  private isTyping = false;
  /** A typed value may be of quite another size, so the track is fitted to it anew. */
  private wasTyped = false;

  constructor(
    private slider: Slider,
    private readonly wish: (text: string) => void,
  ) {
    const { name, label, spoken } = slider;
    this.track = trackOf(slider);
    const field = (this.field = html('input', {
      type: 'text',
      spellcheck: 'false',
      'aria-label': `Value of ${spoken}`,
    }));
    const range = (this.range = html('input', { type: 'range', step: 'any', 'aria-label': spoken }));
    this.element = html(
      'div',
      { class: 'slider', 'data-parameter': name },
      html('span', { class: 'name', 'aria-hidden': 'true' }, formula(`${label} =`, { isCompact: true })),
      field,
      this.ends[0],
      html('div', { class: 'track' }, this.ticks, range),
      this.ends[1],
    );
    field.addEventListener('input', () => (this.isTyping = true));
    field.addEventListener('blur', () => (this.isTyping = false));
    field.addEventListener('change', () => {
      [this.isTyping, this.wasTyped] = [false, true];
      wish(field.value.trim() || this.slider.defaultText);
    });
    range.addEventListener('input', () =>
      this.moveTo(restNear(range.valueAsNumber, this.track, this.rests, this.borders)),
    );
    range.addEventListener('keydown', (event) => this.keyed(event));
    range.addEventListener('pointerdown', () => (this.isHeld = true));
    for (const type of ['pointerup', 'pointercancel', 'blur']) {
      range.addEventListener(type, () => {
        this.isHeld = false;
        this.draw();
      });
    }
  }

  show(slider: Slider): void {
    if (this.wasTyped) this.track = trackOf(slider);
    [this.slider, this.wasTyped] = [slider, false];
    this.draw();
  }

  showBorders(borders: readonly Stop[]): void {
    this.borders = borders;
    this.draw();
  }

  private get rests(): Rest[] {
    return restsOn(this.track, this.slider.ranges, this.borders);
  }

  private keyed(event: KeyboardEvent): void {
    const { key } = event;
    const count = KEY_STEPS.get(key);
    if (event.ctrlKey || event.metaKey || event.altKey || (!count && key !== 'Home' && key !== 'End')) return;
    event.preventDefault();
    const { rests } = this;
    this.moveTo(count ? restAfter(this.slider.at, count, rests, this.borders) : rests.at(key === 'Home' ? 0 : -1));
  }

  private moveTo(rest: Rest | undefined): void {
    const isNew = rest && rest.at !== this.slider.at;
    this.slider = { ...this.slider, ...rest };
    this.draw();
    if (isNew) this.wish(rest.text);
  }

  /** The track never changes under the pointer. */
  private draw(): void {
    const { slider, range } = this;
    if (!this.isHeld) this.track = trackOf(slider, this.track);
    const { from, to } = this.track;
    Object.assign(range, { min: `${from}`, max: `${to}`, value: `${slider.at}`, disabled: from >= to });
    const isOnBorder = this.borders.some(({ at }) => at === slider.at);
    range.setAttribute('aria-valuetext', isOnBorder ? `${slider.text}, on a border between cases` : slider.text);
    if (!this.isTyping) this.field.value = slider.text;
    const [low, high] = [slider.ranges.at(0)?.low, slider.ranges.at(-1)?.high];
    this.ends[0].textContent = `${low ? (low.text ? '[' : '(') : '… '}${rounded(from)}`;
    this.ends[1].textContent = `${rounded(to)}${high ? (high.text ? ']' : ')') : ' …'}`;
    const ticks = this.borders.flatMap(({ at }) => {
      const tick = html('span');
      tick.style.left = `${(100 * (at - from)) / (to - from)}%`;
      return from <= at && at <= to ? tick : [];
    });
    this.ticks.replaceChildren(...ticks);
  }
}

function rounded(value: number): string {
  return `${Number(value.toPrecision(3))}`.replace(/^-/, '−');
}
