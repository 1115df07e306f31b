import fs from 'node:fs';
import { expect, it } from 'vitest';
import { codeLenses } from '../../server/src/lsp/features/annotations';
import { outline, semanticTokens } from '../../server/src/lsp/features/structure';
import { completions, signatureHelp } from '../../server/src/lsp/features/typing';
import { EXAMPLES } from '../../client/src/commands/examples';
import { load } from '../../server/src/language';
import { check } from '../../server/src/ide/check';
import { foldingRanges } from '../../server/src/lsp/features/folding';
import { highlightsAt } from '../../server/src/lsp/features/navigation';
import { OpenFile } from '../../server/src/lsp/file';
import { hoverCard } from '../../server/src/ide/hover';
import { markup } from '../../server/src/ide/markup';
import { RICH } from './cursor';

const GARBLED = /undefined|NaN|\[object|internal/i;
const read = (name) => fs.readFileSync(new URL(`../../examples/${name}.plq`, import.meta.url), 'utf8');
const withoutComments = (text) => text.replace(/^#.*\r?\n/gm, '');

it.each(EXAMPLES)('every hover in %s has proper words', (name) => {
  const document = load(read(name));
  const texts = new Set();
  for (const { index } of document.source.text.matchAll(/\w+|\(/g)) {
    texts.add(markup(hoverCard(document, index, false)?.blocks ?? [], 'plaintext').value);
  }
  expect(texts.size).toBeGreaterThan(3);
  expect([...texts].filter((text) => GARBLED.test(text))).toEqual([]);
});

it.each(EXAMPLES)('every feature answers at every keystroke of %s', (name) => {
  const whole = withoutComments(read(name));
  const file = new OpenFile('untitled:a', '');
  let document;
  for (let end = 0; end <= whole.length; end++) {
    file.update([{ text: whole.slice(0, end) }], end);
    document = load(file.text, { previous: document });
    const { diagnostics } = check(document);
    const answers = [
      completions(file, end, RICH),
      signatureHelp(file, end, RICH),
      highlightsAt(file, end),
      codeLenses(file),
      foldingRanges(file),
      outline(file),
      diagnostics,
    ];
    expect(JSON.stringify(answers), file.text).not.toMatch(GARBLED);
    expect(
      semanticTokens(file).data.filter((number) => !(number >= 0)),
      file.text,
    ).toEqual([]);
  }
});
