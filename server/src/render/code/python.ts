import type { Result } from '../../language/result';
import type { Dialect } from './formulas';
import { pythonMapBody } from './map';
import { GOLDEN_SHARE, GREATEST_MARGIN, MARGIN, SEARCH_STEPS } from './program';
import { safeCutOf } from './safe-cut';
import { pythonSafeCut } from './safe-cut-python';
import { CodeWriter, NOT_SETTLED, type CodeBody } from './writer';

export const PYTHON: Dialect = {
  times: '*',
  slash: '/',
  infinity: 'np.inf',
  helper: '_',
  not: '~',
  power: ({ text }, exponent) => `${text}**${exponent}`,
  call: (name, operands) => {
    if (name === 'sqrt') return /^[\d.]+$/.test(operands[0]) ? `np.sqrt(${operands[0]})` : `_sqrt(${operands[0]})`;
    return name === 'abs' || name === 'sign'
      ? `np.${name}(${operands[0]})`
      : operands.reduce((a, b) => `np.f${name}(${a}, ${b})`);
  },
  nested: (test) => test,
  join: (kind, operands) => `_${kind}(${operands.join(', ')})`,
  minimise: (low, high, body) => `_minimise(lambda t: ${body}, ${low}, ${high})`,
};

const PYTHON_MARGIN = `np.fmin(sum(${MARGIN}*abs(term) for term in terms), ${GREATEST_MARGIN})`;

const HELPERS = {
  _nonnegative: `def _nonnegative(*terms):
    """Whether the sum is at least 0, allowing for its rounding error, so that regions leave no gaps."""
    return np.greater_equal(sum(terms), -${PYTHON_MARGIN})`,
  _vanishes: `def _vanishes(*terms):
    """Whether the sum is 0, allowing for its rounding error."""
    return np.less_equal(abs(sum(terms)), ${PYTHON_MARGIN})`,
  _all: `def _all(*tests):
    return reduce(np.logical_and, tests, np.True_)`,
  _any: `def _any(*tests):
    return reduce(np.logical_or, tests, np.False_)`,
  _sqrt: `def _sqrt(value):
    return np.sqrt(np.maximum(value, 0.0))`,
  _minimise: `def _minimise(body, low, high):
    """Golden-section search of a unimodal function."""
    low, high, best = np.asarray(low), np.asarray(high), np.nan
    for _ in range(${SEARCH_STEPS}):
        step = ${GOLDEN_SHARE}*(high - low)
        left, right = body(low + step), body(high - step)
        best = np.fmin(best, np.fmin(left, right))
        low, high = np.where(left < right, low, low + step), np.where(left < right, high - step, high)
    return best`,
};

export function pythonCode(result: Result): string {
  const writer = new CodeWriter(result, PYTHON);
  const cut = safeCutOf(result, writer, PYTHON);
  const main = [mainPart(writer), ...(cut ? [pythonSafeCut(cut, writer)] : [])].join('\n\n\n');
  const imports = [
    ...(/\b_(?:all|any)\(/.test(main) ? ['from functools import reduce', ''] : []),
    'import numpy as np',
  ];
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) =>
    new RegExp(`\\b${name}\\(`).test(main) ? [text] : [],
  );
  return [...(main.includes('np.') ? [imports.join('\n')] : []), main, ...helpers].join('\n\n\n');
}

function mainPart(writer: CodeWriter): string {
  const { name, variables, symbols, description } = writer;
  const { guard, branches } = writer.program();
  const [{ body: first }] = branches;
  if (first.kind === 'number' && !guard) return `${name} = ${first.formula}  # ${description}`;
  const arrays = variables.map((variable) => `np.asarray(${variable}, dtype=float)`).join(', ');
  const fail = (words: string): string => `raise ValueError('${name}: ${words}')`;
  const allowed = [`np.isfinite([${symbols.join(', ')}]).all()`, ...(guard?.test ? [guard.test] : [])];
  return [
    `def ${name}(${[...variables, ...symbols].join(', ')}):`,
    `    """${description}${variables.length ? ` ${guard ? 'The point takes' : 'Takes'} numbers or arrays.` : ''}"""`,
    ...(guard
      ? [
          `    ${symbols.join(', ')} = ${symbols.map((symbol) => `np.float64(float(${symbol}))`).join(', ')}`,
          `    if not (${allowed.join(' and ')}):`,
          `        ${fail(guard.words)}`,
        ]
      : []),
    ...(arrays
      ? [`    ${variables.join(', ')} = ${variables.length > 1 ? `np.broadcast_arrays(${arrays})` : arrays}`]
      : []),
    ...branches.flatMap(({ test, body }) => {
      const lines = statements(body, writer);
      return test ? [`    if ${test}:`, ...lines.map((line) => `    ${line}`)] : lines;
    }),
    ...(branches.at(-1)?.test ? [`    ${fail(NOT_SETTLED)}`] : []),
  ].join('\n');
}

/** They end in a `return`. */
function statements(body: CodeBody, writer: CodeWriter): string[] {
  if (body.kind === 'number') return [`    return ${body.formula}`];
  if (body.kind === 'map') return pythonMapBody(body);
  const { variables } = writer;
  const finite = variables.map((variable) => `np.isfinite(${variable})`).join(' & ');
  if (body.kind === 'set') return ["    with np.errstate(all='ignore'):", `        return ${finite} & ${body.test}`];
  const { elsewhere, steps } = body;
  const list = variables.join(', ');
  const unknown = steps.filter(({ formula }) => !formula);
  const known = steps.filter(({ formula }) => formula);
  const inside = variables.map((variable) => `${variable}[inside]`).join(', ');
  return [
    '    regions = [',
    ...known.flatMap(({ test, formula }) => [
      `        (lambda ${list}: ${test},`,
      `         lambda ${list}: ${formula}),`,
    ]),
    '    ]',
    `    value = np.where(${variables.map((v) => `np.isnan(${v})`).join(' | ')}, np.nan, ${writer.number(elsewhere)})`,
    "    with np.errstate(all='ignore'):",
    ...unknown.map(({ test }) => `        value[${test}] = np.nan`),
    '        for holds, formula in regions:',
    `            inside = holds(${list}) & ${finite}`,
    `            value[inside] = np.${elsewhere === 'inf' ? 'fmin' : 'fmax'}(value[inside], formula(${inside}))`,
    '    return value[()]',
  ];
}
