import { groupBy } from '../../../algebra/group-by';
import { anyOf, type Condition } from '../../../geometry/condition';
import { convexUnion, realPolyhedronCondition, type RealPolyhedron } from '../../../geometry/real-polyhedron';
import type { Quotient } from '../quotient';
import type { Patch } from './patches';

/** Equal for equal quotients with rational coefficients; undefined for the others. */
export function quotientKey({ numerator, denominator }: Quotient): string | undefined {
  const [top, bottom] = [numerator.asRational(), denominator.asRational()];
  return top && bottom && `${top.key} ${bottom.key}`;
}

export function groupByFormula(patches: readonly Patch[]): Patch[][] {
  const seen: Patch[] = [];
  const isSame = (a: Patch, b: Patch): boolean => {
    // Two winners have one formula that is no quotient, wherever they are bridged.
    if ('kind' in a.formula || 'kind' in b.formula) {
      return 'kind' in a.formula && 'kind' in b.formula && a.winners.every((winner, k) => winner === b.winners[k]);
    }
    return a.formula.numerator.equals(b.formula.numerator) && a.formula.denominator.equals(b.formula.denominator);
  };
  return groupBy(patches, (patch) => {
    if (!patch.bridge) return patch;
    const key = 'kind' in patch.formula ? undefined : quotientKey(patch.formula);
    return key ?? seen.find((other) => isSame(patch, other)) ?? seen[seen.push(patch) - 1];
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
