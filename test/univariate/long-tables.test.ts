// A long table states its rows only when they are read. It must say what a table that keeps them says.
import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { Printer, render, resultJson } from '../../server/src/render';
import { Random } from '../oracle/random';

const COUNT = 1100;

/** Strictly convex pieces near x², with jumps between them, so that results have fractions and surds. */
function source() {
  const random = new Random(5);
  const rows = Array.from(
    { length: COUNT },
    (_, k) => `x^2 + (${k % 50 ? 0 : random.signed(3)})/7 + ${k}*x - ${(k * (k + 1)) / 2} on [${k}, ${k + 1}]`,
  );
  return `f(x) = piecewise {\n${rows.join('\n')}\n}`;
}

describe('a long table', () => {
  const document = load(source());

  it.each(['f', 'conjugate(f)', 'envelope(f)', 'moreau(f, 2/3)'])(
    '%s has one JSON, however it is stated',
    (expression) => {
      const { result } = document.evaluate(expression);
      const { regions } = result.function.table();
      const json = resultJson(result);
      const printer = Printer.of(result, 'ascii');
      expect(regions.filter(({ between }) => between).length).toBeGreaterThan(1000);
      expect(json.pieces.map(({ where }) => where)).toEqual(regions.map(({ where }) => printer.condition(where)));
      expect(render(result, 'json')).toBe(JSON.stringify(json, undefined, 2));
    },
  );

  it('names the same sites in whatever order its rows are read', () => {
    const { regions } = document.evaluate('envelope(f)').result.function.table();
    const named = ({ patch, sites }) => `${patch} ${sites.map(({ kind, origins }) => `${kind} ${origins}`)}`;
    expect(regions.toReversed().map(named).reverse()).toEqual(regions.map(named));
  });
});
