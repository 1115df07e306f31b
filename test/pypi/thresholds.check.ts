// Exported proximal maps beside those of pyproximal and skglm, which are used as black boxes.
import { expect, test } from 'vitest';
import { load } from '../../server/src/library';
import { runPython } from './python';

const PENALTIES = {
  l1: {
    body: 'a*abs(x)',
    numbers: [
      [1, 0],
      [0.7, 0],
    ],
  },
  huber: {
    body: 'piecewise { x^2/(2a) if abs(x) <= a; abs(x) - a/2 otherwise }',
    numbers: [
      [1, 0],
      [2.5, 0],
    ],
  },
  elastic: {
    body: 'a*(b*abs(x) + (1 - b)*x^2/2)',
    numbers: [
      [1, 0.5],
      [2, 0.25],
    ],
  },
  mcp: {
    body: 'piecewise { a*abs(x) - x^2/(2b) if abs(x) <= a*b; b*a^2/2 otherwise }',
    numbers: [
      [1, 3],
      [0.5, 1.5],
    ],
  },
  scad: {
    body: `piecewise {
      a*abs(x) if abs(x) <= a
      (2a*b*abs(x) - x^2 - a^2)/(2(b - 1)) if a <= abs(x) <= a*b
      a^2*(b + 1)/2 otherwise
    }`,
    numbers: [
      [1, 3.7],
      [0.5, 2.5],
    ],
  },
  l0: {
    body: 'piecewise { a if x != 0; 0 otherwise }',
    numbers: [
      [1, 0],
      [2, 0],
    ],
  },
};

/** When the pinned versions return a point that is not the least, by the search on a grid. */
const KNOWN_FAULTS = {
  // It switches from the quadratic to the linear part at |x| = a, not at a + step.
  'pyproximal huber': () => true,
  // Its threshold is a·step, not √(2a·step).
  'pyproximal l0': (step, a) => a * step !== 2,
  // These two use the formula for a convex problem where the step makes it concave.
  'pyproximal scad': (step, _, b) => step > b - 1,
  'skglm mcp': (step, _, b) => step > b,
};

const STEPS = [0.5, 1, 2, 4];

const CASES = Object.entries(PENALTIES).flatMap(([penalty, { body, numbers: choices }]) =>
  choices.flatMap((numbers) => STEPS.map((step) => ({ penalty, body, numbers, step }))),
);

test('every exported prox is right, and equals the packages’ wherever those are right', () => {
  const modules = {};
  const cases = CASES.map(({ penalty, body, numbers, step }, k) => {
    const file = load(`a = ${numbers[0]}\nb = ${numbers[1]}\nf(x) = ${body}\n`);
    modules[`value${k}`] = file.evaluate('f').format('python');
    modules[`prox${k}`] = file.evaluate(`prox(f, ${step})`).format('python');
    return { penalty, numbers, step, value: `value${k}`, prox: `prox${k}` };
  });
  const reports = runPython('thresholds.py', modules, [JSON.stringify(cases)]);
  expect(reports).toHaveLength(CASES.length);
  for (const [k, { ours, peers }] of reports.entries()) {
    const { penalty, numbers, step } = CASES[k];
    const title = `${penalty}(${numbers.join(', ')}) with step ${step}`;
    expect(ours, `${title}: the search found a better point`).toBeLessThan(1e-12);
    expect(Object.keys(peers)).not.toEqual([]);
    for (const [name, { isSamePenalty, differing, isWorseThere, example }] of Object.entries(peers)) {
      const subject = `${name}'s ${title}`;
      // pyproximal's value of l0 leaves out the factor, though its prox has it.
      expect(isSamePenalty || (penalty === 'l0' && numbers[0] !== 1), `${subject} is another function`).toBe(true);
      expect(isWorseThere, `${subject} is as good: ${example}`).toBe(true);
      expect(differing > 0, `${subject}: ${example}`).toBe(
        KNOWN_FAULTS[`${name} ${penalty}`]?.(step, ...numbers) ?? false,
      );
    }
  }
});
