// The frame, ticks and names of a printed figure.
import { scaleLinear } from 'd3-scale';
import { formatDecimal, superscript } from '../../notation/decimal';
import type { Viewport } from '../../../numeric/shape';
import { lines, plain, type Graphic, type Text, type TextGraphic } from './drawing';

interface Axis {
  readonly ticks: readonly { readonly at: number; readonly text: Text }[];
  readonly name: Text;
}

const TICK_LENGTH = 4;

/** A frame with ticks. The horizontal axis is named below it, and the vertical one, if it has a name, above it. */
export function axes(viewport: Viewport, names: readonly [Text, Text | undefined], colour: string): Graphic[] {
  const { bottom, top, width, height } = viewport;
  const across = horizontalAxis(viewport, names[0], height, colour);
  const { ticks, name } = axis(bottom, top, height, 42, names[1] ?? plain(''));
  const marks = ticks.map(({ at }) => [-TICK_LENGTH, height - at, 0, height - at]);
  return [
    ...lines([[0, height, 0, 0, width, 0, width, height], ...marks], { colour, width: 0.8 }),
    ...ticks.map(({ at, text }) => written(text, -TICK_LENGTH - 3, height - at, 'end', 'tick', colour)),
    ...(name.unicode ? [written(name, name.unicode.length > 3 ? -24 : -16, -13, 'start', 'name', colour)] : []),
    ...across,
  ];
}

export function horizontalAxis({ left, right, width }: Viewport, variable: Text, y: number, colour: string): Graphic[] {
  const { ticks, name } = axis(left, right, width, 52, variable);
  return [
    ...lines([[0, y, width, y], ...ticks.map(({ at }) => [at, y, at, y + TICK_LENGTH])], { colour, width: 0.8 }),
    ...ticks.map(({ at, text }) => written(text, at, y + 14, 'middle', 'tick', colour)),
    written(name, width / 2, y + 30, 'middle', 'name', colour),
  ];
}

/** The lines on which a variable is 0. */
export function zeroLines({ left, right, bottom, top, width, height }: Viewport, colour: string): Graphic[] {
  const [x, y] = [(-left / (right - left)) * width, (top / (top - bottom)) * height];
  const found = [
    ...(x > 0 && x < width ? [[x, 0, x, height]] : []),
    ...(y > 0 && y < height ? [[0, y, width, y]] : []),
  ];
  return lines(found, { colour, width: 0.5, isDashed: true });
}

export function written(
  text: Text,
  x: number,
  y: number,
  anchor: TextGraphic['anchor'],
  role: TextGraphic['role'],
  colour: string,
): TextGraphic {
  return { kind: 'text', text, x, y, anchor, role, colour };
}

/** Ticks stay short: a large offset and a power of ten go into the name, as in (x − 1000000) / 10⁻⁶. */
function axis(low: number, high: number, length: number, gap: number, variable: Text): Axis {
  const scale = scaleLinear([low, high], [0, length]);
  const count = Math.max(2, length / gap);
  const values = scale.ticks(count).length > 1 ? scale.ticks(count) : scale.ticks(2 * count);
  const step = values[1] - values[0];
  const size = (offset: number): number => Math.max(...values.map((value) => Math.abs(value - offset)));
  const unit = 10 ** Math.ceil(Math.log10(high - low) + 1);
  const offset = size(0) > 2000 * step ? Math.round(low / unit) * unit : 0;
  const order = Math.floor(Math.log10(size(offset)) + 1e-6);
  const exponent = order > 3 || step < 0.009 ? order : 0;
  const ticks = values.map((value) => {
    const shown = (Math.round((value - offset) / step) * Number(step.toPrecision(1))) / 10 ** exponent;
    return { at: scale(value), text: plain(`${Number(shown.toPrecision(8))}`) };
  });
  const named = (notation: keyof Text): string => {
    const sign = offset < 0 ? '+' : plain('-')[notation];
    const moved = offset
      ? `${variable[notation]} ${sign} ${formatDecimal(Math.abs(offset), notation, 15)}`
      : variable[notation];
    if (!exponent) return moved;
    const power = notation === 'latex' ? `10^{${exponent}}` : `10${superscript(exponent)}`;
    return `${offset ? `(${moved})` : moved} / ${power}`;
  };
  return { ticks, name: { unicode: named('unicode'), latex: named('latex') } };
}
