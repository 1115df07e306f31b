import type { Result } from '../../language/result';
import type { Dialect } from './formulas';
import { mapProgram, matlabMapBody, resultNames } from './map';
import { GOLDEN_SHARE, GREATEST_MARGIN, MARGIN, SEARCH_STEPS } from './program';
import { CodeWriter } from './writer';

export const MATLAB: Dialect = {
  times: '.*',
  slash: './',
  infinity: 'Inf',
  helper: '',
  not: '~',
  power: ({ text }, exponent) => `${text}.^${exponent}`,
  call: (name, operands) => {
    if (name === 'sqrt') return /^[\d.]+$/.test(operands[0]) ? `sqrt(${operands[0]})` : `sqrt(max(${operands[0]}, 0))`;
    return name === 'abs' || name === 'sign'
      ? `${name}(${operands[0]})`
      : operands.reduce((a, b) => `${name}(${a}, ${b})`);
  },
  nested: (test) => `(${test})`,
  join: (kind, operands) => operands.join(kind === 'all' ? ' & ' : ' | ') || `${kind === 'all'}`,
  minimise: (low, high, body) => `minimise(@(t) ${body}, ${low}, ${high})`,
};

const TOTAL = `  total = 0;
  margin = 0;
  for k = 1:nargin
    total = total + varargin{k};
    margin = margin + ${MARGIN}*abs(varargin{k});
  end
  margin = min(margin, ${GREATEST_MARGIN});`;

const HELPERS = {
  nonnegative: `function holds = nonnegative(varargin)
  % Whether the sum is at least 0, allowing for its rounding error, so that regions leave no gaps.
${TOTAL}
  holds = total >= -margin;
end`,
  vanishes: `function holds = vanishes(varargin)
  % Whether the sum is 0, allowing for its rounding error.
${TOTAL}
  holds = abs(total) <= margin;
end`,
  minimise: `function best = minimise(body, low, high)
  % Golden-section search of a unimodal function.
  best = NaN;
  for k = 1:${SEARCH_STEPS}
    step = ${GOLDEN_SHARE}*(high - low);
    left = body(low + step);
    right = body(high - step);
    best = min(best, min(left, right));
    low = low + step.*~(left < right);
    high = high - step.*(left < right);
  end
end`,
};

export function matlabCode(result: Result): string {
  const writer = new CodeWriter(result, MATLAB);
  if (result.kind === 'number') return `${writer.name} = ${writer.number(result.value)};  % ${writer.description}`;
  const { name, variables, description } = writer;
  const list = variables.join(', ');
  const body = [
    `  blank = zeros(size(${variables.map((variable) => `double(${variable})`).join(' + ')}));`,
    ...variables.map((variable) => `  ${variable} = double(${variable}) + blank;`),
    ...statements(result, writer),
  ].join('\n');
  const help = `  % ${description} Takes numbers or arrays. Save as ${name}.m.`;
  const helpers = Object.entries(HELPERS).flatMap(([helper, text]) => (body.includes(`${helper}(`) ? [text] : []));
  const results = result.kind === 'map' ? resultNames(mapProgram(result, writer)) : ['value'];
  const returned = results.length > 1 ? `[${results.join(', ')}]` : results[0];
  return [`function ${returned} = ${name}(${list})\n${help}\n${body}\nend`, ...helpers].join('\n\n');
}

function statements(result: Exclude<Result, { kind: 'number' }>, writer: CodeWriter): string[] {
  if (result.kind === 'map') return matlabMapBody(mapProgram(result, writer));
  const { variables } = writer;
  const finite = variables.map((variable) => `isfinite(${variable})`).join(' & ');
  if (result.kind === 'set') return [`  value = ${finite} & (${writer.condition(result.set.where)});`];
  const { elsewhere } = result.function.table();
  const inside = variables.map((variable) => `${variable}(inside)`).join(', ');
  const best = elsewhere === 'inf' ? 'min' : 'max';
  return [
    `  finite = ${finite};`,
    `  value = ${writer.number(elsewhere)} + blank;`,
    `  value(${variables.map((variable) => `isnan(${variable})`).join(' | ')}) = NaN;`,
    ...writer
      .steps()
      .flatMap(({ test, formula }) => [
        '',
        `  inside = finite & (${test});`,
        ...(formula
          ? [
              `  formula = @(${variables.join(', ')}) ${formula};`,
              `  value(inside) = ${best}(value(inside), formula(${inside}));`,
            ]
          : ['  value(inside) = NaN;']),
      ]),
  ];
}
