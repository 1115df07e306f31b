// The fuzzer of parameters, on random problems in two variables of the kinds that have a symbolic answer.
import type { Random } from '../oracle/random';
import fuzzParameters, { type Options } from './parameters';

const DECLARATIONS = [
  ['a', [], ['a']],
  ['a > 0', ['a'], []],
  ['a > 0', ['a'], ['(-a)']],
  ['0 < a < 1', ['a', '(1 - a)'], []],
  ['0 < a < b', ['a', 'b'], []],
  ['a > 0, b', ['a'], ['b']],
] as const;

function randomPlaneProblem(random: Random): { text: string; expression: string } {
  const [declaration, positives, others] = random.pick(DECLARATIONS);
  const whole = (low: number, high: number) => `(${random.integer(low, high)})`;
  const sometimes = (symbols: readonly string[], plain: string) =>
    symbols.length && random.integer(0, 3) === 0 ? random.pick(symbols) : plain;
  const positive = () => sometimes(positives, whole(1, 3));
  const number = () => sometimes([...positives, ...others], whole(-2, 2));
  const linear = () => `${number()}*x + ${whole(-2, 2)}*y + ${number()}`;
  const box = () => `0 <= x <= ${positive()}, 0 <= y <= ${positive()}`;
  const cut = () => `${whole(-2, 2)}*x + ${whole(-2, 2)}*y <= ${positive()}`;
  const polygon = () =>
    random.pick([
      () => `{ ${box()} }`,
      () => `{ ${box()}, ${cut()} }`,
      () => `{ ${box()}, ${cut()}, ${cut()} }`,
      () => `{ y >= 0, x - y >= 0, x + ${whole(0, 2)}*y <= ${positive()} }`,
      () => `polygon((0, 0), (${positive()}, 1), (1, 3 + ${positive()}))`,
    ])();
  const saddle = () =>
    random.pick([
      () => `x*y + ${linear()}`,
      () => `${positive()}*x^2 + ${whole(-2, 2)}*x*y - ${positive()}*y^2`,
      () => `${number()}*x*y`,
    ])();
  const bowl = () => random.pick([() => `(${linear()})^2`, () => `${positive()}*x^2 + (x - y)^2`])();
  const norm = () =>
    random.pick([
      () => `max(abs(x), ${positive()}*abs(y))`,
      () => `abs(${linear()}) + ${positive()}*abs(x)`,
      () => `max(${linear()}, ${linear()}, 0)`,
      () => `abs(${linear()})`,
    ])();
  const denominator = () => `(${whole(0, 2)}*x + y + ${positive()})`;
  const segment = (k: number) => `{ y == ${k}, ${whole(-1, 1)} <= x <= 1 + ${positive()} }`;
  const point = () => `{ x == ${number()}, y == ${whole(-2, 3)} }`;
  const at = `(${random.pick([whole(0, 1), number()])}, ${random.pick([whole(0, 1), '1/2'])})`;
  const [step, hulls] = [
    positive(),
    ['conjugate(f)', 'envelope(f)', 'envelope(f)', 'minimum(f)', 'argmin(f)', `envelope(f)${at}`],
  ];
  const anywhere = [...hulls, `subdifferential(f, ${at})`, `conjugate(f)${at}`];
  const bounded = [...anywhere, 'concave_envelope(f)', 'argmax(f)'];
  const convex = [
    ...anywhere,
    `prox(f, ${step})`,
    `moreau(f, ${step})`,
    'subdifferential(f)',
    'gradient(f)',
    `prox(f, ${step}, ${at})`,
  ];
  const [body, expressions] = random.pick([
    () => [`${saddle()} on ${polygon()}`, bounded],
    () => [`${saddle()} on ${polygon()}`, bounded],
    () => [`(${random.pick([linear, saddle])()})/${denominator()} on ${polygon()}`, bounded],
    () => [
      `((${linear()})^2 + ${whole(0, 1)})/${denominator()} on ${polygon()}`,
      ['conjugate(f)', 'subdifferential(f)', 'concave_envelope(f)'],
    ],
    () => [
      `piecewise { ${number()} on ${point()}; ${positive()}*x^2 + ${linear()} on ${segment(1)}; ${number()} on ${point()} }`,
      anywhere,
    ],
    () => [
      `piecewise { ${positive()}*x^2 on ${segment(0)}; x^2 + ${linear()} on ${segment(1)}; ${number()} on ${point()} }`,
      anywhere,
    ],
    () => [`${bowl()} on ${polygon()}`, [...convex, 'concave_envelope(f)']],
    () => [norm(), [...convex, 'infconv(f, g)', 'proximal_average(f, g, 1/3)']],
    () => [
      `${norm()} + ${bowl()}${random.pick(['', ` on { ${cut()} }`, ' on { x + y == 1, x >= 0, y >= 0 }'])}`,
      convex,
    ],
    () => [`min(abs(x), ${positive()}) + ${number()}*(y - 1)^2 on { ${box()} }`, [...convex, ...bounded, 'clarke(f)']],
  ])() as [string, string[]];
  return {
    text: `param ${declaration}\nf(x, y) = ${body}\ng(x, y) = ${bowl()} + x^2 + y^2`,
    expression: random.pick(expressions),
  };
}

export default function fuzz(options: Options): string[] {
  return fuzzParameters(options, randomPlaneProblem);
}
