// What the editor's features make of parameters.
import { describe, expect, it } from 'vitest';
import { check, summaryAt } from '../../server/src/ide/check';
import { completionsAt } from '../../server/src/ide/completion';
import { highlightedNames } from '../../server/src/ide/highlighting';
import { hoverCard } from '../../server/src/ide/hover';
import { markup } from '../../server/src/ide/markup';
import { applyEdits, format, load, rename } from '../../server/src/language';

const TEXT = `param 0<a<b  default(1,2.5),c
g(x, y) = x*y + x/2 on polygon((0, 0), (a, 0), (a, b))
h(x) = a*abs(x)
show conjugate(h)(c)
show h(0) + g(a, b)
`;
const document = load(TEXT);
const { source } = document;
const hover = (needle, shift = 0) =>
  markup(hoverCard(document, TEXT.indexOf(needle) + shift, false).blocks, 'plaintext').value.replace(/\s+/g, ' ');

describe('with parameters', () => {
  it('a hover on a name gives its assumptions and its default', () => {
    expect(hover('b))')).toBe('Parameter b Assumed: a < b Default: 2.5');
    expect(hover('c)')).toMatch(/Any real number/);
  });

  it('a hover on a point gives the value and the subdifferential in symbols', () => {
    expect(hover('(a, 0)')).toMatch(/^g\(a, 0\) = a\/2 subdifferential\(g, \(a, 0\)\) = \{\(s₁, s₂\) : /);
    expect(hover('h(0)', 2)).toMatch(/^h\(0\) = 0 .* = \[−a, a\]$/);
    expect(hover('g(a, b)', 4)).toMatch(/^g\(a, b\) = a/);
  });

  it('inline results are in symbols, and a decimal default does not change how they are written', () => {
    const findings = check(document);
    const lines = source.statements.flatMap(({ range }) => summaryAt(findings, range.start)?.line ?? []);
    expect(lines[0]).toMatch(/^= .*0 when .*c.*a/);
    expect(lines[1]).toMatch(/^= a.*b.*\/2/);
  });

  it('rename, completion, highlighting and formatting know them', () => {
    const renamed = applyEdits(TEXT, rename(source, TEXT.indexOf('a<b'), 'low'));
    expect(renamed).toBe(TEXT.replace(/\ba\b/g, 'low'));
    const offered = completionsAt(source, TEXT.indexOf('abs')).flat();
    expect(offered.filter(({ detail }) => detail === 'parameter').map(({ label }) => label)).toEqual(['a', 'b', 'c']);
    expect(highlightedNames(source).filter(({ name }) => name.name === 'b')).toHaveLength(3);
    expect(applyEdits(TEXT, format(source))).toMatch(/^param 0 < a < b default \(1, 2\.5\), c\n/);
  });
});
