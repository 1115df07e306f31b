import type { FigureId, Probe, Reading } from '../../server/src/protocol';
import { html } from './dom';
import { fitFormulas, formula } from './formula';
import { oneAtATime } from './one-at-a-time';
import type { Plot, PlotListener } from './plot/plot';
import type { Showing, Surroundings } from './showing';

/** Asks about the point that was moved last, draws the answer in the plots, and reads it out. */
export class Probing implements PlotListener {
  readonly element = html('div', { class: 'readout', role: 'status', 'aria-label': 'Read-out' });
  private showing?: Showing;
  private readonly refresh = oneAtATime(() => this.ask());

  constructor(
    private readonly plots: ReadonlyMap<FigureId, Plot>,
    private readonly surroundings: Surroundings,
  ) {}

  show(showing: Showing): Promise<void> {
    this.showing = showing;
    this.element.hidden = !showing.sheet.figures.some(({ handle }) => handle);
    return this.refresh();
  }

  probed(probe: Probe): void {
    if (!this.showing) return;
    const { place } = this.showing;
    place.probes[probe.figure] = probe;
    place.probed = probe.figure;
    this.surroundings.save();
    void this.refresh();
  }

  moved(): void {
    if (this.showing?.place.probed) void this.refresh();
  }

  dismissed(): void {
    if (!this.showing) return;
    this.showing.place.probed = undefined;
    this.surroundings.save();
    void this.refresh();
  }

  private async ask(): Promise<void> {
    if (!this.showing) return;
    const { inquiry, place } = this.showing;
    const probe = place.probed && this.plots.has(place.probed) ? place.probes[place.probed] : undefined;
    if (!probe) return this.display(undefined, undefined, this.hint(this.showing));
    const viewports = Object.fromEntries([...this.plots].map(([id, plot]) => [id, plot.viewport]));
    const { answer, failure } = await inquiry.ask('probe', { probe, viewports });
    if (answer || failure) this.display(probe, answer, answer?.remark ?? failure);
  }

  private display(probe: Probe | undefined, reading: Reading | undefined, remark: string | undefined): void {
    for (const plot of this.plots.values()) plot.showReading(probe, reading);
    const words = remark ? [html('span', { class: 'remark' }, remark)] : [];
    const facts = reading?.facts.map((fact) => formula(fact, { isCompact: true })) ?? [];
    this.element.replaceChildren(...facts, ...words);
    fitFormulas(this.element);
  }

  private hint({ sheet }: Showing): string {
    const hints = sheet.figures.flatMap(({ handle }) => (handle ? [`${handle.name} for ${handle.purpose}`] : []));
    return `Drag ${hints.join(', or ')}.`;
  }
}
