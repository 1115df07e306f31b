import { expect, it } from 'vitest';
import { abs, pieceContacts } from '../../server/src/convex/bivariate/calculus';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import { box, cornerKeys, polynomial } from '../geometry/shapes';
import { piecewise, plain, polygon, X, Y } from './formulas';

const half = (...form) => Polyhedron.of([polynomial(...form)]);
const origins = (found) => found.map(({ earlier, later }) => [earlier, later]);

it.each([
  [
    'overlapping boxes',
    [
      [X, box(0, 2, 0, 2)],
      [Y, box(1, 3, 1, 3)],
    ],
    [[0, 1]],
    [],
  ],
  [
    'a box inside a half-plane',
    [
      [X, box(1, 2, 1, 2)],
      [X, half(0, 1)],
    ],
    [[0, 1]],
    [],
  ],
  [
    'a corner in common',
    [
      [X, box(0, 1, 0, 1)],
      [plain(5), box(1, 2, 1, 2)],
    ],
    [],
    [],
  ],
  [
    'a T-junction',
    [
      [X, box(0, 1, 0, 2)],
      [plain(1), box(1, 2, 0, 1)],
      [Y, box(1, 2, 1, 3)],
    ],
    [],
    [[0, 2]],
  ],
  [
    'half-planes that agree',
    [
      [abs(Y), half(0, 1)],
      [abs(X.add(Y)), half(0, -1)],
    ],
    [],
    [],
  ],
  [
    'half-planes that do not',
    [
      [Y, half(0, 1)],
      [X, half(0, -1)],
    ],
    [],
    [[0, 1]],
  ],
  [
    'a quotient that agrees',
    [
      [X.div(Y), box(0, 1, 1, 2)],
      [X, box(0, 1, 0, 1)],
    ],
    [],
    [],
  ],
  [
    'a pole beside a finite piece',
    [
      [plain(1).div(Y), box(0, 1, 0, 1)],
      [X, box(0, 1, -1, 0)],
    ],
    [],
    [[0, 1]],
  ],
])('judges %s', (_, cases, overlaps, discontinuities) => {
  const contacts = pieceContacts(piecewise(cases));
  expect([origins(contacts.overlaps), origins(contacts.discontinuities)]).toEqual([overlaps, discontinuities]);
});

it('gives the shared edge and a point where the values differ, even if they agree in the middle', () => {
  const f = piecewise([
    [Y, box(0, 1, -1, 1)],
    [plain(0), box(1, 2, -1, 4)],
  ]);
  const [{ edge, point, values }] = pieceContacts(f).discontinuities;
  expect(cornerKeys(edge)).toEqual(['1,-1', '1,1']);
  expect([edge.contains(point), point.y.isZero()]).toEqual([true, false]);
  expect(values.map(({ key }) => key)).toEqual([point.y.key, '0']);
});

it('finds the one overlap in a fan of thousands of thin triangles', () => {
  const blade = (k) => polygon([0, 0], [3000, k], [3000, k === 1700 ? k + 2 : k + 1]);
  const fan = Array.from({ length: 3000 }, (_, k) => [X, blade(k)]);
  expect(origins(pieceContacts(piecewise(fan)).overlaps)).toEqual([[1700, 1701]]);
});

it('stops early when everything overlaps', () => {
  const pile = Array.from({ length: 3000 }, (_, k) => [plain(k), box(0, 1, 0, 1)]);
  expect(pieceContacts(piecewise(pile), 20).overlaps).toHaveLength(20);
});
