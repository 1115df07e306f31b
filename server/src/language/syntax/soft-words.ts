/**
 * A few words are reserved, and that list never grows. All other keywords and built-in names are soft: where a file
 * defines one, or has it as a variable or a product of variables, it is a name. So a new word breaks no file.
 */
import { lazy } from '../../algebra/lazy';
import { BUILTINS, builtinNamed } from '../builtins';
import { nameAt, spellVariables, type Name } from './names';
import { anyOf, spellingsOf } from './tokens';

const RESERVED = new Set([
  ...['polygon', 'hull', 'box', 'abs', 'max', 'min', 'sqrt', 'inf'],
  ...['conjugate', 'envelope', 'biconjugate', 'concave_envelope', 'moreau', 'subdifferential', 'prox'],
  ...['minimum', 'argmin'],
]);

/** Whether it is a built-in name that no file can give another meaning. */
export function isReserved(key: string): boolean {
  return RESERVED.has(builtinNamed(key)?.name ?? '');
}

const softWord = lazy(() => {
  const words = [
    ...spellingsOf('softKeyword'),
    ...BUILTINS.map(({ name }) => name).filter((name) => !RESERVED.has(name)),
  ];
  return new RegExp(`(?<![a-z_])${anyOf(words)}(?![a-z_])`, 'gi');
});

/** The keys of all the soft words in a text, in their letter case. It may find more, such as those in comments. */
export function softWordsIn(text: string): string[] {
  const normal = text.normalize('NFKC');
  return [...new Set((normal === text ? text : `${text} ${normal}`).match(softWord()))];
}

/** Whether a word is one of these variables, or a product of them. */
export function isOfVariables(word: string, variables: readonly Name[] | undefined): boolean {
  return !!spellVariables(nameAt(word, { start: 0, end: word.length }), variables?.slice(0, 2));
}
