// A cut as a translucent plane, with a dot where it touches the envelope.
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  LineBasicMaterial,
  LineLoop,
  Mesh,
  MeshBasicMaterial,
  Points,
  PointsMaterial,
} from 'three';
import type { Surfaces } from '../../../server/src/protocol';

/** It stands out from the regions' colours in light and dark themes. */
const COLOUR = 0xe5484d;

export function cutObjects({ ring, point }: NonNullable<Surfaces['cut']>): (Mesh | LineLoop | Points)[] {
  const geometry = (positions: readonly number[]): BufferGeometry =>
    new BufferGeometry().setAttribute('position', new Float32BufferAttribute([...positions], 3));
  const fan = Array.from({ length: Math.max(0, ring.length / 3 - 2) }, (_, k) => [0, k + 1, k + 2]).flat();
  const face = { color: COLOUR, side: DoubleSide, transparent: true, opacity: 0.28, depthWrite: false };
  const dot = { color: COLOUR, size: 10, sizeAttenuation: false, depthTest: false, transparent: true };
  return [
    new Mesh(geometry(ring).setIndex(fan), new MeshBasicMaterial(face)),
    new LineLoop(geometry(ring), new LineBasicMaterial({ color: COLOUR })),
    new Points(geometry(point), new PointsMaterial(dot)),
  ];
}
