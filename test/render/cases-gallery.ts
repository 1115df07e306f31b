// Results with parameters for the tests of exported code. The truth is the export of the same result with numbers.
import { expect } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { load } from '../../server/src/language';
import { codeName, render, type Format } from '../../server/src/render';
import { resultOf } from '../language/helpers';

const MCP = `param lambda > 0, gamma > 0, t > 0
f(x) = piecewise { lambda*abs(x) - x^2/(2*gamma) if abs(x) <= gamma*lambda; gamma*lambda^2/2 otherwise }`;
const PARABOLA = 'param a < 3\nf(x) = a*x^2 on [-1, 1]';
const QUOTIENT = 'param k >= 1\nf(x, y) = y^2/(y - x + k) on polygon((0, 0), (1, 0), (1, 1))';
const BOX = 'param 0 < a < b, 0 < c < d\nf(x, y) = x/y on box([a, b], [c, d])';

/** A text, an expression, values in each case and on each border, and values that are not allowed. */
const TABLE = [
  [MCP, 'prox(f, t)', ['1 2 1', '1 2 2', '1 1 4'], '1 2 0'],
  [MCP, 'moreau(f, t)', ['1 2 1', '0.5 2 2', '1 1 4'], '-1 2 1'],
  [MCP, 'clarke(f)', ['1 2'], '1 0'],
  [PARABOLA, 'conjugate(f)', ['1', '0', '-2'], '3'],
  [PARABOLA, 'argmin(f)', ['1', '0', '-2'], '4'],
  [PARABOLA, 'conjugate(f)(1)', ['2', '0.5', '0', '-1'], '3'],
  ['param a >= 0\nf(x) = 1/x on [a, inf]', 'f', ['0', '1'], '-1'],
  [QUOTIENT, 'f', ['1', '2'], '0.5'],
  [BOX, 'envelope(f)', ['0.5 2 1 2', '1 2 0.5 2'], '2 1 1 2'],
  ['param t > 0\nf(x, y) = max(abs(x), abs(y))', 'prox(f, t)', ['1', '2.5'], '0'],
] as const;

const STEPS = [-3, -2, -1.5, -1, -0.25, 0, 0.5, 1, 1.5, 2, 2.5];

export interface CasesExhibit {
  readonly result;
  readonly name: string;
  /** The arguments before the parameters, for each call. */
  readonly points: readonly number[][];
  /** How many numbers a call gives. */
  readonly size: number;
  readonly trials: readonly { readonly values: number[]; readonly name: string }[];
  readonly forbidden: readonly number[];
  /** The export with parameters and those with numbers, each under its own name. */
  sources(format: Format): [name: string, code: string][];
}

export function casesGallery(): CasesExhibit[] {
  return TABLE.map(([text, expression, allowed, forbidden], k) => {
    const result = resultOf(load(text), expression);
    const numbers = (line: string) => line.split(' ').map(Number);
    const trials = allowed.map((line, n) => ({ values: numbers(line), name: `plain${k}_${n}` }));
    const plain = ({ values }) =>
      result.at(new Map(result.parameters.map((name, n) => [name, Real.of(Rational.ofFloat(values[n]))])));
    const named = (one, name, format) => [
      name,
      render(one, format).replace(
        new RegExp(`(?<=(?:def|double|void|int|=|^) ?)\\b${codeName(one)}(?=\\(| =)`, 'm'),
        name,
      ),
    ];
    const points = [[[]], STEPS.map((x) => [x]), STEPS.flatMap((x) => STEPS.map((y) => [x, y]))][
      result.variables.length
    ];
    return {
      result,
      name: `symbolic${k}`,
      points,
      size: result.selection() === 'ends' ? 2 : Math.max(1, result.outputs.length),
      trials,
      forbidden: numbers(forbidden),
      sources: (format) => [
        named(result, `symbolic${k}`, format),
        ...trials.map((trial) => named(plain(trial), trial.name, format)),
      ],
    };
  });
}

/** For each trial the output has a line from the export with parameters and one from that with numbers. Then "refused". */
export function expectAgreement(exhibits: readonly CasesExhibit[], output: string): void {
  const lines = output.trim().split(/\r?\n/);
  const next = () =>
    lines
      .shift()
      .trim()
      .split(/\s+/)
      .map((word) => Number(word.replace(/inf/i, 'Infinity')));
  const isClose = (a: number, b: number) => Object.is(a, b) || Math.abs(a - b) <= 1e-9 * (1 + Math.abs(b));
  for (const { name, points, size, trials } of exhibits) {
    for (const { values } of trials) {
      const [symbolic, plain] = [next(), next()];
      expect(symbolic).toHaveLength(points.length * size);
      expect(
        symbolic.flatMap((value, k) =>
          isClose(value, plain[k]) ? [] : `${name} with ${values}, entry ${k}: ${value}, not ${plain[k]}`,
        ),
      ).toEqual([]);
    }
    expect(lines.shift()).toBe('refused');
  }
  expect(lines).toEqual([]);
}
