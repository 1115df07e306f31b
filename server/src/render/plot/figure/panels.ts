// The panels of the printed figure of a function or a map.
import type { Table } from '../../../convex/function/result';
import type { Derivation, FunctionResult, MapResult } from '../../../language/result';
import type { Size, Viewport } from '../../../numeric/shape';
import { formatInfinity } from '../../notation/decimal';
import { spellVariables } from '../../notation/names';
import { formatTitle } from '../../notation/title';
import { contactShape } from '../contact';
import { graphView, mapGraphView } from '../graph-view';
import { mapArrows } from '../map-arrows';
import { identityLines, mapScene, mapsToPoints, rowRegions } from '../map-scene';
import { primalScene } from '../primal-scene';
import type { Scene } from '../scene';
import { sourceDerivation } from '../source';
import { tableScene } from '../table-scene';
import { tableView } from '../view';
import { axes, written, zeroLines } from './axes';
import { INK, lines, widthOf, type Graphic, type Text } from './drawing';
import { GREY, primalMarks, sceneMarks } from './marks';

export const PLANE: Size = { width: 270, height: 270 };
export const GRAPH: Size = { width: 270, height: 210 };
const FAINT = '#b0b0b0';

export function planePanels(result: FunctionResult): Graphic[][] {
  const { function: f, derivation, variables, sourceVariables } = result;
  const table = f.table();
  const view = tableView(table, PLANE);
  const shown = { ...tableScene(table, view), contact: contactShape(f, view) };
  const ownMarks = [
    ...sceneMarks(shown, true),
    ...notice(table, view),
    ...legend(shown, derivation),
    ...unseen(table, shown),
  ];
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

export function graphPanels(result: FunctionResult): Graphic[][] {
  const { function: f, derivation, variables, sourceVariables } = result;
  const [table, source] = [f.table(), f.source.table()];
  const isDual = f.kind === 'conjugate';
  const under = isDual || f.source === f ? [] : [source];
  const view = graphView([table, ...under], GRAPH);
  const dashed = under.flatMap((other) => tableScene(other, view).regions);
  const shown = tableScene(table, view);
  const marks = sceneMarks(shown, table.regions.length > 1 || isDual, dashed);
  const own = framed(view, [...marks, ...notice(table, view), ...unseen(table, shown)], derivation, variables);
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

/** A map of points is drawn against the identity, or with arrows that point towards the images. */
export function mapPanel(result: MapResult): Graphic[] {
  const { map, derivation, variables } = result;
  const table = rowRegions(map);
  const view = map.dimension === 1 ? mapGraphView(map, GRAPH) : tableView(table, PLANE);
  const scene = mapScene(map, view);
  const isGraph = map.dimension === 1;
  const guides = mapsToPoints(result) ? (isGraph ? identityLines(view) : mapArrows(map, scene)) : [];
  const marks = [
    ...lines(guides, { colour: '#666666', width: 0.6, isDashed: isGraph }),
    ...sceneMarks(scene, table.regions.length > 1),
    ...unseen(table, scene),
  ];
  return framed(view, marks, derivation, variables);
}

/** A graph's title names its vertical axis. That of a plane shares its line with the name of that axis. */
function framed(view: Viewport, marks: Graphic[], of: Derivation, names: readonly string[]): Graphic[] {
  const [first, second] = namesOf(names);
  const text = { unicode: formatTitle(of, 'unicode', names), latex: formatTitle(of, 'latex', names) };
  const frame = axes(view, [first, second ?? text], INK);
  const taken = frame.map((mark) =>
    mark.kind === 'text' && mark.anchor === 'start' ? mark.x + widthOf(mark.text, 'name') : 0,
  );
  const x = Math.max(view.width / 2, Math.max(...taken) + 6 + widthOf(text, 'name') / 2);
  return [
    ...zeroLines(view, FAINT),
    ...marks,
    ...frame,
    ...(second ? [written(text, x, -14, 'middle', 'name', INK)] : []),
  ];
}

/** Paper cannot zoom out, so it says what the view of the bulk leaves out. */
function unseen(table: Table, { regions, viewport }: Scene): Graphic[] {
  const count = table.regions.length - regions.length;
  if (!count || !table.isTotal) return [];
  const words = `${count} more out of view`;
  return [written({ unicode: words, latex: `\\mbox{${words}}` }, 0, viewport.height + 31, 'start', 'tick', INK)];
}

export function namesOf(variables: readonly string[]): Text[] {
  const latex = spellVariables(variables, 'latex');
  return spellVariables(variables, 'unicode').map((unicode, k) => ({ unicode, latex: latex[k] }));
}
