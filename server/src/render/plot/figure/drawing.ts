// A printed figure, apart from its format.
import type { Pixel, Polyline, Shape, Size } from '../../../numeric/shape';

/** LaTeX is for math mode. */
export interface Text {
  readonly unicode: string;
  readonly latex: string;
}

/** Text is centred vertically on its pixel. */
export interface TextGraphic extends Pixel {
  readonly kind: 'text';
  readonly text: Text;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly role: keyof typeof FONT_SIZES;
  readonly colour: string;
}

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly isDashed?: boolean;
}

export type Graphic =
  | { readonly kind: 'fill'; readonly rings: readonly Polyline[]; readonly colour: string; readonly opacity: number }
  | ({ readonly kind: 'lines'; readonly lines: readonly Polyline[] } & Pen)
  | ({ readonly kind: 'dot'; readonly radius: number; readonly colour: string; readonly outline?: string } & Pixel)
  | TextGraphic;

/** Marks in drawing order, in pixels from the origin. */
export interface Panel {
  readonly origin: Pixel;
  readonly marks: readonly Graphic[];
}

/** A figure before it is written in one format or another. */
export interface PrintFigure extends Size {
  readonly title: string;
  readonly panels: readonly Panel[];
}

/** In pixels. */
export const FONT_SIZES = { tick: 12, label: 13, name: 15 };

export const INK = '#1a1a1a';

/** For numbers and signs, which LaTeX reads as they are. */
export function plain(text: string): Text {
  return { unicode: text.replaceAll('-', '−'), latex: text };
}

/** Near enough to keep texts apart. */
export function widthOf({ unicode }: Text, role: TextGraphic['role']): number {
  return 0.56 * FONT_SIZES[role] * [...unicode].length;
}

export function lines(paths: readonly Polyline[], pen: Pen): Graphic[] {
  return paths.length ? [{ kind: 'lines', lines: paths, ...pen }] : [];
}

export function filling({ fill }: Shape, colour: string, opacity: number): Graphic[] {
  return fill.length ? [{ kind: 'fill', rings: fill, colour, opacity }] : [];
}

export function dotting({ dots }: Pick<Shape, 'dots'>, radius: number, colour: string, outline?: string): Graphic[] {
  return dots.map(({ x, y }) => ({ kind: 'dot', x, y, radius, colour, outline }));
}
