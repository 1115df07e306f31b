import type { Result } from '../../language/result';
import type { Dialect } from './formulas';
import { cMapBody, resultNames } from './map';
import { GOLDEN_SHARE, GREATEST_MARGIN, MARGIN, SEARCH_STEPS } from './program';
import { safeCutOf } from './safe-cut';
import { C_INTERVALS, cSafeCut } from './safe-cut-c';
import { CodeWriter, NOT_SETTLED, type CodeBody } from './writer';

export const C: Omit<Dialect, 'minimise'> = {
  times: '*',
  slash: '/',
  infinity: 'INFINITY',
  helper: 'plq_',
  not: '!',
  power: ({ text }, exponent) => `pow(${text}, ${exponent})`,
  call: (name, operands) => {
    if (name === 'sqrt')
      return /^[\d.]+$/.test(operands[0]) ? `sqrt(${operands[0]})` : `sqrt(fmax(${operands[0]}, 0.0))`;
    if (name === 'sign') return `(double)((${operands[0]} > 0.0) - (${operands[0]} < 0.0))`;
    return name === 'abs' ? `fabs(${operands[0]})` : operands.reduce((a, b) => `f${name}(${a}, ${b})`);
  },
  nested: (test) => `(${test})`,
  join: (kind, operands) => operands.join(kind === 'all' ? ' && ' : ' || ') || `${+(kind === 'all')}`,
};

const SIGNS = `#ifndef plq_nonnegative
/* The sign of a sum, or 0 within its rounding error, so that regions leave no gaps. */
static inline int plq_sign(const double *terms, unsigned long count) {
  double total = 0.0, margin = 0.0;
  for (unsigned long k = 0; k < count; k++) {
    total += terms[k];
    margin += ${MARGIN}*fabs(terms[k]);
  }
  margin = fmin(margin, ${GREATEST_MARGIN});
  return total > margin ? 1 : total >= -margin ? 0 : -1;
}
#define PLQ_TERMS(...) (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__})/sizeof(double)
#define plq_nonnegative(...) (plq_sign(PLQ_TERMS(__VA_ARGS__)) >= 0)
#define plq_vanishes(...) (plq_sign(PLQ_TERMS(__VA_ARGS__)) == 0)
#endif`;

const SEARCH = `#ifndef PLQ_MINIMISE
#define PLQ_MINIMISE
/* Golden-section search of a unimodal function of its first argument. */
static inline double plq_minimise(double (*body)(double, const double *), double low, double high,
                                  const double *point) {
  double best = NAN;
  for (int k = 0; k < ${SEARCH_STEPS}; k++) {
    double step = ${GOLDEN_SHARE}*(high - low);
    double left = body(low + step, point), right = body(high - step, point);
    best = fmin(best, fmin(left, right));
    if (left < right) high -= step;
    else low += step;
  }
  return best;
}
#endif`;

const WIDEST_LINE = 120;
const CODE_PART = /.{1,110}(?: |$)|\S+ ?/g;
const COMMENT_PART = /.{1,110}(?: |$)|\S{110}/g;

