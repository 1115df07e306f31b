// The safe mode of an exported cut in MATLAB. A file has one public function, so the mode is a last, optional argument.
import { NUDGE, roundingLines, type SafeCut } from './safe-cut';
import type { CodeWriter } from './writer';

const INTERVALS = `function c = between(low, high)
  % Interval arithmetic. A rounded result is within one float of the exact one, so each end is moved out by one.
  c = {low, high};
end

function c = exactly(value)
  c = {value, value};
end

function low = lower_end(a)
  low = a{1};
end

function high = upper_end(a)
  high = a{2};
end

function c = outward(low, high)
  c = between(max(low - eps(low), -Inf), min(high + eps(high), Inf));
end

function c = opposite(a)
  c = between(-a{2}, -a{1});
end

function c = added(a, b)
  c = outward(a{1} + b{1}, a{2} + b{2});
end

function c = multiplied(a, b)
  p = a{1}.*b{1}; q = a{1}.*b{2}; r = a{2}.*b{1}; s = a{2}.*b{2};
  c = outward(min(min(p, q), min(r, s)), max(max(p, q), max(r, s)));
end

function c = inverted(a)
  % 0/0 is NaN, which outward takes for an infinite end.
  unless = 0./(a{1} > 0 | a{2} < 0);
  c = outward(1./a{2} + unless, 1./a{1} + unless);
end

function c = rooted(a)
  c = outward(sqrt(max(a{1}, 0)), sqrt(max(a{2}, 0)));
end

function c = greater(a, b)
  c = between(max(a{1}, b{1}), max(a{2}, b{2}));
end`;

/** Lines for the help text, lines that end the main function, and the functions that they call. */
export function matlabSafeCut(
  { side, slopes, steps, mayLeaveDomain }: SafeCut,
  { variables, symbols }: CodeWriter,
): { help: string[]; ending: string[]; helpers: string[] } {
  const bound = (at: readonly string[]): string => `conjugate_bound(${[...at, ...symbols].join(', ')})`;
  const moves = slopes.length > 1 ? ['(mod(turn, 3) - 1)', '(floor(turn/3) - 1)'] : ['(turn - 1)'];
  const retries = [
    `    nudge = ${NUDGE}*(1 + ${slopes.map((slope) => `abs(${slope})`).join(' + ')});`,
    `    for turn = 0:${3 ** slopes.length - 1}`,
    ...slopes.map((slope, k) => `      moved${k + 1} = ${slope} + ${moves[k]}*nudge;`),
    `      other = ${bound(slopes.map((_, k) => `moved${k + 1}`))};`,
    '      better = isinf(bound) & isfinite(other);',
    ...slopes.map((slope, k) => `      ${slope}(better) = moved${k + 1}(better);`),
    '      bound(better) = other(better);',
    '    end',
  ];
  const upper = [
    `function bound = ${bound(slopes)}`,
    '  % An upper bound on the conjugate.',
    `  blank = zeros(size(${slopes[0]}));`,
    '  bound = NaN + blank;',
    ...steps.flatMap(({ test, height }) => [
      '',
      `  inside = ~blank & (${test});`,
      `  height = ${height} + blank;`,
      '  bound(inside) = max(bound(inside), height(inside));',
    ]),
    '  bound = min(bound, Inf);',
    'end',
  ];
  return {
    help: roundingLines(side, 'With true as the last argument, safe, it').map((line) => `  % ${line}`),
    ending: [
      '',
      `  if nargin > ${variables.length + symbols.length} && safe`,
      `    bound = ${bound(slopes)};`,
      ...(mayLeaveDomain ? retries : []),
      '    found = ~isnan(intercept);',
      `    intercept(found) = ${side === 'below' ? '-' : ''}bound(found);`,
      '  end',
    ],
    helpers: [upper.join('\n'), INTERVALS],
  };
}
