import type { Sheet } from '../../server/src/protocol';
import type { Inquiry } from './inquiry';
import type { Partners } from './linking';
import type { Place, State } from './state';

/** What the parts of a sheet's view share. It is replaced as a whole when the sheet changes. */
export interface Showing {
  readonly inquiry: Inquiry;
  readonly sheet: Sheet;
  readonly place: Place;
}

/** What the parts of a sheet's view can ask of it. */
export interface Surroundings {
  readonly state: Readonly<State>;
  /** To be called after a change to the place. */
  save(): void;
  report(failure: string): void;
  point(partners: Partners | undefined): void;
  /** A click or Enter. */
  open(partners: Partners): void;
}
