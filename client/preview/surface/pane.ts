import { html } from '../dom';
import { formula } from '../formula';
import { onKeys, wheelDelta } from '../keys';
import type { Partners } from '../linking';
import type { Showing, Surroundings } from '../showing';
import type { Orbit } from '../state';
import { zoomButtons } from '../zoom-buttons';
import type { Stage } from './stage';

const FIRST_ORBIT: Orbit = { azimuth: -1.05, elevation: 0.5, zoom: 1 };
/** In radians. */
const TURN_PER_PIXEL = 0.01;
const TURN_PER_KEY = 0.15;
const NO_WEBGL = 'The 3D view needs WebGL, which is not available here. Level lines show the shape in the plane.';

/** The 3D view and its controls. three is large, so it is loaded when the view is first opened. */
export class SurfacePane {
  readonly element: HTMLElement;
  private showing?: Showing;
  private loading?: Promise<Stage | undefined>;
  private stage?: Stage;
  private readonly caption = html('span', { class: 'caption' });
  private readonly frame = html('div', {
    class: 'frame',
    tabindex: 0,
    role: 'application',
    'aria-label': 'The graph as a surface. Arrows turn it, + and − zoom, and 0 resets.',
  });

  constructor(private readonly surroundings: Surroundings) {
    const { frame } = this;
    const view = {
      zoom: (factor: number): void => this.turn(0, 0, factor),
      reset: (): void => this.setOrbit(FIRST_ORBIT),
    };
    this.element = html('figure', { class: 'surface' }, html('figcaption', {}, this.caption, zoomButtons(view)), frame);
    onKeys(frame, { ...view, arrow: (x, y) => this.turn(x * TURN_PER_KEY, y * TURN_PER_KEY) });
    let last: PointerEvent | undefined;
    frame.addEventListener('pointerdown', (event) => frame.setPointerCapture((last = event).pointerId));
    frame.addEventListener('lostpointercapture', () => (last = undefined));
    frame.addEventListener('pointerleave', () => surroundings.point(undefined));
    frame.addEventListener('pointermove', (event) => {
      if (!last) return surroundings.point(this.stage?.partnersAt(event));
      this.turn((event.clientX - last.clientX) * TURN_PER_PIXEL, (event.clientY - last.clientY) * TURN_PER_PIXEL);
      last = event;
    });
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      view.zoom(2 ** wheelDelta(event));
    };
    frame.addEventListener('wheel', onWheel, { passive: false });
  }

  /** The surface stands over what its plot last showed. */
  async show(showing: Showing): Promise<void> {
    this.showing = showing;
    const { inquiry, overview, bookmark } = showing;
    const figure = overview.figures.find(({ id }) => id === 'dual') ?? overview.figures[0];
    this.caption.replaceChildren(formula(figure.title));
    this.stage = await (this.loading ??= this.load());
    if (!this.stage) return;
    const { answer, failure } = await inquiry.ask('surfaces', {
      bounds: bookmark.frames[figure.id] ?? figure.home,
      probe: bookmark.probed === 'primal' ? bookmark.probes.primal : undefined,
      wording: this.surroundings.state.wording,
    });
    if (failure) this.surroundings.report(failure);
    if (!answer) return;
    const reference = answer.reference ? [', with ', formula(answer.reference.title), ' translucent'] : [];
    const cut = answer.cut ? [', and in red the ', formula(answer.cut.title, { isCompact: true })] : [];
    this.caption.replaceChildren(formula(figure.title), ...reference, ...cut);
    this.stage.show(answer, this.orbit);
  }

  highlight(partners: Partners | undefined): void {
    this.stage?.highlight(partners);
  }

  private get orbit(): Orbit {
    return this.showing?.bookmark.orbit ?? FIRST_ORBIT;
  }

  private async load(): Promise<Stage | undefined> {
    const context = html('canvas').getContext('webgl2', { antialias: true, alpha: true });
    if (context) return new (await import('./stage')).Stage(this.frame, context);
    this.frame.replaceChildren(html('p', { class: 'message', role: 'alert' }, NO_WEBGL));
    return undefined;
  }

  private turn(across: number, down: number, factor = 1): void {
    const { azimuth, elevation, zoom } = this.orbit;
    const steepest = Math.PI / 2 - 0.01;
    this.setOrbit({
      azimuth: azimuth - across,
      elevation: Math.max(-steepest, Math.min(steepest, elevation + down)),
      zoom: Math.max(0.5, Math.min(8, zoom * factor)),
    });
  }

  private setOrbit(orbit: Orbit): void {
    if (this.showing) this.showing.bookmark.orbit = orbit;
    this.surroundings.save();
    this.stage?.look(orbit);
  }
}
