/**
 * Runs the examples, and every plq block of the manual. A comment such as `# error: syntax` says what its line gets.
 */
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_TIME_LIMIT_SECONDS, format, LIMITS, load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { diagnose } from './helpers';

const ROOT = path.join(import.meta.dirname, '..', '..');
const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .flatMap((name) => (name.endsWith(extension) ? [path.join(folder, name)] : []));

const examples = filesIn('examples', '.plq').map((name) => ({ name, text: read(name) }));
const blocks = [...filesIn('.', '.md'), ...filesIn('docs', '.md')].flatMap((file) =>
  [...read(file).matchAll(/^ *```plq\r?\n([^]*?)^ *```/gm)].map(([, text], k) => ({ name: `${file} ${k + 1}`, text })),
);

test.each([...examples, ...blocks])('$name', ({ text }) => {
  const stated = text.split('\n').flatMap((line, k) => {
    const comment = /# ((?:error|warning|information): [a-z-]+)\s*$/.exec(line);
    return comment ? [`${k + 1} ${comment[1]}`] : [];
  });
  const found = diagnose(text).map(({ line, severity, code }) => `${line} ${severity}: ${code}`);
  expect(found.filter((entry) => stated.includes(entry) || !entry.includes('information'))).toEqual(stated);
  const document = load(text);
  for (const statement of document.source.statements) {
    const isMeantToFail = stated.some((entry) => entry.includes('error'));
    if (statement.kind !== 'show' || (isMeantToFail && document.valueOf(statement).problem)) continue;
    expect(render(document.valueOf(statement).result, 'text')).not.toBe('');
  }
});

test.each(examples)('$name shows, asserts and is formatted', ({ text }) => {
  const { source } = load(text);
  expect(source.statements.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['show', 'assert']));
  expect(format(source)).toEqual([]);
});

describe('the tables of the manual', () => {
  test('each near miss has the fix that is listed', () => {
    const rows = [...read('docs/diagnostics.md').matchAll(/^\| `(.+)` \| `(.+)` \|\r?$/gm)];
    expect(rows.length).toBeGreaterThan(10);
    for (const [, written, fixed] of rows) {
      expect(diagnose(written)).toMatchObject([{ code: 'syntax', fixed: [fixed] }]);
    }
  });

  test('the limits are those that are enforced', () => {
    const listed = [...read('docs/language.md').matchAll(/\| ([\d,]+) \|\r?$/gm)];
    const values = listed.map(([, number]) => Number(number.replaceAll(',', '')));
    expect(values).toEqual([...Object.values(LIMITS), DEFAULT_TIME_LIMIT_SECONDS]);
  });
});
