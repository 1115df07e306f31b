import { describe, expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import { and, chain, compare, or, positive } from '../../server/src/convex/function/constraint';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import * as e from '../../server/src/convex/function/expression';
import { substitute, substituteIn } from '../../server/src/convex/function/substitute';
import { isEverywhere, isNowhere, nonnegative } from '../../server/src/geometry/condition';
import { FormulaWriter } from '../../server/src/render/code/formulas';
import { MATLAB } from '../../server/src/render/code/matlab';
import { PYTHON } from '../../server/src/render/code/python';
import { Printer } from '../../server/src/render/notation';

const { X, Y, ZERO, ONE, abs, difference, negation, power, product, quotient, square, sum } = e;
const [lambda, gamma, xL, yL] = ['lambda', 'gamma', 'xL', 'yL'].map(e.symbol);
const n = (k: number) => e.number(Rational.of(k));
const printer = (notation) => Printer.inline(['x', 'y'], notation);
const mcp = difference(product(abs(X), lambda), quotient(square(X), product(gamma, n(2))));
const soft = product(e.sign(X), e.extremum('max', difference(abs(X), lambda), ZERO));
const band = and(positive(RealPolynomial.X), compare(X, '<=', lambda));

describe('formulas with symbols', () => {
  test.each([
    [quotient(product(ONE, X, X), product(n(2), lambda)), 'x²/(2λ)', 'x^2/(2*lambda_)'],
    [mcp, 'λ|x| − x²/(2γ)', 'lambda_*abs(x) - x^2/(2*gamma)'],
    [sum(lambda, X, product(n(-1), gamma)), 'x + λ − γ', 'x + lambda_ - gamma'],
    [sum(lambda, lambda, ONE), '2λ + 1', '2*lambda_ + 1'],
    [product(X, sum(ONE, lambda)), '(λ + 1)x', '(lambda_ + 1)*x'],
    [quotient(product(power(lambda, 3), X), product(lambda, gamma)), 'λ²x/γ', 'lambda_^2*x/gamma'],
    [e.sqrt(product(n(8), lambda)), '2√(2λ)', '2*sqrt(2*lambda_)'],
    [power(e.sqrt(lambda), 3), 'λ√λ', 'lambda_*sqrt(lambda_)'],
    [square(abs(X)), 'x²', 'x^2'],
    [soft, 'sign(x)·max(|x| − λ, 0)', '(1 if x > 0 else -1 if x < 0 else 0)*max(abs(x) - lambda_, 0)'],
  ])('reads as in a textbook: %#', (formula, unicode, ascii) => {
    expect([printer('unicode').expression(formula), printer('ascii').expression(formula)]).toEqual([unicode, ascii]);
  });

  test('LaTeX sets Greek names and indices', () => {
    expect(printer('latex').expression(mcp)).toBe('\\lambda \\lvert x\\rvert - \\frac{x^2}{2\\gamma}');
    const plane = sum(product(yL, X), product(xL, Y), negation(product(xL, yL)));
    expect(printer('latex').expression(plane)).toBe('y_L x + x_L y - x_L y_L');
  });

  test('different names are never spelled alike', () => {
    const names = ['delta', 'δ', 'x', 't'];
    for (const notation of ['ascii', 'unicode', 'latex'] as const) {
      const p = Printer.inline(['x'], notation, names);
      expect(new Set([...p.variables, ...names.map((name) => p.symbol(name))]).size).toBe(5);
    }
  });
});

describe('constraints', () => {
  test.each([
    [band, '0 < x ≤ λ'],
    [chain(lambda, ['<', abs(X)], ['<=', product(gamma, lambda)]), 'λ < |x| ≤ γλ'],
    [and(compare(X, '<=', lambda), compare(Y, '>=', lambda)), 'x ≤ λ, y ≥ λ'],
    [and(compare(lambda, '>', ZERO), compare(lambda, '<', gamma)), '0 < λ < γ'],
    [or(band, positive(RealPolynomial.Y.neg().plus(Real.ONE))), '0 < x ≤ λ or y < 1'],
  ])('are joined into chains: %#', (constraint, text) => {
    expect(printer('unicode').condition(constraint)).toBe(text);
  });

  test('in code, a strict comparison negates its closed opposite', () => {
    const python = new FormulaWriter(PYTHON, ['x'], ['lambda']);
    expect(python.condition(band)).toBe('_all(~_nonnegative(-x), _nonnegative(lambda_, -x))');
    expect(new FormulaWriter(MATLAB, ['x'], ['lambda']).expression(soft)).toBe('sign(x).*max(abs(x) - lambda_, 0.0)');
  });
});

describe('values and substitution', () => {
  const at = (x: number) => ({ x: Real.of(x), y: Real.ZERO });
  const values = new Map([['lambda', Real.of(2)]]);

  test('are exact, and undefined where the formula is', () => {
    expect([-5, 1, 3].map((x) => evaluate(soft, at(x), values).toNumber())).toEqual([-3, 0, 1]);
    expect(evaluate(quotient(lambda, X), at(0), values)).toBeUndefined();
    expect([0, 2, 3].map((x) => satisfies(band, at(x), values))).toEqual([false, true, false]);
  });

  test('work out what becomes a number', () => {
    const symbols = new Map([
      ['lambda', n(2)],
      ['gamma', n(3)],
    ]);
    expect(printer('unicode').expression(substitute(mcp, { symbols }))).toBe('2|x| − x²/6');
    expect(isEverywhere(substituteIn(band, { x: ONE, symbols }) as never)).toBe(true);
    expect(isNowhere(substituteIn(band, { x: ZERO }) as never)).toBe(true);
    expect(printer('unicode').condition(substituteIn(nonnegative(RealPolynomial.X), { x: lambda }))).toBe('λ ≥ 0');
  });
});
