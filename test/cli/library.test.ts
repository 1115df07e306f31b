import { expect, test } from 'vitest';
import * as library from '../../server/src/library';

const { load, PlqError } = library;
const SOURCE = 'h(x) = max(0, 1 - x)\nbad = 1/0\n';

test('the surface is small', () => expect(Object.keys(library).sort()).toEqual(['PlqError', 'load']));

test('evaluates and formats, from text or bytes', () => {
  const value = load(SOURCE).evaluate('conjugate(h)');
  expect(value.kind).toBe('function');
  expect(value.toJSON()).toMatchObject({ pieces: [{ formula: 's', where: '-1 <= s <= 0' }], elsewhere: 'inf' });
  expect(JSON.parse(value.format('json'))).toEqual(JSON.parse(JSON.stringify(value)));
  expect(
    load(Buffer.from(`\ufeff${SOURCE}`, 'utf16le'))
      .evaluate('h(-2)')
      .format(),
  ).toBe('3');
});

test('errors in the file are diagnostics, and are thrown only where they matter', () => {
  const file = load(SOURCE);
  expect(file.diagnostics()).toMatchObject([{ code: 'division-by-zero', severity: 'error', line: 2 }]);
  expect(() => file.evaluate('bad')).toThrow(PlqError);
  expect(() => file.evaluate('bad')).toThrow(expect.objectContaining({ where: 'file' }));
  expect(() => file.evaluate('1 + nothing')).toThrow(
    expect.objectContaining({
      where: 'expression',
      diagnostic: expect.objectContaining({ code: 'unknown-name', column: 5 }),
    }),
  );
});

test('a wrong call names its cause', () => {
  expect(() => load(undefined)).toThrow(/text of a \.plq file/);
  expect(() =>
    load('')
      .evaluate('1')
      .format('pdf' as never),
  ).toThrow(/No format "pdf"/);
  expect(() => load('').evaluate('1').format('svg')).toThrow(/no figure/);
});
