// z3 confirms that the cases of each result are disjoint and cover the assumptions. It reads them from the JSON.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { resultJson } from '../../server/src/render';
import { TEXTBOOK } from '../parameters/textbook';
import { runPython } from './python';

const FOLDER = path.join(import.meta.dirname, '..', '..', 'examples');

const conditionsOf = (name, result) => {
  const { parameters, assumptions, cases } = resultJson(result);
  return { name, parameters, assumptions, whens: cases.map(({ when }) => when) };
};

const faultsIn = (results) => runPython('cases.py', { results: `RESULTS = ${JSON.stringify(results)}` });

test('the cases of every example in the gallery are disjoint, not empty, and cover the assumptions', () => {
  const results = fs.readdirSync(FOLDER).flatMap((file) => {
    const document = file.endsWith('.plq') ? load(fs.readFileSync(path.join(FOLDER, file), 'utf8')) : undefined;
    const shown = document?.source.statements.filter(({ kind }) => kind === 'show') ?? [];
    return shown.flatMap((statement, k) => {
      const { result } = document.valueOf(statement);
      return result.kind === 'cases' ? [conditionsOf(`${file} ${k + 1}`, result)] : [];
    });
  });
  expect(results.filter(({ whens }) => whens.length > 1).length).toBeGreaterThan(1);
  expect(faultsIn(results)).toEqual([]);
});

test('so are those of the textbook families', () => {
  const results = TEXTBOOK.flatMap(({ name, text, results }) =>
    Object.keys(results).map((expression) =>
      conditionsOf(`${name}: ${expression}`, load(text).evaluate(expression).result),
    ),
  );
  expect(faultsIn(results)).toEqual([]);
});

test('a gap, an overlap and an empty case are found', () => {
  const made = (name, ...whens) => ({ name, parameters: ['a', 'b'], assumptions: '0 < a and b > 0', whens });
  const results = [
    made('gap', 'a > sqrt(2)*b', 'a^2 < 2*b^2'),
    made('overlap', 'a >= b', 'a <= b'),
    made('empty', 'true', 'a + b < 0'),
  ];
  expect(faultsIn(results)).toEqual(['gap: not covered', 'overlap: 1 and 2 overlap', 'empty: 2 is empty']);
});
