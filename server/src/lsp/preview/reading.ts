import { maximisers, prox } from '../../convex';
import type { Extended, PointSet, Subdifferential, Support } from '../../convex/result';
import { isNowhere } from '../../geometry/condition';
import { approximatePoint, type Point } from '../../geometry/point';
import type { FunctionResult } from '../../language';
import type { Failure, FigureId, Mark, Probe, Reading, Viewport, Viewports } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { setShape } from '../../render/plot';
import { isBlank } from '../../render/plot/polyline';
import { pointText, setText, valueText } from './facts';
import { functionIn, pointName } from './figures';
import { lineMark, supportMarks, uprightMark } from './guides';
import { snap } from './snap';
import { sourceOf, type Study } from './study';

/** What a point gives besides the value there. */
interface Finding {
  readonly facts: readonly string[];
  readonly remark?: string;
  readonly marks: Partial<Record<FigureId, (viewport: Viewport) => Mark[]>>;
}

interface Spot {
  readonly point: Point;
  readonly value: Extended;
  /** LaTeX. */
  readonly name: string;
}

export function reading({ result }: Study, probe: Probe, viewports: Viewports): Reading | Failure {
  if (result.kind !== 'function') return { failure: 'Only a function has values to read.' };
  const shown = functionIn(result, probe.figure);
  const { dimension } = shown.function;
  const point = snap(shown.function.table(), probe);
  const value = shown.function.valueAt(point);
  const name = formatName(dimension === 1 ? shown.variables[0] : pointName(shown), 'latex');
  const finding = (probe.figure === 'dual' ? atSlope : atPoint)(result, { point, value, name });
  const pictures = Object.entries(viewports).map(([figure, viewport]) => {
    const marks = finding.marks[figure as FigureId]?.(viewport) ?? [];
    return [figure, { viewport, marks }] as const;
  });
  const { x, y } = approximatePoint(point);
  const answers = pictures.flatMap(([, { marks }]) => marks.filter(({ role }) => role === 'answer'));
  const isOutOfView = answers.length > 0 && answers.every((mark) => isBlank({ fill: [], border: [], strokes: [], dots: [], ...mark }));
  return {
    at: [x, dimension === 2 ? y : typeof value === 'string' ? probe.at[1] : value.toNumber()],
    facts: [
      `${name} = ${pointText(point, dimension)}`,
      `${formatTitle(shown.derivation, 'latex')}(${name}) ${valueText(value)}`,
      ...finding.facts,
    ],
    remark: finding.remark ?? (isOutOfView ? 'Out of view: zoom out to see it.' : undefined),
    pictures: Object.fromEntries(pictures),
  };
}

function atPoint(result: FunctionResult, spot: Spot): Finding {
  const { kind, dimension } = result.function;
  if (kind === 'concave-envelope') return { facts: [], marks: {} };
  const shown = functionIn(result, 'primal');
  const set = shown.function.subdifferentialAt(spot.point);
  const slopes = kind === 'conjugate' ? result.variables : slopeNames(shown);
  const proximal = proximalPoints(result, spot);
  const { x } = approximatePoint(spot.point);
  const height = dimension === 1 && typeof spot.value !== 'string' ? spot.value.toNumber() : undefined;
  const tangents = (viewport: Viewport): Mark[] =>
    height === undefined ? [] : set.approximateNodes().map(({ x: slope }) => lineMark(slope, height - slope * x, viewport));
  const support: Support | undefined = kind === 'envelope' ? set.support : undefined;
  return {
    facts: [
      `\\partial ${formatTitle(shown.derivation, 'latex')}(${spot.name}) ${setText(set, slopes)}`,
      ...(proximal ? [`\\operatorname{prox}(${spot.name}) ${setText(proximal, result.variables)}`] : []),
    ],
    remark: whyEmpty(set, shown),
    marks: {
      primal: (viewport) => [
        ...tangents(viewport),
        ...(support ? supportMarks(support, dimension, viewport) : []),
        ...(proximal ? setMarks(proximal, viewport) : []),
      ],
      // Fenchel–Young: the line s ↦ xs − f(x) lies under f*, and touches it over ∂f(x).
      dual: (viewport) => [...(height === undefined ? [] : [lineMark(x, -height, viewport)]), ...setMarks(set, viewport)],
      subdifferential: (viewport) => [uprightMark(x, viewport)],
    },
  };
}

function atSlope(result: FunctionResult, { point, value }: Spot): Finding {
  const source = sourceOf(result);
  const set = maximisers(source.function, point);
  const { x: slope } = approximatePoint(point);
  const height = set.dimension === 1 && typeof value !== 'string' ? value.toNumber() : undefined;
  return {
    facts: [`\\text{maximisers} ${setText(set, source.variables)}`],
    remark: isNowhere(set.where) ? 'The supremum is not attained.' : undefined,
    marks: {
      primal: (viewport) => [...(height === undefined ? [] : [lineMark(slope, -height, viewport)]), ...setMarks(set, viewport)],
      subdifferential: (viewport) => [lineMark(0, slope, viewport)],
    },
  };
}

function proximalPoints({ function: f, derivation }: FunctionResult, { point }: Spot): PointSet | undefined {
  return f.kind === 'moreau' && derivation.kind === 'moreau' ? prox(f.source, derivation.lambda, point) : undefined;
}

function setMarks(set: PointSet, viewport: Viewport): Mark[] {
  return isNowhere(set.where) ? [] : [{ role: 'answer', ...setShape(set, viewport) }];
}

function slopeNames(shown: FunctionResult): string[] {
  const isDual = pointName(shown) === 's';
  return shown.function.dimension === 1 ? [isDual ? 'x' : 's'] : isDual ? ['x', 'y'] : ['s1', 's2'];
}

function whyEmpty({ where, emptyBecause }: Subdifferential, { derivation }: FunctionResult): string | undefined {
  if (!isNowhere(where) || emptyBecause === 'infinite') return undefined;
  const name = formatTitle(derivation, 'unicode');
  return emptyBecause ? `Here ${name} lies above its convex envelope.` : `Here ${name} is infinitely steep.`;
}
