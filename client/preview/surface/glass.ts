import {
  DataTexture,
  Float32BufferAttribute,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  MeshLambertMaterial,
  RepeatWrapping,
  type BufferGeometry,
  type MaterialParameters,
} from 'three';

/** Cells of the net along each side of the box. */
const CELLS = 16;
/** Texels along each side of a cell. */
const SIDE = 16;
const [THREAD, PANE] = [
  [70, 75, 85, 210],
  [150, 155, 165, 70],
];

const net = new DataTexture(
  Uint8Array.from(Array.from({ length: SIDE * SIDE }, (_, k) => (k < SIDE || k % SIDE === 0 ? THREAD : PANE)).flat()),
  SIDE,
  SIDE,
);
net.wrapS = net.wrapT = RepeatWrapping;
net.magFilter = LinearFilter;
net.minFilter = LinearMipmapLinearFilter;
net.generateMipmaps = net.needsUpdate = true;
net.anisotropy = 8;

/** A translucent surface. Shading alone would not show its shape, so it carries a net of lines. */
export function glass(geometry: BufferGeometry, parameters: MaterialParameters): Mesh {
  const flat = geometry.getAttribute('position').array.filter((_, k) => k % 3 < 2);
  geometry.setAttribute(
    'uv',
    new Float32BufferAttribute(
      Array.from(flat, (place) => (place * CELLS) / 2),
      2,
    ),
  );
  return new Mesh(geometry, new MeshLambertMaterial({ ...parameters, map: net, transparent: true, depthWrite: false }));
}
