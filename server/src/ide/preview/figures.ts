import type { ExactFunction } from '../../convex/function/exact-function';
import type { Table } from '../../convex/function/result';
import type { FunctionResult, Result } from '../../language';
import type { Figure, FigureId, Size, Viewport } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { graphView, setView, subdifferentialView, tableView } from '../../render/plot';
import { startIn } from './start';
import { sourceOf, titleOf } from './subject';

const SQUARE: Size = { width: 300, height: 300 };

/** What dragging a point shows, where that is more than the subdifferential. */
const PURPOSES: Partial<Record<ExactFunction['kind'], string>> = {
  'concave-envelope': 'the value there',
  moreau: 'the value and the proximal points',
};

/** A conjugate is shown beside the function that it comes from. A function of one variable also has ∂f. */
export function figuresOf(result: Result): Figure[] {
  if (result.kind === 'number' || result.kind === 'map') return [];
  if (result.kind === 'set') {
    const frame = planeFrame((size) => setView(result.set, size));
    return [{ id: 'primal', title: '', description: 'The set', axes: axesOf(result.variables), ...frame }];
  }
  const { kind, dimension } = result.function;
  const primal = functionIn(result, 'primal');
  const subdifferential = `∂${formatTitle(primal.derivation, 'unicode')}`;
  const slopes = dimension === 1 && kind !== 'concave-envelope' ? [subdifferentialFigure(result, subdifferential)] : [];
  const purpose = PURPOSES[kind] ?? `${subdifferential}(${pointName(primal)})`;
  if (kind !== 'conjugate') return [figure(result, 'primal', purpose), ...slopes];
  return [figure(result, 'primal', purpose), figure(result, 'dual', 'its maximisers'), ...slopes];
}

/** The function that a figure is of. */
export function functionIn(result: FunctionResult, figure: FigureId): FunctionResult {
  return result.function.kind === 'conjugate' && figure !== 'dual' ? sourceOf(result) : result;
}

/** What the graph of a function of one variable is drawn against: f** behind f, and f behind what is made of it. */
export function referenceIn(result: FunctionResult, figure: FigureId): Table | undefined {
  const { kind, source } = result.function;
  if (kind === 'given' || figure !== 'primal') return undefined;
  return (kind === 'conjugate' ? source.envelope() : source).table();
}

/** The variable itself in dimension 1. In the plane, s for (s₁, s₂), and x for any other pair. */
function pointName({ variables }: FunctionResult): string {
  if (variables.length === 1) return formatName(variables[0], 'unicode');
  return variables[0] === 's1' ? 's' : 'x';
}

function figure(result: FunctionResult, id: FigureId, purpose: string): Figure {
  const shown = functionIn(result, id);
  const table = shown.function.table();
  const name = formatTitle(shown.derivation, 'unicode');
  const isOnGraph = table.dimension === 1;
  const reference = isOnGraph ? referenceIn(result, id) : undefined;
  const frame = isOnGraph
    ? { home: graphView(reference ? [table, reference] : [table], SQUARE), hasEqualScales: false }
    : planeFrame((size) => tableView(table, size));
  return {
    id,
    title: titleOf(shown),
    description: `The ${isOnGraph ? 'graph' : 'regions'} of ${name}`,
    axes: axesOf(shown.variables),
    ...frame,
    handle: { name: pointName(shown), purpose, start: startIn(table, frame.home), isOnGraph },
  };
}

function subdifferentialFigure(result: FunctionResult, name: string): Figure {
  const shown = functionIn(result, 'subdifferential');
  return {
    id: 'subdifferential',
    title: `\\partial ${titleOf(shown)}`,
    description: `The graph of ${name}`,
    axes: axesOf(shown.variables),
    home: subdifferentialView(shown.function.table(), shown.function.envelope().table(), SQUARE),
    hasEqualScales: false,
  };
}

/** The caption names the vertical axis of a graph. */
function axesOf(variables: readonly string[]): Figure['axes'] {
  const [horizontal, vertical = ''] = variables.map((variable) => formatName(variable, 'unicode'));
  return [horizontal, vertical];
}

/** A tall view is tight across and a wide one is tight up and down. The webview widens that to its own shape. */
function planeFrame(viewOf: (size: Size) => Viewport): Pick<Figure, 'home' | 'hasEqualScales'> {
  const [tall, wide] = [viewOf({ width: 100, height: 300 }), viewOf({ width: 300, height: 100 })];
  const square = viewOf(SQUARE);
  return {
    home: { left: tall.left, right: tall.right, bottom: wide.bottom, top: wide.top },
    hasEqualScales: Math.abs((square.right - square.left) / (square.top - square.bottom) - 1) < 1e-6,
  };
}
