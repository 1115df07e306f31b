// The answer for a dragged point: the exact facts there, and what to draw of them in each figure.
import type { Subdifferential } from '../../convex/function/result';
import { snap } from '../../convex/function/snap';
import { isNowhere } from '../../geometry/condition';
import { approximatePoint, type RealPoint } from '../../geometry/point';
import { slopeVariables, type FunctionResult, type MapResult, type Result } from '../../language';
import type { Failure, FigureId, Mark, Probe, Readout, Viewport, Viewports, Wording } from '../../protocol';
import { formatCaveat, formatTitle } from '../../render';
import { mapsToPoints } from '../../render/plot';
import { unlessRefused } from '../refusals';
import { cutShown, cuttingOf } from './cut';
import { argumentsText, setText, valueText } from './facts';
import { regionsOf } from './frames';
import { imageMarks, isOutOfView, lineMark, setMarks, supportMarks, touchingMarks } from './guides';
import { DIGITS } from './listing';
import { primalOf, proxOf, sourceOf } from './related';

interface Finding {
  /** LaTeX. */
  readonly facts: readonly string[];
  readonly remark?: string;
  /** On a graph, where the point comes to rest. */
  readonly height?: number;
  readonly marks: Partial<Record<FigureId, (viewport: Viewport) => Mark[]>>;
}

export function readout(result: Result, probe: Probe, viewports: Viewports, wording?: Wording): Readout | Failure {
  if (result.kind !== 'function' && result.kind !== 'map')
    return { failure: 'Only a function or a map has values to read.' };
  const shown = result.kind === 'function' && probe.figure === 'primal' ? primalOf(result) : result;
  const point = snap(regionsOf(shown), probe);
  const digits = result.presentation?.digits ?? (wording?.isDecimal ? DIGITS : undefined);
  const { facts, remark, height, marks } =
    result.kind === 'map'
      ? ofMap(result, point, digits)
      : (probe.figure === 'dual' ? atSlope : atPoint)(result, point, digits);
  const cut = cutShown(result, point, wording);
  // The tangents of a convex envelope are drawn already.
  const isDrawn =
    result.kind === 'function' && result.function.kind === 'concave-envelope' && shown.variables.length === 1;
  if (cut && isDrawn) marks.primal = (viewport) => [lineMark(cut.plane.slope.x, cut.plane.intercept, viewport)];
  const pictures = Object.entries(viewports).map(
    ([figure, viewport]) => [figure, { viewport, marks: marks[figure as FigureId]?.(viewport) ?? [] }] as const,
  );
  const { x, y } = approximatePoint(point);
  const isUnseen = isOutOfView(pictures.flatMap(([, picture]) => picture.marks));
  return {
    at: [x, shown.variables.length === 2 ? y : (height ?? probe.at[1])],
    facts: cut ? [...facts, cut.fact] : facts,
    cut: cut?.text,
    remark: remark ?? (isUnseen ? 'Zoom out to see it.' : undefined),
    pictures: Object.fromEntries(pictures),
  };
}

function ofMap(result: MapResult, point: RealPoint, digits?: number): Finding {
  const { map, derivation, outputs } = result;
  const image: Subdifferential = map.imageAt(point);
  if (cuttingOf(result)) {
    const remark = isNowhere(image.where) ? 'No cut touches the envelope here.' : undefined;
    const facts = [`\\text{at } ${argumentsText(point, map.dimension)}`];
    return { facts, remark, height: image.approximateNodes().at(0)?.x, marks: {} };
  }
  const isApart = map.dimension === 2 && !mapsToPoints(result);
  return {
    facts: [
      `${formatTitle(derivation, 'latex')}${argumentsText(point, map.dimension)} ${setText(image, outputs, digits)}`,
    ],
    remark: image.caveat && formatCaveat(image.caveat),
    height: image.approximateNodes().at(0)?.x,
    marks: isApart
      ? { dual: (viewport) => setMarks(image, viewport) }
      : { primal: (viewport) => imageMarks(point, image, viewport) },
  };
}

function atPoint(result: FunctionResult, point: RealPoint, digits?: number): Finding {
  const { kind, dimension } = result.function;
  const shown = primalOf(result);
  const { fact, height } = valueAt(shown, point, digits);
  if (kind === 'concave-envelope') return { facts: [fact], height, marks: {} };
  const set = unlessRefused(() => shown.function.subdifferentialAt(point));
  if (!set) return { facts: [fact], height, remark: 'Its subdifferential cannot be computed.', marks: {} };
  const slopes = kind === 'conjugate' ? result.variables : slopeVariables(shown);
  const proximal = proxOf(result)?.map.imageAt(point);
  // Beside a prox, the empty subdifferential of a smooth envelope would only puzzle.
  const isListed = !proximal || !isNowhere(set.where);
  const text = argumentsText(point, dimension);
  const { x } = approximatePoint(point);
  const tangents = (viewport: Viewport): Mark[] =>
    height === undefined ? [] : set.approximateNodes().map(({ x: s }) => lineMark(s, height - s * x, viewport));
  return {
    facts: [
      fact,
      ...(isListed
        ? [`\\partial ${formatTitle(shown.derivation, 'latex')}${text} ${setText(set, slopes, digits)}`]
        : []),
      ...(proximal ? [`\\operatorname{prox}${text} ${setText(proximal, result.variables, digits)}`] : []),
    ],
    remark: isListed ? whyEmpty(set, shown) : undefined,
    height,
    marks: {
      primal: (viewport) => [
        ...tangents(viewport),
        ...(kind === 'envelope' && set.support ? supportMarks(set.support, dimension, viewport) : []),
        ...(proximal ? setMarks(proximal, viewport) : []),
      ],
      // Fenchel–Young: the line s ↦ xs − f(x) lies under f*, and touches it over ∂f(x).
      dual: (viewport) => (height === undefined ? setMarks(set, viewport) : touchingMarks(set, x, -height, viewport)),
      subdifferential: (viewport) => imageMarks(point, set, viewport),
      prox: (viewport) => (proximal ? imageMarks(point, proximal, viewport) : []),
    },
  };
}

function atSlope(result: FunctionResult, point: RealPoint, digits?: number): Finding {
  const source = sourceOf(result);
  const { fact, height } = valueAt(result, point, digits);
  const set = source.function.maximisers(point);
  const { x: s } = approximatePoint(point);
  return {
    facts: [fact, `\\text{maximisers} ${setText(set, source.variables, digits)}`],
    remark: isNowhere(set.where) ? 'The supremum is not attained.' : undefined,
    height,
    marks: {
      primal: (viewport) => (height === undefined ? setMarks(set, viewport) : touchingMarks(set, s, -height, viewport)),
      subdifferential: (viewport) => [lineMark(0, s, viewport)],
    },
  };
}

/** There is a height only in one variable, where the value is finite. */
function valueAt(
  { function: f, derivation }: FunctionResult,
  point: RealPoint,
  digits?: number,
): { fact: string; height?: number } {
  const value = f.valueAt(point);
  return {
    fact: `${formatTitle(derivation, 'latex')}${argumentsText(point, f.dimension)} ${valueText(value, digits)}`,
    height: f.dimension === 1 && typeof value !== 'string' ? value.toNumber() : undefined,
  };
}

function whyEmpty({ where, emptyBecause }: Subdifferential, { derivation }: FunctionResult): string | undefined {
  if (!isNowhere(where) || emptyBecause === 'infinite') return undefined;
  const name = formatTitle(derivation, 'unicode');
  return emptyBecause
    ? `Here ${name} lies above its convex envelope. For local slopes use clarke.`
    : `No plane below ${name} touches it here.`;
}
