// Maps as code. Every row that holds offers a point, and the result is the one of least norm, or the outermost ends.
import { extremum, ZERO, type Expression } from '../../convex/function/expression';
import type { MapRow } from '../../convex/function/map';
import { cutSideOf } from '../../language/result';
import { formatTitle } from '../notation';
import type { TabledMap } from '../notation/map';
import type { FormulaWriter } from './formulas';

export interface MapProgram {
  readonly kind: 'map';
  readonly variables: readonly string[];
  readonly hasEnds: boolean;
  readonly isCut: boolean;
  /** How many numbers it returns. */
  readonly size: number;
  readonly steps: readonly { readonly test: string; readonly formulas: readonly string[] }[];
}

export function describeMap({ map, derivation, outputs }: TabledMap): string {
  const { rows, isTotal } = map.table();
  const point = outputs.length > 1 ? 'the coordinates of the point' : 'the point';
  const side = cutSideOf(derivation);
  const cut = `the slope${outputs.length > 2 ? 's' : ''} and the intercept of the tightest cut from ${side} at the point, up to rounding`;
  const what = side
    ? cut
    : map.selection === 'ends'
      ? 'the lower and the upper end'
      : `${point}, of several the one of least norm`;
  const unknown = rows.some((row) => !row.ends && !pointOf(row)) ? '; NaN where it has no closed form' : '';
  return `${formatTitle(derivation, 'ascii')}: ${what}${isTotal ? '' : '; NaN where there is none'}${unknown}.`;
}

export function mapProgram({ map, outputs, derivation }: TabledMap, writer: FormulaWriter): MapProgram {
  const hasEnds = map.selection === 'ends';
  const rows = map.table().rows.flatMap((row): MapRow[] => [row, ...(row.standIns ?? [])]);
  const steps = rows.flatMap((row) => {
    const formulas = hasEnds
      ? (row.ends ?? (row.value && [row.value[0], row.value[0]]))?.map((end, k) =>
          end ? writer.expression(end) : writer.number(k ? 'inf' : '-inf'),
        )
      : pointOf(row)?.map((formula) => writer.expression(formula));
    return formulas ? [{ test: writer.condition(row.where), formulas }] : [];
  });
  const isCut = !!cutSideOf(derivation);
  return { kind: 'map', variables: writer.variables, hasEnds, isCut, size: hasEnds ? 2 : outputs.length, steps };
}

function pointOf({ value, ends, nearest }: MapRow): readonly Expression[] | undefined {
  if (!ends) return value ?? nearest?.();
  const [low, high] = ends;
  const capped = high ? extremum('min', high, ZERO) : ZERO;
  return [low ? extremum('max', low, capped) : capped];
}

/** Follows the lines that turn the arguments into arrays. */
export function pythonMapBody({ variables, hasEnds, size, steps }: MapProgram): string[] {
  const list = variables.join(', ');
  const shape = `${variables[0]}.shape`;
  const update = hasEnds
    ? [
        'low, high = formulas(' + list + ')',
        'image[0] = np.where(inside, np.fmin(image[0], low), image[0])',
        'image[1] = np.where(inside, np.fmax(image[1], high), image[1])',
      ]
    : [
        `point = [np.broadcast_to(part, ${shape}) for part in formulas(${list})]`,
        'norm = np.hypot.reduce(np.abs(point))',
        'inside = inside & (norm < least)',
        'image, least = np.where(inside, point, image), np.where(inside, norm, least)',
      ];
  return [
    '    rows = [',
    ...steps.flatMap(({ test, formulas }) => [
      `        (lambda ${list}: ${test},`,
      `         lambda ${list}: [${formulas.join(', ')}]),`,
    ]),
    '    ]',
    `    image = np.full((${size},) + ${shape}, np.nan)`,
    ...(hasEnds ? [] : ['    least = np.inf']),
    "    with np.errstate(all='ignore'):",
    '        for holds, formulas in rows:',
    `            inside = holds(${list}) & ${variables.map((v) => `np.isfinite(${v})`).join(' & ')}`,
    ...update.map((line) => `            ${line}`),
    `    return ${size > 1 ? 'tuple(image)' : 'image[0]'}`,
  ];
}

/** The names of the results. They have several letters and no final "_", so that no variable has one of them. */
export function resultNames({ hasEnds, isCut, size }: MapProgram): string[] {
  if (isCut) return size > 2 ? ['slope1', 'slope2', 'intercept'] : ['slope', 'intercept'];
  if (hasEnds) return ['low', 'high'];
  return size === 1 ? ['value'] : Array.from({ length: size }, (_, k) => `value${k + 1}`);
}

/** Follows the lines that give the arguments the size of `blank`. */
export function matlabMapBody(program: MapProgram): string[] {
  const { variables, hasEnds, steps } = program;
  const names = resultNames(program);
  const parts = names.map((_, k) => `part${k + 1}`);
  const update = hasEnds
    ? ['  low(inside) = min(low(inside), part1(inside));', '  high(inside) = max(high(inside), part2(inside));']
    : [
        `  distance = ${normOf(parts, 'abs')};`,
        '  inside = inside & distance < least;',
        '  least(inside) = distance(inside);',
        ...names.map((name, k) => `  ${name}(inside) = ${parts[k]}(inside);`),
      ];
  return [
    `  finite = ${variables.map((variable) => `isfinite(${variable})`).join(' & ')};`,
    ...names.map((name) => `  ${name} = NaN + blank;`),
    ...(hasEnds ? [] : ['  least = Inf + blank;']),
    ...steps.flatMap(({ test, formulas }) => [
      '',
      `  inside = finite & (${test});`,
      ...formulas.map((formula, k) => `  ${parts[k]} = ${formula} + blank;`),
      ...update,
    ]),
  ];
}

/** One number is returned. Several are written through pointers. */
export function cMapBody(program: MapProgram): string[] {
  const { variables, hasEnds, size, steps } = program;
  const names = resultNames(program);
  const parts = names.map((_, k) => `part${k + 1}`);
  const places = size > 1 ? names.map((each) => `*${each}`) : names;
  const update = (formulas: readonly string[]): string[] =>
    hasEnds
      ? [`*low = fmin(*low, ${formulas[0]});`, `*high = fmax(*high, ${formulas[1]});`]
      : [
          ...formulas.map((formula, k) => `double ${parts[k]} = ${formula};`),
          `double distance = ${normOf(parts, 'fabs')};`,
          'if (distance < least) {',
          '  least = distance;',
          ...places.map((place, k) => `  ${place} = ${parts[k]};`),
          '}',
        ];
  return [
    ...places.map((place) => `  ${size > 1 ? '' : 'double '}${place} = NAN;`),
    ...(hasEnds || !steps.length ? [] : ['  double least = INFINITY;']),
    `  if (${variables.map((variable) => `!isfinite(${variable})`).join(' || ')}) return${size > 1 ? '' : ' value'};`,
    ...steps.flatMap(({ test, formulas }) => [`  if (${test}) {`, ...update(formulas).map((l) => `    ${l}`), '  }']),
    ...(size > 1 ? [] : ['  return value;']),
  ];
}

function normOf(parts: readonly string[], abs: string): string {
  return parts.length === 1 ? `${abs}(${parts[0]})` : parts.reduce((a, b) => `hypot(${a}, ${b})`);
}
