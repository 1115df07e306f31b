// What the preview answers about cuts and gaps.
import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { pointOf } from '../../server/src/numeric/viewport';
import { preview, withRole } from './support';

const document = load(`f(x, y) = x*y on { 0 <= x <= y <= 1 }
bowls(x, y) = piecewise { x^2 + y^2 on box([-1, 1], [-1, 1]); 3 on box([2, 3], [0, 1]) }
wells(x) = min((x + 1)^2, (x - 1)^2) on [-2, 2]`);
const GAP = { labels: false, levels: false, parabola: false, gap: true };
const withGap = ({ ask, viewports }) => ask('drawing', { figure: 'primal', viewport: viewports.primal, layers: GAP });

test.each([
  ['f', 'envelope', [0.2, 0.6], '(5*x + y - 1)/9'],
  ['f', 'underestimator', [0.2, 0.6], '(5*x + y - 1)/9'],
  ['f', 'concave-envelope', [0.2, 0.6], 'x'],
  ['f', 'envelope', [0.9, 0.1], undefined],
  ['f', 'conjugate', [0.2, 0.6], undefined],
  ['wells', 'envelope', [1.5, 0], 'x - 5/4'],
  ['wells', 'overestimator', [1.5, 0], '1'],
])('%s in the view %s at %j has the cut %s', (name, view, at, cut) => {
  const { probe, draw } = preview(document, name, view);
  expect(withRole(draw('primal'), 'arrow')).toEqual([]);
  const readout = probe('primal', at);
  expect([readout.failure, readout.cut]).toEqual([undefined, cut]);
});

test('the plane in 3D passes through the point, and is there only once one has been dragged', () => {
  const { ask } = preview(document, 'f', 'envelope');
  const bounds = { left: 0, right: 1, bottom: 0, top: 1 };
  expect(ask('surfaces', { bounds }).cut).toBeUndefined();
  const { cut, surface } = ask('surfaces', {
    bounds,
    probe: { figure: 'primal', at: [0.2, 0.6], pixel: [0.01, 0.01] },
  });
  const { low, high } = surface.box;
  for (const corners of [cut.ring, cut.point]) {
    expect(corners.length).toBeGreaterThan(0);
    for (let k = 0; k < corners.length; k += 3) {
      const [x, y, z] = corners.slice(k, k + 3).map((coordinate) => (coordinate + 1) / 2);
      expect(low + z * (high - low)).toBeCloseTo((5 * x + y - 1) / 9, 9);
    }
  }
});

test('each band of the shading lies where the gap has its size, and the summit is marked', () => {
  const drawing = withGap(preview(document, 'f', 'envelope'));
  for (const { fill, shade } of withRole(drawing, 'gap')) {
    const gaps = fill.map(([left, top]) => {
      const { x, y } = pointOf({ x: left, y: top }, drawing.viewport);
      return 16 * (x * y - (x * x) / (x - y + 1));
    });
    expect(Math.max(...gaps.map((gap) => Math.abs(gap - shade)))).toBeLessThan(0.09);
    expect(gaps.length).toBeGreaterThan(0);
  }
  const [{ openDots }] = withRole(drawing, 'summit');
  expect(pointOf(openDots[0], drawing.viewport)).toEqual({ x: expect.closeTo(0.25), y: expect.closeTo(0.75) });
});

test('where the greatest gap is refused, the shading remains', () => {
  const drawing = withGap(preview(document, 'bowls', 'envelope'));
  expect(withRole(drawing, 'gap').some(({ fill }) => fill.length)).toBe(true);
  expect(withRole(drawing, 'summit')).toEqual([]);
});

test('the view of max_gap names the point', () => {
  expect(preview(document, 'wells', 'max-gap').rows()[0].formula).toBe('1 \\quad \\text{at } 0');
});
