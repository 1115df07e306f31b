// Shapes that random functions rarely have, each held against the oracle.
import { describe } from 'vitest';
import { form, onPolygon, planar, rectangle, type Corner } from '../oracle/sample';
import { conjugateTable, fenchelYoung } from '../properties/conjugate-checks';
import { continuousAcrossBorders, envelopeTable, envelopeValues } from '../properties/envelope-checks';
import { holdsFor } from '../properties/suite';

const XY = form(0, 0, 0, 0, 1);
const WIDE = rectangle(-9, -9, 18, 18);
const BOWL = onPolygon(WIDE, form(0, 0, 0, 1, 0, 1));
const onParabola = (n) => Array.from({ length: n }, (_, k): Corner => [k - n / 2, (k - n / 2) ** 2]);
const ring = (...flat) => flat.flatMap((x, k): Corner[] => (k % 2 ? [] : [[x, flat[k + 1]]]));

const CASES = {
  'a vertex that borders fifteen edges': planar(onPolygon(onParabola(32), XY)),
  'a face inside another, with a ring between': planar(BOWL, onPolygon(WIDE, form(-2, 0, 0, 5, 1, 2))),
  'most of such a ring': planar(BOWL, onPolygon(rectangle(-9, -9, 10, 18), form(-9, 0, 0, 2, 1, 5))),
  'faces that meet along a hyperbola': planar(BOWL, onPolygon(WIDE, form(2, 0, 0, 3, 0, 1), form(2))),
  'faces that meet along a parabola': planar(BOWL, onPolygon(WIDE, form(0, 0, 1, 3, 0, 1))),
  'a low triangle in a bowl': planar(BOWL, onPolygon(ring(0, 0, 1, 0, 0, 1), form(-3))),
  'a rational edge beside a bowl': planar(BOWL, onPolygon(rectangle(0, 1, 1, 2), form(-9, 0, 0, 1), form(0, 0, 1))),
  'a pole where two edges cross': planar(
    onPolygon(ring(0, 0, 3, 0, 3, 1), form(1), form(0, 1)),
    onPolygon(ring(0, 1, 0, 4, -1, 2), form(0, 0, -2, 0, 0, 1)),
  ),
  'parallel edges that both end in poles': planar(
    onPolygon(ring(-1, 0, 0, 0, 1, 1, 0, 1), form(1, 0, 1, 1, -2, -2), form(0, 0, 1)),
    onPolygon(ring(1, 0, 2, 0, 3, 1, 1, 1), form(5, 4, -3, 1, 0, 1), form(0, 0, 1)),
  ),
  'borders that touch at a point apart from their region': planar(
    onPolygon(ring(0, 0, 1, 0, 0, 1), form(-1, 6, 6, -4, -16, -4)),
    onPolygon(ring(1, 1, 0, 1, 1, 0), form(-5, 10, 2, -4, -8, 4)),
  ),
  'one bowl on bricks that meet a line from both sides': planar(
    ...[rectangle(1, 1), rectangle(-2, 1), rectangle(0, 0, 2)].map((on) => onPolygon(on, form(-1, 1, -1, 1, -1, 1))),
  ),
  'rational edges beyond their poles': planar(
    onPolygon(ring(-2, 0, -1, -2, 1, -1, 1, 2, -2, 2), form(2, 0, 2, 3, -2, 2), form(4, 0, 1)),
    onPolygon(ring(3, -1, 4, -2, 4, 2), form(7, 3, 3, -2, -2, 1), form(-2, 1, 1)),
  ),
};

describe('hard cases', () => {
  holdsFor(Object.fromEntries(Object.entries(CASES).map(([name, sample]) => [name, () => sample])), 1, {
    conjugateTable,
    fenchelYoung,
    envelopeValues,
    envelopeTable,
    continuousAcrossBorders,
  });
});
