// Maps whose formulas are known, through the language.
import { describe, expect, test } from 'vitest';
import { load } from '../../server/src/library';

const SOURCE = `
l1(x) = abs(x)
l0(x) = piecewise { 1 if x != 0; 0 otherwise }
level(x) = piecewise { abs(x) - x^2/2 on [-1, 1]; 1/2 otherwise }
capped(x) = min(abs(x), 1)
taxi(x, y) = abs(x) + abs(y)
split(x, y) = abs(x) - abs(y)
paper(x, y) = y^2/(y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
product(x, y) = x*y on [0, 1]^2
three(x, y) = min((x + 2)^2 + y^2, x^2 + y^2, (x - 2)^2 + y^2)
grazing(x, y) = piecewise { (x + 2)^2 + y^2; x^2 + 2y^2; (x - 2)^2 + y^2 }
dots(x, y) = piecewise { 0 if (x, y) = (-1, 0); 1 if (x, y) = (0, 0); 0 if (x, y) = (1, 0) }
dome(x, y) = -(x^2 + y^2)/2 on [0, 1]^2
trough(x, y) = -x^2/2 on [0, 1] × [-1, 1]
twist(x, y) = abs(x)*y
disc(x, y) = min(x^2 + y^2, 1)
step(x, y) = piecewise { 0 if x <= 0; 1 otherwise }
clash(p1, s2) = abs(p1) + s2^2
`;

const file = load(SOURCE);
const lines = (expression: string, format = 'text') =>
  file
    .evaluate(expression)
    .format(format)
    .split('\n')
    .map((line) => line.trim().replace(/ {2,}/g, ' '));
const pieces = (expression: string) => file.evaluate(expression).toJSON().pieces;
const problemsOf = (text: string) =>
  load(SOURCE + text)
    .diagnostics()
    .filter(({ severity }) => severity === 'error');

describe('the prox', () => {
  test('of |x| is the soft threshold, in each coordinate', () => {
    expect(lines('prox(l1, 1)')).toEqual(['prox(l₁, 1)(x) = sign(x)·max(|x| − 1, 0)']);
    expect(lines('prox(l1, 1/2)', 'latex')[1]).toContain(
      '\\operatorname{prox}_{(1/2) l_1}(x) = \\operatorname{sign}(x)',
    );
    expect(lines('prox(taxi, 1)')).toEqual([
      'prox(taxi, 1)(x, y) = (sign(x)·max(|x| − 1, 0), sign(y)·max(|y| − 1, 0))',
    ]);
    expect(pieces('prox(taxi, 1)')).toHaveLength(9);
  });

  test('has its ties and whole intervals', () => {
    expect(lines('prox(l0, 1)').slice(1)).toEqual([
      '0 if |x| ≤ √2',
      'x if |x| ≥ √2',
      'Where several rows apply, each of them counts.',
    ]);
    expect(pieces('prox(level, 1)')).toContainEqual({ where: 'x == 1', set: '0 <= p <= 1' });
  });

  test('has whole pieces, edges and rulings', () => {
    expect(pieces('prox(dome, 1)')).toContainEqual({
      where: 'x == 0 and y == 0',
      set: '0 <= p1 <= 1 and 0 <= p2 <= 1',
    });
    expect(pieces('prox(dome, 1)')).toContainEqual({ where: 'x == 0 and y >= 0', set: 'p2 == 1 and 0 <= p1 <= 1' });
    expect(pieces('prox(trough, 1)')).toContainEqual({
      where: 'x == 0 and -1 <= y <= 1',
      set: 'p2 == y and 0 <= p1 <= 1',
    });
  });

  test('has a point that ties without ever winning', () => {
    expect(pieces('prox(dots, 1/2)')).toContainEqual({ where: 'x == 0', value: ['0', '0'] });
    expect(pieces('prox(dots, 1)')).toHaveLength(2);
  });

  test('names its outputs apart from the variables', () => {
    expect(file.evaluate('prox(clash, 1)').toJSON()).toMatchObject({ variables: ['p1', 's2'], outputs: ['q1', 'q2'] });
    expect(file.evaluate('subdifferential(clash)').toJSON().outputs).toEqual(['x', 'y']);
  });
});

