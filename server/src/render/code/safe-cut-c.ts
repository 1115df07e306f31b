// The safe mode of an exported cut in C: a second function, whose name ends in _safe.
import { NUDGE, roundingLines, type SafeCut } from './safe-cut';
import type { CodeWriter } from './writer';

export const C_INTERVALS = `#ifndef PLQ_INTERVALS
#define PLQ_INTERVALS
/* Interval arithmetic. A rounded result is within one float of the exact one, so each end is moved out by one. */
typedef struct { double low, high; } plq_interval;
static inline plq_interval plq_between(double low, double high) { return (plq_interval){low, high}; }
static inline plq_interval plq_exactly(double value) { return plq_between(value, value); }
static inline double plq_lower_end(plq_interval a) { return a.low; }
static inline double plq_upper_end(plq_interval a) { return a.high; }
static inline plq_interval plq_outward(double low, double high) {
  return plq_between(fmax(nextafter(low, -INFINITY), -INFINITY), fmin(nextafter(high, INFINITY), INFINITY));
}
static inline plq_interval plq_opposite(plq_interval a) { return plq_between(-a.high, -a.low); }
static inline plq_interval plq_added(plq_interval a, plq_interval b) {
  return plq_outward(a.low + b.low, a.high + b.high);
}
static inline plq_interval plq_multiplied(plq_interval a, plq_interval b) {
  double p = a.low*b.low, q = a.low*b.high, r = a.high*b.low, s = a.high*b.high;
  return plq_outward(fmin(fmin(p, q), fmin(r, s)), fmax(fmax(p, q), fmax(r, s)));
}
static inline plq_interval plq_inverted(plq_interval a) {
  return a.low > 0.0 || a.high < 0.0 ? plq_outward(1.0/a.high, 1.0/a.low) : plq_between(-INFINITY, INFINITY);
}
static inline plq_interval plq_rooted(plq_interval a) {
  return plq_outward(sqrt(fmax(a.low, 0.0)), sqrt(fmax(a.high, 0.0)));
}
static inline plq_interval plq_greater(plq_interval a, plq_interval b) {
  return plq_between(fmax(a.low, b.low), fmax(a.high, b.high));
}
#endif`;

export function cSafeCut({ side, slopes, steps, mayLeaveDomain }: SafeCut, writer: CodeWriter): string {
  const { name, variables, symbols } = writer;
  const declared = (names: readonly string[]): string => names.map((each) => `double ${each}`).join(', ');
  const results = [...slopes, 'intercept'];
  const code = steps.map(({ test, height }) => `${test} ${height}`).join(' ');
  const unused = [...slopes, ...symbols].filter((each) => !new RegExp(`\\b${each}\\b`).test(code));
  const bound = (at: readonly string[]): string => `${name}_bound(${[...at, ...symbols].join(', ')})`;
  const moves = slopes.length > 1 ? ['(turn%3 - 1)', '(turn/3 - 1)'] : ['(turn - 1)'];
  const retries = [
    `  double nudge = ${NUDGE}*(1.0 + ${slopes.map((slope) => `fabs(*${slope})`).join(' + ')});`,
    `  for (int turn = 0; turn < ${3 ** slopes.length} && isinf(bound); turn++) {`,
    ...slopes.map((slope, k) => `    double moved${k + 1} = *${slope} + ${moves[k]}*nudge;`),
    `    bound = ${bound(slopes.map((_, k) => `moved${k + 1}`))};`,
    ...slopes.map((slope, k) => `    if (isfinite(bound)) *${slope} = moved${k + 1};`),
    '  }',
  ];
  return [
    '// An upper bound on the conjugate.',
    `static double ${name}_bound(${declared([...slopes, ...symbols])}) {`,
    ...unused.map((each) => `  (void)${each};`),
    '  double bound = NAN;',
    ...steps.flatMap(({ test, height }) => [`  if (${test})`, `    bound = fmax(bound, ${height});`]),
    '  return fmin(bound, INFINITY);',
    '}',
    '',
    ...roundingLines(side, 'The function below').map((line) => `// ${line}`),
    '// Do not compile it with -ffast-math.',
    `void ${name}_safe(${declared([...variables, ...symbols, ...results.map((each) => `*${each}`)])}) {`,
    `  ${name}(${[...variables, ...symbols, ...results].join(', ')});`,
    '  if (isnan(*intercept)) return;',
    `  double bound = ${bound(slopes.map((slope) => `*${slope}`))};`,
    ...(mayLeaveDomain ? retries : []),
    `  *intercept = ${side === 'below' ? '-' : ''}bound;`,
    '}',
  ].join('\n');
}
