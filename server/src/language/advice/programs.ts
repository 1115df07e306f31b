/** Lines as they are written in Python, MATLAB, Mathematica and the like. */
import { builtinNamed } from '../builtins';
import { synonymOf, topicOf } from '../foreign-words';
import { fix, problemAt } from '../problem';
import { replacement, type Range } from '../range';
import { hiding } from '../syntax/statement';
import { spellingsOf } from '../syntax/tokens';
import type { Adviser, Found, Mistake } from './mistake';
import { NAME, pattern, word, type Pattern } from './patterns';

const LIST = String.raw`${NAME}(?:\s*,\s*${NAME})*`;
const ARROW = '(?:\\|?->|=>|[↦→])';

/** Each gives the name and the variables, and ends where the formula starts. */
const HEADS = [
  pattern`^(${NAME})\s*=\s*@\s*\(\s*(${LIST})\s*\)\s*`,
  pattern`^(${NAME})\s*=\s*lambda\s+(${LIST})\s*:\s*`,
  pattern`^(${NAME})\s*(?::=|[:=])\s*\(\s*(${LIST})\s*\)\s*${ARROW}\s*`,
  pattern`^(${NAME})\s*(?::=|[:=])\s*(?![Rℝ])(${NAME})\s*${ARROW}\s*`,
  pattern`^(${NAME})\s*\[\s*(${LIST})\s*\]\s*:?=\s*`,
  pattern`^(?:def|function|let|define)\s+(${NAME})\s*\(\s*(${LIST})\s*\)\s*(?::?=|:(?:\s*return\s)?)\s*`,
];

/** In those modules these compare numbers, and here they take a function. */
const POINTWISE = /^(max|min)imum$/;

const DECLARING = word('syms|import|from|using|variables?');
const DECLARATION = pattern`^(?:${DECLARING}\s+\p{L}|${NAME}\s*:\s*[Rℝ]|${LIST}\s*=\s*(?:\w+\.)?symbols?\()[^]*`;

/** A word that would make the line right as a keyword, had a line above not made it a name. */
function hiddenKeyword({ syntax, nodes, tree }: Mistake): Range | undefined {
  const keywords = tree.hidden.filter((name) => spellingsOf('softKeyword').includes(name.toLowerCase()));
  const needed = keywords.find((keyword) => !hiding(syntax, (name) => name !== keyword && tree.isName(name)).problem);
  return nodes.find((node) => node.kind === 'name' && tree.textOf(node) === needed);
}

/** What `syms a b x` or `a, b, x = symbols(…)` needs to be: letters from the end of the alphabet are variables. */
function constantsOf(code: string): string {
  const list = /^syms\s+(.*)|^([^=]*)=/i.exec(code);
  const names = (list?.[1] ?? list?.[2] ?? '')
    .split(/[\s,]+/)
    .filter((name) => /^(?![s-z]\d?$)\p{L}[\p{L}\d_]*$/u.test(name));
  const sign = names.includes('positive') ? ' > 0' : '';
  const constants = names.filter((name) => !['real', 'positive'].includes(name));
  return constants.length ? `param ${constants.map((name) => name + sign).join(', ')}` : '';
}

export const statementAdvice: Adviser = (mistake) => {
  const { code, syntax, problem } = mistake;
  if (!syntax.problem) return undefined;
  const whole = { start: 0, end: code.length };
  const first = (wanted: Pattern): Found | undefined => mistake.find(wanted, whole).at(0);
  const hidden = hiddenKeyword(mistake);
  if (hidden) return mistake.miss(hidden, 'hidden-keyword');
  const comment = first(/\/\*|^--|^"{3}/);
  if (comment) return mistake.miss(comment, 'foreign-comment');
  const head = HEADS.map(first).find(Boolean);
  if (head) {
    const variables = head.groups[1].split(',').map((name) => name.trim().replace(/(?<=.)_$/, ''));
    const edit = replacement(head, `${head.groups[0]}(${variables.join(', ')}) = `);
    return mistake.miss(head, 'foreign-definition', head.end < code.length ? edit : undefined);
  }
  const keyword = first(pattern`^(?:let|var|const|define)\s+(?=${NAME}\s*:?=)`);
  if (keyword) return mistake.miss(keyword, 'foreign-definition', replacement(keyword, ''));
  const body = first(pattern`^${word('def|function|return')}(?=\s)`);
  if (body) return mistake.miss(body, 'foreign-definition');
  const declaration = first(DECLARATION);
  if (declaration) return mistake.miss(declaration, 'declaration', replacement(declaration, constantsOf(code)));
  const assumption = first(pattern`^${word('assume|suppose|given')}(?:\s*\((.*)\)\s*$|\s+(\p{L}.*))`);
  if (assumption) {
    const edit = replacement(assumption, `param ${assumption.groups[0] || assumption.groups[1]}`);
    return mistake.miss(assumption, 'assumption', mistake.checked(whole, 'Statement', edit));
  }
  const print = first(pattern`^${word('print|println|disp|display|plot|eval|compute')}(?=\s*[\p{L}\p{N}(])\s*`);
  if (print && syntax.kind === 'broken') {
    const isPlot = /^plot/i.test(code);
    return mistake.miss(print, isPlot ? 'plot' : 'print', replacement(print, 'show '));
  }
  const value = first(pattern`(?<=^${NAME}\s*\()[-−\d\s.,/]+(?=\)\s*=[^=])`);
  if (value) return mistake.miss(value, 'value-definition');
  const modules = mistake.find(pattern`${word('np|numpy|math|sp|sympy|cp|cvxpy|torch|jnp')}\.(?=(${NAME}))`);
  const foreign = modules.find(({ groups: [name] }) => POINTWISE.test(name) || !builtinNamed(name.toLowerCase()));
  if (foreign) {
    const [name] = foreign.groups;
    const range = { start: foreign.start, end: foreign.end + name.length };
    const [topic, suggestion] = [topicOf(name, 'callee', ''), POINTWISE.exec(name)?.[1] ?? synonymOf(name)];
    const detail = { kind: 'unknown', name: mistake.textOf(range), topic, suggestion, variables: undefined } as const;
    return problemAt(range, detail, { fixes: suggestion && !topic ? [fix(replacement(range, suggestion))] : [] });
  }
  if (modules.length) {
    return mistake.miss(modules[0], 'module', mistake.merged(modules.map((found) => replacement(found, ''))));
  }
  const unequal = mistake.find(/~=|<>|\/=/).at(0);
  if (unequal) return mistake.miss(unequal, 'unequal-sign', replacement(unequal, '!='));
  const cases = mistake.find(pattern`${word('piecewise')}(?=\s*[([])`).at(0);
  if (cases) return mistake.miss(cases, 'foreign-cases');
  const isPiece =
    syntax.kind === 'broken' &&
    first(pattern`${word('on|if|otherwise|elsewhere')}`) &&
    mistake.tree.matches(whole, 'Case');
  if (isPiece) return mistake.miss(whole, 'bare-pieces');
  const marked = mistake.textOf(problem.range);
  if (problem.range.end === code.length && /^[,.:]$/.test(marked) && syntax.kind !== 'broken') {
    return mistake.miss(problem.range, 'punctuation', replacement(problem.range, ''));
  }
  const isShown = syntax.kind === 'show' && mistake.tree.matches(syntax.body, 'Claims');
  return isShown
    ? mistake.miss(problem.range, 'shown-comparison', replacement({ start: 0, end: 4 }, 'assert'))
    : undefined;
};
