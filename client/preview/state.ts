import type { Bounds, Choice, FigureId, Layers, Operation, Position, Probe } from '../../server/src/protocol';

export const VIEWS = ['function', 'conjugate', 'envelope', 'concave-envelope', 'moreau', 'steps'] as const;
export type View = Operation | 'steps';

/** Angles in radians. */
export interface Orbit {
  readonly azimuth: number;
  readonly elevation: number;
  readonly zoom: number;
}

/** Where the user has got to in one sheet. What is missing is at its default. */
export interface Place {
  frames: Partial<Record<FigureId, Bounds>>;
  probes: Partial<Record<FigureId, Probe>>;
  /** The figure whose point was moved last. */
  probed?: FigureId;
  /** In rows from the top, so that it holds when their heights change. */
  scroll: number;
  orbit?: Orbit;
}

export interface State {
  readonly version: typeof VERSION;
  uri?: string;
  choice?: Choice;
  view: View;
  /** From 0 to 3. */
  step: number;
  piece: number;
  lambda: string;
  isPinned: boolean;
  is3D: boolean;
  layers: Layers;
  /** The most recently seen last. */
  places: [key: string, place: Place][];
}

const VERSION = 1;
const MOST_PLACES = 50;
const FIGURES: readonly FigureId[] = ['primal', 'dual', 'subdifferential'];

/** Takes what it can from anything at all, since another release may have written it. */
export function restoreState(stored: unknown): State {
  const state = fields(stored).version === VERSION ? fields(stored) : {};
  const { expression, isShowLine } = fields(state.choice);
  const { labels, levels, parabola } = fields(state.layers);
  const places = Array.isArray(state.places) ? state.places.filter(Array.isArray) : [];
  return {
    version: VERSION,
    uri: typeof state.uri === 'string' ? state.uri : undefined,
    choice: typeof expression === 'string' ? { expression, isShowLine: isShowLine === true } : undefined,
    view: VIEWS.find((view) => view === state.view) ?? 'conjugate',
    step: Math.min(3, Math.floor(nonnegative(state.step))),
    piece: Math.floor(nonnegative(state.piece)),
    lambda: typeof state.lambda === 'string' ? state.lambda : '1',
    isPinned: state.isPinned === true,
    is3D: state.is3D === true,
    layers: { labels: labels !== false, levels: levels === true, parabola: parabola === true },
    places: places.map(([key, place]) => [String(key), restorePlace(place)]),
  };
}

/** The place with this key, made if need be. Those unseen for longest are forgotten. */
export function visitPlace(state: State, key: string): Place {
  const place = state.places.find(([other]) => other === key)?.[1] ?? restorePlace(undefined);
  state.places = [...state.places.filter(([other]) => other !== key).slice(1 - MOST_PLACES), [key, place]];
  return place;
}

function restorePlace(stored: unknown): Place {
  const { frames, probes, probed, scroll, orbit } = fields(stored);
  const place: Place = { frames: {}, probes: {}, scroll: nonnegative(scroll) };
  for (const figure of FIGURES) {
    const frame = numbers(fields(frames)[figure], ['left', 'right', 'bottom', 'top']);
    if (frame && frame.left < frame.right && frame.bottom < frame.top) place.frames[figure] = frame;
    const { at, pixel } = fields(fields(probes)[figure]);
    if (isPosition(at) && isPosition(pixel) && Math.min(...pixel) > 0) place.probes[figure] = { figure, at, pixel };
    if (probed === figure) place.probed = figure;
  }
  const angles = numbers(orbit, ['azimuth', 'elevation', 'zoom']);
  if (angles && angles.zoom > 0) place.orbit = angles;
  return place;
}

function fields(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value ? { ...value } : {};
}

function numbers<Key extends string>(value: unknown, keys: readonly Key[]): Record<Key, number> | undefined {
  const record = fields(value);
  return keys.every((key) => Number.isFinite(record[key])) ? (record as Record<Key, number>) : undefined;
}

function nonnegative(value: unknown): number {
  return typeof value === 'number' && Number.isFinite(value) ? Math.max(0, value) : 0;
}

function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}
