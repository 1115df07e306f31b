import type { FigureId, Sheet } from '../../server/src/protocol';
import { html } from './dom';
import { post } from './host';
import type { Inquiry } from './inquiry';
import type { Partners } from './linking';
import { Plot } from './plot/plot';
import { Probing } from './probing';
import { RowList } from './row-list';
import type { Showing, Surroundings } from './showing';
import type { Place, State } from './state';
import { SurfacePane } from './surface/pane';

/** The figures, the read-out and the rows of one sheet, linked to each other. */
export class SheetView implements Surroundings {
  readonly element: HTMLElement;
  private showing?: Showing;
  private readonly plots = new Map<FigureId, Plot>();
  private readonly figures = html('div', { class: 'figures' });
  private readonly probing = new Probing(this.plots, this);
  private readonly rows = new RowList(this);
  private readonly surface = new SurfacePane(this);

  constructor(
    readonly state: Readonly<State>,
    readonly save: () => void,
    readonly report: (failure: string) => void,
  ) {
    const pictures = html('div', { class: 'pictures' }, this.figures, this.surface.element, this.probing.element);
    this.element = html('main', { hidden: '' }, pictures, this.rows.element);
  }

  /** Settles when everything on screen belongs to the new sheet. */
  async show(inquiry: Inquiry, sheet: Sheet, place: Place): Promise<void> {
    this.showing = { inquiry, sheet, place };
    this.element.dataset.figures = `${sheet.figures.length}`;
    this.arrangePlots(sheet);
    this.point(undefined);
    await Promise.all([this.redraw(), this.rows.show(this.showing)]);
  }

  async redraw(): Promise<void> {
    const { showing } = this;
    if (!showing) return;
    const is3D = this.state.is3D && showing.sheet.hasSurface;
    this.element.classList.toggle('solid', is3D);
    if (is3D) return this.surface.show(showing);
    const drawn = showing.sheet.figures.map((figure) => this.plots.get(figure.id)?.show(showing, figure));
    await Promise.all([...drawn, this.probing.show(showing)]);
  }

  point(partners: Partners | undefined): void {
    for (const part of [...this.plots.values(), this.rows, this.surface]) part.highlight(partners);
  }

  open({ site, rows }: Partners): void {
    if (rows?.length) this.rows.reveal(rows[0]);
    if (site !== undefined && this.showing) void this.revealSource(this.showing.inquiry, site);
  }

  private async revealSource(inquiry: Inquiry, site: number): Promise<void> {
    const { answer } = await inquiry.ask('source', { site });
    if (answer?.span) post({ type: 'reveal', uri: inquiry.uri, span: answer.span });
  }

  /** Keeps the plots that stay, so that an edit disturbs neither a drag nor the focus. */
  private arrangePlots({ figures }: Sheet): void {
    const ids = figures.map(({ id }) => id);
    if (ids.join() === [...this.plots.keys()].join()) return;
    for (const plot of this.plots.values()) plot.dispose();
    this.plots.clear();
    for (const id of ids) this.plots.set(id, new Plot(id, this, this.probing));
    this.figures.replaceChildren(...[...this.plots.values()].map(({ element }) => element));
  }
}
