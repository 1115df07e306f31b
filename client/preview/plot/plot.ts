import type { Bounds, Figure, FigureId, Probe, Readout, Viewport } from '../../../server/src/protocol';
import { html, svg } from '../dom';
import { formula } from '../formula';
import { iconButton } from '../icons';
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
  /** The user wants no readout. */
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
  private readonly readout = new MarkLayer('answers overlay');
  private readonly labels = new LabelLayer();
  private readonly canvas = html('div', { class: 'canvas', tabindex: 0, role: 'application' });
  private readonly camera = new Camera(this.canvas, {
    moved: () => this.userMoved(),
    rested: () => this.isDeferred && void this.refresh(),
  });
  private readonly handle: HandleView;
  private readonly wholeButton = iconButton('whole', 'Show the whole result (A)', () => this.showAll());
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
      this.readout.element,
    );
    const view = { zoom: (factor: number): void => camera.zoomBy(factor), reset: (): void => this.setFrame(undefined) };
    const buttons = zoomButtons(view);
    buttons.append(this.wholeButton);
    this.wholeButton.tabIndex = -1;
    this.element = html(
      'figure',
      { class: 'plot', 'data-figure': id },
      html('figcaption', {}, this.caption, buttons),
      html('div', { class: 'frame' }, canvas, this.handle.element),
    );
    onKeys(canvas, {
      ...view,
      showAll: () => this.showAll(),
      arrow: (x, y) => camera.panBy(x * KEY_STEP, y * KEY_STEP),
    });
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
    if (showing.bookmark !== this.current?.bookmark) {
      this.marks.draw(undefined, this.viewport);
      this.labels.draw([], this.viewport);
      this.showReadout(undefined, undefined);
    }
    this.current = { ...showing, figure };
    this.caption.replaceChildren(formula(figure.title));
    const keys = `Arrows pan, + and − zoom, and 0 resets.${figure.whole ? ' A shows the whole result.' : ''}`;
    this.canvas.setAttribute('aria-label', `${figure.description}. ${keys}`);
    this.wholeButton.hidden = !figure.whole;
    this.handle.show(figure.handle, showing.bookmark.probes[this.id]?.at);
    return this.reframe();
  }

  showReadout(probe: Probe | undefined, readout: Readout | undefined): void {
    this.readout.draw(readout?.pictures[this.id], this.viewport);
    this.handle.settle(probe?.figure === this.id ? readout?.at : undefined);
  }

  /** The point where it starts, if its answer is to be shown before it is moved. */
  get firstProbe(): Probe | undefined {
    return this.current?.figure.handle?.isReadAtOnce ? this.probe : undefined;
  }

  /** Makes the view and the point stay where they are when the result changes. */
  hold(): void {
    if (!this.current) return;
    const { left, right, bottom, top } = this.viewport;
    this.current.bookmark.frames[this.id] ??= { left, right, bottom, top };
    this.current.bookmark.probes[this.id] = this.probe;
  }

  private get probe(): Probe | undefined {
    const at = this.current?.figure.handle?.start;
    return this.current?.bookmark.probes[this.id] ?? (at && { figure: this.id, at, pixel: pixelSize(this.viewport) });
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

  private showAll(): void {
    this.setFrame(this.current?.figure.whole);
  }

  /** Without one, it goes back to the first view. */
  private setFrame(frame: Bounds | undefined): void {
    if (this.current) this.current.bookmark.frames[this.id] = frame;
    this.surroundings.save();
    void this.reframe();
    this.listener.moved();
  }

  private userMoved(): void {
    if (!this.current) return;
    const { left, right, bottom, top } = this.viewport;
    this.current.bookmark.frames[this.id] = { left, right, bottom, top };
    this.surroundings.save();
    this.follow();
    // A crowded picture takes several frames to replace, so that waits until the gesture ends or nears its edge.
    if (this.marks.isCrowded && this.asked && reachPast(this.viewport, this.asked) < SLACK) this.isDeferred = true;
    else void this.refresh();
    this.listener.moved();
  }

  private async reframe(): Promise<void> {
    if (!this.current) return;
    const { figure, bookmark } = this.current;
    const home = figure.hasEqualScales ? figure.home : withFoot(figure.home, this.canvas.clientHeight);
    this.camera.frame(bookmark.frames[this.id] ?? home, home, figure.whole ?? home, figure.hasEqualScales);
    this.follow();
    return this.refresh();
  }

  private follow(): void {
    const { viewport } = this;
    if (this.current) this.axes.draw(viewport, this.current.figure.axes);
    for (const layer of [this.marks, this.readout, this.labels]) layer.move(viewport);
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
