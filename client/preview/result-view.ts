import type { FigureId, Overview } from '../../server/src/protocol';
import { CaseListView } from './case-list';
import { html } from './dom';
import { post } from './host';
import type { Inquiry } from './inquiry';
import type { Partners } from './linking';
import { Plot } from './plot/plot';
import { Probing } from './probing';
import { RowList } from './row-list';
import type { Showing, Surroundings } from './showing';
import type { InSymbols } from './sliders/in-symbols';
import type { Bookmark, State } from './state';
import { SurfacePane } from './surface/pane';

/** The figures, the read-out and the rows of one result, linked to each other. */
export class ResultView implements Surroundings {
  readonly element: HTMLElement;
  private showing?: Showing;
  private readonly plots = new Map<FigureId, Plot>();
  private readonly figures = html('div', { class: 'figures' });
  private readonly probing = new Probing(this.plots, this);
  private readonly rows = new RowList(this);
  private readonly cases = new CaseListView(this);
  private readonly surface = new SurfacePane(this);

  constructor(
    readonly state: Readonly<State>,
    readonly save: () => void,
    readonly change: (change: Partial<State>) => void,
    readonly report: (failure: string) => void,
    private readonly inSymbols: InSymbols,
  ) {
    const pictures = html('div', { class: 'pictures' }, this.figures, this.surface.element, this.probing.element);
    this.element = html('main', { hidden: '' }, pictures, this.rows.element);
  }

  /**
   * Settles when everything on screen belongs to the new result. The figures are asked for first, and the formulas
   * once it is `decided` whether they are in symbols.
   */
  async show(inquiry: Inquiry, overview: Overview, bookmark: Bookmark, decided: Promise<void>): Promise<void> {
    this.showing = { inquiry, overview, bookmark };
    this.element.dataset.figures = `${overview.figures.length}`;
    this.arrangePlots(overview);
    this.point(undefined);
    const { showing } = this;
    await Promise.all([this.redraw(), decided]);
    if (showing === this.showing) await this.list(true);
  }

  /** Shows the cases, or else the rows with numbers. Rows that are on screen are kept unless `isNew`. */
  async list(isNew: boolean): Promise<void> {
    const { showing, rows, cases } = this;
    if (!showing) return;
    const list = this.state.isNumeric ? undefined : this.inSymbols.list;
    const [wanted, other] = list ? [cases, rows] : [rows, cases];
    const isSwitched = other.element.isConnected;
    if (isSwitched) other.element.replaceWith(wanted.element);
    if (list) cases.show(showing.overview, list, this.inSymbols.place?.current);
    else if (isNew || isSwitched) await rows.show(showing);
  }

  /** Keeps the figures' views from following the result, so that a slider is seen to change it. */
  hold(): void {
    if (!this.showing) return;
    const { overview, bookmark } = this.showing;
    if (this.element.classList.contains('solid'))
      for (const { id, home } of overview.figures) bookmark.frames[id] ??= home;
    else for (const plot of this.plots.values()) plot.hold();
  }

  async reword(): Promise<void> {
    if (!this.showing) return;
    this.showing.bookmark.scroll = 0;
    // A cut is worded too.
    if (this.element.classList.contains('solid')) void this.surface.show(this.showing);
    else this.probing.moved();
    await this.list(true);
  }

  async redraw(): Promise<void> {
    const { showing } = this;
    if (!showing) return;
    const is3D = this.state.is3D && showing.overview.hasSurface;
    this.element.classList.toggle('solid', is3D);
    if (is3D) return this.surface.show(showing);
    const drawn = showing.overview.figures.map((figure) => this.plots.get(figure.id)?.show(showing, figure));
    await Promise.all([...drawn, this.probing.show(showing)]);
  }

  point(partners: Partners | undefined): void {
    for (const part of [...this.plots.values(), this.rows, this.surface]) part.highlight(partners);
  }

  open({ site, rows }: Partners): void {
    if (rows?.length && this.rows.element.isConnected) void this.rows.revealRegion(rows[0]);
    if (site !== undefined && this.showing) void this.revealSource(this.showing.inquiry, site);
  }

  zoomTo(row: number): void {
    this.point({ rows: [row] });
    if (this.showing) void this.frameRegion(this.showing, row);
  }

  private async frameRegion({ inquiry, bookmark }: Showing, row: number): Promise<void> {
    const { answer } = await inquiry.ask('region', { row });
    if (!answer) return;
    bookmark.frames[answer.figure] = answer.bounds;
    this.save();
    await this.redraw();
  }

  private async revealSource(inquiry: Inquiry, site: number): Promise<void> {
    const { answer } = await inquiry.ask('source', { site });
    if (answer?.offsets) post({ type: 'reveal', uri: inquiry.uri, offsets: answer.offsets });
  }

  /** Keeps the plots that stay, so that an edit disturbs neither a drag nor the focus. */
  private arrangePlots({ figures }: Overview): void {
    const ids = figures.map(({ id }) => id);
    if (ids.join() === [...this.plots.keys()].join()) return;
    for (const plot of this.plots.values()) plot.dispose();
    this.plots.clear();
    for (const id of ids) this.plots.set(id, new Plot(id, this, this.probing));
    this.figures.replaceChildren(...[...this.plots.values()].map(({ element }) => element));
  }
}
