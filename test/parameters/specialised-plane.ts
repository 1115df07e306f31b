// Holds one case of a result in two variables against the numeric engine, at given values of the parameters.
// The points are round, so that many lie on borders, and others are close to the corners of the numeric result.
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import { holdsAt } from '../../server/src/geometry/condition';
import { formatNumber, formatPoint } from '../../server/src/render/notation';
import { Random } from '../oracle/random';

const near = (value: number, denominator: number) => Real.of(Rational.of(Math.round(value * denominator), denominator));
const shown = (point) => formatPoint(point, 'ascii');
const same = (a, b) => (typeof a === 'string' || typeof b === 'string' ? a === b : a.equals(b));

function probes(nodes, count: number) {
  const random = new Random(JSON.stringify(nodes));
  const centres = nodes.length ? nodes : [{ x: 0, y: 0 }];
  const corners = centres.slice(0, 8).map(({ x, y }) => ({ x: near(x, 444), y: near(y, 444) }));
  const others = Array.from({ length: count }, (_, k) => {
    const mixed = random.list(1, 3, () => random.pick(centres));
    const spread = [0, 0.05, 0.5, 0, 3][k % 5];
    const coordinate = (axis) =>
      mixed.reduce((sum, node) => sum + node[axis], 0) / mixed.length + (spread * random.signed(8)) / 8;
    return { x: near(coordinate('x'), k % 2 ? 2 : 444), y: near(coordinate('y'), k % 2 ? 2 : 444) };
  });
  return [...corners, ...others];
}

export function planeFault(stated, numeric, values): string | undefined {
  if (stated.kind === 'set') {
    const point = stated.point?.map((formula) => evaluate(formula, { x: Real.ZERO, y: Real.ZERO }, values));
    return setFault(numeric.set, point ? [{ x: point[0], y: point[1] }] : [], (p) =>
      satisfies(stated.where, p, values),
    );
  }
  const { function: f, map } = numeric;
  for (const point of probes((f ?? map).table().approximateNodes(), f ? 40 : 15)) {
    for (const rows of [stated.rows, ...stated.forms]) {
      const here = rows.filter(({ where }) => satisfies(where, point, values));
      const fault = f
        ? valueFault(f.valueAt(point), stated, here, point, values)
        : imageFault(map.imageAt(point), here, point, values);
      if (fault) return `${rows === stated.rows ? '' : 'in a short form, '}at ${shown(point)}, ${fault}`;
      if (stated.isTotal && !here.length) return `no row holds at ${shown(point)}`;
    }
  }
  return undefined;
}

function valueFault(truth, { mayDisagree, elsewhere, limits }, rows, point, values) {
  const limit = limits.find((each) =>
    each.point.every((formula, k) => evaluate(formula, point, values).equals(k ? point.y : point.x)),
  );
  const found = rows.flatMap(
    ({ formula }) => evaluate(formula, point, values) ?? (limit ? evaluate(limit.value, point, values) : []),
  );
  const counted = !found.length
    ? [elsewhere ?? 'no value']
    : mayDisagree
      ? found.toSorted((a, b) => a.compare(b)).slice(0, 1)
      : found;
  return counted.every((value) => same(value, truth)) ? undefined : `the value is not ${formatNumber(truth, 'ascii')}`;
}

function imageFault(image, rows, point, values) {
  const pointOf = (formulas) => ({ x: evaluate(formulas[0], point, values), y: evaluate(formulas[1], point, values) });
  const points = rows.flatMap(({ value }) => (value ? pointOf(value) : []));
  const nearest = rows.flatMap((row) => (row.nearest?.() ? pointOf(row.nearest()) : []));
  if ([...points, ...nearest].some(({ x, y }) => !x || !y)) return 'a formula has no value';
  if (nearest.some((p) => !holdsAt(image.where, p))) return 'the point of least norm is not in the set';
  const has = (p) =>
    points.some(({ x, y }) => x.equals(p.x) && y.equals(p.y)) ||
    rows.some(({ set }) => set && satisfies(set, point, new Map(values).set('#0', p.x).set('#1', p.y)));
  return setFault(image, [...points, ...nearest], has);
}

function setFault({ where, approximateNodes }, own, has) {
  const wrong = [...own, ...probes(approximateNodes(), 12)].find((p) => has(p) !== holdsAt(where, p));
  return wrong && `the set is wrong about ${shown(wrong)}`;
}
