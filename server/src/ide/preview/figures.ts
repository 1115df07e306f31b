// Which figures a result has, with their titles, first views and points to drag.
import type { Table } from '../../convex/function/result';
import type { FunctionResult, MapResult, Result } from '../../language';
import type { Figure, FigureId } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { mapsToPoints, setView } from '../../render/plot';
import { cuttingOf } from './cut';
import { framesOf, imageFrames, planeFrames, regionsOf } from './frames';
import { companionOf, primalOf, proxOf, referenceOf } from './related';
import { startIn } from './start';

export function figuresOf(result: Result): Figure[] {
  switch (result.kind) {
    case 'cases':
      return figuresOf(result.at(result.defaults()));
    case 'number':
      return [];
    case 'set': {
      const frames = planeFrames((size) => setView(result.set, size));
      return [{ id: 'primal', title: '', description: 'The set', axes: axesOf(result.variables), ...frames }];
    }
    case 'map':
      return mapFigures(result);
    case 'function':
      return functionFigures(result);
  }
}

/** The figure that shows the regions of the result's own rows. */
export function ownFigure(result: Result): FigureId {
  return result.kind === 'function' && result.function.kind === 'conjugate' ? 'dual' : 'primal';
}

/** A conjugate is shown beside the function that it comes from. */
function functionFigures(result: FunctionResult): Figure[] {
  const primal = primalOf(result);
  const reference = referenceOf(result);
  const behind = reference ? [reference.table()] : [];
  const figures = [withHandle(figure('primal', primal, behind), primal, purposeOf(result))];
  if (primal !== result) figures.push(withHandle(figure('dual', result), result, 'its maximisers'));
  const companion = companionOf(result);
  if (!companion) return figures;
  const own = figure(companion.id, companion.map, [regionsOf(primal), ...behind]);
  if (!companion.behind) return [...figures, own];
  const frames = framesOf(companion.behind, [regionsOf(primal), ...behind]);
  return [...figures, { ...own, ...frames, title: `${own.title}\\quad\\text{dashed: clarke}` }];
}

/** Slopes in the plane have a figure of their own. Other images are drawn where their point is. */
function mapFigures(result: MapResult): Figure[] {
  if (cuttingOf(result)) return [withHandle(figure('primal', result), result, 'its cut')];
  const own = withHandle(figure('primal', result), result, 'its image');
  if (result.map.dimension === 1 || mapsToPoints(result)) return [own];
  const [title, description] = [
    `\\text{the image of } ${own.handle?.name === 's' ? 's' : 'x'}`,
    'The image of the point',
  ];
  return [own, { id: 'dual', title, description, axes: axesOf(result.outputs), ...imageFrames(result, own.home) }];
}

function figure(id: FigureId, shown: FunctionResult | MapResult, beside: Table[] = []): Figure {
  const { derivation, variables } = shown;
  return {
    id,
    title: formatTitle(derivation, 'latex', variables),
    description: `The ${variables.length === 1 ? 'graph' : 'regions'} of ${formatTitle(derivation, 'unicode')}`,
    axes: axesOf(variables),
    ...framesOf(shown, beside),
  };
}

function withHandle(plain: Figure, shown: FunctionResult | MapResult, purpose: string): Figure {
  const isOnGraph = shown.variables.length === 1;
  const start = startIn(regionsOf(shown), plain.home);
  return {
    ...plain,
    handle: { name: pointName(shown), purpose, start, isOnGraph, isReadAtOnce: shown.kind === 'map' },
  };
}

function purposeOf(result: FunctionResult): string {
  if (result.function.kind === 'concave-envelope') return 'the value and the cut there';
  if (proxOf(result)) return 'the value and the proximal points';
  const primal = primalOf(result);
  return `∂${formatTitle(primal.derivation, 'unicode')}(${pointName(primal)})${cuttingOf(result) ? ' and the cut' : ''}`;
}

/** The variable itself in dimension 1. In the plane, s for (s₁, s₂), and x for any other pair. */
function pointName({ variables }: FunctionResult | MapResult): string {
  if (variables.length === 1) return formatName(variables[0], 'unicode');
  return variables[0] === 's1' ? 's' : 'x';
}

/** The caption names the vertical axis of a graph. */
function axesOf(variables: readonly string[]): Figure['axes'] {
  const [horizontal, vertical = ''] = variables.map((variable) => formatName(variable, 'unicode'));
  return [horizontal, vertical];
}
