/** Functions treated as a paper treats them: starred, added, maximised, or given by a bare formula. */
import { builtinNamed } from '../builtins';
import { fix, problemAt, type Problem } from '../problem';
import { insertion, isSame, isWithin, replacement, span, type Edit, type Range } from '../range';
import { nameKey } from '../syntax/names';
import type { Adviser, Call, Mistake } from './mistake';
import { NAME, pattern, RELATION, word } from './patterns';

const STAR = String.raw`(?:[*∗⋆★]|\\ast|\\star)`;
const STARS = `${STAR}{1,2}`;
/** What follows a starred function, but no sign of multiplication. */
const AFTER_STAR = String.raw`\(|\s+[-−+*]|\s*(?:$|[),/+]|${RELATION}|${word('on')})`;
const STARRED = pattern`(${NAME})(?:\^\{\s*${STARS}\s*\}|\^${STARS}|${STARS}(?=${AFTER_STAR}))`;
const LETTERS = /^\(\s*(\p{L}\d?)\s*(?:,\s*(\p{L}\d?)\s*)?\)\s*$/u;
const VARIABLE = /^\p{L}_?\d?$/u;

export const starAdvice: Adviser = (mistake) => {
  const starred = mistake.find(STARRED).filter(({ groups }) => mistake.variablesOf(groups[0]));
  const edits = starred.map((found) => {
    const isTwice = pattern`${STAR}{2}`.test(mistake.textOf(found));
    // In show f*(s), the s only names the variable.
    const [list = '', ...names] = LETTERS.exec(mistake.code.slice(found.end)) ?? [];
    const isNaming = mistake.syntax.kind === 'show' && !names.some((name) => name && mistake.isDefined(name));
    const range = { start: found.start, end: found.end + (isNaming ? list.length : 0) };
    return replacement(range, `${isTwice ? 'biconjugate' : 'conjugate'}(${found.groups[0]})`);
  });
  if (edits.length) return mistake.miss(starred[0], 'star', mistake.merged(edits));
  const whole = { start: 0, end: mistake.code.length };
  const other = mistake.find(pattern`\^\{?${STAR}+\}?|(?<=^${NAME})${STAR}+(?=\s*\([^()]*\)\s*=[^=])`, whole).at(0);
  return other && mistake.miss(other, 'star');
};

/** `f □ g`, as results are headed. */
export const convolutionAdvice: Adviser = (mistake) => {
  const sign = mistake.find(/[□◻☐]/).at(0);
  if (!sign) return undefined;
  const whole = mistake.find(pattern`^\s*(${NAME})\s*[□◻☐]\s*(${NAME})\s*$`).at(0);
  const range = whole && { start: whole.start + mistake.textOf(whole).search(/\S/), end: whole.end };
  return mistake.miss(sign, 'convolution', range && replacement(range, `infconv(${whole.groups.join(', ')})`));
};

/** `min(f)` and `sup(f)` for the extremes of a function, and `maximum(a, b)` for the greater of two numbers. */
export const extremeAdvice: Adviser = (mistake) => {
  const call = mistake.calls.findLast(
    (one) => mistake.holdsError(one) && /^(?:max|min|inf|sup|(?:max|min|inf)imum|supremum)$/i.test(one.name),
  );
  if (!call || mistake.isDefined(call.name)) return undefined;
  const name = { start: call.start, end: call.start + call.name.length };
  const isUpper = /max|sup/i.test(call.name);
  const functions = call.entries.filter((entry) => functionIn(mistake, entry));
  if (call.builtin?.operation) {
    const isPointwise = call.entries.length > 1 && !functions.length;
    return isPointwise ? mistake.miss(name, 'pointwise', replacement(name, isUpper ? 'max' : 'min')) : undefined;
  }
  if (call.entries.length !== 1 || !functions.length) return undefined;
  const wanted = isUpper ? 'maximum' : 'minimum';
  return mistake.miss(
    name,
    isUpper ? 'greatest' : 'least',
    mistake.isDefined(wanted) ? undefined : replacement(name, wanted),
  );
};

/** A formula, or a sum of functions, in the place of a function. */
export const formulaAdvice: Adviser = (mistake) => {
  const { problem, syntax, calls } = mistake;
  const call = calls.findLast(
    (one) => takesFunction(one) && one.entries.length > 0 && mistake.holdsError(one.entries[0]),
  );
  if (call) return unnamed(mistake, call.entries[0], call.name);
  const isFree = problem.detail.kind === 'unknown' && /^[xy]+$/.test(problem.detail.name);
  if (isFree && syntax.kind === 'show' && !calls.some(takesFunction)) return unnamed(mistake, syntax.body, undefined);
  if (problem.detail.kind !== 'mismatch' || problem.detail.found !== 'function') return undefined;
  const bare = bareFunctions(mistake, syntax.body);
  if (!bare.length) return undefined;
  const { variables } = bare[0];
  if (syntax.variables) {
    const fits = bare.every((one) => one.variables.length === mistake.variables.length);
    return fits ? { ...problem, fixes: [fix(...applied(bare, mistake.variables))] } : undefined;
  }
  if (!isArithmetic(mistake, syntax.body)) return undefined;
  if (!syntax.name) return unnamed(mistake, syntax.body, undefined);
  const edit = mistake.merged(applied([syntax.name, ...bare], variables));
  return { ...problem, fixes: [fix(edit)] };
};

