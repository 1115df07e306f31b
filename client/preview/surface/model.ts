import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  type Line,
  type Material,
  type Raycaster,
} from 'three';
import type { Mesh as RegionMesh, Surfaces } from '../../../server/src/protocol';
import { arePartners, type Partners } from '../linking';
import { cutObjects } from './cut';
import { glass } from './glass';

/** Heights are drawn shorter than widths, which suits a wide frame. */
export const HEIGHT = 0.75;

const DIMMED = new Color(0x999999);

/** Surfaces as three's objects. All the regions share one geometry, so a thousand cost no more to draw than one. */
export class Model {
  readonly group = new Group();
  private readonly meshes: readonly RegionMesh[];
  private readonly body: Mesh;
  private readonly owned: (BufferGeometry | Material)[] = [];
  private readonly inked: { color: Color }[] = [];
  private lit = '';

  constructor({ surface: { meshes }, reference, cut }: Surfaces) {
    this.meshes = meshes;
    // The offset keeps borders in front of the faces that they lie on.
    const face = { side: DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    this.body = new Mesh(faces(meshes), new MeshLambertMaterial({ ...face, vertexColors: true }));
    this.add(this.body);
    this.addLines(meshes, 0.55);
    if (reference) {
      // Pushed further back still, it gives way where it coincides with the envelope.
      this.add(glass(faces(reference.meshes), { ...face, polygonOffsetFactor: 1.5 }));
      this.addLines(reference.meshes, 0.4);
    }
    for (const object of cut ? cutObjects(cut) : []) this.add(object);
    this.group.scale.z = HEIGHT;
    this.paint([]);
  }

  /** Says whether anything changed. */
  highlight(partners: Partners | undefined): boolean {
    const lit = this.meshes.filter(({ region }) => arePartners(partners, { rows: [region] }));
    const key = lit.map(({ region }) => region).join();
    if (key === this.lit) return false;
    this.lit = key;
    this.paint(lit);
    return true;
  }

  partnersOn(ray: Raycaster): Partners | undefined {
    let face = ray.intersectObject(this.body).at(0)?.faceIndex ?? Infinity;
    const mesh = this.meshes.find(({ triangles }) => (face -= triangles.length / 3) < 0);
    return mesh && { rows: [mesh.region] };
  }

  setInk(colour: string): void {
    for (const { color } of this.inked) color.setStyle(colour.replace(/rgba(\(.*),[^,]*\)/, 'rgb$1)'));
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const resource of this.owned) resource.dispose();
  }

  private paint(lit: readonly RegionMesh[]): void {
    const colours = this.body.geometry.getAttribute('color');
    let corner = 0;
    for (const mesh of this.meshes) {
      const { r, g, b } = new Color(mesh.colour).lerp(DIMMED, lit.length && !lit.includes(mesh) ? 0.75 : 0);
      for (let k = 0; k < mesh.positions.length; k += 3) colours.setXYZ(corner++, r, g, b);
    }
    colours.needsUpdate = true;
  }

  /** Borders, and the parts that have no area. */
  private addLines(meshes: readonly RegionMesh[], opacity: number): void {
    const borders = new LineBasicMaterial({ transparent: true, opacity });
    const strokes = new LineBasicMaterial();
    const dots = new PointsMaterial({ size: 7, sizeAttenuation: false });
    this.inked.push(borders, strokes, dots);
    this.add(new LineSegments(geometry(meshes.flatMap(({ border }) => border.flatMap(segments))), borders));
    this.add(new LineSegments(geometry(meshes.flatMap((mesh) => mesh.strokes.flatMap(segments))), strokes));
    this.add(new Points(geometry(meshes.flatMap((mesh) => mesh.dots)), dots));
  }

  private add(object: Mesh | Line | Points): void {
    this.group.add(object);
    this.owned.push(object.geometry, object.material as Material);
  }
}

function geometry(positions: number[]): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
}

function faces(meshes: readonly RegionMesh[]): BufferGeometry {
  const positions = meshes.flatMap((mesh) => mesh.positions);
  let corners = 0;
  const triangles = meshes.flatMap((mesh) => {
    const first = corners;
    corners += mesh.positions.length / 3;
    return mesh.triangles.map((corner) => first + corner);
  });
  const result = geometry(positions).setIndex(triangles);
  result.computeVertexNormals();
  return result.setAttribute('color', new Float32BufferAttribute(positions.length, 3));
}

/** Both ends of each step along a line. */
function segments(line: readonly number[]): number[] {
  return Array.from({ length: line.length / 3 - 1 }, (_, k) => line.slice(3 * k, 3 * k + 6)).flat();
}
