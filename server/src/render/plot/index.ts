export type * from './scene';

// First views, which show every node: tableView(table, size), setView(set, size),
// graphView(tables, size), subdifferentialView(table, envelope, size).
export { setView, tableView } from './view';
export { graphView, subdifferentialView } from './graph-view';

// The plane: tableScene(table, viewport), primalScene(table, sourceTable, viewport), setShape(set, viewport),
// curveLines(polynomial, viewport), levelLines(table, viewport). For one variable, scenes are graphs and
// sets lie on the horizontal axis.
export { curveLines, setShape, tableScene } from './table-scene';
export { primalScene, sitesOf } from './primal-scene';
export { levelLines } from './level-lines';

// One variable: subdifferentialGraph(table, envelope, viewport), where a convex function is its own envelope.
export { subdifferentialGraph } from './subdifferential-graph';

// Three dimensions: surfaceBox(tables, bounds), surface(table, box).
export { surface, surfaceBox } from './surface';

// approximateValue(table, x, y) is ±Infinity off the regions and NaN on a patch that has no formula.
export { approximateValue } from './evaluate';

// regionColours(table)[k] is the colour of region k.
export { regionColours } from './palette';

// Text: svgFigure(result) and tikzFigure(result) throw NoFigure for a number; setPicture(set, variables) is small.
export { NoFigure } from './figure/layout';
export { setPicture, svgFigure } from './figure/svg';
export { tikzFigure } from './figure/tikz';
