import { button, html } from './dom';

/** In milliseconds. */
const PATIENCE = 500;

/** Says why what is on screen is not, or not yet, the answer. */
export class Status {
  /** Floats over the figures, so that nothing moves when it comes and goes while the user types. */
  readonly element = html('div', { class: 'status', role: 'status' });
  private readonly notice = html('div', { class: 'notice', hidden: '' });
  private readonly progress: HTMLElement;
  private pending = 0;
  private slow = 0;

  constructor(onCancel: () => void) {
    const bar = html('div', { class: 'bar' });
    this.progress = html('div', { class: 'progress', hidden: '' }, bar, 'Computing…', button({}, onCancel, 'Cancel'));
    this.element.append(this.progress, this.notice);
  }

  /** Shows progress, and a way to cancel, if the work takes long. */
  watch(work: Promise<unknown>): void {
    let isSlow = false;
    const timer = setTimeout(() => {
      isSlow = true;
      this.count(0, 1);
    }, PATIENCE);
    this.count(1, 0);
    void work.finally(() => {
      clearTimeout(timer);
      this.count(-1, isSlow ? -1 : 0);
    });
  }

  clear(): void {
    this.notice.hidden = true;
  }

  report(message: string, { isStale = false, retry }: { isStale?: boolean; retry?: () => void } = {}): void {
    const badge = isStale ? [html('strong', { title: 'The last result that could be computed' }, 'Stale')] : [];
    const action = retry ? [button({}, retry, 'Try again')] : [];
    this.notice.replaceChildren(...badge, html('span', {}, message), ...action);
    this.notice.hidden = false;
  }

  private count(pending: number, slow: number): void {
    this.pending += pending;
    this.slow += slow;
    this.progress.hidden = !this.slow;
    document.body.setAttribute('aria-busy', `${this.pending > 0}`);
  }
}
