import { describe, expect, it } from 'vitest';
import { inlineResults } from '../../server/src/lsp/features/annotations';
import { load } from '../../server/src/language';
import { check } from '../../server/src/ide/check';
import { quickFixes } from '../../server/src/lsp/features/quick-fixes';
import { edited, marked, RICH } from './cursor';

const HEAD = 'f(x, y) = x*y on polygon((0, 0), (1, 0), (1, 1))\n';

function hints(text, abilities = RICH) {
  const { file } = marked(text);
  return inlineResults(file, { ...check(load(text)), isComplete: true }, { start: 0, end: text.length }, abilities);
}

describe('inline results', () => {
  it.each([
    ['f(1, 1/2)', '= 1/2'],
    ['f(5, 5)', '= +∞'],
    ['sqrt(2)', '= √2 ≈ 1.414213562'],
    ['3^200', '≈ 2.65614×10⁹⁵'],
    ['subdifferential(f, (1/2, 1/4))', '= ∅  (above its envelope: try clarke)'],
    ['envelope(f)', '= y²/(y − x + 1) if 0 ≤ y ≤ x ≤ 1'],
    ['conjugate(f)', '= 0 if s₁ ≤ 0, s₁ + s₂ ≤ 0;  … 3 more rows'],
  ])('show %s', (expression, label) => {
    expect(hints(`${HEAD}show ${expression}`).map((hint) => hint.label[0].value)).toEqual([label]);
  });

  it('never give a number beyond the range of floats as infinite or zero', () => {
    const labels = hints('show 7^900\nshow -1/7^900').map((hint) => hint.label[0].value);
    expect(labels).toEqual([expect.stringMatching(/^= 38746\d+…$/), expect.stringMatching(/^= −1\/38746\d+…$/)]);
  });

  it('fit an editor that cuts them off, and keep what matters most', () => {
    const text = `${HEAD}show 1234567/7654321 + 7654321 sqrt(1234567)/13
a_function_with_a_very_long_name_of_its_own(x) = max(x^2/3 - 17/5, 2x/7 + 19/3)
show a_function_with_a_very_long_name_of_its_own
show subdifferential(envelope(f), (1, 0))`;
    const labels = (abilities) => hints(text, abilities).map((hint) => hint.label[0].value);
    const [whole, cut] = [labels(RICH), labels({ ...RICH, longestHint: 43 })];
    expect(whole[0]).toMatch(/^= .*√.* ≈ /);
    expect(cut[0]).toBe('≈ 654215000');
    expect(cut).toHaveLength(3);
    expect(cut.filter((label) => label.length > 43)).toEqual([]);
  });

  it('stand before the comment, hold the whole table, and open the preview', () => {
    const [{ position, label }] = hints(`${HEAD}show conjugate(f) # why\nshow nobody`);
    expect(position).toEqual({ line: 1, character: 17 });
    expect(label[0].tooltip.value).toContain('(s₁ + s₂)²/4');
    expect(label[0].command.arguments[0].expression).toBe('conjugate(f)');
  });
});

describe('quick fixes', () => {
  function fixed(text) {
    const { file, offset } = marked(text);
    const actions = quickFixes(file, check(load(file.text)).diagnostics, { start: offset, end: offset });
    return actions.map(({ edit }) => edited(file, edit.changes[file.uri]));
  }

  it.each([
    ['height = 1\nshow |heigth', ['height = 1\nshow height']],
    ['P = |polygon((0, 0), (1, 1), (1, 0), (0, 1))', ['P = hull((0, 0), (1, 1), (1, 0), (0, 1))']],
    ['assert 1 + 1 == |3', ['assert 1 + 1 == 2']],
    ['|k = 1\nshow kk', []],
  ])('%s', (text, expected) => expect(fixed(text)).toEqual(expected));

  it('offer both readings of an ambiguous product', () => {
    const readings = fixed('f(x, y) = y/2|x on box([1, 4], [0, 8])\nshow f(4, 8)');
    const values = readings.map((text) => JSON.parse([...check(load(text)).shown.values()][0]).line);
    expect(values.toSorted()).toEqual(['= 1', '= 16']);
  });
});
