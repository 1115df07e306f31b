// Lays a result out as the panels of a printed figure.
import type { PointSet, Table } from '../../../convex/function/result';
import { isNowhere } from '../../../geometry/condition';
import type { Derivation, FunctionResult, Result } from '../../../language/result';
import { formatInfinity } from '../../notation/decimal';
import { spellVariables } from '../../notation/names';
import { formatTitle } from '../../notation/title';
import { contactShape } from '../contact';
import { graphView } from '../graph-view';
import { PALETTE } from '../palette';
import { primalScene } from '../primal-scene';
import type { Size, Viewport } from '../../../numeric/shape';
import type { Scene } from '../scene';
import { sourceDerivation } from '../source';
import { setShape, tableScene } from '../table-scene';
import { setView, tableView } from '../view';
import { axes, horizontalAxis, written, zeroLines } from './axes';
import { INK, widthOf, type PrintFigure, type Graphic, type Text } from './drawing';
import { GREY, primalMarks, sceneMarks, setMarks } from './marks';

export class NoFigure extends Error {
  constructor() {
    super('A number has no figure. Only functions and sets can be drawn.');
  }
}

const PLANE: Size = { width: 270, height: 270 };
const GRAPH: Size = { width: 270, height: 210 };
const MARGIN = { left: 44, right: 14, top: 28, bottom: 42 };
const FAINT = '#b0b0b0';

/** A conjugate or an envelope stands beside the function that it was computed from. */
export function figureOf(result: Result): PrintFigure {
  if (result.kind === 'number' || result.kind === 'map') throw new NoFigure();
  if (result.kind === 'set') return setDrawing(result.set, result.variables, PLANE, INK, PALETTE[0]);
  const panels = result.function.dimension === 1 ? graphPanels(result) : planePanels(result);
  const title = formatTitle(result.derivation, 'unicode', result.variables);
  return sideBySide(title, panels, result.function.dimension === 1 ? GRAPH : PLANE);
}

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

function planePanels(result: FunctionResult): Graphic[][] {
  const { function: f, derivation, variables, sourceVariables } = result;
  const table = f.table();
  const framed = (view: Viewport, marks: Graphic[], of: Derivation, names: readonly string[]): Graphic[] => {
    const [first, second] = namesOf(names);
    const frame = axes(view, [first, second], INK);
    const text = titleOf(of, names);
    // The name of the vertical axis shares this line.
    const taken = frame.map((mark) =>
      mark.kind === 'text' && mark.anchor === 'start' ? mark.x + widthOf(mark.text, 'name') : 0,
    );
    const x = Math.max(view.width / 2, Math.max(...taken) + 6 + widthOf(text, 'name') / 2);
    return [...zeroLines(view, FAINT), ...marks, ...frame, written(text, x, -14, 'middle', 'name', INK)];
  };
  const view = tableView(table, PLANE);
  const shown = { ...tableScene(table, view), contact: contactShape(f, view) };
  const ownMarks = [...sceneMarks(shown, true), ...notice(table, view), ...legend(shown, derivation)];
  const own = framed(view, ownMarks, derivation, variables);
  if (f.source === f) return [own];
  const source = f.source.table();
  const sourceView = tableView(source, PLANE);
  const scene = primalScene(table, source, sourceView);
  // Each site of an envelope belongs to many patches, so none gives it a colour or a number.
  const isEnvelope = f.kind === 'envelope' || f.kind === 'concave-envelope';
  const outlines = scene.sites.filter(({ kind }) => kind !== 'face');
  const sites = isEnvelope ? outlines.map((site) => ({ ...site, colour: GREY })) : scene.sites;
  const marks = primalMarks({ ...scene, sites }, !isEnvelope);
  return [framed(sourceView, marks, sourceDerivation(derivation), sourceVariables), own];
}

function graphPanels(result: FunctionResult): Graphic[][] {
  const { function: f, derivation, variables, sourceVariables } = result;
  const [table, source] = [f.table(), f.source.table()];
  const framed = (view: Viewport, marks: Graphic[], of: Derivation, names: readonly string[]): Graphic[] => [
    ...zeroLines(view, FAINT),
    ...marks,
    ...axes(view, [namesOf(names)[0], titleOf(of, names)], INK),
  ];
  const isDual = f.kind === 'conjugate';
  const under = isDual || f.source === f ? [] : [source];
  const view = graphView([table, ...under], GRAPH);
  const dashed = under.flatMap((other) => tableScene(other, view).regions);
  const marks = sceneMarks(tableScene(table, view), table.regions.length > 1 || isDual, dashed);
  const own = framed(view, [...marks, ...notice(table, view)], derivation, variables);
  if (!isDual) return [own];
  const sourceView = graphView([source], GRAPH);
  return [
    framed(
      sourceView,
      primalMarks(primalScene(table, source, sourceView), true),
      sourceDerivation(derivation),
      sourceVariables,
    ),
    own,
  ];
}

/** Says what the bold and dotted parts of an envelope mean. */
function legend({ contact, viewport }: Scene, derivation: Derivation): Graphic[] {
  if (!contact) return [];
  const look = contact.fill.length ? 'marked' : 'bold';
  const equation = (notation: keyof Text): string =>
    `${formatTitle(derivation, notation)} = ${formatTitle(sourceDerivation(derivation), notation)}`;
  const text = { unicode: `${look}: ${equation('unicode')}`, latex: `\\mbox{${look}: } ${equation('latex')}` };
  return [written(text, viewport.width, viewport.height + 31, 'end', 'tick', INK)];
}

function notice({ regions, elsewhere }: Table, { width, height }: Size): Graphic[] {
  const value = (notation: keyof Text): string => formatInfinity(elsewhere === '-inf', notation);
  const text = { unicode: `${value('unicode')} everywhere`, latex: `${value('latex')} \\mbox{ everywhere}` };
  return regions.length ? [] : [written(text, width / 2, height / 2 - 14, 'middle', 'label', INK)];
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

function namesOf(variables: readonly string[]): Text[] {
  const latex = spellVariables(variables, 'latex');
  return spellVariables(variables, 'unicode').map((unicode, k) => ({ unicode, latex: latex[k] }));
}

function titleOf(derivation: Derivation, variables: readonly string[]): Text {
  return { unicode: formatTitle(derivation, 'unicode', variables), latex: formatTitle(derivation, 'latex', variables) };
}
