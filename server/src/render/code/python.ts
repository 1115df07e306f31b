import type { Result } from '../../language/result';
import type { Dialect } from './formulas';
import { mapProgram, pythonMapBody } from './map';
import { GOLDEN_SHARE, GREATEST_MARGIN, MARGIN, SEARCH_STEPS } from './program';
import { CodeWriter } from './writer';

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
  const main = mainPart(result, writer);
  const imports = [
    ...(/\b_(?:all|any)\(/.test(main) ? ['from functools import reduce', ''] : []),
    'import numpy as np',
  ];
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) =>
    new RegExp(`\\b${name}\\(`).test(main) ? [text] : [],
  );
  return [...(main.includes('np.') ? [imports.join('\n')] : []), main, ...helpers].join('\n\n\n');
}

function mainPart(result: Result, writer: CodeWriter): string {
  const { name, variables, description } = writer;
  if (result.kind === 'number') return `${name} = ${writer.number(result.value)}  # ${description}`;
  const list = variables.join(', ');
  const arrays = variables.map((variable) => `np.asarray(${variable}, dtype=float)`).join(', ');
  const head = [
    `def ${name}(${list}):`,
    `    """${description} Takes numbers or arrays."""`,
    `    ${list} = ${variables.length > 1 ? `np.broadcast_arrays(${arrays})` : arrays}`,
  ];
  if (result.kind === 'map') return [...head, ...pythonMapBody(mapProgram(result, writer))].join('\n');
  if (result.kind === 'set') {
    const finite = variables.map((variable) => `np.isfinite(${variable})`).join(' & ');
    const test = `        return ${finite} & ${writer.condition(result.set.where)}`;
    return [...head, "    with np.errstate(all='ignore'):", test].join('\n');
  }
  const { elsewhere } = result.function.table();
  const steps = writer.steps();
  const unknown = steps.filter(({ formula }) => !formula);
  const known = steps.filter(({ formula }) => formula);
  const inside = variables.map((variable) => `${variable}[inside]`).join(', ');
  return [
    ...head,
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
    `            inside = holds(${list}) & ${variables.map((v) => `np.isfinite(${v})`).join(' & ')}`,
    `            value[inside] = np.${elsewhere === 'inf' ? 'fmin' : 'fmax'}(value[inside], formula(${inside}))`,
    '    return value[()]',
  ].join('\n');
}
