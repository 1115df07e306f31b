// Joins the patches of an envelope that have one formula.
import { groupBy } from '../../../algebra/group-by';
import { cached } from '../../../algebra/lazy';
import { Real } from '../../../algebra/real';
import { anyOf, type Condition } from '../../../geometry/condition';
import { convexUnion, realPolyhedronCondition, type RealPolyhedron } from '../../../geometry/real-polyhedron';
import type { Winner } from '../conjugate/candidate';
import type { Quotient } from '../quotient';
import type { Patch } from './patches';

/** Equal for equal quotients with rational coefficients; undefined for the others. */
export function quotientKey({ numerator, denominator }: Quotient): string | undefined {
  const [top, bottom] = [numerator.asRational(), denominator.asRational()];
  return top && bottom && `${top.key} ${bottom.key}`;
}

export function groupByFormula(patches: readonly Patch[]): Patch[][] {
  const firsts = cached<Winner, Map<Winner | undefined, Patch>>(() => new Map());
  const irrational: { formula: Quotient; low: number; high: number }[] = [];
  return groupBy(patches, (patch) => {
    const { bridge, formula } = patch;
    if (!bridge) return patch;
    if ('kind' in formula) {
      // Two winners have one formula that is no quotient, wherever they are bridged.
      const known = firsts(bridge.left);
      if (!known.has(bridge.right)) known.set(bridge.right, patch);
      return known.get(bridge.right);
    }
    const key = quotientKey(formula);
    if (key) return key;
    // The enclosure of one value tells nearly all other quotients apart.
    const { low, high } = formula.numerator.at(Real.ONE, Real.of(2)).enclosure;
    const same = irrational.find(
      (other) =>
        !(other.high < low || other.low > high) &&
        other.formula.numerator.equals(formula.numerator) &&
        other.formula.denominator.equals(formula.denominator),
    );
    return same ?? irrational[irrational.push({ formula, low, high }) - 1];
  });
}

/** The union of patches, with neighbouring polygons made one wherever that is convex. */
export function mergedShape(patches: readonly Patch[]): Condition {
  const curved: Condition[] = [];
  const polygons: RealPolyhedron[] = [];
  for (const { shape } of patches) {
    if ('kind' in shape) {
      curved.push(shape);
      continue;
    }
    let grown = shape;
    for (let k = polygons.length - 1; k >= 0; k--) {
      const union = convexUnion(polygons[k], grown);
      if (!union) continue;
      grown = union;
      polygons.splice(k, 1);
      k = polygons.length;
    }
    polygons.push(grown);
  }
  return anyOf([...polygons.map(realPolyhedronCondition), ...curved]);
}
