import type { Notation } from './style';

const GREEK_NAMES = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma
  sigma tau upsilon phi chi psi omega`.split(/\s+/);
const CAPITALS = GREEK_NAMES.map((name) => name[0].toUpperCase() + name.slice(1));
const GREEK = new Map(
  GREEK_NAMES.flatMap((name, k) => [
    [String.fromCodePoint(0x3b1 + k), name],
    [String.fromCodePoint(0x391 + k), CAPITALS[k]],
  ]),
);

/** TeX has no command for the Greek letters that look like Latin ones. */
const LOOK_ALIKES = new Map([...'οΑΒΕΖΗΙΚΜΝΟΡΤΧ'].map((letter, k) => [GREEK.get(letter), 'oABEZHIKMNOPTX'[k]]));
const COMMANDS = new Set([...GREEK.values()].filter((name) => !LOOK_ALIKES.has(name) && name !== 'Varsigma'));

const ACCENTS: Record<string, string | undefined> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0304': 'bar',
  '\u0305': 'bar',
  '\u0306': 'breve',
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u030c': 'check',
};

/** The words of the result notation, and of Python, so that its parser reads any result. */
const RESERVED = new Set(
  `inf sqrt abs min max root true false False None True and as assert async await break class continue def del elif
  else except finally for from global if import in is lambda nonlocal not or pass raise return try while with
  yield`.split(/\s+/),
);

/** For s1, θ and x_max: s1, theta and x_max in ASCII; s₁, θ and x_max in Unicode; s_1, \theta and x_{\mathit{max}}. */
export function formatName(name: string, notation: Notation): string {
  if (notation === 'ascii') return asciiName(name);
  if (notation === 'latex') return latexName(name);
  const subscript = (digits: string): string => digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);
  return name.replace(/^(\p{L})_?(\d+)$/u, (_, letter: string, digits: string) => letter + subscript(digits));
}

/** Spellings that differ from each other and, in ASCII, from every word of the notation and the t of min(t in …). */
export function spellVariables(names: readonly string[], notation: Notation): string[] {
  const spelled: string[] = [];
  for (const name of names) {
    const plain = formatName(name, notation);
    spelled.push(apartFrom(spelled, notation === 'ascii' && plain === 't' ? 't_' : plain, notation));
  }
  return spelled;
}

/**
 * A parameter as a textbook sets it, and unlike the spellings taken: lambda is λ, and in LaTeX xL is x_L.
 * One called t keeps its name: a result with parameters has no min(t in …), and root(…) holds no parameter.
 */
export function spellSymbol(name: string, notation: Notation, taken: readonly string[]): string {
  const greek = (word: string): string => [...GREEK].find(([, spelled]) => spelled === word)?.[0] ?? word;
  const styled = {
    ascii: name,
    unicode: name.replace(/^[a-z]+(?=$|_|\d+$)/i, greek),
    latex: name.replace(/^(\p{Ll})([A-Z])$/u, '$1_$2'),
  }[notation];
  return apartFrom(taken, formatName(styled, notation), notation);
}

function apartFrom(taken: readonly string[], name: string, notation: Notation): string {
  let spelled = notation === 'ascii' && RESERVED.has(name) ? `${name}_` : name;
  while (taken.includes(spelled))
    spelled = { ascii: `${spelled}2`, unicode: `${spelled}′`, latex: `\\tilde{${spelled}}` }[notation];
  return spelled;
}

/** The first of three letters that none of the names is, with or without an index. */
export function freshLetter(letters: string, variables: readonly string[]): string {
  const stems = variables.map((name) => asciiName(name).replace(/_?\d+$/, ''));
  return [...letters].find((letter) => !stems.includes(letter)) ?? letters[0];
}

/** Subscript digits and styled letters become plain ones, and accents stand apart. */
function decomposed(name: string): string {
  return name.normalize('NFKD');
}

function asciiName(name: string): string {
  if (/^[a-z]\w*$/i.test(name)) return name;
  const spelled = decomposed(name)
    .replace(/\p{M}/gu, '')
    .replace(/\W/gu, (letter) => GREEK.get(letter) ?? `u${letter.codePointAt(0)?.toString(16).padStart(4, '0')}`);
  return /^[a-z_]/i.test(spelled) ? spelled : `v${spelled}`;
}

function latexName(name: string): string {
  const plain = decomposed(name);
  const [, stem, index] = /^([^_]+)_([^_]+)$/u.exec(plain) ?? /^([^_\d]+)(\d+)$/u.exec(plain) ?? [plain, plain, ''];
  if (!index) return latexWord(stem);
  return `${latexWord(stem)}_${/^\w$/.test(index) ? index : `{${/^\d+$/.test(index) ? index : latexWord(index)}}`}`;
}

/** Letters that LaTeX cannot set without more packages are spelled as in ASCII. */
function latexWord(word: string): string {
  if (COMMANDS.has(word)) return `\\${word}`;
  const letters = word.match(/\P{M}\p{M}*/gu) ?? ['v'];
  const text = letters.map(latexLetter).join('').trimEnd();
  return letters.length > 1 || /^\w\w/.test(text) ? `\\mathit{${text}}` : text;
}

function latexLetter(letter: string): string {
  const [base, ...marks] = [...letter];
  const greek = GREEK.get(base) ?? '';
  const bare = COMMANDS.has(greek)
    ? `\\${greek} `
    : (LOOK_ALIKES.get(greek) ?? (/\w/.test(base) ? base : asciiName(base)));
  return marks.reduce((text, mark) => (ACCENTS[mark] ? `\\${ACCENTS[mark]}{${text}}` : text), bare.replace('_', '\\_'));
}
