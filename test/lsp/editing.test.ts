import { describe, expect, it } from 'vitest';
import { codeLenses } from '../../server/src/lsp/features/annotations';
import { fileFunctions, flatOutline, outline, LEGEND, semanticTokens } from '../../server/src/lsp/features/structure';
import { completions, signatureHelp } from '../../server/src/lsp/features/typing';
import { foldingRanges } from '../../server/src/lsp/features/folding';
import { formatting } from '../../server/src/lsp/features/formatting';
import { definitionAt, highlightsAt, referencesAt } from '../../server/src/lsp/features/navigation';
import { prepareRename, renameAt } from '../../server/src/lsp/features/rename';
import { BARE, edited, marked, RICH, textIn } from './cursor';

const HEAD = 'T = polygon((0, 0), (1, 0), (1, 1))\nk = 3/2\nf(x, y) = k xy on T\n';

const PIECES = `# Two
# pieces
g(x, y) = piecewise {
  x*y on box([0, 1], [0, 1]) # first
  x on box([1, 2], [0, 1])
}
show g(1, 1)
assert g(0, 0) == 0`;

describe('completion', () => {
  function items(text, abilities = RICH) {
    const { file, offset } = marked(text);
    return Object.fromEntries(completions(file, offset, abilities).map((item) => [item.label, item]));
  }

  it('offers variables first, then the names above, then the built-ins', () => {
    const offered = items(`${HEAD}g(u, v) = 2 * |\nlater = 1`);
    const order = Object.values(offered).toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1));
    expect(order.slice(0, 5).map(({ label }) => label)).toEqual(['u', 'v', 'T', 'f', 'k']);
    expect(offered).toHaveProperty('conjugate');
    for (const name of ['later', 'x', 'show']) expect(offered).not.toHaveProperty(name);
  });

  it('documents built-ins and definitions', () => {
    const { moreau, f } = items(`${HEAD}show mo|`);
    expect(moreau).toMatchObject({ detail: 'moreau(f, λ)', insertText: 'moreau($0)', insertTextFormat: 2 });
    expect(moreau.documentation.value).toContain('The Moreau envelope');
    expect(f.documentation.value).toBe('```plq\nf(x, y) = k xy on T\n```');
  });

  it('completes after a keyword and a space, and on a continued line', () => {
    expect(items(`${HEAD}show |`)).toHaveProperty('f');
    expect(items(`${HEAD}g(x, y) = x on |`)).toHaveProperty('T');
    expect(items(`${HEAD}g(x, y) = piecewise {\n  |\n}`)).toHaveProperty('x');
  });

  it('offers only what can open a statement at its start, and nothing in a comment', () => {
    expect(Object.keys(items(`${HEAD}sh|`))).toEqual(['show', 'assert', 'param']);
    expect(Object.keys(items(`${HEAD}|`))).toEqual(['show', 'assert', 'param']);
    expect(items(`${HEAD}show 1 # con|`)).toEqual({});
  });

  it('adds no brackets before a bracket, or for a client without snippets', () => {
    expect(items(`${HEAD}show con|(f)`).conjugate.insertText).toBeUndefined();
    const { conjugate } = items(`${HEAD}show con|`, BARE);
    expect(conjugate.insertText).toBeUndefined();
    expect(conjugate.documentation.kind).toBe('plaintext');
  });
});

describe('signature help', () => {
  function active(text, abilities = RICH) {
    const { file, offset } = marked(text);
    const help = signatureHelp(file, offset, abilities);
    if (!help) return null;
    const [{ label, parameters }] = help.signatures;
    const parameter = parameters[help.activeParameter].label;
    return [label, typeof parameter === 'string' ? parameter : label.slice(...parameter)];
  }

  it.each([
    ['show prox(f, |', ['prox(f, λ, point)', 'λ']],
    ['show prox(f, 1, (2, |3))', ['prox(f, λ, point)', 'point']],
    ['show prox(conjugate(|), 1, (2, 3))', ['conjugate(f)', 'f']],
    ['show f(1, |)', ['f(x, y)', 'y']],
    ['show max(1, 2, 3, |', ['max(a, …)', '…']],
    ['show f(1, 2)|', null],
  ])('%s', (line, expected) => {
    expect(active(HEAD + line)).toEqual(expected);
    expect(active(HEAD + line, BARE)).toEqual(expected);
  });
});

describe('navigation', () => {
  it('goes to a definition, and from a letter of a product to its variable', () => {
    const at = (text) => {
      const { file, offset } = marked(text);
      return definitionAt(file, offset)?.range.start ?? null;
    };
    expect(at(`${HEAD}show |k`)).toEqual({ line: 1, character: 0 });
    expect(at('f(x, y) = x|y')).toEqual({ line: 0, character: 5 });
    expect(at('show |abs(1)')).toBeNull();
  });

  it('finds references, with or without the declaration, in their own scope', () => {
    const { file, offset } = marked('f(|x) = x^2 + x\ng(x) = x');
    expect(referencesAt(file, offset, true)).toHaveLength(3);
    expect(referencesAt(file, offset, false).map(({ range }) => range.start.character)).toEqual([7, 13]);
    expect(highlightsAt(file, offset).map(({ kind }) => kind)).toEqual([3, 2, 2]);
  });

  it('counts columns in UTF-16 and lines ended by CR', () => {
    const { file, offset } = marked('# 😀\r𝑎 = 1\rshow 𝑎 + |𝑎');
    expect(referencesAt(file, offset, false).map(({ range }) => range.start)).toEqual([
      { line: 2, character: 5 },
      { line: 2, character: 10 },
    ]);
  });
});

