// Exported cuts in C and Python. The optional stage `pypi` runs the same check at a million points.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { resultOf } from '../language/helpers';
import { NUMPY } from '../runner/tools.mjs';
import { codeOf, EXPORTS, isValid, judge, runInC, samplesOf } from './exported-cuts';
import { runTool, scratchFolder, toolOrSkip } from './programs';

function runInPython(lines: string[]): number[] {
  const python = toolOrSkip(NUMPY);
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, 'main.py'), lines.join('\n'));
  const words = runTool(python, ['-W', 'error', 'main.py'], folder).trim().split(/\s+/);
  return words.map((word) => Number(word.replace('inf', 'Infinity')));
}

test('the judge sees a cut that crosses f by one rounding error, at a corner or inside a side', () => {
  const [product, , ratio] = EXPORTS;
  const square = [1, 1, 2, 1, 2, 2, 1, 2];
  expect([-1, -1 + 2 ** -53].map((c) => isValid(product, square, [1, 1, c]))).toEqual([true, false]);
  // On the side x = 1, this is the tangent of 1/y at y = 2.
  const box = [1, 1, 2, 1, 2, 4, 1, 4];
  expect([1, 1 + 2 ** -52].map((c) => isValid(ratio, box, [0, -0.25, c]))).toEqual([true, false]);
});

test.each(EXPORTS)('$title in C is valid in its safe mode, and gives up next to nothing', (exported) => {
  const samples = samplesOf(exported, 3000);
  const { invalid, losses } = judge(exported, samples, runInC(exported, samples));
  expect(invalid).toEqual([]);
  expect(losses[1500]).toBeLessThan(1e-13);
});

test('there is a cut right next to a vertex where rulings meet, at the distance at which rounding blurs it', () => {
  const distances = Array.from({ length: 200 }, (_, k) => 10 ** (-12 - k / 50));
  const box = [36, 395, 16, 435];
  const onBox = distances.map((d) => ({
    given: [36 * (1 + d), 16, ...box],
    ring: [36, 16, 395, 16, 395, 435, 36, 435],
  }));
  const ring = [0, 0, 4, 0, 5, 3, 1, 2];
  const onPolygon = [0, 2, 4, 6].flatMap((k) =>
    distances.map((d) => ({ given: [ring[k] + d * (2.5 - ring[k]), ring[k + 1] + d * (1.25 - ring[k + 1])], ring })),
  );
  expect(judge(EXPORTS[2], onBox, runInC(EXPORTS[2], onBox)).invalid).toEqual([]);
  expect(judge(EXPORTS[4], onPolygon, runInC(EXPORTS[4], onPolygon)).invalid).toEqual([]);
});

test('in Python too', () => {
  const exported = EXPORTS[2];
  const [{ name, code }, samples] = [codeOf(exported, 'python'), samplesOf(exported, 100)];
  const call = `    print(*${name}(*given), *${name}_safe(*given))`;
  const cuts = runInPython([code, `for given in ${JSON.stringify(samples.map(({ given }) => given))}:`, call]);
  const { invalid, plainInvalid, losses } = judge(exported, samples, cuts);
  expect(invalid).toEqual([]);
  expect(plainInvalid).toBeGreaterThan(0);
  expect(losses[50]).toBeLessThan(1e-13);
});

test('on an unbounded domain the safe mode moves the slope to where there is a cut, or says that there is none', () => {
  const document = load('ramp(x) = x/10 on [0, inf)\nline(x) = x/10\nkink(x) = -abs(x)');
  const calls = ['underestimator(ramp)', 'underestimator(line)', 'overestimator(kink)'];
  const [slope, intercept, outside, , hopeless, exactSlope, exactIntercept] = runInPython([
    ...calls.map((call) => render(resultOf(document, call), 'python')),
    '(slope, _), (intercept, outside) = ramp_underestimator_safe([1, -1])',
    'print(slope, intercept, outside, *line_underestimator_safe(1), *kink_overestimator_safe(2))',
  ]);
  // The float 0.1 is above 1/10.
  expect(slope).toBeLessThan(0.1);
  expect([slope, intercept]).toEqual([expect.closeTo(0.1, 11), expect.closeTo(0, 15)]);
  expect([outside, hopeless, exactSlope, exactIntercept]).toEqual([NaN, -Infinity, -1, 0]);
});
