// Families of two variables from papers, each with the number of cases that its results are given in.
const family = (name: string, declaration: string, body: string, results: Record<string, number>) => ({
  name,
  text: `param ${declaration}\nf(x, y) = ${body}\n`,
  results,
});

const BOX = 'a < b, c < d';
const TRIANGLE = 'polygon((0, 0), (1, 0), (1, 1))';

export const PLANE_TEXTBOOK = [
  family('McCormick', BOX, 'x*y on box([a, b], [c, d])', {
    'envelope(f)': 1,
    'concave_envelope(f)': 1,
    'conjugate(f)': 1,
  }),
  family('xy on half a box', BOX, 'x*y on polygon((a, c), (b, c), (b, d))', { 'envelope(f)': 1, 'conjugate(f)': 1 }),
  family(
    'xy on a box with any cut',
    `${BOX}, m > 0, c < m*a + q < d < m*b + q`,
    'x*y on { a <= x <= b, c <= y <= d, y <= m*x + q }',
    {
      'envelope(f)': 1,
      'concave_envelope(f)': 1,
    },
  ),
  family('xy under a budget', 'k > 0', 'x*y on { 0 <= x <= 1, 0 <= y <= 1, x + y <= k }', { 'concave_envelope(f)': 3 }),
  family('x/y', '0 < a < b, 0 < c < d', 'x/y on box([a, b], [c, d])', {
    'envelope(f)': 1,
    'concave_envelope(f)': 1,
    'conjugate(f)': 1,
  }),
  family('on-off cost', '0 < l < h', 'piecewise { 0 on { x == 0, y == 0 }; x^2 on { y == 1, l <= x <= h } }', {
    'envelope(f)': 1,
    'conjugate(f)': 1,
  }),
  family('xy on an arrowhead', '0 < a < 1', 'x*y on polygon((0, 0), (2, 0), (a, 1), (0, 2))', {
    'envelope(f)': 1,
    'argmin(f)': 1,
  }),
  family('max norm', 'lam > 0', 'max(abs(x), abs(y))', { 'prox(f, lam)': 1, 'moreau(f, lam)': 1 }),
  family('l1 ball', 'r > 0', '0 on { abs(x) + abs(y) <= r }', {
    'prox(f, 1)': 1,
    'conjugate(f)': 1,
    'subdifferential(f)': 1,
  }),
  family('simplex', 'r > 0', '0 on { x + y == r, x >= 0, y >= 0 }', { 'prox(f, 1)': 1, 'conjugate(f)': 1 }),
  family('paper example 2 with its pole moved', 'k >= 1', `y^2/(y - x + k) on ${TRIANGLE}`, {
    'conjugate(f)': 1,
    'subdifferential(f)': 2,
  }),
];
