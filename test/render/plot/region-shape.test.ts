import { expect, it } from 'vitest';
import { distanceToLines, pixelsOf } from '../../../server/src/numeric/polyline';
import { trace } from '../../../server/src/numeric/trace';
import { boundsOf } from '../../../server/src/numeric/viewport';
import { regionShapes, tableScene } from '../../../server/src/render/plot/table-scene';
import { regionView, tableView } from '../../../server/src/render/plot/view';
import { mesh, roughBowl } from '../../oracle/constructions';
import { Random } from '../../oracle/random';
import { loadFunction } from '../../properties/trial';

const table = loadFunction(roughBowl(new Random(1), 7))
  .conjugate()
  .table();
const view = tableView(table, { width: 600, height: 600 });

it('draws a large conjugate without shortening the conditions inside the view', () => {
  const shortened = new Set();
  const regions = table.regions.map((region, k) =>
    Object.create(region, { where: { get: () => shortened.add(k) && region.where } }),
  );
  expect(tableScene({ ...table, regions }, view).regions.length).toBeGreaterThan(0.9 * regions.length);
  expect(shortened.size).toBeLessThan(regions.length / 2);
});

it('frames a region by its border, not by the far side of an ellipse in its condition', () => {
  const size = { width: 600, height: 600 };
  for (const seed of [8, 9]) {
    const own = loadFunction(mesh(new Random(seed), 7))
      .conjugate()
      .table();
    const nodes = boundsOf(own.approximateNodes());
    const spread = Math.max(nodes.right - nodes.left, nodes.top - nodes.bottom);
    for (const { left, right } of [
      tableView(own, size, 'whole'),
      ...own.regions.map((_, k) => regionView(own, k, size)),
    ])
      expect([seed, right - left < 2.5 * spread]).toEqual([seed, true]);
  }
});

it('draws the borders that the conditions have', () => {
  regionShapes(table, view).forEach(({ border }, k) => {
    const traced = trace(table.regions[k].where, view).border;
    const gap = (from, to) => Math.max(0, ...from.flatMap(pixelsOf).map((pixel) => distanceToLines(pixel, to)));
    expect(Math.max(gap(border, traced), gap(traced, border))).toBeLessThan(0.2);
  });
});
