import type { Result } from '../../language/result';
import type { Dialect } from './formulas';
import { matlabMapBody, resultNames } from './map';
import { GOLDEN_SHARE, GREATEST_MARGIN, MARGIN, SEARCH_STEPS } from './program';
import { safeCutOf } from './safe-cut';
import { matlabSafeCut } from './safe-cut-matlab';
import { CodeWriter, NOT_SETTLED, type CodeBody } from './writer';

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
  const { name, variables, symbols, description } = writer;
  const { guard, branches } = writer.program();
  const [{ body: first }] = branches;
  if (first.kind === 'number' && !guard) return `${name} = ${first.formula};  % ${description}`;
  const fail = (words: string): string[] => [`    error('plq:parameters', '${name}: ${words}.');`];
  const allowed = [
    ...symbols.map((symbol) => `isscalar(${symbol}) && isfinite(${symbol})`),
    ...(guard?.test ? [`(${guard.test})`] : []),
  ];
  const cases = branches.flatMap(({ test, body }, k) => [
    test ? `  ${k ? 'elseif' : 'if'} ${test}` : '  else',
    ...statements(body, writer).map((line) => line && `  ${line}`),
  ]);
  const unsettled = branches.at(-1)?.test ? ['  else', ...fail(NOT_SETTLED)] : [];
  const cut = safeCutOf(result, writer, MATLAB);
  const safe = cut && matlabSafeCut(cut, writer);
  const body = [
    ...symbols.map((symbol) => `  ${symbol} = double(${symbol});`),
    ...(guard ? [`  if ~(${allowed.join(' && ')})`, ...fail(guard.words), '  end'] : []),
    ...(variables.length
      ? [`  blank = zeros(size(${variables.map((variable) => `double(${variable})`).join(' + ')}));`]
      : []),
    ...variables.map((variable) => `  ${variable} = double(${variable}) + blank;`),
    ...(branches[0].test ? [...cases, ...unsettled, '  end'] : statements(first, writer)),
    ...(safe?.ending ?? []),
  ].join('\n');
  const takes = variables.length ? ` ${guard ? 'The point takes' : 'Takes'} numbers or arrays.` : '';
  const help = [`  % ${description}${takes} Save as ${name}.m.`, ...(safe?.help ?? [])].join('\n');
  const helpers = Object.entries(HELPERS).flatMap(([helper, text]) => (body.includes(`${helper}(`) ? [text] : []));
  const results = first.kind === 'map' ? resultNames(first) : ['value'];
  const returned = results.length > 1 ? `[${results.join(', ')}]` : results[0];
  const list = [...variables, ...symbols, ...(safe ? ['safe'] : [])].join(', ');
  return [`function ${returned} = ${name}(${list})\n${help}\n${body}\nend`, ...helpers, ...(safe?.helpers ?? [])].join(
    '\n\n',
  );
}

function statements(body: CodeBody, writer: CodeWriter): string[] {
  if (body.kind === 'number') return [`  value = ${body.formula};`];
  if (body.kind === 'map') return matlabMapBody(body);
  const { variables } = writer;
  const finite = variables.map((variable) => `isfinite(${variable})`).join(' & ');
  if (body.kind === 'set') return [`  value = ${finite} & (${body.test});`];
  const inside = variables.map((variable) => `${variable}(inside)`).join(', ');
  const best = body.elsewhere === 'inf' ? 'min' : 'max';
  return [
    `  finite = ${finite};`,
    `  value = ${writer.number(body.elsewhere)} + blank;`,
    `  value(${variables.map((variable) => `isnan(${variable})`).join(' | ')}) = NaN;`,
    ...body.steps.flatMap(({ test, formula }) => [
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
