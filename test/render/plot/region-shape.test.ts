import { expect, it } from 'vitest';
import { distanceToLines, pixelsOf } from '../../../server/src/numeric/polyline';
import { trace } from '../../../server/src/numeric/trace';
import { regionShapes, tableScene } from '../../../server/src/render/plot/table-scene';
import { tableView } from '../../../server/src/render/plot/view';
import { roughBowl } from '../../oracle/constructions';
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

it('draws the borders that the conditions have', () => {
  regionShapes(table, view).forEach(({ border }, k) => {
    const traced = trace(table.regions[k].where, view).border;
    const gap = (from, to) => Math.max(0, ...from.flatMap(pixelsOf).map((pixel) => distanceToLines(pixel, to)));
    expect(Math.max(gap(border, traced), gap(traced, border))).toBeLessThan(0.2);
  });
});
