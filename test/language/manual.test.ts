/**
 * Runs the examples, and every plq block of the manual. A comment such as `# error: syntax` says what its line gets.
 * What each `show` line prints is stated in shown.txt, and in the line's comment if that is a formula. After changing
 * one, run this file with --update and read the difference in shown.txt.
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
    .sort()
    .flatMap((name) => (name.endsWith(extension) ? [path.posix.join(folder, name)] : []));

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
});

/** Each `show` line with what it prints. A line that fails is the business of the test above. */
function shownBy(text) {
  const document = load(text);
  return document.source.statements.flatMap((statement) => {
    const result = statement.kind === 'show' && document.valueOf(statement).result;
    if (!result) return [];
    const { start, end } = statement.bodyRange;
    const comment = /^ *# *(.*\S)/.exec(text.slice(end))?.[1];
    return [{ expression: text.slice(start, end), comment, printed: render(result, 'text') }];
  });
}

test('every show line prints what is stated', async () => {
  const lines = [...examples, ...blocks].flatMap(({ name, text }) =>
    shownBy(text).map((line) => ({ ...line, file: name.replace(/ \d+$/, '') })),
  );
  // A word that is not called as a function makes a comment prose.
  const withFormula = lines.filter(({ comment }) => comment && !/[a-z]{3}(?![a-z]*\()/i.test(comment));
  expect(withFormula.length).toBeGreaterThan(0);
  for (const { file, comment, printed } of withFormula) {
    const withoutDecimals = printed.replace(/ [=≈] −?\d+\.\d+\s+/g, ' ');
    expect(`${printed}\n${withoutDecimals}`, file).toContain(comment);
  }
  const transcript = lines.map(({ file, expression, printed }) => `${file}: show ${expression}\n${printed}\n`);
  await expect(transcript.join('\n')).toMatchFileSnapshot('shown.txt');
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
