// The coordinates in which sets are traced.
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Pixel, Viewport } from '../shape';
import { windowOf } from '../viewport';
import { sheared, type Window } from '../bivariate';
import { Curve } from './curve';
import { localise } from '../localise';

/** No simple number, so that the sweep meets no vertical line, and no two corners at one abscissa. */
const SHEAR = 0.2846094371;

/** The sides of the viewport, anticlockwise from the bottom, each positive inside. */
export const FRAME_SIDES: readonly Curve[] = [
  [1, 0, 1],
  [1, -1, 0],
  [1, 0, -1],
  [1, 1, 0],
].map((side) => new Curve(sheared(side, SHEAR)));

/** Where each of those sides starts. */
export const FRAME_CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
].map(([x, y]) => ({ x: x - SHEAR * y, y }));

/** The coordinates in which sets are traced: the viewport becomes the square [−1, 1]², which is then sheared. */
export class Frame {
  private readonly window: Window;
  private readonly curves: Curve[] = [];

  constructor(readonly viewport: Viewport) {
    this.window = windowOf(viewport);
  }

  /** The polynomial is a positive multiple of sign × the curve's. A curved border that recurs is the same object. */
  curveOf(polynomial: RealPolynomial): { curve: Curve; sign: number } {
    const curve = new Curve(sheared(localise(polynomial, this.window).coefficients, SHEAR));
    if (curve.degree === 1) return { curve, sign: 1 };
    for (const known of this.curves) {
      if (known.degree !== curve.degree) continue;
      if (isMultiple(known, curve, 1)) return { curve: known, sign: 1 };
      if (isMultiple(known, curve, -1)) return { curve: known, sign: -1 };
    }
    this.curves.push(curve);
    return { curve, sign: 1 };
  }

  pixel(x: number, y: number): Pixel {
    return { x: ((x + SHEAR * y + 1) * this.viewport.width) / 2, y: ((1 - y) * this.viewport.height) / 2 };
  }
}

function isMultiple(first: Curve, second: Curve, sign: number): boolean {
  return first.coefficients.every((c, k) => Math.abs(c - sign * second.coefficients[k]) < 1e-14);
}
