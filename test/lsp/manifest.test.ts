import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../client/src/commands/examples';
import { BUILTINS, DEFAULT_TIME_LIMIT_SECONDS, KEYWORDS, load } from '../../server/src/language';
import { isReserved } from '../../server/src/language/syntax/soft-words';
import { OPERATORS, spellingsOf } from '../../server/src/language/syntax/tokens';
import { settingsFrom } from '../../server/src/lsp/settings';

const read = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
const { contributes } = JSON.parse(read('package.json'));
const errorsIn = (text) =>
  load(text)
    .problems()
    .filter(({ severity }) => severity !== 'information');

describe('what the extension ships', () => {
  it('has the defaults of the server', () => {
    const defaults = Object.entries(contributes.configuration.properties).map(([key, setting]) => [
      key.slice(4),
      setting.default,
    ]);
    expect(Object.fromEntries(defaults)).toEqual(settingsFrom(undefined));
    expect(settingsFrom({ timeLimit: -1 }).timeLimit).toBe(DEFAULT_TIME_LIMIT_SECONDS);
  });

  it('offers every example', () => {
    const files = fs.readdirSync(new URL('../../examples', import.meta.url)).filter((name) => name.endsWith('.plq'));
    expect(EXAMPLES.map((name) => `${name}.plq`).sort()).toEqual(files.sort());
  });

  it('highlights exactly the keywords and the reserved built-ins of the language', () => {
    const words = [...read('syntaxes/plq.tmLanguage.json').matchAll(/\(\?i:([a-z_|]+)\)/g)].flatMap((match) =>
      match[1].split('|'),
    );
    const reserved = BUILTINS.filter(({ name }) => isReserved(name));
    expect(words.sort()).toEqual([...reserved, ...KEYWORDS].map(({ name }) => name).sort());
    expect(KEYWORDS.map(({ name }) => name).sort()).toEqual(spellingsOf('keyword').sort());
  });

  it('highlights every spelling of an operator', () => {
    const { operator } = JSON.parse(read('syntaxes/plq.tmLanguage.json')).repository;
    const whole = new RegExp(`^(?:${operator.patterns.map(({ match }) => match).join('|')})$`);
    expect(spellingsOf(...OPERATORS, 'bar', 'radical').filter((sign) => !whole.test(sign))).toEqual(['in']);
  });

  it.each(Object.entries(JSON.parse(read('syntaxes/snippets.json'))))('has a valid snippet: %s', (_, { body }) => {
    expect(
      errorsIn(
        [body]
          .flat()
          .join('\n')
          .replace(/\$\{\d+:([^}]*)\}/g, '$1'),
      ),
    ).toEqual([]);
  });

  it('has valid code in its walkthrough', () => {
    const pages = contributes.walkthroughs[0].steps.map(({ media }) => read(media.markdown)).join('\n');
    const blocks = [...pages.matchAll(/```plq\r?\n([^`]*)```/g)].map((match) => match[1]);
    expect(blocks.length).toBeGreaterThan(2);
    expect(blocks.flatMap(errorsIn)).toEqual([]);
  });
});
