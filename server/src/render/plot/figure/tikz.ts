// Writes a figure as TikZ.
import type { Result } from '../../../language/result';
import { pixelsOf, round } from '../../../numeric/polyline';
import type { Pixel, Polyline } from '../../../numeric/shape';
import type { Graphic } from './drawing';
import { figureOf } from './layout';

/** Points for each pixel, at which two panels fit the text width of LaTeX's article class. */
const SCALE = 0.5;
const POINTS_ON_A_LINE = 6;
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };
const FONTS = { tick: '\\tiny', label: '\\scriptsize', name: '\\footnotesize' };

/** A tikzpicture that needs no library and defines nothing outside itself. */
export function tikzFigure(result: Result): string {
  const colours = new Set<string>();
  const named = (colour: string): string => {
    colours.add(colour.slice(1));
    return `plq${colour.slice(1)}`;
  };
  const body = figureOf(result).panels.flatMap(({ origin, marks }) => [
    `  \\begin{scope}[shift={${coordinate(origin)}}]`,
    ...marks.map((mark) => `    ${command(mark, named)};`),
    '  \\end{scope}',
  ]);
  return [
    '% Needs \\usepackage{tikz}.',
    `\\begin{tikzpicture}[x=${SCALE}pt, y=-${SCALE}pt, line cap=round, line join=round, even odd rule, inner sep=0pt]`,
    ...[...colours].map((colour) => `  \\definecolor{plq${colour}}{HTML}{${colour.toUpperCase()}}`),
    ...body,
    '\\end{tikzpicture}',
  ].join('\n');
}

function command(mark: Graphic, named: (colour: string) => string): string {
  const colour = named(mark.colour);
  switch (mark.kind) {
    case 'fill': {
      const rings = mark.rings.map((ring) => `${path(ring)} -- cycle`);
      return `\\fill[${colour}, fill opacity=${mark.opacity}] ${rings.join('\n      ')}`;
    }
    case 'lines': {
      const pen = `${colour}, line width=${length(mark.width)}${mark.isDashed ? ', dash pattern=on 2pt off 2pt' : ''}`;
      return `\\draw[${pen}] ${mark.lines.map(path).join('\n      ')}`;
    }
    case 'dot': {
      const outline = mark.outline ? `, draw=${named(mark.outline)}, line width=${length(0.8)}` : '';
      return `\\path[fill=${colour}${outline}] ${coordinate(mark)} circle[radius=${length(mark.radius)}]`;
    }
    case 'text': {
      const options = `text=${colour}, anchor=${ANCHORS[mark.anchor]}, font=${FONTS[mark.role]}`;
      return `\\node[${options}] at ${coordinate(mark)} {$${mark.text.latex}$}`;
    }
  }
}

function path(line: Polyline): string {
  const separator = (k: number): string => (!k ? '' : k % POINTS_ON_A_LINE ? ' -- ' : '\n      -- ');
  return pixelsOf(line)
    .map((pixel, k) => separator(k) + coordinate(pixel))
    .join('');
}

function coordinate({ x, y }: Pixel): string {
  return `(${round(x)},${round(y)})`;
}

function length(pixels: number): string {
  return `${round(pixels * SCALE)}pt`;
}
