// What PLQ prints for a piecewise quadratic with straight borders can be pasted back, and is the same function.
import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { Random } from '../oracle/random';
import { diagnose, resultOf } from './helpers';

/** Each table goes into piecewise { } as it is, under a plain name. The summands of a sum come before it. */
function pasted(text) {
  const tables = text
    .replace(/^Where pieces meet.*/m, '')
    .split(/^(?:where|and) /m)
    .map((table, k) => {
      if (k && !/^\S+\(\S+\) =/.test(table)) return table.replace(/ ≈ .*/g, '');
      const [, name, variables, rows] = /^(.*?)\(([^()]*)\) =\s([^]*)$/.exec(table);
      return `${k ? name : 'again'}(${variables}) = piecewise {\n${rows}\n}`;
    });
  return tables.toReversed().join('\n');
}

function onLine(random) {
  const quadratic = () => `${random.integer(-1, 2)}x^2 + ${random.signed(3)}x + ${random.signed(3)}`;
  const [a, b] = [random.integer(-3, 0), random.integer(1, 3)];
  return random.pick([
    `${random.pick(['min', 'max'])}(${quadratic()}, ${quadratic()}) on [${a}, ${b}]`,
    `piecewise { ${quadratic()} on [${a}, ${b}]; ${random.signed(3)} if x in {${a - 1}, 0, ${b + 2}} }`,
    `piecewise { x^2 if |x| <= ${b}; ${b}(2|x| - ${b}) otherwise }`,
    `piecewise { ${b} if x != 0; 0 otherwise }`,
    `${b}|x| + max(0, x + ${a})`,
    `x*max(|x| + ${a}, 0) on [-${b + 3}, ${b + 3}]`,
    `min(x^2, ${b})`,
    `x*|x| on [-${b}, ${b}]`,
  ]);
}

function inPlane(random) {
  const affine = () => `${random.signed(2)}x + ${random.signed(2)}y + ${random.signed(2)}`;
  const points = () => random.list(1, 9, () => `(${random.signed(9)}, ${random.signed(9)})`).join(', ');
  const formula = random.pick([
    `max(${affine()}, ${affine()}, ${affine()})`,
    `|${affine()}| + x^2 + ${random.integer(0, 2)}y^2`,
    `|x| + ${random.integer(1, 2)}|y|`,
    `(|x| + |y|)^2`,
    `(${affine()})^2`,
    `${affine()}`,
  ]);
  return formula + random.pick(['', ` on hull(${points()})`, ' on [-1, 1]^2', ' if |x| + |y| <= 2', ' if x >= y']);
}

test.each([
  ['f(x)', onLine],
  ['f(x, y)', inPlane],
])('%s', (head, body) => {
  const random = new Random(`pasting ${head}`);
  for (let round = 0; round < 30; round++) {
    const expression = random.pick(['f', 'conjugate(f)', 'conjugate(f)', 'envelope(f)', 'moreau(f, 1)']);
    const above = `${head} = ${body(random)}\n`;
    const result = resultOf(load(above), expression);
    const texts = new Set([false, true].map((rows) => render(result, 'text', { rows })));
    for (const printed of texts) {
      const text = `${above}${pasted(printed)}\nassert again == ${expression}`;
      expect([text, diagnose(text).filter(({ severity }) => severity === 'error')]).toEqual([text, []]);
    }
  }
});
