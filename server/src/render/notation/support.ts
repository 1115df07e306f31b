import { RealPolynomial } from '../../algebra/real-polynomial';
import { polynomial } from '../../convex/function/expression';
import type { Support } from '../../convex/function/result';
import type { Printer } from './printer';

export interface SupportText {
  /** The affine function that touches the envelope: x + y − 1. */
  readonly plane: string;
  readonly points: readonly { readonly point: string; readonly weight: string; readonly value: string }[];
  readonly rays: readonly string[];
}

/** The printer's variables are those of the function, not of its slopes. */
export function formatSupport({ slope, intercept, points, rays }: Support, printer: Printer): SupportText {
  const { dimension } = printer;
  const plane = RealPolynomial.of(intercept, slope.x, ...(dimension === 2 ? [slope.y] : []));
  return {
    plane: printer.expression(polynomial(plane)),
    points: points.map(({ point, weight, value }) => ({
      point: printer.point(point),
      weight: printer.number(weight),
      value: printer.number(value),
    })),
    rays: rays.map((ray) => printer.point(ray)),
  };
}
