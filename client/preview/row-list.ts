import type { RowPage } from '../../server/src/protocol';
import { html } from './dom';
import { fitFormulas, formula } from './formula';
import { contactLegend } from './legend';
import { arePartners, type Partners } from './linking';
import { oneAtATime } from './one-at-a-time';
import { rowElement } from './row';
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
  private readonly heading = html('div', { class: 'heading' });
  private readonly list = html('div', { role: 'list', tabindex: 0, 'aria-label': 'Regions' });
  private readonly footer = html('div', { class: 'footer' });
  private readonly scroller = html('div', { class: 'scroller' }, this.list, this.footer);
  private showing?: Showing;
  private pages: HTMLElement[] = [];
  /** The pages that hold rows of the present sheet. */
  private readonly filled = new Set<number>();
  private pointed?: Partners;
  /** The scroll position that this class set last, to tell it from the user's. */
  private ownScroll = 0;
  private readonly refresh = oneAtATime(() => this.fillPagesInSight());

  constructor(private readonly surroundings: Surroundings) {
    this.element.append(this.heading, this.scroller);
    this.scroller.addEventListener('scroll', () => this.scrolled());
    rowKeys(this.list, {
      count: () => this.showing?.sheet.rowCount ?? 0,
      first: () => Math.round(this.showing?.place.scroll ?? 0),
      focus: async (row) => (await this.reveal(row))?.focus(),
    });
    const refit = (): void => {
      fitFormulas(this.element);
      this.restoreScroll();
      void this.refresh();
    };
    new ResizeObserver(refit).observe(this.element);
    document.fonts.addEventListener('loadingdone', refit);
  }

  show(showing: Showing): Promise<void> {
    const { title, expression, remark, limits, rowCount, contact } = showing.sheet;
    this.showing = showing;
    this.filled.clear();
    // The old rows stay until the new ones come, so that nothing flickers.
    this.pages = Array.from({ length: Math.ceil(rowCount / PAGE_SIZE) }, (_, k) => this.pages[k] ?? html('div'));
    this.pages.forEach((page, k) => {
      if (!page.firstChild) page.style.height = `${this.rowsOnPage(k) * GUESSED_HEIGHT}px`;
    });
    this.list.replaceChildren(...this.pages);
    this.heading.replaceChildren(
      title ? formula(title) : html('code', {}, expression),
      contactLegend(contact),
      html('span', { class: 'count' }, rowCount > 1 ? `${rowCount.toLocaleString('en')} regions` : ''),
    );
    this.footer.replaceChildren(...limits.map((limit) => formula(limit)), html('p', {}, remark));
    this.restoreScroll();
    return this.refresh();
  }

  highlight(partners: Partners | undefined): void {
    this.pointed = partners;
    for (const row of this.list.querySelectorAll<HTMLElement>('.row')) {
      row.classList.toggle('lit', arePartners(partners, { rows: [Number(row.dataset.row)] }));
    }
  }

  /** Scrolls a row into view, by as little as will do. */
  async reveal(row: number): Promise<HTMLElement | undefined> {
    const find = (): HTMLElement | null => this.list.querySelector(`[data-row="${row}"]`);
    if (this.showing && !find()) {
      this.showing.place.scroll = row;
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
    const { answer, failure } = await showing.inquiry.ask('rows', { from: wanted * PAGE_SIZE, count: PAGE_SIZE });
    if (failure) this.surroundings.report(failure);
    if (!answer) return;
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
    return offsetTop < scrollTop + clientHeight + LOOKAHEAD && offsetTop + offsetHeight > scrollTop - LOOKAHEAD;
  }

  private rowsOnPage(index: number): number {
    return Math.min(PAGE_SIZE, (this.showing?.sheet.rowCount ?? 0) - index * PAGE_SIZE);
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
    this.showing.place.scroll = index * PAGE_SIZE + ((scrollTop - offsetTop) / offsetHeight) * this.rowsOnPage(index);
    this.surroundings.save();
    void this.refresh();
  }

  /** Holds the same rows in view while the heights of the pages change. */
  private restoreScroll(): void {
    if (!this.showing || !this.pages.length) return;
    const { scroll } = this.showing.place;
    const index = Math.min(this.pages.length - 1, Math.floor(scroll / PAGE_SIZE));
    const { offsetTop, offsetHeight } = this.pages[index];
    this.scroller.scrollTop = offsetTop + ((scroll - index * PAGE_SIZE) / this.rowsOnPage(index)) * offsetHeight;
    this.ownScroll = this.scroller.scrollTop;
  }
}
