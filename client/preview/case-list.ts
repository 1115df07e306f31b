// The formulas in symbols, case by case. The case that the sliders are in is lit.
import type { CaseList, ListedCase, Overview } from '../../server/src/protocol';
import { html } from './dom';
import { fitFormulas, formula } from './formula';
import { rowElement } from './row';
import { RowHeading } from './row-heading';
import type { Surroundings } from './showing';

export class CaseListView {
  readonly element = html('section', { class: 'rows cases', 'aria-label': 'Formulas' });
  private readonly heading: RowHeading;
  private readonly scroller = html('div', { class: 'scroller', tabindex: 0, role: 'group', 'aria-label': 'Cases' });
  private list?: CaseList;
  private elements: HTMLElement[] = [];
  private lit?: HTMLElement;

  constructor(private readonly surroundings: Surroundings) {
    this.heading = new RowHeading(surroundings);
    this.element.append(this.heading.element, this.scroller);
    const refit = (): void => {
      fitFormulas(this.element);
      this.revealLit();
    };
    new ResizeObserver(refit).observe(this.element);
    document.fonts.addEventListener('loadingdone', refit);
  }

  show(overview: Overview, list: CaseList, current: number | undefined): void {
    if (list !== this.list) {
      this.list = list;
      this.heading.show(overview, { ...list, rowCount: 0, equations: [] });
      this.elements = list.cases.map((one) => this.caseElement(one));
      this.scroller.replaceChildren(...this.elements);
      fitFormulas(this.element);
    }
    const lit = current !== undefined && this.elements.length > 1 ? this.elements[current] : undefined;
    if (lit === this.lit) return;
    this.lit?.removeAttribute('aria-current');
    (this.lit = lit)?.setAttribute('aria-current', 'true');
    this.revealLit();
  }

  /** By as little as will do. Of a case that does not fit, the top is shown. */
  private revealLit(): void {
    const { lit, scroller } = this;
    if (!lit) return;
    const least = lit.offsetTop + lit.offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(lit.offsetTop, Math.max(least, scroller.scrollTop));
  }

  private caseElement({ when, rows, equations, remark }: ListedCase): HTMLElement {
    const clauses = when.map((clause) => formula(clause, { isCompact: true }));
    return html(
      'div',
      { class: 'case' },
      when.length
        ? html('div', { class: 'when where', role: 'heading', 'aria-level': 2 }, 'when', ...clauses)
        : undefined,
      html('div', { role: 'list' }, ...rows.map((row, k) => rowElement(row, k, this.surroundings))),
      equations.length || remark
        ? html('div', { class: 'footer' }, ...equations.map((equation) => formula(equation)), html('p', {}, remark))
        : undefined,
    );
  }
}
