import type { FigureId, Probe, Readout } from '../../server/src/protocol';
import { html } from './dom';
import { fitFormulas, formula } from './formula';
import { post } from './host';
import { iconButton } from './icons';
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
    this.element.hidden = !showing.overview.figures.some(({ handle }) => handle);
    return this.refresh();
  }

  probed(probe: Probe): void {
    if (!this.showing) return;
    const { bookmark } = this.showing;
    bookmark.probes[probe.figure] = probe;
    bookmark.probed = probe.figure;
    this.surroundings.save();
    void this.refresh();
  }

  moved(): void {
    if (this.probe) void this.refresh();
  }

  dismissed(): void {
    if (!this.showing) return;
    this.showing.bookmark.probed = undefined;
    this.surroundings.save();
    void this.refresh();
  }

  private get probe(): Probe | undefined {
    const { probed, probes } = this.showing?.bookmark ?? {};
    return probed && this.plots.has(probed) ? probes?.[probed] : this.plots.get('primal')?.firstProbe;
  }

  private async ask(): Promise<void> {
    if (!this.showing) return;
    const { inquiry, bookmark } = this.showing;
    const { probe } = this;
    const hint = probe && bookmark.probed ? undefined : this.hint(this.showing);
    if (!probe) return this.display(undefined, undefined, hint);
    const viewports = Object.fromEntries([...this.plots].map(([id, plot]) => [id, plot.viewport]));
    const { answer, failure } = await inquiry.ask('probe', {
      probe,
      viewports,
      wording: this.surroundings.state.wording,
    });
    if (answer || failure) this.display(probe, answer, answer?.remark ?? failure ?? hint);
  }

  private display(probe: Probe | undefined, readout: Readout | undefined, remark: string | undefined): void {
    for (const plot of this.plots.values()) plot.showReadout(probe, readout);
    const words = remark ? [html('span', { class: 'remark' }, remark)] : [];
    const facts = readout?.facts.map((fact) => formula(fact, { isCompact: true })) ?? [];
    const text = readout?.cut;
    const copy = text ? [iconButton('copy', 'Copy the cut', () => post({ type: 'copy', text }))] : [];
    this.element.replaceChildren(...facts, ...copy, ...words);
    fitFormulas(this.element);
  }

  private hint({ overview }: Showing): string {
    const hints = overview.figures.flatMap(({ handle }) => (handle ? [`${handle.name} for ${handle.purpose}`] : []));
    return `Drag ${hints.join(', or ')}.`;
  }
}
