import type { Figure, FigureId, Probe, Reading, Viewport } from '../../../server/src/protocol';
import { html, svg } from '../dom';
import { formula } from '../formula';
import { onKeys } from '../keys';
import type { Partners } from '../linking';
import { oneAtATime } from '../one-at-a-time';
import type { Showing, Surroundings } from '../showing';
import { zoomButtons } from '../zoom-buttons';
import { Axes } from './axes';
import { Camera } from './camera';
import { HandleView } from './handle';
import { LabelLayer } from './labels';
import { MarkLayer } from './marks';
import { patterns } from './patterns';
import { pixelSize, reachPast, withFoot } from './viewport';

export interface PlotListener {
  probed(probe: Probe): void;
  /** The user wants no reading. */
  dismissed(): void;
  /** The view has changed. */
  moved(): void;
}

/** In pixels. */
const KEY_STEP = 40;
/** In pixels: half of what a picture has to spare around its view. The rest covers the wait for the next. */
const SLACK = 100;

/** One figure. Each change of view stretches the picture at once and asks for a new one, so curves stay smooth. */
export class Plot {
  readonly element: HTMLElement;
  private current?: Showing & { readonly figure: Figure };
  /** Whether the view has changed without a new picture being asked for. */
  private isDeferred = false;
  private asked?: Viewport;
  private readonly caption = html('span', { class: 'caption' });
  private readonly axes = new Axes();
  private readonly marks = new MarkLayer('marks');
  private readonly reading = new MarkLayer('reading overlay');
  private readonly labels = new LabelLayer();
  private readonly canvas = html('div', { class: 'canvas', tabindex: 0, role: 'application' });
  private readonly camera = new Camera(this.canvas, {
    moved: () => this.userMoved(),
    rested: () => this.isDeferred && void this.refresh(),
  });
  private readonly handle: HandleView;
  private readonly resizes = new ResizeObserver(() => this.resized());
  private readonly refresh = oneAtATime(() => this.ask());

  constructor(
    private readonly id: FigureId,
    private readonly surroundings: Surroundings,
    private readonly listener: PlotListener,
  ) {
    const { axes, marks, canvas, camera } = this;
    this.handle = new HandleView(
      () => this.viewport,
      (at) => listener.probed({ figure: id, at, pixel: pixelSize(this.viewport) }),
    );
    canvas.append(
      svg('svg', {}, patterns(), axes.grid),
      marks.element,
      svg('svg', { class: 'overlay' }, this.labels.element, axes.numbers),
      this.reading.element,
    );
    const view = { zoom: (factor: number): void => camera.zoomBy(factor), reset: (): void => this.reset() };
    this.element = html(
      'figure',
      { class: 'plot', 'data-figure': id },
      html('figcaption', {}, this.caption, zoomButtons(view)),
      html('div', { class: 'frame' }, canvas, this.handle.element),
    );
    onKeys(canvas, { ...view, arrow: (x, y) => camera.panBy(x * KEY_STEP, y * KEY_STEP) });
    this.element.addEventListener('keydown', ({ key }) => key === 'Escape' && listener.dismissed());
    canvas.addEventListener('pointerover', ({ target, buttons }) => {
      if (!buttons) surroundings.point(marks.markAt(target));
    });
    canvas.addEventListener('pointerleave', () => surroundings.point(undefined));
    canvas.addEventListener('click', ({ target }) => surroundings.open(marks.markAt(target) ?? {}));
    // The handle lies over the canvas, not in it.
    this.handle.element.addEventListener('wheel', (event) => {
      event.preventDefault();
      canvas.dispatchEvent(new WheelEvent(event.type, event));
    });
    this.resizes.observe(canvas);
  }

  get viewport(): Viewport {
    return this.camera.viewport;
  }

  show(showing: Showing, figure: Figure): Promise<void> {
    if (showing.place !== this.current?.place) {
      this.marks.draw(undefined, this.viewport);
      this.labels.draw([], this.viewport);
      this.showReading(undefined, undefined);
    }
    this.current = { ...showing, figure };
    this.caption.replaceChildren(formula(figure.title));
    this.canvas.setAttribute('aria-label', `${figure.description}. Arrows pan, + and − zoom, and 0 resets.`);
    this.handle.show(figure.handle, showing.place.probes[this.id]?.at);
    return this.reframe();
  }

  showReading(probe: Probe | undefined, reading: Reading | undefined): void {
    this.reading.draw(reading?.pictures[this.id], this.viewport);
    this.handle.settle(probe?.figure === this.id ? reading?.at : undefined);
  }

  highlight(partners: Partners | undefined): void {
    this.marks.highlight(partners);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.current = undefined;
  }

  private resized(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || (clientWidth === this.viewport.width && clientHeight === this.viewport.height)) return;
    void this.reframe();
    this.listener.moved();
  }

  private reset(): void {
    delete this.current?.place.frames[this.id];
    this.surroundings.save();
    void this.reframe();
    this.listener.moved();
  }

  private userMoved(): void {
    if (!this.current) return;
    const { left, right, bottom, top } = this.viewport;
    this.current.place.frames[this.id] = { left, right, bottom, top };
    this.surroundings.save();
    this.follow();
    // A crowded picture takes several frames to replace, so that waits until the gesture ends or nears its edge.
    if (this.marks.isCrowded && this.asked && reachPast(this.viewport, this.asked) < SLACK) this.isDeferred = true;
    else void this.refresh();
    this.listener.moved();
  }

  private async reframe(): Promise<void> {
    if (!this.current) return;
    const { figure, place } = this.current;
    const home = figure.hasEqualScales ? figure.home : withFoot(figure.home, this.canvas.clientHeight);
    this.camera.frame(place.frames[this.id] ?? home, home, figure.hasEqualScales);
    this.follow();
    return this.refresh();
  }

  private follow(): void {
    const { viewport } = this;
    if (this.current) this.axes.draw(viewport, this.current.figure.axes);
    for (const layer of [this.marks, this.reading, this.labels]) layer.move(viewport);
    this.handle.place();
    this.element.dataset.view = [viewport.left, viewport.right, viewport.bottom, viewport.top].join(' ');
  }

  private async ask(): Promise<void> {
    if (!this.current) return;
    this.isDeferred = false;
    this.asked = this.viewport;
    const question = { figure: this.id, viewport: this.viewport, layers: this.surroundings.state.layers };
    const { answer, failure } = await this.current.inquiry.ask('drawing', question);
    if (failure) this.surroundings.report(failure);
    if (!answer) return;
    this.marks.draw(answer, this.viewport);
    this.labels.draw(answer.labels, this.viewport);
  }
}
