import { expect, test } from 'vitest';
import { placeNumbers } from '../../../server/src/render/plot/numbers';

const SIZE = { width: 200, height: 200 };
const small = (x, y, room = 0) => ({ label: { x, y, room }, halfWidth: 7 });

test('a leader does not read as the minus sign of its number', () => {
  const [{ leader }] = placeNumbers([small(100, 100)], [], SIZE);
  const [text, region] = leader;
  expect(region.x < text.x && Math.abs(region.y - text.y) < 2).toBe(false);
});

test('a number keeps off a region that is too small for its own', () => {
  const sliver = small(100, 100);
  const [alone] = placeNumbers([sliver], [], SIZE);
  const neighbour = small(alone.x, alone.y, 7);
  const placed = placeNumbers([sliver, neighbour], [], SIZE);
  expect(placed.map(({ item }) => item)).toEqual([sliver, neighbour]);
  expect(Math.hypot(placed[0].x - alone.x, placed[0].y - alone.y)).toBeGreaterThanOrEqual(14);
});
