// Turns an exact condition into a shape of pixels.
import type { Condition } from '../../geometry/condition';
import { BLANK, type Bounds, type Shape, type Viewport } from '../shape';
import { boxOf, polygonOf, type ConvexPolygon } from './polygon';
import { clauseOf, type Clause } from './clause';
import type { Curve } from './curve';
import { dissect } from './dissect';
import { Frame } from './frame';
import { approximatePolynomial } from '../localise';
import { polygonOutline, outline } from './outline';
import { union } from './union';

/** A convex polygon that holds a set, and what else its points must satisfy. */
interface Enclosed {
  readonly polygon: ConvexPolygon;
  readonly box: Bounds;
  readonly clause: Clause | true;
}

/**
 * The part of a set that is in view, in pixels that are not rounded.
 *
 * The linear conditions of each term cut a polygon out of the view, and often that is all. Otherwise a sweep cuts the
 * polygon into strips between branches of the curves. The terms' strips are merged, and their borders joined
 * into rings.
 */
export function trace(condition: Condition, viewport: Viewport): Shape {
  const frame = new Frame(viewport);
  const terms = operandsOf(condition, 'any')
    .map((term) => enclosed(term, frame))
    .filter((term) => term !== undefined);
  if (!terms.length) return BLANK;
  if (terms.length === 1 && terms[0].clause === true) return polygonOutline(terms[0].polygon, frame);
  return outline(
    union(terms.map(({ polygon, box, clause }) => Object.assign(dissect(clause, polygon, box), { box }))),
    frame,
  );
}

function enclosed(term: Condition, frame: Frame): Enclosed | undefined {
  const lines: Curve[] = [];
  const operands: Condition[] = [];
  for (const operand of operandsOf(term, 'all')) {
    if (operand.kind !== 'nonnegative' || approximatePolynomial(operand.polynomial).coefficients.length > 3) {
      operands.push(operand);
      continue;
    }
    const { curve } = frame.curveOf(operand.polynomial);
    // No point of the view is 2 from its centre.
    if (curve.at(0, 0) < -2) return undefined;
    lines.push(curve);
  }
  const polygon = polygonOf(lines);
  if (!polygon.length) return undefined;
  const box = boxOf(polygon);
  const clause = clauseOf({ kind: 'all', operands }, frame, polygon, box);
  return clause ? { polygon, box, clause } : undefined;
}

function operandsOf(condition: Condition, kind: 'all' | 'any'): readonly Condition[] {
  return 'operands' in condition && condition.kind === kind ? condition.operands : [condition];
}
