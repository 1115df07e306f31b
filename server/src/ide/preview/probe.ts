import { Real } from '../../algebra/real';
import type { PointSet, Subdifferential } from '../../convex/function/result';
import { isNowhere } from '../../geometry/condition';
import { approximatePoint, type Point } from '../../geometry/point';
import { slopeVariables, type FunctionResult } from '../../language';
import type { Failure, FigureId, Mark, Probe, Reading, Viewport, Viewports } from '../../protocol';
import { formatTitle } from '../../render';
import { argumentsText, setText, valueText } from './facts';
import { functionIn } from './figures';
import { isOutOfView, lineMark, setMarks, supportMarks, touchingMarks, uprightMark } from './guides';
import { snap } from '../../convex/function/snap';
import { sourceOf, type Study } from './subject';

/** What a point gives besides the value there. */
interface Finding {
  readonly facts: readonly string[];
  readonly remark?: string;
  readonly marks: Partial<Record<FigureId, (viewport: Viewport) => Mark[]>>;
}

interface Spot {
  readonly point: Point;
  /** LaTeX, in brackets. */
  readonly text: string;
  /** For one variable, where the value is finite: that value, for drawing. */
  readonly height?: number;
}

export function reading({ result }: Study, probe: Probe, viewports: Viewports): Reading | Failure {
  if (result.kind !== 'function') return { failure: 'Only a function has values to read.' };
  const { function: f, derivation } = functionIn(result, probe.figure);
  const point = snap(f.table(), probe);
  const value = f.valueAt(point);
  const text = argumentsText(point, f.dimension);
  const height = f.dimension === 1 && typeof value !== 'string' ? value.toNumber() : undefined;
  const { facts, remark, marks } = (probe.figure === 'dual' ? atSlope : atPoint)(result, { point, text, height });
  const pictures = Object.entries(viewports).map(
    ([figure, viewport]) => [figure, { viewport, marks: marks[figure as FigureId]?.(viewport) ?? [] }] as const,
  );
  const { x, y } = approximatePoint(point);
  const isUnseen = isOutOfView(pictures.flatMap(([, picture]) => picture.marks));
  return {
    at: [x, f.dimension === 2 ? y : (height ?? probe.at[1])],
    facts: [`${formatTitle(derivation, 'latex')}${text} ${valueText(value)}`, ...facts],
    remark: remark ?? (isUnseen ? 'Zoom out to see it.' : undefined),
    pictures: Object.fromEntries(pictures),
  };
}

function atPoint(result: FunctionResult, { point, text, height }: Spot): Finding {
  const { kind, dimension } = result.function;
  if (kind === 'concave-envelope') return { facts: [], marks: {} };
  const shown = functionIn(result, 'primal');
  const set = shown.function.subdifferentialAt(point);
  const slopes = kind === 'conjugate' ? result.variables : slopeVariables(shown);
  const proximal = proximalPoints(result, point);
  const { x } = approximatePoint(point);
  const tangents = (viewport: Viewport): Mark[] =>
    height === undefined ? [] : set.approximateNodes().map(({ x: s }) => lineMark(s, height - s * x, viewport));
  return {
    facts: [
      `\\partial ${formatTitle(shown.derivation, 'latex')}${text} ${setText(set, slopes)}`,
      ...(proximal ? [`\\operatorname{prox}${text} ${setText(proximal, result.variables)}`] : []),
    ],
    remark: whyEmpty(set, shown),
    marks: {
      primal: (viewport) => [
        ...tangents(viewport),
        ...(kind === 'envelope' && set.support ? supportMarks(set.support, dimension, viewport) : []),
        ...(proximal ? setMarks(proximal, viewport) : []),
      ],
      // Fenchel–Young: the line s ↦ xs − f(x) lies under f*, and touches it over ∂f(x).
      dual: (viewport) => (height === undefined ? setMarks(set, viewport) : touchingMarks(set, x, -height, viewport)),
      subdifferential: (viewport) => [uprightMark(x, viewport)],
    },
  };
}

function atSlope(result: FunctionResult, { point, height }: Spot): Finding {
  const source = sourceOf(result);
  const set = source.function.maximisers(point);
  const { x: s } = approximatePoint(point);
  return {
    facts: [`\\text{maximisers} ${setText(set, source.variables)}`],
    remark: isNowhere(set.where) ? 'The supremum is not attained.' : undefined,
    marks: {
      primal: (viewport) => (height === undefined ? setMarks(set, viewport) : touchingMarks(set, s, -height, viewport)),
      subdifferential: (viewport) => [lineMark(0, s, viewport)],
    },
  };
}

function proximalPoints({ function: f, derivation }: FunctionResult, point: Point): PointSet | undefined {
  const lambda = derivation.kind === 'operation' && derivation.others[0];
  return f.kind === 'moreau' && lambda instanceof Real ? f.source.proxAt(lambda, point) : undefined;
}

function whyEmpty({ where, emptyBecause }: Subdifferential, { derivation }: FunctionResult): string | undefined {
  if (!isNowhere(where) || emptyBecause === 'infinite') return undefined;
  const name = formatTitle(derivation, 'unicode');
  return emptyBecause ? `Here ${name} lies above its convex envelope.` : `No plane below ${name} touches it here.`;
}
