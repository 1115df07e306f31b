// What the preview remembers while it is hidden, and across reloads of the window.
import type {
  Bounds,
  Choice,
  FigureId,
  Layers,
  Position,
  Probe,
  Slider,
  Wish,
  Wording,
} from '../../server/src/protocol';

export const FIRST_VIEW = 'conjugate';

/** Angles in radians. */
export interface Orbit {
  readonly azimuth: number;
  readonly elevation: number;
  readonly zoom: number;
}

/** Where the user has got to in one view of one function. What is missing is at its default. */
export interface Bookmark {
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
  /** `function`, `steps`, or the id of one of the server's views. */
  view: string;
  /** From 0 to 3. */
  step: number;
  piece: number;
  /** What was typed into the views' fields, by their names. */
  arguments: Record<string, string>;
  isPinned: boolean;
  is3D: boolean;
  layers: Layers;
  wording: Wording;
  /** Whether the formulas have the sliders' values in place of symbols. */
  isNumeric: boolean;
  /** Where the sliders of each file were left. The most recently moved last. */
  wishes: [uri: string, wishes: Wish[]][];
  /** The most recently seen last. */
  places: [key: string, bookmark: Bookmark][];
}

const VERSION = 1;
const MOST_BOOKMARKS = 50;
const FIGURES: readonly FigureId[] = ['primal', 'dual', 'subdifferential', 'prox'];

/** Takes what it can from anything at all, since another release may have written it. */
export function restoreState(stored: unknown): State {
  const state = fields(stored).version === VERSION ? fields(stored) : {};
  const { expression, isShowLine } = fields(state.choice);
  const { labels, levels, parabola, gap } = fields(state.layers);
  const { isByRegion, isDecimal } = fields(state.wording);
  // Version 0.1 kept its only field as `lambda`.
  const typed = Object.entries({ λ: state.lambda, ...fields(state.arguments) });
  const places = Array.isArray(state.places) ? state.places.filter(Array.isArray) : [];
  const wishes = Array.isArray(state.wishes) ? state.wishes.filter(Array.isArray) : [];
  return {
    version: VERSION,
    uri: typeof state.uri === 'string' ? state.uri : undefined,
    choice: typeof expression === 'string' ? { expression, isShowLine: isShowLine === true } : undefined,
    view: typeof state.view === 'string' ? state.view : FIRST_VIEW,
    step: Math.min(3, Math.floor(nonnegative(state.step))),
    piece: Math.floor(nonnegative(state.piece)),
    arguments: Object.fromEntries(typed.filter((entry): entry is [string, string] => typeof entry[1] === 'string')),
    isPinned: state.isPinned === true,
    is3D: state.is3D === true,
    layers: { labels: labels !== false, levels: levels === true, parabola: parabola === true, gap: gap === true },
    wording: { isByRegion: isByRegion === true, isDecimal: isDecimal === true },
    isNumeric: state.isNumeric === true,
    wishes: wishes.map(([uri, own]) => [String(uri), Array.isArray(own) ? own.flatMap(restoreWish) : []]),
    places: places.map(([key, bookmark]) => [String(key), restoreBookmark(bookmark)]),
  };
}

/** The bookmark with this key, made if need be. Those unseen for longest are forgotten. */
export function visitBookmark(state: State, key: string): Bookmark {
  const bookmark = state.places.find(([other]) => other === key)?.[1] ?? restoreBookmark(undefined);
  state.places = [...state.places.filter(([other]) => other !== key).slice(1 - MOST_BOOKMARKS), [key, bookmark]];
  return bookmark;
}

export function wishesOf({ uri, wishes }: Readonly<State>): Wish[] {
  return wishes.find(([other]) => other === uri)?.[1] ?? [];
}

/** Remembers where these sliders stand. One at its default is forgotten, and so follows the file again. */
export function keepValues(state: State, sliders: readonly Slider[]): void {
  const { uri = '' } = state;
  const moved = sliders.flatMap(({ name, text, defaultText, isUnsaved }) =>
    isUnsaved ? { name, text, insteadOf: defaultText } : [],
  );
  const others = wishesOf(state).filter(({ name }) => sliders.every((slider) => slider.name !== name));
  state.wishes = [
    ...state.wishes.filter(([other]) => other !== uri).slice(1 - MOST_BOOKMARKS),
    [uri, [...moved, ...others]],
  ];
}

function restoreWish(stored: unknown): Wish | [] {
  const { name, text, insteadOf } = fields(stored);
  return typeof name === 'string' && typeof text === 'string' && typeof insteadOf === 'string'
    ? { name, text, insteadOf }
    : [];
}

function restoreBookmark(stored: unknown): Bookmark {
  const { frames, probes, probed, scroll, orbit } = fields(stored);
  const bookmark: Bookmark = { frames: {}, probes: {}, scroll: nonnegative(scroll) };
  for (const figure of FIGURES) {
    const frame = numbers(fields(frames)[figure], ['left', 'right', 'bottom', 'top']);
    if (frame && frame.left < frame.right && frame.bottom < frame.top) bookmark.frames[figure] = frame;
    const { at, pixel } = fields(fields(probes)[figure]);
    if (isPosition(at) && isPosition(pixel) && Math.min(...pixel) > 0) bookmark.probes[figure] = { figure, at, pixel };
    if (probed === figure) bookmark.probed = figure;
  }
  const angles = numbers(orbit, ['azimuth', 'elevation', 'zoom']);
  if (angles && angles.zoom > 0) bookmark.orbit = angles;
  return bookmark;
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
