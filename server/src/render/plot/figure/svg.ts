// Writes a figure as SVG.
import type { PointSet } from '../../../convex/function/result';
import type { Result } from '../../../language/result';
import { round } from '../../../numeric/polyline';
import type { Polyline } from '../../../numeric/shape';
import { FONT_SIZES, type PrintFigure, type Graphic, type TextGraphic } from './drawing';
import { figureOf, setDrawing } from './layout';

const SERIF = "'STIX Two Text', 'Times New Roman', Times, serif";

/** A figure on white, for a paper. */
export function svgFigure(result: Result): string {
  const drawing = figureOf(result);
  return svgOf(drawing, SERIF, [`<rect width="${drawing.width}" height="${drawing.height}" fill="#ffffff"/>`]);
}

/** A small picture with no background, in colours that stand out on light and on dark. */
export function setPicture(set: PointSet, variables: readonly string[]): string {
  const size = set.dimension === 1 ? { width: 200, height: 0 } : { width: 150, height: 110 };
  return svgOf(setDrawing(set, variables, size, '#808080', '#2b8ad6'), 'sans-serif', []);
}

function svgOf({ title, width, height, panels }: PrintFigure, font: string, background: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      `role="img" font-family="${font}" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escaped(title)}</title>`,
    ...background,
    ...panels.flatMap(({ origin, marks }) => [
      `<g transform="translate(${origin.x} ${origin.y})">`,
      ...marks.map(element),
      '</g>',
    ]),
    '</svg>',
  ].join('\n');
}

function element(mark: Graphic): string {
  switch (mark.kind) {
    case 'fill': {
      const paint = `fill="${mark.colour}" fill-opacity="${mark.opacity}" fill-rule="evenodd"`;
      return `<path d="${path(mark.rings, 'Z')}" ${paint}/>`;
    }
    case 'lines': {
      const dashes = mark.isDashed ? ' stroke-dasharray="4 4"' : '';
      const pen = `stroke="${mark.colour}" stroke-width="${round(mark.width)}"${dashes}`;
      return `<path d="${path(mark.lines, '')}" fill="none" ${pen}/>`;
    }
    case 'dot': {
      const outline = mark.outline ? ` stroke="${mark.outline}" stroke-width="0.8"` : '';
      const place = `cx="${round(mark.x)}" cy="${round(mark.y)}" r="${round(mark.radius)}"`;
      return `<circle ${place} fill="${mark.colour}"${outline}/>`;
    }
    case 'text':
      return textElement(mark);
  }
}

/** The baseline is given outright, since converters to PDF ignore `dominant-baseline`. */
function textElement({ text, x, y, anchor, role, colour }: TextGraphic): string {
  const size = FONT_SIZES[role];
  const parts = text.unicode.split(/([\p{L}\p{M}]+)/u).map(escaped);
  const content = parts.map((part, k) =>
    k % 2 && role === 'name' && part.length < 4 ? `<tspan font-style="italic">${part}</tspan>` : part,
  );
  const place = `x="${round(x)}" y="${round(y + 0.33 * size)}" text-anchor="${anchor}"`;
  return `<text ${place} font-size="${size}" fill="${colour}">${content.join('')}</text>`;
}

function path(lines: readonly Polyline[], end: string): string {
  return lines.map((line) => `M${line.map(round).join(' ')}${end}`).join('');
}

/** Also drops the characters that XML cannot hold. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
