import type { RowsOverview, RowPage, Wording } from '../../server/src/protocol';
import { html } from './dom';
import { fitFormulas, formula } from './formula';
import { arePartners, type Partners } from './linking';
import { oneAtATime } from './one-at-a-time';
import { rowElement } from './row';
import { RowHeading } from './row-heading';
import { rowKeys } from './row-keys';
import type { Showing, Surroundings } from './showing';

const PAGE_SIZE = 12;
/** In pixels: the height allowed for a row until it has been seen. */
const GUESSED_HEIGHT = 52;
/** In pixels: how far out of sight a page is made ready. */
const LOOKAHEAD = 200;

/** The formulas, in pages. Only the pages in sight are fetched and typeset; the others are empty boxes. */
export class RowList {
  readonly element = html('section', { class: 'rows', 'aria-label': 'Formulas' });
  private readonly heading: RowHeading;
  private readonly list = html('div', { role: 'list', tabindex: 0, 'aria-label': 'Regions' });
  private readonly footer = html('div', { class: 'footer' });
  private readonly scroller = html('div', { class: 'scroller' }, this.list, this.footer);
  private showing?: Showing & { readonly listing: RowsOverview; readonly wording: Wording };
  private pages: HTMLElement[] = [];
  /** The pages that hold rows of the present result. */
  private readonly filled = new Set<number>();
  private pointed?: Partners;
  /** The scroll position that this class set last, to tell it from the user's. */
  private ownScroll = 0;
  private readonly refresh = oneAtATime(() => this.fillPagesInSight());

  constructor(private readonly surroundings: Surroundings) {
    this.heading = new RowHeading(surroundings);
    this.element.append(this.heading.element, this.scroller);
    this.scroller.addEventListener('scroll', () => this.scrolled());
    rowKeys(this.list, {
      count: () => this.showing?.listing.rowCount ?? 0,
      first: () => Math.round(this.showing?.bookmark.scroll ?? 0),
      focus: async (row) => (await this.reveal(row))?.focus(),
      zoom: (row) => surroundings.zoomTo(row),
    });
    const refit = (): void => {
      fitFormulas(this.element);
      this.restoreScroll();
      void this.refresh();
    };
    new ResizeObserver(refit).observe(this.element);
    document.fonts.addEventListener('loadingdone', refit);
  }

  async show(showing: Showing): Promise<void> {
    const { wording } = this.surroundings.state;
    const { answer: listing, failure } = await showing.inquiry.ask('listing', { wording });
    if (failure) this.surroundings.report(failure);
    if (!listing) return;
    const { remark, equations, rowCount } = listing;
    this.showing = { ...showing, listing, wording };
    this.filled.clear();
    // The old rows stay until the new ones come, so that nothing flickers.
    this.pages = Array.from({ length: Math.ceil(rowCount / PAGE_SIZE) }, (_, k) => this.pages[k] ?? html('div'));
    this.pages.forEach((page, k) => {
      if (!page.firstChild) page.style.height = `${this.rowsOnPage(k) * GUESSED_HEIGHT}px`;
    });
    this.list.replaceChildren(...this.pages);
    this.heading.show(showing.overview, listing);
    this.footer.replaceChildren(...equations.map((equation) => formula(equation)), html('p', {}, remark));
    this.restoreScroll();
    return this.refresh();
  }

  highlight(partners: Partners | undefined): void {
    this.pointed = partners;
    for (const row of this.list.querySelectorAll<HTMLElement>('.row')) {
      row.classList.toggle('lit', arePartners(partners, { rows: this.isShort ? [] : [Number(row.dataset.row)] }));
    }
  }

  /** The rows of a short form are not those of the regions, so it gives way to them. */
  async revealRegion(row: number): Promise<void> {
    const { showing, surroundings } = this;
    if (showing && this.isShort) {
      surroundings.change({ wording: { ...surroundings.state.wording, isByRegion: true } });
      await this.show(showing);
    }
    await this.reveal(row);
  }

  private get isShort(): boolean {
    return !!this.showing?.listing.hasShortForm && !this.showing.wording.isByRegion;
  }

  /** Scrolls a row into view, by as little as will do. */
  private async reveal(row: number): Promise<HTMLElement | undefined> {
    const find = (): HTMLElement | null => this.list.querySelector(`[data-row="${row}"]`);
    if (this.showing && !find()) {
      this.showing.bookmark.scroll = row;
      this.restoreScroll();
      await this.refresh();
    }
    find()?.scrollIntoView({ block: 'nearest' });
    return find() ?? undefined;
  }

  private async fillPagesInSight(): Promise<void> {
    const { showing } = this;
    const wanted = this.pages.findIndex((page, k) => !this.filled.has(k) && this.isInSight(page));
    if (!showing || wanted < 0) return this.emptyPagesOutOfSight();
    const { answer, failure } = await showing.inquiry.ask('rows', {
      wording: showing.wording,
      from: wanted * PAGE_SIZE,
      count: PAGE_SIZE,
    });
    if (failure) this.surroundings.report(failure);
    if (!answer || showing !== this.showing) return;
    this.fill(wanted, answer);
    void this.refresh();
  }

  private fill(index: number, { rows, constants }: RowPage): void {
    const page = this.pages[index];
    page.style.height = '';
    page.replaceChildren(
      ...rows.map((row, k) => rowElement(row, index * PAGE_SIZE + k, this.surroundings)),
      ...constants.map((constant) => html('div', { class: 'constant' }, formula(constant))),
    );
    this.filled.add(index);
    fitFormulas(page);
    this.highlight(this.pointed);
    this.restoreScroll();
  }

  private emptyPagesOutOfSight(): void {
    this.pages.forEach((page, k) => {
      if (!page.firstChild || this.isInSight(page) || page.contains(document.activeElement)) return;
      page.style.height = `${page.getBoundingClientRect().height}px`;
      page.replaceChildren();
      this.filled.delete(k);
    });
  }

  private isInSight({ offsetTop, offsetHeight }: HTMLElement): boolean {
    const { scrollTop, clientHeight } = this.scroller;
    return (
      this.element.isConnected &&
      offsetTop < scrollTop + clientHeight + LOOKAHEAD &&
      offsetTop + offsetHeight > scrollTop - LOOKAHEAD
    );
  }

  private rowsOnPage(index: number): number {
    return Math.min(PAGE_SIZE, (this.showing?.listing.rowCount ?? 0) - index * PAGE_SIZE);
  }

  private scrolled(): void {
    const { scrollTop } = this.scroller;
    if (!this.showing || !this.pages.length || scrollTop === this.ownScroll) return;
    this.ownScroll = NaN;
    const index = Math.max(
      0,
      this.pages.findLastIndex(({ offsetTop }) => offsetTop <= scrollTop),
    );
    const { offsetTop, offsetHeight } = this.pages[index];
    this.showing.bookmark.scroll =
      index * PAGE_SIZE + ((scrollTop - offsetTop) / offsetHeight) * this.rowsOnPage(index);
    this.surroundings.save();
    void this.refresh();
  }

  /** Holds the same rows in view while the heights of the pages change. */
  private restoreScroll(): void {
    if (!this.showing || !this.pages.length) return;
    const { scroll } = this.showing.bookmark;
    const index = Math.min(this.pages.length - 1, Math.floor(scroll / PAGE_SIZE));
    const { offsetTop, offsetHeight } = this.pages[index];
    this.scroller.scrollTop = offsetTop + ((scroll - index * PAGE_SIZE) / this.rowsOnPage(index)) * offsetHeight;
    this.ownScroll = this.scroller.scrollTop;
  }
}
