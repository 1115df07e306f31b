// Functions of one variable on many intervals, from loaded pieces to JSON.
import { Real } from '../../server/src/algebra/real';
import { CONJUGATE } from '../../server/src/convex/operations/conjugate';
import { ENVELOPE } from '../../server/src/convex/operations/envelope';
import { MOREAU } from '../../server/src/convex/operations/moreau';
import { givenLine } from '../../server/src/convex/univariate/real/line-function';
import { load } from '../../server/src/language';
import { derivedBy } from '../../server/src/language/result';
import { render } from '../../server/src/render';
import { PAPER } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { baseline, MANY_ROUNDS, ratio } from './engine-timing';

const piecewise = (rows: string[]) => `f(x) = piecewise {\n${rows.join('\n')}\n}`;

/** Strictly convex pieces with a kink at each breakpoint, so that the conjugate has two rows for each interval. */
function convex(count: number) {
  const random = new Random(1);
  let [value, slope] = [0, -3 * count];
  return piecewise(
    Array.from({ length: count }, (_, k) => {
      const [a, low] = [random.integer(1, 3), k - count / 2];
      const [b, c] = [slope - 2 * a * low, value - slope * low + a * low * low];
      [value, slope] = [value + slope + a, slope + 2 * a + random.integer(1, 3)];
      return `${a}*x^2 + (${b})*x + (${c}) on [${low}, ${low + 1}]`;
    }),
  );
}

/** Samples of x² with noise of two decimals, joined by lines. About half of them lie on the envelope. */
function noisy(count: number) {
  const random = new Random(1);
  const heights = Array.from({ length: count + 1 }, (_, k) => 100 * (k - count / 2) ** 2 + random.signed(300));
  return piecewise(
    heights.slice(1).map((next, k) => {
      const [low, slope] = [k - count / 2, next - heights[k]];
      return `(${slope / 100})*x + (${(heights[k] - slope * low) / 100}) on [${low}, ${low + 1}]`;
    }),
  );
}

/** The pieces are read once. Each round joins them anew, so that nothing computed from them is used again. */
function job(lines, operation, ...numbers: Real[]) {
  return () => () => {
    const answer = operation.apply({ functions: [givenLine(lines)], numbers, points: [] });
    const derivation = derivedBy(operation, { kind: 'name', name: 'f' }, ...numbers);
    return render({ ...answer, derivation, variables: ['x'], sourceVariables: ['x'] }, 'json');
  };
}

export default async function () {
  const grid = baseline(Object.values(PAPER)[0]);
  const [smooth, rough] = [convex, noisy].map((make) =>
    [10_000, 1000].map((count) => load(make(count)).evaluate('f').result.given.lines),
  );
  const cases = [
    ['conjugate of a convex function', smooth, CONJUGATE],
    ['envelope of noisy data', rough, ENVELOPE],
    ['Moreau envelope of noisy data', rough, MOREAU, Real.ONE],
    ['Moreau envelope of a convex function', smooth, MOREAU, Real.ONE],
  ] as const;
  return cases.flatMap(([name, sizes, operation, ...numbers]) => {
    const [large, small] = sizes.map((lines) => job(lines, operation, ...numbers));
    return [
      ratio(`one variable, ${name}: 10,000 intervals / 1000 × 1000 discrete transform`, 10, large, grid),
      ratio(`one variable, ${name}: 10,000 / 1,000 intervals`, 12, large, small, MANY_ROUNDS),
    ];
  });
}
