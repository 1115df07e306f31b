// Encloses all the crossings of two conics in floats. Few of them are ever needed exactly.
import { encloseQuarticRoots } from '../../algebra/float-quartic';
import { Interval } from '../../algebra/interval';
import type { Vector } from '../point';
import type { Conic } from './conic';

/** Sixteen roundings: more than a coefficient and any one formula below make together. */
const ROUNDING = 2 ** -49;
const TINY = 1e-290;
/** A wider box, for its distance from the origin, would leave too many signs to exact arithmetic. */
const WIDEST = 1e-9;

/** Polynomials in u − near: the coefficients, constant first, each followed by a bound on its error. */
const [centre, gap] = [new Float64Array(4), new Float64Array(4)];
const [own, lead, squaredGap] = [new Float64Array(6), new Float64Array(6), new Float64Array(6)];
const resultant = new Float64Array(10);
const ONE = Float64Array.of(1, 0);
/** The last value of `estimate`, and a bound on its error. */
const last = new Float64Array(2);

/**
 * Boxes in u and v, from left to right. Undefined unless floats prove that the resultant has degree 4 and simple roots,
 * and that one point lies over each real one.
 *
 * The conics are (v − m)² = D and (v − m − gap)² = D′. Their difference is 2·gap·(v − m) = lead, where
 * lead = D − D′ + gap², and so the resultant is lead² − 4·gap²·D.
 */
export function encloseCrossings(first: Conic, second: Conic, near: number): Vector<Interval>[] | undefined {
  writeAbout(near, first.normalForm, centre, own);
  writeAbout(near, second.normalForm, gap, lead);
  addProduct(gap, -1, centre, ONE);
  for (let k = 0; k < 6; k += 2) lead[k] = -lead[k];
  addProduct(lead, 1, own, ONE);
  addProduct(squaredGap.fill(0), 1, gap, gap);
  addProduct(lead, 1, squaredGap, ONE);
  addProduct(resultant.fill(0), 1, lead, lead);
  addProduct(resultant, -4, squaredGap, own);
  const roots = encloseQuarticRoots(resultant);
  if (!roots) return undefined;
  const boxes: Vector<Interval>[] = [];
  for (const root of roots) {
    const box = boxOver(root, near);
    if (!box || (boxes.length && !(boxes[boxes.length - 1].x.high < box.x.low))) return undefined;
    boxes.push(box);
  }
  return boxes;
}

function boxOver({ middle, radius }: Interval, near: number): Vector<Interval> | undefined {
  estimate(gap, middle, radius);
  const bottom = 2 * last[0];
  const doubt = 2 * last[1];
  if (!(Math.abs(bottom) > 2 * doubt)) return undefined;
  estimate(lead, middle, radius);
  const rise = last[0] / bottom;
  const riseError = (2.01 * (last[1] + Math.abs(rise) * doubt)) / Math.abs(bottom);
  estimate(centre, middle, radius);
  const vError = (last[1] + riseError) * (1 + ROUNDING) + (Math.abs(last[0]) + Math.abs(rise)) * ROUNDING;
  const uError = radius * (1 + ROUNDING) + (Math.abs(near) + Math.abs(middle)) * ROUNDING;
  if (!(uError < WIDEST * Math.abs(near + middle) && vError < Infinity)) return undefined;
  return { x: Interval.within(near + middle, uError), y: Interval.within(last[0] + rise, vError) };
}

function writeAbout(near: number, form: readonly number[], line: Float64Array, square: Float64Array): void {
  const far = Math.abs(near);
  line[0] = form[0] + form[1] * near;
  line[1] = (Math.abs(form[0]) + Math.abs(form[1]) * far) * ROUNDING + TINY;
  line[2] = form[1];
  line[3] = Math.abs(form[1]) * ROUNDING + TINY;
  square[0] = form[2] + (form[3] + form[4] * near) * near;
  square[1] = (Math.abs(form[2]) + (Math.abs(form[3]) + Math.abs(form[4]) * far + TINY) * far) * ROUNDING + TINY;
  square[2] = form[3] + 2 * form[4] * near;
  square[3] = (Math.abs(form[3]) + 2 * Math.abs(form[4]) * far) * ROUNDING + TINY;
  square[4] = form[4];
  square[5] = Math.abs(form[4]) * ROUNDING + TINY;
}

/** The factor is a power of two, or the negative of one. */
function addProduct(total: Float64Array, factor: number, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < a.length; i += 2) {
    for (let j = 0; j < b.length; j += 2) {
      const product = factor * a[i] * b[j];
      const spread = Math.abs(factor) * (a[i + 1] * (Math.abs(b[j]) + b[j + 1]) + Math.abs(a[i]) * b[j + 1]);
      total[i + j] += product;
      const rounding = (Math.abs(product) + Math.abs(total[i + j])) * 2 ** -52 + TINY;
      total[i + j + 1] = (total[i + j + 1] + spread + rounding) * (1 + ROUNDING);
    }
  }
}

/** Horner's rule over an interval. The error comes from the steepest slope there, the coefficients and rounding. */
function estimate(p: Float64Array, middle: number, radius: number): void {
  const far = Math.abs(middle) + radius;
  let value = 0;
  let size = 0;
  let steepest = 0;
  let error = 0;
  for (let k = p.length - 2; k >= 0; k -= 2) {
    steepest = steepest * far + size;
    size = size * far + Math.abs(p[k]);
    value = value * middle + p[k];
    error = error * far + p[k + 1];
  }
  last[0] = value;
  last[1] = (steepest * radius + error) * (1 + ROUNDING) + size * ROUNDING + TINY;
}