/** C99. The guards let several exports share a file. */
export function cCode(result: Result): string {
  // C has no closures, so the body of each search is a function of its own.
  const bodies: string[] = [];
  const minimise = (low: string, high: string, body: string): string => {
    const name = `${writer.name}_search${bodies.length + 1}`;
    const { variables } = writer;
    const used = variables.flatMap((v, k) =>
      new RegExp(`\\b${v}\\b`).test(body) ? [`  double ${v} = point[${k}];`] : [],
    );
    const head = `static double ${name}(double t, const double *point) {`;
    bodies.push([head, ...(used.length ? used : ['  (void)point;']), `  return ${body};`, '}'].join('\n'));
    return `plq_minimise(${name}, ${low}, ${high}, (const double[]){${variables.join(', ')}})`;
  };
  const writer: CodeWriter = new CodeWriter(result, { ...C, minimise });
  const main = mainPart(writer);
  const signs = /plq_(?:nonnegative|vanishes)\(/.test(main) ? [SIGNS] : [];
  const includes = `${writer.symbols.length ? '#include <errno.h>\n' : ''}#include <math.h>`;
  const cut = safeCutOf(result, writer, C);
  const safe = cut ? [C_INTERVALS, cSafeCut(cut, writer)] : [];
  return [includes, ...signs, ...(bodies.length ? [SEARCH] : []), ...[...bodies, main, ...safe].map(wrapped)].join(
    '\n\n',
  );
}

/** C99 promises lines of 4,095 characters only. Code breaks at its spaces, and a comment anywhere. */
function wrapped(code: string): string {
  return code.replace(new RegExp(`^.{${WIDEST_LINE + 1},}$`, 'gm'), (line) => {
    const isComment = line.startsWith('// ');
    const parts = line.slice(isComment ? 3 : 0).match(isComment ? COMMENT_PART : CODE_PART) ?? [];
    return parts.map((part, k) => (isComment ? '// ' : k ? '        ' : '') + part.trimEnd()).join('\n');
  });
}

function mainPart(writer: CodeWriter): string {
  const { name, variables, symbols, description } = writer;
  const { guard, branches } = writer.program();
  const [{ body: first }] = branches;
  if (first.kind === 'number' && !guard) return `// ${description}\nconst double ${name} = ${first.formula};`;
  const places = first.kind === 'map' && first.size > 1 ? resultNames(first).map((each) => `*${each}`) : [];
  const type = places.length ? 'void' : first.kind === 'set' ? 'int' : 'double';
  const declared = [...variables, ...symbols, ...places].map((each) => `double ${each}`);
  const failure = { void: '', int: ' -1', double: ' NAN' }[type];
  const fail = ['errno = EDOM;', ...places.map((place) => `${place} = NAN;`), `return${failure};`];
  const allowed = [...symbols.map((symbol) => `isfinite(${symbol})`), ...(guard?.test ? [`(${guard.test})`] : [])];
  const block = (test: string, lines: readonly string[]): string[] => [
    `  if (${test}) {`,
    ...lines.map((line) => `  ${line}`),
    '  }',
  ];
  return [
    `// ${description}`,
    ...(guard ? [`// For other values it sets errno to EDOM and gives ${type === 'int' ? '-1' : 'NaN'}.`] : []),
    `${type} ${name}(${declared.join(', ')}) {`,
    ...(guard
      ? block(
          `!(${allowed.join(' && ')})`,
          fail.map((line) => `  ${line}`),
        )
      : []),
    ...branches.flatMap(({ test, body }) =>
      test
        ? block(test, [...statements(body, writer), ...(places.length ? ['  return;'] : [])])
        : statements(body, writer),
    ),
    ...(branches.at(-1)?.test ? [`  // Here ${NOT_SETTLED}.`, ...fail.map((line) => `  ${line}`)] : []),
    '}',
  ].join('\n');
}

function statements(body: CodeBody, writer: CodeWriter): string[] {
  if (body.kind === 'number') return [`  return ${body.formula};`];
  if (body.kind === 'map') return cMapBody(body);
  const any = (test: string): string => writer.variables.map((variable) => `${test}(${variable})`).join(' || ');
  if (body.kind === 'set') return [`  if (${any('!isfinite')}) return 0;`, `  return ${body.test};`];
  const best = body.elsewhere === 'inf' ? 'fmin' : 'fmax';
  return [
    `  double value = ${writer.number(body.elsewhere)};`,
    `  if (${any('isnan')}) return NAN;`,
    `  if (${any('isinf')}) return value;`,
    ...body.steps.flatMap(({ test, formula }) => [
      `  if (${test})`,
      `    value = ${formula ? `${best}(value, ${formula})` : 'NAN'};`,
    ]),
    '  return value;',
  ];
}
