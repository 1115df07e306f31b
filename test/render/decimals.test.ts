import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { roundToDigits } from '../../server/src/algebra/decimal';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { holdsAt } from '../../server/src/geometry/condition';
import { load as loadDocument } from '../../server/src/language';
import { load } from '../../server/src/library';
import { Printer, render } from '../../server/src/render';
import { read, valueOf } from './reader';
import { conditions, expressions, q, QUARTIC, rationals, SQRT2 } from './samples';

const BOX = 'f(x, y) = x*y on box([0.132186, 0.9], [1.25, 3.5])\ng(x) = x^2/2 + x/4 # not 0.5\nh(x) = x^2 on [0.1, 2]';
const text = (expression: string, format = 'text', options = {}) =>
  load(BOX)
    .evaluate(expression)
    .format(format as never, options);

describe('rounding', () => {
  const rounded = (value: Real, digits: number) =>
    (['down', 'nearest', 'up'] as const).map((direction) => roundToDigits(value, digits, direction).toNumber());

  test('goes in the direction asked for', () => {
    expect(rounded(SQRT2, 3)).toEqual([1.41, 1.41, 1.42]);
    expect(rounded(q(-2, 3), 2)).toEqual([-0.67, -0.67, -0.66]);
    expect(rounded(q(9995, 10), 3)).toEqual([999, 1000, 1000]);
    expect(rounded(QUARTIC.mul(q(1, 10n ** 40n)), 2)).toEqual([3.1e-40, 3.1e-40, 3.2e-40]);
  });

  test('is exact on a step that is only known through roots', () => {
    const disguised = (value: Real) =>
      SQRT2.add(value)
        .mul(q(3))
        .sub(SQRT2.mul(q(3)))
        .div(q(3));
    expect(rounded(disguised(q(1, 10)), 4)).toEqual([0.1, 0.1, 0.1]);
    expect(rounded(disguised(q(15, 100)), 1)).toEqual([0.1, 0.2, 0.2]);
  });
});

describe('--digits', () => {
  test('rounds every constant, and says so', () => {
    expect(text('envelope(f)', 'text', { digits: 3 })).toMatch(/1\.25x \+ 0\.132y − 0\.165.*0\.132 ≤ x ≤ 0\.9/s);
    expect(text('g(1)/7e6', 'text', { digits: 2 })).toBe('1.1×10⁻⁷   # rounded to 2 significant digits');
    for (const format of ['text', 'latex', 'python', 'matlab', 'c']) {
      const output = text('envelope(f)', format, { digits: 3 });
      expect(output).toContain('rounded to 3 significant digits');
      expect(output).toMatch(/0\.165\b/);
    }
  });

  test('keeps the keys of JSON', () => {
    const keys = (json: string) => json.match(/"\w+":/g);
    const rounded = text('envelope(f)', 'json', { digits: 2 });
    expect(keys(rounded)).toEqual(keys(text('envelope(f)', 'json')));
    expect(rounded).not.toMatch(/\d\/\d/);
    expect(JSON.parse(text('g(1)/7e6', 'json', { digits: 2 }))).toEqual({
      kind: 'number',
      exact: '1.1e-7',
      approx: 1.1e-7,
    });
  });

  test('lets a result round itself first', () => {
    const third = { kind: 'number', value: q(1, 3) } as const;
    const roundedTo = (digits: number) => ({ ...third, value: Real.of(roundToDigits(third.value, digits, 'up')) });
    expect(render({ ...third, roundedTo }, 'text', { digits: 2 })).toMatch(/^0\.34 /);
  });

  test.each([0, 1.5, 101, '3', NaN])('refuses %s digits', (digits) => {
    expect(() => text('g', 'text', { digits })).toThrow('digits must be a whole number from 1 to 100.');
  });
});

describe('exact output', () => {
  test('has decimals where the input had them, and only there', () => {
    expect(text('envelope(f)')).toContain('1.25x + 0.132186y − 0.1652325');
    expect(text('f(0.132186, 2)')).toBe('0.264372');
    expect(text('h(1/3)')).toBe('1/9 ≈ 0.1111111111');
    expect(text('g')).toBe('g(x) = x²/2 + x/4');
    expect(text('moreau(g, 0.132186)').split(' =')[0]).toContain('0.132186');
    expect(text('g(0.5)')).toBe('0.25');
    expect(text('envelope(f)', 'c')).toContain('0.132186*y');
  });

  test('keeps whole numbers in JSON', () => {
    expect(text('envelope(f)', 'json')).not.toMatch(/\d\.\d/);
  });

  test('is the same result after an edit elsewhere', () => {
    const document = loadDocument(BOX);
    const { result } = document.evaluate('h');
    expect(loadDocument(`${BOX}\n`, { previous: document }).evaluate('h').result).toBe(result);
  });
});

describe('decimals have the value of the formula', () => {
  const RUNS = { seed: 5, numRuns: 250 };
  const decimal = /\d+(?:\.\d+)?e-?\d+|\d+\.\d+/g;
  const asFractions = (ascii: string) =>
    ascii.replace(decimal, (number) => {
      const [mantissa, exponent = 0] = number.split('e');
      const places = mantissa.split('.')[1]?.length ?? 0;
      return `(${Rational.of(BigInt(mantissa.replace('.', ''))).mul(Rational.of(10).pow(+exponent - places)).key})`;
    });
  /** Exact decimals are for people, so the test lends their printer the spelling of ASCII. */
  const exactPrinter = () => {
    const printer = Printer.inline(['x', 'y'], 'ascii');
    printer.numerals = Printer.inline([], 'unicode', [], { keepsDecimals: true }).numerals;
    printer.style = { ...printer.style, fraction: printer.numerals.fraction };
    return printer as Printer;
  };
  const plain = (ascii: string) =>
    ascii.replace(/×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/g, (_, e) => `e${e.normalize('NFKD').replace('−', '-')}`);

  test('exactly, or to 30 digits', () => {
    fc.assert(
      fc.property(expressions(2), rationals, rationals, (formula, a, b) => {
        const [x, y] = [a.add(q(1, 101)), b.add(q(1, 103))];
        let expected: Real;
        try {
          expected = valueOf(formula, x, y);
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
          fc.pre(false);
        }
        expect((read(asFractions(plain(exactPrinter().expression(formula))), { x, y }) as Real).equals(expected)).toBe(
          true,
        );
        const rounded = Printer.inline(['x', 'y'], 'ascii', [], { digits: 30 }).expression(formula);
        expect(rounded).not.toMatch(/sqrt\(\d+\)|root/);
        const error = (read(asFractions(rounded), { x, y }) as Real).toNumber() - expected.toNumber();
        expect(Math.abs(error)).toBeLessThan(1e-12 * (1 + Math.abs(expected.toNumber())));
      }),
      RUNS,
    );
  });

  test('and exact conditions hold where they did', () => {
    fc.assert(
      fc.property(conditions(2), rationals, rationals, (condition, x, y) => {
        expect(read(asFractions(plain(exactPrinter().condition(condition))), { x, y })).toBe(
          holdsAt(condition, { x, y }),
        );
      }),
      RUNS,
    );
  });
});
