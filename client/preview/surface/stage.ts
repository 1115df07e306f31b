import { AmbientLight, DirectionalLight, PerspectiveCamera, Raycaster, Scene, Vector2, WebGLRenderer } from 'three';
import type { Surfaces } from '../../../server/src/protocol';
import type { Partners } from '../linking';
import type { Orbit } from '../state';
import { Cage } from './cage';
import { Model } from './model';

const DISTANCE = 9;
/** Half the extent that must fit in the frame: the cube, and the numbers around it. */
const REACH = 1.62;

/** Renders surfaces, once for each change. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera();
  private readonly cage = new Cage();
  private model?: Model;
  private zoom = 1;
  private isScheduled = false;

  constructor(
    private readonly frame: HTMLElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context, alpha: true });
    frame.replaceChildren(this.cage.back, this.renderer.domElement, this.cage.front);
    const lamp = new DirectionalLight(0xffffff, 1.7);
    lamp.position.set(-3, 5, 0);
    this.camera.up.set(0, 0, 1);
    this.scene.add(new AmbientLight(0xffffff, 1.5), this.camera.add(lamp));
    new ResizeObserver(() => this.schedule()).observe(frame);
    // The editor marks the theme on the body, and restores a context that the system took away.
    new MutationObserver(() => this.schedule()).observe(document.body, { attributeFilter: ['class'] });
    this.renderer.domElement.addEventListener('webglcontextrestored', () => this.schedule());
  }

  show(surfaces: Surfaces, orbit: Orbit): void {
    this.model?.dispose();
    this.model = new Model(surfaces);
    this.scene.add(this.model.group);
    this.cage.set(surfaces);
    this.look(orbit);
  }

  look({ azimuth, elevation, zoom }: Orbit): void {
    const flat = DISTANCE * Math.cos(elevation);
    this.camera.position.set(flat * Math.cos(azimuth), flat * Math.sin(azimuth), DISTANCE * Math.sin(elevation));
    this.camera.lookAt(0, 0, -0.15);
    this.zoom = zoom;
    this.schedule();
  }

  highlight(partners: Partners | undefined): void {
    if (this.model?.highlight(partners)) this.schedule();
  }

  partnersAt({ clientX, clientY }: PointerEvent): Partners | undefined {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height), this.camera);
    return this.model?.partnersOn(ray);
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    requestAnimationFrame(() => {
      this.isScheduled = false;
      this.render();
    });
  }

  private render(): void {
    const { camera, renderer, model } = this;
    const { clientWidth: width, clientHeight: height } = this.frame;
    if (!model || !width || !height) return;
    camera.aspect = width / height;
    camera.fov = (Math.atan(REACH / Math.min(1, camera.aspect) / this.zoom / DISTANCE) * 360) / Math.PI;
    camera.updateProjectionMatrix();
    const { width: drawnWidth, height: drawnHeight } = renderer.getSize(new Vector2());
    if (drawnWidth !== width || drawnHeight !== height) renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    model.setInk(getComputedStyle(this.frame).color);
    renderer.render(this.scene, camera);
    this.cage.draw(camera, { width, height });
  }
}