function unnamed(mistake: Mistake, range: Range, operation: string | undefined): Problem | undefined {
  const bare = bareFunctions(mistake, range);
  const free = freeVariables(mistake, range);
  // Beside a letter from the end of the alphabet, the others are constants.
  const late = free.filter((name) => /^[s-z]/.test(name) || mistake.isVariable(name));
  const variables = late.length ? late : free.length ? free : bare.at(0)?.variables;
  const text = mistake.textOf(range);
  const isBroken = mistake.problem.code === 'syntax' && !pattern`${word('on')}`.test(text);
  if (!variables || variables.length > 2 || isBroken || functionIn(mistake, range)) return undefined;
  if (VARIABLE.test(text) && !/^[xy]$/.test(text)) return undefined;
  const call = mistake.calls.find((one) => isSame(one, range) && mistake.variablesOf(one.name));
  if (call?.entries.map((entry) => mistake.textOf(entry)).join() === variables.join()) {
    return mistake.miss(range, 'applied-function', replacement(range, call.name));
  }
  const own = freshName(mistake);
  const definition = `${own}(${variables.join(', ')}) = ${mistake.edited(range, applied(bare, variables))}`;
  const fixes = [fix(insertion(0, `${definition}\n`), replacement(range, own))];
  return problemAt(range, { kind: 'unnamed-function', operation, definition }, { fixes });
}

/** The statement's own variables, and names that look like variables and mean nothing else. None beside a slip. */
function freeVariables(mistake: Mistake, range: Range): string[] {
  const names = mistake.nodes
    .filter((node) => node.kind === 'name' && isWithin(node, range))
    .map((node) => mistake.textOf(node))
    .filter((name) => mistake.isVariable(name) || !(mistake.isDefined(name) || builtinNamed(nameKey(name))))
    .flatMap((name) => (/^[xy]+$/.test(name) ? [...name] : [name]));
  const isCalled = (name: string): boolean => mistake.calls.some((call) => call.name === name && !/^[xy]$/.test(name));
  return names.every((name) => VARIABLE.test(nameKey(name)) && !isCalled(name)) ? [...new Set(names)].sort() : [];
}

/** The variables of the function that a range names or computes, if it is one. */
function functionIn(mistake: Mistake, range: Range): readonly string[] | undefined {
  const call = mistake.calls.find((one) => isSame(one, range) && one.builtin?.returns === 'function');
  return call?.entries.length ? functionIn(mistake, call.entries[0]) : mistake.variablesOf(mistake.textOf(range));
}

/** The functions in a range that are neither given arguments nor passed to an operation. */
function bareFunctions(mistake: Mistake, range: Range): (Range & { variables: readonly string[] })[] {
  const operands = mistake.calls.filter((call) => takesFunction(call) && isWithin(call, range));
  return mistake.nodes.flatMap((node) => {
    const isCandidate = (node.kind === 'name' || node.kind === 'Application') && isWithin(node, range);
    const variables = isCandidate && functionIn(mistake, node);
    const isPassed = operands.some(({ entries }) => entries.length > 0 && isWithin(node, entries[0]));
    return variables && !isPassed && !/^\s*\*?\(/.test(mistake.code.slice(node.end))
      ? [{ ...span(node), variables }]
      : [];
  });
}

function applied(functions: readonly Range[], variables: readonly string[]): Edit[] {
  return functions.map(({ end }) => insertion(end, `(${variables.join(', ')})`));
}

function freshName(mistake: Mistake): string {
  const isFree = (name: string): boolean =>
    !mistake.scope.isTaken(name) && !mistake.nodes.some((node) => nameKey(mistake.textOf(node)) === name);
  let name = ['f', 'g', 'h'].find(isFree);
  for (let k = 1; !name; k++) name = [`h${k}`].find(isFree);
  return name;
}

function takesFunction({ builtin }: Call): boolean {
  return builtin?.parameters?.[0] === 'f';
}

function isArithmetic({ nodes, calls }: Mistake, range: Range): boolean {
  return (
    nodes.some((node) => isSame(node, range) && ['Sum', 'Product', 'Signed', 'Power'].includes(node.kind)) ||
    calls.some((call) => isSame(call, range) && ['abs', 'max', 'min'].includes(call.builtin?.name ?? ''))
  );
}
