// The tabs and the menu that choose a view, and the fields for its further arguments.
import type { View, ViewField } from '../../server/src/protocol';
import { html } from './dom';
import type { State } from './state';
import { viewOf } from './subject';
import { Tabs } from './tabs';

const FUNCTION: View = {
  id: 'function',
  label: 'Function',
  description: 'The function itself',
  isTab: true,
  fields: [],
};
const STEPS: View = {
  id: 'steps',
  label: 'Steps',
  description: 'From f to f** in four steps',
  isTab: true,
  fields: [],
};

/** Whether the preview has a view with this id, besides those of the server. */
export function hasView(views: readonly View[], id: string): boolean {
  return [FUNCTION, ...views, STEPS].some((view) => view.id === id);
}

export class ViewChooser {
  readonly element = html('div', { class: 'views' });
  readonly fields = html('div', { class: 'fields' });
  private views: readonly View[] = [];
  private tabs?: Tabs;
  private readonly menu = html('select', { 'aria-label': 'More views' });
  private inputs: (readonly [ViewField, HTMLInputElement])[] = [];

  constructor(
    private readonly state: Readonly<State>,
    private readonly change: (change: Partial<State>) => void,
  ) {
    this.menu.addEventListener('change', () => change({ view: this.menu.value }));
  }

  /** The server's views never change, so only the first list that is not empty counts. */
  setViews(given: readonly View[]): void {
    if (this.tabs || !given.length) return;
    this.views = [FUNCTION, ...given, STEPS];
    const tabs = this.views.filter(({ isTab }) => isTab);
    const names = tabs.map(({ label, description }) => [label, description] as const);
    this.tabs = new Tabs('View', names, (k) => this.change({ view: tabs[k].id }));
    const others = given.filter(({ isTab }) => !isTab);
    this.menu.append(
      html('option', { value: '', disabled: '', hidden: '' }, 'More'),
      ...others.map(({ id, label, description }) => html('option', { value: id, title: description }, label)),
    );
    this.element.append(this.tabs.element, this.menu);
  }

  update(isEnabled: boolean): void {
    const view = this.views.find(({ id }) => id === viewOf(this.state));
    const tab = this.views.filter(({ isTab }) => isTab).findIndex((each) => each === view);
    this.tabs?.update(tab, isEnabled);
    this.menu.value = view && tab < 0 ? view.id : '';
    this.menu.disabled = !isEnabled;
    this.updateFields(isEnabled && view ? view.fields : []);
  }

  /** An input stays for as long as its field does, and so does the focus. */
  private updateFields(fields: readonly ViewField[]): void {
    if (JSON.stringify(fields) !== JSON.stringify(this.inputs.map(([field]) => field))) {
      this.inputs = fields.map((field) => [field, this.inputFor(field)]);
      const labels = this.inputs.map(([{ name }, input]) => html('label', { class: 'field' }, `${name} =`, input));
      this.fields.replaceChildren(...labels);
    }
    for (const [{ name, initial }, input] of this.inputs) {
      if (document.activeElement === input) continue;
      input.value = this.state.arguments[name] ?? initial ?? this.state.choice?.expression ?? '';
    }
  }

  /** An empty field goes back to its first value. */
  private inputFor({ name }: ViewField): HTMLInputElement {
    const input = html('input', { type: 'text', size: 5, spellcheck: 'false' });
    input.addEventListener('change', () => {
      const typed = Object.entries({ ...this.state.arguments, [name]: input.value.trim() });
      this.change({ arguments: Object.fromEntries(typed.filter(([, text]) => text)) });
    });
    return input;
  }
}