describe('the subdifferential', () => {
  test('of the paper’s example is its table', () => {
    expect(lines('subdifferential(paper)')).toEqual([
      '∂paper(x, y) =',
      '{(s₁, s₂) : s₁ ≤ 0, s₁ + s₂ ≤ 0} if (x, y) = (0, 0)',
      '{(s₁, s₂) : s₁ ≥ 0, s₂ ≤ 1, ((s₁ + s₂)² ≤ 4s₁ or s₂ ≤ s₁)} if (x, y) = (1, 0)',
      '{(s₁, s₂) : s₂ ≥ 1, s₁ + s₂ ≥ 2} if (x, y) = (1, 1)',
      '{(s₁, s₂) : s₁ = 0, s₂ ≤ 0} if y = 0, 0 < x < 1',
      '{(s₁, s₂) : s₂ = 1, s₁ ≥ 1} if x = 1, 0 < y < 1',
      '{(s₁, s₂) : s₁ + s₂ = 2x, s₂ ≥ 2x − x²} if x = y, 0 < x < 1',
      '(y²/(y − x + 1)², 2y/(y − x + 1) − y²/(y − x + 1)²) if 0 < y < x < 1',
      '∅ elsewhere',
    ]);
  });

  test('of x/y has formulas for the ends of its sets along an edge', () => {
    const { pieces } = load('r(x, y) = x/y on [1, 2] × [1, 3]').evaluate('subdifferential(r)').toJSON();
    const alongEdges = pieces.filter(({ set }) => /s2 == -\d\/y\^2/.test(set));
    expect(alongEdges.map(({ set }) => set)).toEqual([
      's2 == -2/y^2 and s1 >= (2 - (y - 2)^2)/y^2',
      's2 == -2/y^2 and s1 >= 2*(2 - sqrt(2))/y',
      's2 == -1/y^2 and s1 <= 2*(sqrt(2) - 1)/y',
      's2 == -1/y^2 and s1 <= ((2*y - 3)^2 + 9)/(6*y^2)',
    ]);
  });

  test('changes its formula along an edge where two irrational lines cross', () => {
    const text = `f(x, y) = piecewise {
      x^2 + x*y + 2*y^2 on polygon((-1, -2), (2, -1), (-1, 1))
      x^2 + 3*y^2 on polygon((-1, -1), (1, -1), (1, 1), (0, 1))
    }`;
    const { pieces } = load(text).evaluate('subdifferential(f)').toJSON();
    const bounds = pieces.flatMap(({ set }) => (/s2 == 4\*y - 1.*sqrt\(26\)/.test(set) ? [set] : []));
    // At y = −1/2 the greatest s1 is √26 − 8, and both formulas give −4 at y = −1.
    expect(bounds).toEqual([
      's2 == 4*y - 1 and s1 <= -2*(4 + sqrt(26))*y - 12 - 2*sqrt(26)',
      's2 == 4*y - 1 and s1 <= 2*(sqrt(26) - 4)*y + 2*sqrt(26) - 12',
    ]);
  });

  test('keeps a straight edge on which a higher piece has its corners', () => {
    const g = load('g(x, y) = piecewise { 0 on [0, 1] × [0, 3]; 5 on [1, 2] × [1, 2] }');
    const rows = g.evaluate('subdifferential(g)').toJSON().pieces;
    const set = 's2 == 0 and 0 <= s1 <= 5';
    expect(rows).toContainEqual({ where: 'x == 1 and 1 < y < 2', set });
    expect(rows).toContainEqual({ where: 'x == 1 and y == 1', set });
    const dome = load('g(x, y) = piecewise { -(x^2 + y^2)/2 on [0, 1] × [0, 3]; 5 on [1, 2] × [1, 2] }');
    expect(
      dome
        .evaluate('prox(g, 1)')
        .toJSON()
        .pieces.map(({ set }) => set),
    ).toContain('p1 == 1 and 1 <= p2 <= 2');
  });

  test('has the line or the point at which a middle bowl touches the envelope', () => {
    expect(pieces('subdifferential(three)')).toContainEqual({ where: 'x == 0', value: ['0', '2*y'] });
    expect(pieces('subdifferential(grazing)')).toContainEqual({ where: 'x == 0 and y == 0', value: ['0', '0'] });
  });

  test.each([
    ['subdifferential(capped, 1)', /^Empty.*envelope.*clarke/],
    ['subdifferential(capped, 0)', /clarke/],
    ['subdifferential(capped)', /clarke/],
    ['subdifferential(product, (1/2, 1/2))', /^Empty.*clarke/],
    ['subdifferential(product, (0, 0))', undefined],
    ['subdifferential(product, (1, 0))', /clarke/],
    ['subdifferential(dome, (0, 0))', /clarke/],
    ['subdifferential(paper, (5, 5))', /^Empty.*not finite.*clarke/],
    ['subdifferential(concave_envelope(product), (1/2, 1/4))', /overestimator/],
    ['subdifferential(concave_envelope(product))', /overestimator/],
    ['subdifferential(l1, 0)', undefined],
    ['subdifferential(taxi)', undefined],
    ['gradient(l1, 0)', /not differentiable/],
  ])('%s says %s', (expression, words) => {
    const { note } = file.evaluate(expression).toJSON();
    expect(note).toEqual(words && expect.stringMatching(words));
    if (words) expect(lines(expression).at(-1)).toBe(note);
  });
});

