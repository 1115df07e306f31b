/** Signs from papers that the language spells as words: bars, norms, positive parts, derivatives and vectors. */
import { replacement, span } from '../range';
import { nameKey } from '../syntax/names';
import { asCall } from '../syntax/near-misses';
import { token } from '../syntax/tokens';
import { isErrorNode } from '../syntax/tree';
import type { Adviser } from './mistake';
import { NAME, pattern } from './patterns';

const NORM = /(?:\|\||[‖∥])([^|‖∥]+)(?:\|\||[‖∥])(?:_\{?(?:[\dp∞]|inf)\}?|[₀₁₂])?/u;
const INDEXED_BARS = /\|([^|]+)\|(?:_\{?(?:[\dp∞]|inf)\}?|[₀₁₂])/u;
const BAR = pattern`${token('bar')}`;
const GROUP = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const PLUS = String.raw`(?:[_^]\{\+\}|_\+|[₊⁺]|\^\+(?=\s*(?:$|[-−+*/^),]|on\b)))`;

export const barAdvice: Adviser = (mistake) => {
  const norm = [...mistake.find(NORM), ...mistake.find(INDEXED_BARS)].find((found) => mistake.holdsError(found));
  if (norm) {
    // Of one number, every norm is the absolute value, but the count of entries that are not zero is no norm.
    if (/[0₀]\}?$/.test(mistake.textOf(norm))) return mistake.miss(norm, 'count');
    const edit = asCall(mistake.tree, norm, `abs(${norm.groups[0].trim()})`);
    return mistake.miss(norm, 'norm', norm.groups[0].includes(',') ? undefined : edit);
  }
  const broken = mistake.nodes.findLast(
    (node) => isErrorNode(node) && mistake.holdsError({ ...node, end: node.end + 1 }),
  );
  const bars = broken ? mistake.find(BAR, broken) : [];
  const isAtBar = bars.some((bar) => mistake.holdsError({ start: bar.start, end: bar.end + 1 }));
  if (!bars.length || (bars.length % 2 === 0 && !isAtBar)) return undefined;
  const range = span(bars[0], bars[bars.length - 1]);
  // With more than two bars, a fix would have to guess which belong together.
  const call = asCall(mistake.tree, range, `abs(${mistake.textOf(range).slice(1, -1).trim()})`);
  return mistake.miss(range, 'bars', bars.length === 2 ? mistake.checked(range, 'Sum', call) : undefined);
};

export const positivePartAdvice: Adviser = (mistake) => {
  const parts = mistake.find(pattern`((?<!\p{L}\p{N}*)${GROUP}|\[[^[\]]*\]|(?<!\p{L})\p{L}\d*)${PLUS}`);
  const edits = parts
    .filter(({ groups }) => !mistake.isDefined(`${groups[0]}_`))
    .map((part) => asCall(mistake.tree, part, `max(0, ${part.groups[0].replace(/^[([]([^]*).$/, '$1')})`));
  return edits.length ? mistake.miss(edits[0].range, 'positive-part', mistake.merged(edits)) : undefined;
};

export const derivativeAdvice: Adviser = (mistake) => {
  const found = mistake
    .find(pattern`(?:[∂∇]\s*(${NAME})|(${NAME})['′’])(${GROUP})?`)
    .find(({ groups }) => groups[0] || mistake.variablesOf(groups[1]));
  if (!found) return undefined;
  const [name, point] = [found.groups[0] || found.groups[1], found.groups[2]];
  // The two differ wherever a function lies above its envelope.
  const operation = mistake.textOf(found).startsWith('∂') ? 'subdifferential' : 'gradient';
  const text = `${operation}(${name}${point ? `, ${point.includes(',') ? point : point.slice(1, -1)}` : ''})`;
  const fits =
    // Slopes are a set, which a formula cannot use.
    !mistake.variables.length &&
    mistake.variablesOf(name) &&
    !mistake.isDefined(operation) &&
    !/['′’²]/.test(mistake.code[found.end] ?? '');
  return mistake.miss(found, 'derivative', fits ? asCall(mistake.tree, found, text) : undefined);
};

/** A variable with an index, a transpose or an inner product. */
export const vectorAdvice: Adviser = (mistake) => {
  const { variables, syntax } = mistake;
  const indexed = mistake
    .find(pattern`(?<![\p{L}_])(\p{L})(?:_?([\d₀-₉])(?![\p{L}\p{N}_])|\[(\d)\])`)
    .filter((found) => mistake.isVariable(found.groups[0]) && !mistake.isDefined(mistake.textOf(found)));
  const indices = indexed.map(({ groups }) => nameKey(groups[1] || groups[2]));
  // On its own, x2 is more likely x² out of a PDF.
  if (indexed.some((found) => !/^\p{L}2$/u.test(mistake.textOf(found)))) {
    const [first, second] = indices.includes('0') ? ['0', '1'] : ['1', '2'];
    const [declared] = syntax.variables ?? [];
    const fits = variables.length === 1 && indices.every((index) => index === first || index === second);
    const edits = [
      replacement(declared, `${variables[0]}1, ${variables[0]}2`),
      ...indexed.map((found, k) => replacement(found, `${variables[0]}${indices[k] === first ? 1 : 2}`)),
    ];
    return mistake.miss(indexed[0], 'vector', fits ? mistake.merged(edits) : undefined);
  }
  const product = mistake
    .find(/(\p{L})(?:['′’ᵀ]|\^\{?[T⊤]\}?(?!\p{L})|\.T\b)|[⟨〈]|(?<=(?:^|[-+*(])\s*)<(?=[^<>]*,[^<>]*>)/u)
    .find(({ groups }) => !groups[0] || mistake.isVariable(groups[0]) || !mistake.isDefined(groups[0]));
  const isPower =
    product && /\^T$/.test(mistake.textOf(product)) && mistake.scope.symbols.get('T')?.definition?.kind === 'number';
  return product && !isPower ? mistake.miss(product, 'vector') : undefined;
};
