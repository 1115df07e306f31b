// Lays a result out as a printed figure.
import type { PointSet } from '../../../convex/function/result';
import { isNowhere } from '../../../geometry/condition';
import type { CasesResult, Result } from '../../../language/result';
import type { Size } from '../../../numeric/shape';
import { spellVariables } from '../../notation/names';
import { formatTitle } from '../../notation/title';
import { PALETTE } from '../palette';
import { setShape } from '../table-scene';
import { setView } from '../view';
import { axes, horizontalAxis, written, zeroLines } from './axes';
import { INK, type Graphic, type PrintFigure } from './drawing';
import { setMarks } from './marks';
import { GRAPH, graphPanels, mapPanel, namesOf, PLANE, planePanels } from './panels';
import { formatValues } from '../../notation/cases';

export class NoFigure extends Error {
  constructor() {
    super('A number has no figure. Only functions, maps and sets can be drawn.');
  }
}

const MARGIN = { left: 44, right: 14, top: 28, bottom: 42 };

/** A conjugate or an envelope stands beside the function that it was computed from. */
export function figureOf(result: Result): PrintFigure {
  if (result.kind === 'cases') return figureAtDefaults(result);
  if (result.kind === 'number') throw new NoFigure();
  if (result.kind === 'set') return setDrawing(result.set, result.variables, PLANE, INK, PALETTE[0]);
  const isGraph = result.variables.length === 1;
  const panels = result.kind === 'map' ? [mapPanel(result)] : isGraph ? graphPanels(result) : planePanels(result);
  const title = formatTitle(result.derivation, 'unicode', result.variables);
  return sideBySide(title, panels, isGraph ? GRAPH : PLANE);
}

/** A figure needs numbers, so the parameters take their defaults, and a line below it says which those are. */
function figureAtDefaults(result: CasesResult): PrintFigure {
  const values = result.defaults();
  const figure = figureOf(result.at(values));
  const text = { unicode: formatValues(values, 'unicode'), latex: formatValues(values, 'latex') };
  const caption = {
    origin: { x: figure.width / 2, y: figure.height },
    marks: [written(text, 0, CAPTION_HEIGHT / 3, 'middle', 'label', INK)],
  };
  const title = `${figure.title} with ${text.unicode}`;
  return { ...figure, title, height: figure.height + CAPTION_HEIGHT, panels: [...figure.panels, caption] };
}

const CAPTION_HEIGHT = 20;

export function setDrawing(
  set: PointSet,
  variables: readonly string[],
  size: Size,
  ink: string,
  colour: string,
): PrintFigure {
  const [first, second] = namesOf(variables);
  const title = `A set of points (${spellVariables(variables, 'unicode').join(', ')})`;
  const inner = set.dimension === 1 ? { width: size.width, height: 12 } : size;
  const viewport = setView(set, inner);
  const marks = setMarks(setShape(set, viewport), colour);
  const empty = { unicode: '∅', latex: '\\emptyset' };
  if (isNowhere(set.where))
    marks.push(written(empty, inner.width / 2, set.dimension === 1 ? -6 : inner.height / 2, 'middle', 'name', ink));
  if (set.dimension === 2) {
    return sideBySide(
      title,
      [[...(isNowhere(set.where) ? [] : zeroLines(viewport, ink)), ...axes(viewport, [first, second], ink), ...marks]],
      size,
    );
  }
  const panel = { origin: { x: 20, y: 16 }, marks: [...horizontalAxis(viewport, first, 6, ink), ...marks] };
  return { title, width: size.width + 40, height: 64, panels: [panel] };
}

function sideBySide(title: string, panels: readonly Graphic[][], { width, height }: Size): PrintFigure {
  const pitch = MARGIN.left + width + MARGIN.right;
  return {
    title,
    width: pitch * panels.length,
    height: MARGIN.top + height + MARGIN.bottom,
    panels: panels.map((marks, k) => ({ origin: { x: MARGIN.left + k * pitch, y: MARGIN.top }, marks })),
  };
}