describe('local slopes', () => {
  test('a kink that closes at one point leaves a gradient there', () => {
    expect(pieces('gradient(twist)')).toContainEqual({ where: 'x == 0 and y == 0', value: ['0', '0'] });
  });

  test('a lower line through a piece takes the gradient away', () => {
    const g = load('g(x, y) = piecewise { x^2 on [-1, 1] × [1, 2]; -1 if x == 0 }').evaluate('gradient(g)');
    expect(g.toJSON().pieces).toEqual([
      { where: '-1 < x < 1 and 1 < y < 2 and (x < 0 or x > 0)', value: ['2*x', '0'] },
    ]);
    expect(g.format('text')).toContain('1 < y < 2, x ≠ 0');
    expect(g.format('latex')).toContain('x \\ne 0');
  });

  test('a corner that only touches the side of another piece counts where it is least', () => {
    const rowsAtContact = (height: number) =>
      load(`f(x, y) = piecewise { ${height} on polygon((-1, -1), (0, 0), (-1, 1)); y on box([0, 1], [-1, 1]) }`)
        .evaluate('clarke(f)')
        .format('text')
        .split('\n')
        .filter((line) => /if (\(x, y\) = \(0, 0\)|x = 0,)/.test(line))
        .map((line) => line.trim().replace(/ +/g, ' '));
    expect(rowsAtContact(1)).toEqual(['{(s₁, s₂) : s₂ = 1, s₁ ≤ 0} if x = 0, −1 < y < 1']);
    expect(rowsAtContact(-1)).toEqual([
      '{(s₁, s₂) : s₁ + s₂ ≥ 0, s₂ ≤ s₁} if (x, y) = (0, 0)',
      '{(s₁, s₂) : s₂ = 1, s₁ ≤ 0} if x = 0, −1 < y < 0',
      '{(s₁, s₂) : s₂ = 1, s₁ ≤ 0} if x = 0, 0 < y < 1',
    ]);
  });

  describe('of an envelope with a cone', () => {
    const dented = (place: string, pieces = 'x^2 + y^2 on [-3, 3]^2') =>
      load(`f(x, y) = piecewise { ${pieces}; x^2 + y^2 - 1 if (x, y) = ${place} }`);

    test('the apex has its own row, though it lies on no border', () => {
      const file = dented('(0, 0)');
      expect(file.evaluate('subdifferential(envelope(f))').format('text')).toMatch(
        /\{\(s₁, s₂\) : s₁² \+ s₂² ≤ 4\} +if \(x, y\) = \(0, 0\)/,
      );
      expect(file.evaluate('gradient(envelope(f))').format('text')).toContain('if x² + y² ≤ 1, (x, y) ≠ (0, 0)\n');
      expect(file.evaluate('gradient(envelope(f))').toJSON().pieces[1].where).toBe(
        'x^2 + y^2 <= 1 and (x < 0 or x > 0 or y < 0 or y > 0)',
      );
    });

    test.each([
      ['the side of the domain', dented('(0, 2)'), 0, 3],
      ['a kink', dented('(-1, 0)', 'x^2 + y^2 on [-3, 0] × [-3, 3]; x^2 + y^2 + 2x on [0, 3] × [-3, 3]'), 0, 0],
    ])('there is no gradient where its rim touches %s', (_, file, x, y) => {
      const { pieces } = file.evaluate('gradient(envelope(f))').toJSON();
      expect(pieces.find(({ value }) => value[0].includes('sqrt')).where).toContain(
        `(x < ${x} or x > ${x} or y < ${y} or y > ${y})`,
      );
    });
  });

  test('at a point they do not depend on irrational nodes further along its borders', () => {
    const overlapping = load(`f(x, y) = piecewise {
      -1 + x - y^2 on polygon((-2, -2), (-1, -2), (1, -1), (2, 2), (-2, -1))
      -1 + x^2 + x*y + y^2 on polygon((-1, -1), (1, -1), (1, 0), (-1, 1))
      -1 - y - x^2 - y^2 on polygon((-1, -1), (1, -1), (1, 1), (-1, 0))
    }`);
    expect(overlapping.evaluate('clarke(f, (1, -1/2))').format('text')).toContain('s₂ = 0, s₁ ≥ −2');
  });

  test('along a curved kink they are a segment', () => {
    expect(lines('clarke(disc)')[1]).toBe('[(2x, 2y), (0, 0)] if x² + y² = 1');
  });

  test('at points', () => {
    const text = `
      assert clarke(split, (0, 0)) == box([-1, 1], [-1, 1])
      assert clarke(disc, (3/5, 4/5)) == hull((0, 0), (6/5, 8/5))
      assert clarke(step, (0, 7)) == { s1 >= 0, s2 == 0 }
      assert clarke(product, (0, 1/2)) == { s1 <= 1/2, s2 == 0 }
      assert gradient(product, (1/2, 1/4)) == (1/4, 1/2)
      assert gradient(product, (0, 1/4)) == {}
      assert gradient(disc, (2, 0)) == (0, 0) and gradient(disc, (1/2, 0)) == (1, 0)
      assert gradient(conjugate(paper))(1/2, 1) == (3/4, 3/4)
      assert gradient(moreau(disc, 1))(1, 0) == (2/3, 0)`;
    expect(problemsOf(text)).toEqual([]);
  });

  test('are refused at the 0/0 point of a function that is not convex', () => {
    const [problem] = problemsOf('g(x, y) = -paper(x, y)\nshow clarke(g, (1, 0))');
    expect(problem).toMatchObject({ code: 'unsupported-formula', message: expect.stringContaining('(1, 0)') });
  });
});

