// Holds random results with parameters against the numeric engine: at random values, and on every border between cases.
import { load, thrownProblem } from '../../server/src/language';
import { render } from '../../server/src/render';
import { describeProblem } from '../../server/src/render/messages';
import { Random } from '../oracle/random';
import { compareWithNumbers } from '../parameters/specialised';

export interface Options {
  readonly seed: number;
  readonly count: number;
  /** The number of the first case. A case depends on the seed and its number alone. */
  readonly first?: number;
  /** Gains what was counted. */
  readonly tally?: Record<string, number>;
}

/** Each with the names that it makes positive, and the others. */
const DECLARATIONS = [
  ['a', [], ['a']],
  ['a > 0', ['a'], []],
  ['a >= 0', [], ['a']],
  ['a > 0, b', ['a'], ['b']],
  ['a > 0, b > 0', ['a', 'b'], []],
  ['0 < a < b', ['a', 'b', '(b - a)'], []],
  ['a < 0 < b', ['(-a)', 'b'], []],
  ['0 < a < 1, b > 0', ['a', '(1 - a)', 'b'], []],
  ['a > 0, b > 0, c', ['a', 'b'], ['c']],
  ['a > 0, b > 1, c > 0', ['a', 'b', 'c', '(b - 1)'], []],
  ['a > 0, a*b > 1', ['a', 'b'], []],
] as const;

export function randomProblem(random: Random): { text: string; expression: string } {
  const [declaration, positives, others] = random.pick(DECLARATIONS);
  const whole = (low: number, high: number) => `(${random.integer(low, high)})`;
  const sometimes = (symbols: readonly string[], plain: string) =>
    symbols.length && random.integer(0, 2) === 0 ? random.pick(symbols) : plain;
  const positive = () =>
    sometimes(
      [
        ...positives,
        ...positives,
        ...positives.map((p) => `(1/${p})`),
        ...positives.map((p) => `sqrt(${p})`).slice(0, 1),
      ],
      whole(1, 3),
    );
  const number = () =>
    sometimes([...positives, ...others, ...others, ...positives.map((p) => `(-${p})`)], whole(-2, 2));
  const line = () => `${number()}*x + ${number()}`;
  const parabola = () => `${random.pick([positive, positive, number])()}*(x - ${number()})^2`;
  const term = () =>
    random.pick([
      parabola,
      () => `${random.pick([positive, number])()}*abs(x - ${number()})`,
      () => `max(${line()}, ${number()})`,
      () => `min(${parabola()}, ${number()})`,
      () => `min(abs(x), ${positive()})`,
      () => `${number()}*x*abs(x)`,
    ])();
  const interval = (low = number()) => `[${low}, ${low} + ${positive()}]`;
  const body = () =>
    random.pick([
      term,
      () => `${term()} + ${term()}`,
      () => `${term()} on ${interval()}`,
      () => `${term()} on ${interval()}`,
      () => `${term()} on [${number()}, inf]`,
      () => `piecewise { ${parabola()} if abs(x) <= ${positive()}; ${positive()}*abs(x) + ${number()} otherwise }`,
      () => `piecewise { ${number()} if x == ${number()}; ${term()} otherwise }`,
      () => `piecewise { ${line()} on ${interval()}; ${parabola()} on ${interval()} }`,
    ])();
  const f = random.pick(['f', 'f', 'f', 'f', 'conjugate(f)', 'envelope(f)', `moreau(f, ${positive()})`]);
  const step = positive();
  const expression = random.pick([
    ...['conjugate', 'envelope', 'concave_envelope', 'subdifferential', 'gradient', 'clarke'].map(
      (name) => `${name}(${f})`,
    ),
    ...['minimum', 'maximum', 'argmin', 'argmax', 'max_gap'].map((name) => `${name}(${f})`),
    ...['prox', 'prox', 'moreau'].map((name) => `${name}(${f}, ${step})`),
    ...[`prox(f, ${step}, ${number()})`, `subdifferential(f, ${number()})`, `${f}(${number()})`, f],
    ...[`underestimator(f, ${number()})`, `overestimator(f, ${number()})`],
    ...['infconv(f, g)', `proximal_average(f, g, ${step}/(1 + ${step}))`, `lasry_lions(f, ${step} + 1, ${step})`],
  ]);
  return { text: `param ${declaration}\nf(x) = ${body()}\ng(x) = ${term()}`, expression };
}

/** Returns the faults. A problem that has no parameter, or that is refused with a reason, is counted and replaced. */
export default function fuzz({ seed, count, first = 0, tally = {} }: Options, problemOf = randomProblem): string[] {
  const faults: string[] = [];
  const counted = (what: string, more = 1) => (tally[what] = (tally[what] ?? 0) + more);
  for (let index = first; index < first + count; index++) {
    const random = new Random(seed * 1_000_003 + index);
    for (let isDone = false; !isDone;) {
      const { text, expression } = problemOf(random);
      let fault: string | undefined;
      try {
        const { result, problem } = load(text).evaluate(expression);
        if (problem && ['internal-error', 'not-in-symbols'].includes(problem.code))
          fault = describeProblem(problem).message;
        else if (result?.kind !== 'cases') counted(problem ? 'with an error for some values' : 'without parameters');
        else {
          render(result, 'json');
          const found = compareWithNumbers(result, random, 4, text.includes('(x, y)'));
          [fault, isDone] = [found.fault, true];
          counted('compared');
          counted('cases', result.cases().length);
          counted('sets of values', found.values);
          counted('on borders', found.borders);
          if (result.cases().some(({ value }) => value.kind === 'unsettled')) counted('with an unsettled part');
        }
      } catch (error) {
        const { code } = thrownProblem(error, { start: 0, end: 0 });
        if (code === 'limit-exceeded' || code === 'not-in-symbols') counted(`refused: ${code}`);
        else fault = error.stack;
      }
      if (!fault) continue;
      faults.push(`case ${index}: ${fault}\n${text}\nshow ${expression}`);
      console.log(faults.at(-1));
      isDone = true;
    }
  }
  if (count >= 100)
    console.log(
      Object.entries(tally)
        .map(([what, number]) => `${number} ${what}`)
        .join(', '),
    );
  return faults;
}
