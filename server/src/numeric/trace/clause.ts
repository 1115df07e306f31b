// A condition in floats, without what is settled all over a polygon.
import type { Condition } from '../../geometry/condition';
import type { Bounds } from '../shape';
import { leastOver, type ConvexPolygon } from './polygon';
import { TOUCH, type Curve } from './curve';
import type { Frame } from './frame';

/** sign × curve ≥ 0, or curve = 0 where the sign is 0. */
export interface Atom {
  readonly curve: Curve;
  readonly sign: number;
}

/** A condition in floats. */
export type Clause = Atom | { readonly needsAll: boolean; readonly operands: readonly Clause[] };

/** A condition as it stands inside a polygon: what is settled all over the polygon is left out. */
export function clauseOf(condition: Condition, frame: Frame, polygon: ConvexPolygon, box: Bounds): Clause | boolean {
  if ('operands' in condition) {
    const needsAll = condition.kind === 'all';
    const operands = [];
    for (const operand of condition.operands) {
      const clause = clauseOf(operand, frame, polygon, box);
      if (typeof clause !== 'boolean') operands.push(clause);
      else if (clause !== needsAll) return clause;
    }
    return operands.length > 1 ? { needsAll, operands } : (operands[0] ?? needsAll);
  }
  const { curve, sign } = frame.curveOf(condition.polynomial);
  const atom = { curve, sign: condition.kind === 'zero' ? 0 : sign };
  if (curve.degree > 1) {
    const settled = curve.signOver(box);
    return settled ? settled === atom.sign : atom;
  }
  const [least, greatest] = [leastOver(polygon, curve, 1), -leastOver(polygon, curve, -1)];
  if (greatest < -TOUCH || (!atom.sign && least > TOUCH)) return false;
  return (least >= -TOUCH && (atom.sign > 0 || greatest <= TOUCH)) || atom;
}

export function atomsOf(clause: Clause): Atom[] {
  return 'operands' in clause ? clause.operands.flatMap(atomsOf) : [clause];
}

/** At a point that is on none of the curves. */
export function holdsBetween(clause: Clause, x: number, y: number): boolean {
  if (!('operands' in clause)) return clause.sign * clause.curve.at(x, y) > 0;
  for (const operand of clause.operands) if (holdsBetween(operand, x, y) !== clause.needsAll) return !clause.needsAll;
  return clause.needsAll;
}

/** At a point that counts as being on the curves that pass within a distance of it. */
export function holdsNear(clause: Clause, x: number, y: number, distance: number): boolean {
  if (!('operands' in clause)) return holdsBetween(clause, x, y) || clause.curve.isNear(x, y, distance);
  const holds = (operand: Clause): boolean => holdsNear(operand, x, y, distance);
  return clause.needsAll ? clause.operands.every(holds) : clause.operands.some(holds);
}
