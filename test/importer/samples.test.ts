import { describe, expect, test } from 'vitest';
import { importData } from '../../server/src/importer';
import { imported, refusal, valuesOf } from './helpers';

const PLAIN = 'x,f\n0,1.50\n0.5,-2\n2,1234.5\n';
const piecesOf = (text) => text.slice(text.indexOf('{'));

test('points keep their digits, and their envelope is the lower hull', () => {
  const text = imported(PLAIN);
  expect(text).toContain('f(x) = piecewise {\n  1.50    if x = 0\n  -2      if x = 0.5\n  1234.5  if x = 2\n}\n');
  expect(valuesOf(text, 'f(0.25)', 'envelope(f)(0.25)')).toEqual(['inf', '-1/4']);
  const square = imported('0,0,0\n1,0,0\n0,1,0\n1,1,1\n0.5,0.5,7');
  expect(valuesOf(square, 'f(0.5, 0.5)', 'envelope(f)(0.75, 0.75)')).toEqual(['7', '1/2']);
});

test('interpolation sorts the samples, and takes a repeated one once', () => {
  const text = imported('t;cost\n3;1\n-1,5;2,5\n0;1\n3;1,0', { interpolate: true });
  expect(text).toContain('f(t) = piecewise {\n  2.5 - (t + 1.5)  on [-1.5, 0]\n  1                on [0, 3]\n}');
});

test('interpolation in two variables meets every sample, and is linear on Delaunay triangles', () => {
  const text = imported('x,y,z\n-3,0,1\n3,0,2\n0,1,0.5\n0,-1,-0.25', { interpolate: true });
  expect(valuesOf(text, 'f(-3, 0)', 'f(3, 0)', 'f(0, 1)', 'f(0, -1)')).toEqual(['1', '2', '1/2', '-1/4']);
  expect(valuesOf(text, 'f(0, 0)', 'f(3, 1)')).toEqual(['1/8', 'inf']);
});

describe('a table is read as people save it', () => {
  test.each(
    Object.entries({
      'without a header': '0,1.50\n0.5,-2\n2,1234.5',
      'with semicolons and decimal commas': 'x;f\r\n0;1,50\r\n0,5;-2\r\n2;1.234,5\r\n',
      'with quoted decimal commas': '"x","f"\n"0","1,50"\n"0,5","-2"\n"2","1 234,5"\n',
      'with tabs and separators of thousands': 'x\tf\n0\t1.50\n.5\t−2\n+2\t1,234.5\n',
      'in aligned columns': '# x f\n  0    1.50\n  0.5  -2.\n  2    1234.5  \n',
      'with a title, empty rows and empty columns': 'Run 3, May\n,,,\n,x,f,\n\n,0,1.50,\n,,,\n,0.5,-2,\n,2,1234.5,\n\n',
      'with a title on two lines and no header': '"Costs\nby size"\n0, 1.50\n0.5, -2\n2, 1234.5\r',
      "with Excel's line for the separator": 'sep=;\nx;f\n0;1.50\n0.5;-2\n2;1234.5\n',
      'with the row numbers of pandas': ',x,f\n0,0,1.50\n1,0.5,-2\n2,2,1234.5\n',
      'with columns of words': 'site,x,f,note\nnorth,0,1.50,\nsouth,0.5,-2,checked\neast,2,1234.5,\n',
      'between the fences of Markdown': `\`\`\`csv\n${PLAIN}\`\`\`\n`,
      'with the value first': 'f(x),x\n1.50,0\n-2,0.5\n1234.5,2\n',
      'with units, and the header repeated': 'x [m],f [J]\n0,1.50\nx [m],f [J]\n0.5,-2\n2,1234.5\n',
      'in UTF-8 with a mark': Buffer.from(`\ufeff${PLAIN}`),
      'in UTF-16': Buffer.from(`\ufeff${PLAIN}`, 'utf16le'),
      'in UTF-16 without a mark': Buffer.from(PLAIN, 'utf16le').swap16(),
      'in Windows-1252': Buffer.from(`Coût\n${PLAIN}`, 'latin1'),
    }),
  )('%s', (_, data) => {
    expect(piecesOf(imported(data))).toBe(piecesOf(imported(PLAIN)));
  });

  test('with chosen columns and a chosen mark', () => {
    const text = imported('name;cost;size\na;1,234;2\n', { columns: ['size', '2'], decimal: 'comma' });
    expect(text).toContain('f(size) = 1.234 if size = 2');
  });

  test('headings stay text', () => {
    const text = imported('"on","a\nshow 1/0"\n1,2\n');
    expect(text).toContain('# The columns are "on", "a show 1/0".');
    expect(text).toContain('f(x) = 2 if x = 1');
  });
});

test.each([
  ['x;f\n1;2\n2;1,234', /^3: "1,234" is 1234 with a decimal point, and 1.234 with a decimal comma/],
  ['x;f\n1;1.234', /^2: "1.234" is 1.234 with a decimal point, and 1234 with/],
  ['1;2,5\n\n2;3.5', /^3: "3.5" has another decimal mark than "2,5" on line 1/],
  ['"a\nb"\nx,f\n1,2\n2,n/a', /^5: "n\/a" is not a finite number/],
  ['1,2x\n2,3\n3,4', /^1: "2x" is not a finite number/],
  ['1,2\n#N/A,3\n3,4', /^2: "#N\/A" is not a finite number/],
  ['x,y,f\n1,2,3\n1,,3', /^3: Column 2 is empty/],
  ['x,y,f\n1,,3\n1,2,3', /^2: Column 2 is empty/],
  ['1,2,NaN\n1,3,NaN', /^1: "NaN" is not a finite number/],
  ['x,f\n1,5,2\n2,3', /^2: The header on line 1 has 2 columns, and this row has 3/],
  ['1,2\n3,4,5', /^2: "5" is in column 3, which is empty on line 1/],
  ['1,2,3,4\n5,6,7,8', /^1: There are 4 columns/],
  ['cost,x\n1,2', /^1: The last column should be the value, but it is headed x/],
  ['1,2\n2,3\nTotal,5', /^3: "Total" is not a finite number/],
  ['1,2\n"2,3\n4,5', /^2: A quotation mark is not closed/],
  ['1,1e999', /^1: The exponent of "1e999" is beyond ±100/],
  ['', /no row of two or three numbers/],
  ['PK\x03\x04', /Save a workbook as CSV/],
])('names the line and the cause: %j', (data, message) => {
  expect(refusal(data)).toMatch(message);
});

test('refuses what cannot be interpolated', () => {
  expect(refusal('1,2\n2,3\n1.0,4', { interpolate: true })).toMatch(/^3: The value at 1.0 is 4 here, and 2 on line 1/);
  expect(refusal('0,0,1\n0.1,0.3,2\n0.2,0.6,0', { interpolate: true })).toMatch(/All samples lie on one line/);
});

test('takes 20,000 samples, and no more', () => {
  const table = (length) => Array.from({ length }, (_, k) => `${k},1`).join('\n');
  expect(importData(table(20_000), 'data').summary).toBe('20,000 samples, as points');
  expect(refusal(table(20_001))).toBe('20001: A table may have 20,000 samples at most.');
});
