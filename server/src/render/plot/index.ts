/** Pictures of exact results, in floats. For a function of one variable, scenes are graphs. */
export type * from '../../numeric/shape';
export type * from './scene';
export { contactShape, hasContact } from './contact';
export { approximateValue } from '../../convex/function/approximate';
export { NoFigure } from './figure/layout';
export { setPicture, svgFigure } from './figure/svg';
export { tikzFigure } from './figure/tikz';
export { graphView, mapGraphView } from './graph-view';
export { levelLines } from './level-lines';
export { arrow, mapArrows } from './map-arrows';
export { identityLines, mapScene, mapsToPoints, rowRegions } from './map-scene';
export { regionColours } from './palette';
export { primalScene, sitesOf } from './primal-scene';
export { sourceDerivation } from './source';
export { surface, surfaceBox } from './surface';
export { curveLines, setShape, tableScene } from './table-scene';
export { heightFieldOf } from './height-field';
export { regionView, setView, tableView, viewAround, type Extent } from './view';
