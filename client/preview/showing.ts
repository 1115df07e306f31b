import type { Overview } from '../../server/src/protocol';
import type { Inquiry } from './inquiry';
import type { Partners } from './linking';
import type { Bookmark, State } from './state';

/** What the parts of a result's view share. It is replaced as a whole when the result changes. */
export interface Showing {
  readonly inquiry: Inquiry;
  readonly overview: Overview;
  readonly bookmark: Bookmark;
}

/** What the parts of a result's view can ask of it. */
export interface Surroundings {
  readonly state: Readonly<State>;
  /** To be called after a change to the bookmark. */
  save(): void;
  change(change: Partial<State>): void;
  report(failure: string): void;
  point(partners: Partners | undefined): void;
  /** A click or Enter. */
  open(partners: Partners): void;
  /** Shows a row's region from close by. */
  zoomTo(row: number): void;
}