describe('assertions on maps', () => {
  test('that hold', () => {
    const text = `
      soft(x) = x - max(-1, min(1, x))
      P = prox(l1, 1)
      assert P == soft and P(3) == 2 and P(P(3)) == 1 and P != prox(l1, 2)
      assert subdifferential(capped) <= clarke(capped)
      other(x, y) = max(abs(x + y), abs(x - y))
      assert prox(taxi, 1) == prox(other, 1)
      assert subdifferential(taxi) == clarke(other) >= gradient(taxi)
      assert subdifferential(product) <= subdifferential(envelope(product))`;
    expect(problemsOf(text)).toEqual([]);
  });

  test.each([
    [
      'hard(x) = piecewise { 0 if |x| <= 2; x otherwise }\nassert prox(l0, 2) == hard',
      'at −2: the left side is {−2, 0} and the right side is {−2}',
    ],
    ['assert gradient(l1) == subdifferential(l1)', 'at 0: the left side is ∅ and the right side is [−1, 1]'],
    ['assert prox(taxi, 1) == prox(taxi, 2)', 'fails at ('],
    ['assert gradient(taxi) == clarke(taxi)', 'at (0, 0)'],
    ['assert prox(l1, 1) != prox(l1, 1)', 'the two maps are equal'],
    ['assert prox(l1, 1) == 3', 'A map cannot be compared with a number'],
    ['assert prox(l1, 1) == prox(taxi, 1)', 'one variable'],
    ['show prox(taxi, 1)(1)', 'argument'],
    ['show conjugate(prox(l1, 1))', 'a map'],
    ['P = prox(l1, 1)\ng(x) = P(x) + 1', 'formula'],
  ])('%s', (text, words) => {
    expect(problemsOf(text)).toMatchObject([{ message: expect.stringContaining(words) }]);
  });
});
