import type { Choice, Layers, Overview, View } from '../../server/src/protocol';
import { html, press, toggle } from './dom';
import { iconButton } from './icons';
import type { State } from './state';
import { STEPS, viewOf } from './subject';
import { Tabs } from './tabs';
import { ViewChooser } from './view-chooser';

const LAYER_NAMES: Readonly<Record<keyof Layers, readonly [name: string, title: string]>> = {
  labels: ['Labels', 'Number the regions'],
  levels: ['Level lines', 'Draw the curves on which the value is constant'],
  parabola: ['Parabola', 'Draw the parabola on which the gradients of a rational piece lie'],
  gap: ['Gap', 'Shade the gap between the function and its envelope, and mark where it is greatest'],
};

export interface ToolbarActions {
  change(change: Partial<State>): void;
  choose(choice: Choice): void;
  export(): void;
}

/** The controls above the figures. They are made once and updated in place, so the focus stays where it is. */
export class Toolbar {
  readonly element: HTMLElement;
  private choices: readonly Choice[] = [];
  private readonly chooser = html('select', { 'aria-label': 'Function' });
  private readonly piece = html('input', { type: 'number', min: 1 });
  private readonly pieceCount = html('span');
  private readonly pieceField = html('label', { class: 'field' }, 'Piece', this.piece, this.pieceCount);
  private readonly explanation = html('p', { class: 'explanation' });
  private readonly views: ViewChooser;
  private readonly steps: Tabs;
  private readonly pin: HTMLButtonElement;
  private readonly exporter: HTMLButtonElement;
  private readonly solid: HTMLButtonElement;
  private readonly layers: readonly (readonly [keyof Layers, HTMLButtonElement])[];

  constructor(
    private readonly state: Readonly<State>,
    { change, choose, export: onExport }: ToolbarActions,
  ) {
    this.views = new ViewChooser(state, change);
    const stepNames = STEPS.map(({ name, explanation }, k) => [`${k + 1}. ${name}`, explanation] as const);
    this.steps = new Tabs('Step', stepNames, (step) => change({ step }));
    this.pin = iconButton('pin', 'Pin: do not follow the cursor', () => change({ isPinned: !state.isPinned }));
    this.exporter = iconButton('export', 'Export…', onExport);
    this.solid = toggle(['3D', 'Show the graph as a surface'], () => change({ is3D: !state.is3D }));
    this.layers = (Object.keys(LAYER_NAMES) as (keyof Layers)[]).map((layer) => [
      layer,
      toggle(LAYER_NAMES[layer], () => change({ layers: { ...state.layers, [layer]: !state.layers[layer] } })),
    ]);
    this.chooser.addEventListener('change', () => choose(this.choices[this.chooser.selectedIndex]));
    this.piece.addEventListener('change', () => {
      const number = Math.min(Number(this.piece.max), Math.round(Number(this.piece.value)));
      change({ piece: Math.max(1, number) - 1 });
    });
    const actions = html('div', { class: 'actions' }, this.pin, this.exporter);
    const toggles = html('div', { class: 'toggles' }, ...this.layers.map(([, element]) => element), this.solid);
    this.element = html(
      'header',
      {},
      html('div', { class: 'strip first' }, this.views.element, actions),
      html('div', { class: 'strip options' }, this.chooser, this.views.fields, this.pieceField, toggles),
      html('div', { class: 'strip steps' }, this.steps.element, this.explanation),
    );
  }

  setChoices(choices: readonly Choice[], views: readonly View[]): void {
    this.views.setViews(views);
    const { choice } = this.state;
    const isListed = choices.some(({ expression }) => expression === choice?.expression);
    const listed = choice && !isListed ? [...choices, choice] : choices;
    if (JSON.stringify(listed) !== JSON.stringify(this.choices)) {
      this.chooser.replaceChildren(...listed.map(({ expression }) => html('option', {}, expression)));
    }
    this.choices = listed;
    this.chooser.selectedIndex = listed.findIndex(({ expression }) => expression === choice?.expression);
  }

  update(overview: Overview | undefined): void {
    const { state } = this;
    const view = viewOf(state);
    const is3D = state.is3D && !!overview?.hasSurface;
    const step = view === 'steps' ? STEPS[state.step] : undefined;
    this.element.hidden = !state.choice;
    this.views.update(overview?.hasViews ?? true);
    this.steps.update(state.step, true);
    this.element.classList.toggle('has-steps', !!step);
    this.explanation.textContent = step?.explanation ?? '';
    if (overview) this.updatePiece(overview.pieceCount);
    this.pieceField.hidden = !step?.isOfOnePiece || Number(this.piece.max) < 2;
    this.exporter.disabled = !overview?.expression;
    press(this.pin, state.isPinned);
    press(this.solid, state.is3D);
    this.solid.hidden = !overview?.hasSurface;
    const hasRegions = overview?.kind === 'function' || overview?.kind === 'map';
    const applies = {
      labels: hasRegions,
      levels: overview?.hasSurface,
      parabola: overview?.hasParabola,
      gap: overview?.hasGap,
    };
    for (const [layer, element] of this.layers) {
      press(element, state.layers[layer]);
      element.hidden = is3D || !applies[layer];
    }
  }

  private updatePiece(count: number): void {
    this.piece.max = `${count}`;
    this.piece.value = `${Math.min(count, this.state.piece + 1)}`;
    this.pieceCount.textContent = `of ${count}`;
  }
}
