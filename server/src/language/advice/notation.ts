/** Signs from papers that the language spells as words: bars, norms, positive parts, derivatives and vectors. */
import { replacement, type Edit } from '../range';
import { nameKey } from '../syntax/names';
import { asCall } from '../syntax/near-misses';
import type { Adviser, Mistake } from './mistake';
import { NAME, pattern } from './patterns';

const NORM = /(?:\|\||[‖∥])([^|‖∥]+)(?:\|\||[‖∥])(?:_\{?(?:[\dp∞]|inf)\}?|[₁₂])?/u;
const GROUP = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const PLUS = String.raw`(?:[_^]\{\+\}|_\+|[₊⁺]|\^\+(?=\s*(?:$|[-−+*/^),]|on\b)))`;

export const barAdvice: Adviser = (mistake) => {
  const edits = absoluteValues(mistake);
  const norm = mistake.find(NORM).at(0);
  if (norm) {
    const isNumber = mistake.variables.length === 1 || !norm.groups[0].includes(',');
    return mistake.miss(
      norm,
      'norm',
      isNumber ? asCall(mistake.tree, norm, `abs(${norm.groups[0].trim()})`) : undefined,
    );
  }
  const first = mistake.find(/[|∣]/).at(0);
  if (!first) return undefined;
  const edit = edits && mistake.merged(edits);
  return mistake.miss(edit?.range ?? first, 'bars', edit);
};

/** A bar closes if one is open and an operand has just ended. */
function absoluteValues(mistake: Mistake): Edit[] | undefined {
  let depth = 0;
  let openedAt = -1;
  const edits = mistake.find(/\s*[|∣]\s*/).map(({ start, end }) => {
    const bar = start + mistake.textOf({ start, end }).search(/\S/);
    const followsOperand = start !== openedAt && /[\p{L}\p{N})|∣]\s*$/u.test(mistake.code.slice(0, start));
    if (depth && followsOperand) {
      depth--;
      return replacement({ start, end: bar + 1 }, ')');
    }
    [depth, openedAt] = [depth + 1, end];
    return asCall(mistake.tree, { start: bar, end }, 'abs(');
  });
  return depth || !edits.length ? undefined : edits;
}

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
  const text = point && `subdifferential(${name}, ${point.includes(',') ? point : point.slice(1, -1)})`;
  return mistake.miss(found, 'derivative', text ? asCall(mistake.tree, found, text) : undefined);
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