describe('rename', () => {
  it('renames every use, and splits a product that would no longer be one', () => {
    const { file, offset } = marked('f(|x, y) = xy + x # x\ng(x) = x');
    expect(textIn(file, prepareRename(file, offset))).toBe('x');
    expect(edited(file, renameAt(file, offset, 'left').changes[file.uri])).toBe(
      'f(left, y) = left*y + left # x\ng(x) = x',
    );
  });

  it.each(['T', 'show', '2k', ''])('refuses the name "%s"', (name) => {
    const { file, offset } = marked(`${HEAD}show |k`);
    expect(() => renameAt(file, offset, name)).toThrow(expect.objectContaining({ code: -32803 }));
  });

  it('refuses a built-in', () => {
    const { file, offset } = marked('show |abs(1)');
    expect(() => prepareRename(file, offset)).toThrow(expect.objectContaining({ code: -32803 }));
  });
});

describe('structure', () => {
  const { file } = marked(PIECES);

  it('outlines definitions with their pieces, and the other statements', () => {
    const symbols = outline(file);
    expect(symbols.map(({ name }) => name)).toEqual(['g', 'show g(1, 1)', 'assert g(0, 0) == 0']);
    expect(symbols[0].detail).toBe('2 pieces');
    expect(symbols[0].children.map(({ name }) => name)).toEqual([
      'x*y on box([0, 1], [0, 1])',
      'x on box([1, 2], [0, 1])',
    ]);
    expect(flatOutline(file)[0]).toEqual({ name: 'g', kind: 12, location: { uri: file.uri, range: symbols[0].range } });
  });

  it('folds comments and brackets, leaving the closing bracket in sight', () => {
    expect(foldingRanges(file).toSorted((a, b) => a.startLine - b.startLine)).toEqual([
      { startLine: 0, endLine: 1, kind: 'comment' },
      { startLine: 2, endLine: 4 },
    ]);
  });

  it('colours names by their meaning', () => {
    const text = 'k = 1\nT = box([0, 1], [0, 1])\nf(x, y) = k xy + nobody on T\nh = conjugate(f)';
    const { data } = semanticTokens(marked(text).file);
    const tokens = [];
    for (let [k, line, column] = [0, 0, 0]; k < data.length; k += 5) {
      column = data[k] ? data[k + 1] : column + data[k + 1];
      line += data[k];
      tokens.push(`${text.split('\n')[line].substr(column, data[k + 2])}:${LEGEND.tokenTypes[data[k + 3]]}`);
    }
    expect(tokens.join(' ')).toBe(
      'k:variable T:type box:type f:function x:parameter y:parameter k:variable x:parameter y:parameter T:type ' +
        'h:function conjugate:function f:function',
    );
  });
});

describe('formatting', () => {
  it('keeps comments, indents as the editor asks, and is idempotent', () => {
    const options = { tabSize: 4, insertSpaces: true };
    const { file } = marked('g( x,y )=piecewise{ # why\nx+y on box([0,1],[0,1])\n}\n');
    const once = edited(file, formatting(file, options));
    expect(once).toBe('g(x, y) = piecewise { # why\n    x + y on box([0, 1], [0, 1])\n}\n');
    expect(formatting(marked(once).file, options)).toEqual([]);
    expect(edited(file, formatting(file, { ...options, insertSpaces: false }))).toContain('\n\tx + y');
  });
});

describe('lenses', () => {
  const lensesOn = (line) =>
    codeLenses(marked(HEAD + line).file)
      .filter(({ range }) => range.start.line === 3)
      .map(({ command }) => `${command.title}: ${command.arguments[0].expression}`);

  it.each([
    ['g(x) = abs(x)', ['Compute conjugate: g', 'Compute envelope: g', 'Copy as LaTeX: conjugate(g)']],
    ['h = moreau(f, 1)', ['Preview: h', 'Compute conjugate: h', 'Compute envelope: h', 'Copy as LaTeX: h']],
    ['m = minimum(f)', ['Preview: m', 'Copy as LaTeX: m']],
    ['show prox(f, 1, # why\n (0, 0))', ['Preview: prox(f, 1, (0, 0))', 'Copy as LaTeX: prox(f, 1, (0, 0))']],
    ['show conjugate(f)(1, 2)', []],
    ['n = 2', []],
  ])('%s', (line, expected) => expect(lensesOn(line)).toEqual(expected));

  it('lists the same results for the preview', () => {
    const functions = fileFunctions(marked(`${HEAD}A = argmin(f)\nshow f(1, 1)`).file);
    expect(functions.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['function f', 'show A', 'show f(1, 1)']);
  });
});
