// The point that comes with a greatest value.
import type { RealPoint } from '../../geometry/point';

export interface Witness<Place = RealPoint> {
  readonly point: Place;
  /** At a jump the function itself is lower there, and the value is the limit from one side. */
  readonly isLimit: boolean;
}
