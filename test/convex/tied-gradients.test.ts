import { expect, test } from 'vitest';
import { Real } from '../../server/src/algebra/real';
import { cellsOf } from '../../server/src/convex/bivariate/maps/cells';
import { fieldAt, gradientsAt, strataOf } from '../../server/src/convex/bivariate/maps/strata';
import { load } from '../../server/src/language';

test('at a tie of formulas with roots, the gradients stay in the number field of the point', () => {
  const file = load(`f(x, y) = piecewise {
    (8 - 11x - 4y + 3x^2 + 4x*y + y^2)/(7 - 2x - 2y) on polygon((-1, -1), (1, 1), (-1, 1))
    (7 + x - 9y + x^2 + 4x*y - y^2)/(6 - x + y) on polygon((1, 1), (5, 1), (4, 2), (2, 2))
  }`);
  const { nodes } = strataOf(cellsOf(file.evaluate('conjugate(f)').result.function));
  const ties = [...new Set(nodes.values())].filter(({ point, touching }) => {
    const { degree } = point.x.add(point.y.div(Real.of(97))).exact().field;
    return touching.length > 1 && degree === 4;
  });
  expect(ties.length).toBeGreaterThan(2);
  for (const { point, touching } of ties) {
    gradientsAt(touching, point).forEach(({ x }, k) => {
      expect(x.toNumber()).toBeCloseTo(fieldAt(touching[k].gradient, point).x.toNumber(), 12);
      expect(x.exact().field.degree).toBeLessThanOrEqual(4);
    });
  }
});
