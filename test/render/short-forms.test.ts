import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Real } from '../../server/src/algebra/real';
import { shortFormOf } from '../../server/src/convex/forms';
import { lineForms } from '../../server/src/convex/forms/line';
import { REAL_WRITER } from '../../server/src/convex/forms/real-line';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import { resultLine } from '../../server/src/ide/hover/result';
import { load } from '../../server/src/language';
import { Printer, render, resultJson } from '../../server/src/render';
import { read } from './reader';
import { q } from './samples';

const resultOf = (source: string, expression: string) => load(source).evaluate(expression).result;
const lines = (source: string, expression: string, options = {}) =>
  render(resultOf(source, expression), 'text', options)
    .split('\n')
    .map((line) => line.trim().replace(/ {2,}/g, '  '));

const L1 = 'f(x, y) = abs(x) + abs(y)';
const PRODUCT = 'f(x, y) = x*y on box([0, 1], [0, 1])';
const BOWLS = 'f(x, y) = piecewise { x^2 + y^2 on {0 <= 0}; 2*(x - 2)^2 + 2*y^2 on {0 <= 0} }';

describe('text', () => {
  test.each([
    [PRODUCT, 'envelope(f)', ['f**(x, y) =', 'max(0, x + y − 1)  if 0 ≤ x ≤ 1, 0 ≤ y ≤ 1', '+∞  elsewhere']],
    [
      PRODUCT,
      'concave_envelope(f)',
      ['(conc f)(x, y) =', expect.stringMatching(/^min\((x, y|y, x)\) {2}if/), '−∞  elsewhere'],
    ],
    ['f(x) = abs(x)', 'moreau(f, 1)', ['moreau(f, 1)(x) =', 'x²/2  if |x| ≤ 1', '|x| − 1/2  if |x| ≥ 1']],
    ['f(x) = abs(x)', 'prox(f, 1)', [expect.stringMatching(/ = sign\(x\)·max\(\|x\| − 1, 0\)$/)]],
    ['f(x) = 0 on [-1, 1]', 'prox(f, 1)', [expect.stringMatching(/ = min\(max\(x, −1\), 1\)$/)]],
    ['f(x) = abs(x) + x^2/2', 'conjugate(f)', ['f*(s) = max(|s| − 1, 0)²/2']],
    ['f(x) = abs(x - 1/2) + x^2', 'f', ['f(x) = x² + |x − 1/2|']],
    ['f(x) = min(max(x, 0), 2)', 'f', ['f(x) = min(max(x, 0), 2)']],
    ['f(x, y) = max(x^2 + y^2, 1)', 'f', ['f(x, y) = max(x² + y², 1)']],
    ['f(x, y) = max(abs(x), abs(y))', 'f', ['f(x, y) = max(|x|, |y|)']],
    ['f(x, y) = (abs(x) + abs(y))^2/2', 'conjugate(f)', ['f*(s₁, s₂) = max(s₁², s₂²)/2']],
    ['f(x, y) = max(abs(x), abs(y))', 'conjugate(f)', ['f*(s₁, s₂) =', '0  if |s₁| + |s₂| ≤ 1', '+∞  elsewhere']],
    [BOWLS, 'moreau(f, 1)', ['moreau(f, 1)(x, y) = min((x² + y²)/3, 2((x − 2)² + y²)/5)']],
    [
      L1,
      'moreau(f, 1)',
      ['moreau(f, 1)(x, y) = h(x) + h(y)', 'where h(t) =', 't²/2  if |t| ≤ 1', '|t| − 1/2  if |t| ≥ 1'],
    ],
    [
      'f(x, y) = abs(x - y)',
      'moreau(f, 1)',
      ['moreau(f, 1)(x, y) =', '(x − y)²/4  if |x − y| ≤ 2', '|x − y| − 1  if |x − y| ≥ 2'],
    ],
  ])('%s: %s', (source, expression, expected) => {
    expect(lines(source, expression)).toEqual(expected);
  });

  test('the rows by region have double cones, reduced formulas and comments with no second meaning', () => {
    const rows = (source, expression) => lines(source, expression, { rows: true }).slice(1);
    expect(rows(L1, 'moreau(f, 1)')).toHaveLength(9);
    expect(rows('f(x, y) = (abs(x) + abs(y))^2/2', 'conjugate(f)')[0]).toMatch(/^s₁²\/2 {2}if \|s₂\| ≤ \|s₁\| {2}#/);
    expect(rows('f(x) = x^2/2 on [0, 0]', 'f')[0]).toBe('0  if x = 0');
    expect(rows('f(x, y) = x^2 + y^2 on {x == y}', 'f')[0]).toBe('2x²  if x = y');
    expect(rows('f(y) = max(y, 0)', 'moreau(f, 1)')[1]).toBe('y²/2  if y ∈ [0, 1]  # point 0');
  });

  test('rows with curved borders are folded too', () => {
    const folded = lines('f(x, y) = x^2/y on box([-1, 1], [1, 2])', 'conjugate(f)');
    expect(folded).toHaveLength(1 + 5);
    expect(folded).toContain('|s₁| − 2√(−s₂)  if −1 ≤ s₂ ≤ −1/4, s₁² ≥ −4s₂');
  });

  test('an inline result shows as much of the formula as fits', () => {
    expect(resultLine(resultOf(PRODUCT, 'envelope(f)'))).toBe('= max(0, x + y − 1) if 0 ≤ x ≤ 1, 0 ≤ y ≤ 1');
    expect(resultLine(resultOf(PRODUCT, 'envelope(f)'), 30)).toBe('= max(0, x + y − 1) if …');
    expect(resultLine(resultOf(L1, 'moreau(f, 1)'))).toBe(
      '= h(x) + h(y), h(t) = t²/2 if |t| ≤ 1;  |t| − 1/2 if |t| ≥ 1',
    );
    expect(resultLine(resultOf('f(x) = abs(x)', 'moreau(f, 1)'), 36)).toBe('= x²/2 if |x| ≤ 1;  … 1 more row');
  });

  test('JSON has a short form only where there is one, and keeps its pieces', () => {
    const json = resultJson(resultOf(PRODUCT, 'envelope(f)'));
    expect(json.pieces).toHaveLength(2);
    expect(json.short).toEqual([{ formula: 'max(0, x + y - 1)', where: '0 <= x <= 1 and 0 <= y <= 1' }]);
    expect(resultJson(resultOf('f(x) = x^2', 'conjugate(f)'))).not.toHaveProperty('short');
  });
});

const RUNS = { seed: 11, numRuns: Number(process.env.PLQ_RUNS ?? 80) };
const least = (values: Real[]) => values.reduce((a, b) => (!a || b.compare(a) < 0 ? b : a), undefined);
const agree = (a: Real | undefined, b: Real | undefined) => (a && b ? a.equals(b) : a === b);

describe('every short form equals its table', () => {
  const small = fc.constantFrom(0, 0, 1, 1, -1, 2);
  const weight = fc.constantFrom('1', '1', '2', '1/2', '(-1)');
  const bump = (v: string) =>
    fc
      .tuple(small, small, weight)
      .chain(([a, b, w]) =>
        fc.constantFrom(
          `${w}*abs(${v} - (${a}))`,
          `${w}*abs(${v})`,
          `${w}*max(${v} - (${a}), ${b})`,
          `min(abs(${v}), ${b})`,
          `min(max(${v}, ${a}), ${b} + 1)`,
          `max(abs(${v}) - 1, 0)^2`,
          `${w}*(${v})^2`,
        ),
      );
  const mixed = fc.constantFrom(
    '0',
    '0',
    '0',
    'x*y',
    'max(abs(x), abs(y))',
    'min(abs(x), 2*abs(y))',
    'abs(x*y)',
    'abs(x + y)',
  );
  const domain = fc.constantFrom(
    '',
    '',
    '',
    'box([-1, 1], [-2, 2])',
    'box([0, 2], [-1, 2])',
    '{x == y}',
    '{y >= x, y >= -x}',
  );
  const curved = fc
    .tuple(small, small, weight)
    .chain(([a, b, w]) =>
      fc.constantFrom(
        `f(x, y) = x^2/y + ${w}*abs(x) + ${a}*y on box([-1, 1], [1, ${b} + 3])`,
        `f(x, y) = max(x^2 + ${w}*y^2, ${a}*y + 1) + ${b}*abs(x)`,
        `f(x, y) = ${w}*x^2 + ${a}*y^2 on polygon((0, ${b} + 2), (-1, 0), (1, 0))`,
        `f(x, y) = piecewise { x^2 + ${a} on {y == 0}; x^2 + y^2 + ${b}*x on {0 <= 0}; x^2/2 + y on {x == 1} }`,
      ),
    );
  const plane = fc.oneof(
    curved,
    fc
      .tuple(bump('x'), bump('y'), mixed, domain)
      .map(([a, b, c, d]) => `f(x, y) = ${a} + ${b} + ${c}${d && ` on ${d}`}`),
    fc.tuple(bump('x - 2*y'), bump('x - 2*y')).map(([a, b]) => `f(x, y) = ${a} + ${b}`),
    fc
      .tuple(small, small, small)
      .map(
        ([a, b, c]) =>
          `f(x, y) = piecewise { 2 on {0 <= 0}; ${a} on {x == 0}; ${b} on {y == 0}; ${c} on {x == 0, y == 0} }`,
      ),
    fc
      .tuple(small, weight)
      .map(([a, w]) => `f(x, y) = piecewise { x^2 + y^2 on {0 <= 0}; 2*(x - (${a}))^2 + y^2 + ${w} on {0 <= 0} }`),
  );
  const line = fc
    .tuple(bump('x'), bump('x'), fc.constantFrom('', '', ' on [-2, 2]', ' on [0, 3]'))
    .map(([a, b, d]) => `f(x) = ${a} + ${b}${d}`);
  const operation = fc.constantFrom('f', 'f', 'conjugate(f)', 'moreau(f, 1/4)', 'envelope(f)');
  const steps = [-7, -2, -1, 0, 1, 2, 3].map((n) => q(n)).concat([q(-5, 4), q(1, 2), q(-1, 4), q(3, 2)]);

  test('whichever form is chosen, and as JSON prints it, on borders too', () => {
    let shortened = 0;
    fc.assert(
      fc.property(fc.oneof(plane, plane, line), operation, fc.nat(), (source, expression, salt) => {
        const result = resultOf(source, expression);
        // The generator also makes what the engine refuses, such as an envelope of unbounded saddles.
        const table = result && tryTo(() => result.function.table());
        fc.pre(
          !!table &&
            table.regions.every(({ formula }) => formula && !JSON.stringify(formula, kinds).includes('minimise')),
        );
        // An arbitrary measure makes any of the candidates win.
        let calls = 0;
        const forms = [0, 1, 2].map((k) =>
          shortFormOf(result.function, () => 1 / (1 + calls++ + (((salt + k) * calls * 7919) % 97))),
        );
        const { short, variables, limits } = resultJson(result);
        if (short) shortened++;
        for (const x of steps) {
          for (const y of table.dimension === 1 ? [Real.ZERO] : steps) {
            const point = { x, y };
            const valueBy = (rows) =>
              least(
                rows
                  .filter(({ where }) => satisfies(where, point))
                  .flatMap(({ formula }) => evaluate(formula, point) ?? []),
              );
            const expected = valueBy(table.regions);
            for (const form of forms) expect(!form || agree(valueBy(form.rows), expected)).toBe(true);
            if (!short || limits) continue;
            const scope = Object.fromEntries(variables.map((name, k) => [name, [x, y][k]]));
            const printed = short.filter(({ where }) => read(where, scope)).map(({ formula }) => read(formula, scope));
            expect(agree(least(printed), expected)).toBe(true);
          }
        }
      }),
      RUNS,
    );
    expect(shortened).toBeGreaterThan(RUNS.numRuns / 2);
  }, 600_000);

  test('the forms of a map keep all its values, with open ends and ties', () => {
    const piece = fc.record({
      coefficients: fc.array(small, { maxLength: 3 }),
      isLowOpen: fc.boolean(),
      isHighOpen: fc.boolean(),
    });
    const halves = fc.tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), fc.constantFrom(1, -1), fc.boolean());
    fc.assert(
      fc.property(halves, ([half, parity, isBounded]) => {
        const right = half.map((p, k) => ({
          ...p,
          coefficients: p.coefficients.map((c) => q(c)),
          low: q(k),
          high: k < half.length - 1 || isBounded ? q(k + 1) : undefined,
        }));
        const left = right.toReversed().map((p) => ({
          low: p.high?.neg(),
          high: p.low.neg(),
          isLowOpen: p.isHighOpen,
          isHighOpen: p.isLowOpen,
          coefficients: p.coefficients.map((c, k) => c.mul(q(parity * (-1) ** k))),
        }));
        const pieces = [...left, ...right];
        const listed = (values: Real[]) => [...new Set(values.map((value) => value.asRational().key))].sort();
        const forms = lineForms(REAL_WRITER, pieces);
        for (const x of Array.from({ length: 17 }, (_, k) => q(k - 8, 2))) {
          const holds = (p) =>
            (!p.low || x.compare(p.low) >= +p.isLowOpen) && (!p.high || p.high.compare(x) >= +p.isHighOpen);
          const expected = pieces
            .filter(holds)
            .map((p) => p.coefficients.reduceRight((v, c) => v.mul(x).add(c), Real.ZERO));
          for (const rows of forms) {
            const point = { x, y: Real.ZERO };
            const found = rows
              .filter(({ where }) => satisfies(where, point))
              .map(({ formula }) => evaluate(formula, point));
            expect(listed(found)).toEqual(listed(expected));
          }
        }
      }),
      RUNS,
    );
  });
});

test('the soft threshold is one line', () => {
  const [[row]] = lineForms(REAL_WRITER, [
    { high: q(-1), coefficients: [q(1), q(1)] },
    { low: q(-1), high: q(1), coefficients: [] },
    { low: q(1), coefficients: [q(-1), q(1)] },
  ]);
  expect(Printer.inline(['x'], 'unicode').expression(row.formula)).toBe('sign(x)·max(|x| − 1, 0)');
});

function kinds(key: string, value: unknown) {
  return key === 'polynomial' ? undefined : value;
}

function tryTo<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error.constructor.name !== 'Refusal') throw error;
    return undefined;
  }
}
