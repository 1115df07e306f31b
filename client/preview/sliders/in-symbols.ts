// Follows the shown result in symbols: its cases, which may be slow or refused, and the one that the sliders are in.
import type { CaseList, CasePlace, Wish, Wording } from '../../../server/src/protocol';
import { Inquiry } from '../inquiry';
import { oneAtATime } from '../one-at-a-time';

/** In milliseconds: how long the formulas wait for the cases before they make do with numbers. */
const PATIENCE = 500;
const SLOW = 'The formulas in symbols are being computed. Until then they have numbers.';
const ONE_PIECE = 'A single piece is shown with numbers.';

export class InSymbols {
  list?: CaseList;
  place?: CasePlace;
  /** Why there is no list. */
  reason?: string;
  private inquiry?: Inquiry;
  private key = '';
  private values: readonly Wish[] = [];
  private decided = Promise.resolve();
  private readonly locate = oneAtATime(() => this.askPlace());

  constructor(private readonly changed: () => void) {}

  /** Settles once it is known whether the formulas can be in symbols for now. */
  follow(uri: string, expression: string | undefined, wording: Wording, values: readonly Wish[]): Promise<void> {
    this.values = values;
    const key = JSON.stringify([uri, expression, wording]);
    if (key === this.key) void this.locate();
    else if (expression) this.decided = this.askCases(uri, expression, wording);
    else this.clear(ONE_PIECE);
    this.key = key;
    return this.decided;
  }

  /** What is known stays until the next `follow` has asked afresh. */
  end(): void {
    this.inquiry?.end();
    this.key = '';
  }

  clear(reason?: string): void {
    this.end();
    this.set(undefined, undefined, reason);
  }

  private askCases(uri: string, expression: string, wording: Wording): Promise<void> {
    this.end();
    // The figures work meanwhile, so no progress bar covers them.
    const inquiry = (this.inquiry = new Inquiry(uri, { expression, operation: 'function' }, () => {}));
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        if (!inquiry.hasEnded) this.set(undefined, undefined, SLOW);
        resolve();
      }, PATIENCE);
      void inquiry.ask('cases', { wording }).then(({ answer, failure }) => {
        clearTimeout(timer);
        if (answer || failure) this.set(answer, undefined, failure && `Shown with numbers. ${failure}`);
        resolve();
        return this.locate();
      });
    });
  }

  private async askPlace(): Promise<void> {
    const { list, inquiry, values } = this;
    const { answer } = (list && (await inquiry?.ask('place', { values }))) ?? {};
    if (answer && list === this.list) this.set(list, answer, undefined);
  }

  private set(list: CaseList | undefined, place: CasePlace | undefined, reason: string | undefined): void {
    [this.list, this.place, this.reason] = [list, place, reason];
    this.changed();
  }
}
