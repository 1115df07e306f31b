// The graph of a function of two variables, as meshes for the 3D view.
import { regionColours } from './palette';
import { pixelKey } from '../../numeric/polyline';
import { crossing, heightMeshesOf, samplesAlong, valueRange, type HeightMesh, type Sample } from './height-mesh';
import type { Bounds, Viewport } from '../../numeric/shape';
import type { Box, Mesh, Surface } from './scene';
import type { HeightField } from './height-field';
import { rangeAround } from './view';

/** Surfaces are traced as if seen from above on a square of this many pixels. */
const SIDE = 480;
const GRID_SPACING = 10;

/** A box over the bounds that holds the graphs of some functions, but for what rises or falls to a pole. */
export function surfaceBox(tables: readonly HeightField[], bounds: Bounds): Box {
  const [low, high] = rangeAround(...valueRange(tables, fromAbove(bounds)), 0.01);
  const { left, right, bottom, top } = bounds;
  return { left, right, bottom, top, low, high };
}

/** A mesh for each region in the box. */
export function surface(field: HeightField, box: Box): Surface {
  const colours = regionColours(field.original ?? field);
  const meshes = heightMeshesOf(field, fromAbove(box), GRID_SPACING);
  return { box, meshes: meshes.map((mesh) => meshOf(mesh, box, colours[mesh.region])) };
}

function fromAbove({ left, right, bottom, top }: Bounds): Viewport {
  return { left, right, bottom, top, width: SIDE, height: SIDE };
}

function meshOf(mesh: HeightMesh, box: Box, colour: string): Mesh {
  const inCube = ({ x, y, z }: Sample): number[] =>
    [(2 * x) / SIDE - 1, 1 - (2 * y) / SIDE, (2 * (z - box.low)) / (box.high - box.low) - 1].map(
      (value) => Math.round(value * 1e5) / 1e5 + 0,
    );
  const positions: number[] = [];
  const places = new Map<number, number>();
  const placeOf = (sample: Sample): number => {
    const key = pixelKey(sample);
    const place = places.get(key) ?? positions.push(...inCube(sample)) / 3 - 1;
    places.set(key, place);
    return place;
  };
  const triangles: number[] = [];
  for (const triangle of mesh.triangles) {
    const [a, b, c] = triangle;
    // Pixels count downwards, which reverses the sense of turning.
    const ring = (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x) ? [a, c, b] : [a, b, c];
    const corners = ring.flatMap((from, k) => partInBox(mesh, from, ring[(k + 1) % 3], box)).map(placeOf);
    const fan = [...new Set(corners)];
    for (let k = 2; k < fan.length; k++) triangles.push(fan[0], fan[k - 1], fan[k]);
  }
  const lifted = (line: readonly number[]): number[][] =>
    pathsInBox(mesh, line, box).map((path) => path.flatMap(inCube));
  const { border, strokes, dots } = mesh.shape;
  return {
    region: mesh.region,
    colour,
    positions,
    triangles,
    border: border.flatMap(lifted),
    strokes: strokes.flatMap(lifted),
    dots: dots
      .map(mesh.sample)
      .filter(({ z }) => z >= box.low && z <= box.high)
      .flatMap(inCube),
  };
}

/** The two ends of what the box keeps of an edge, or none. */
function partInBox(mesh: HeightMesh, from: Sample, to: Sample, { low, high }: Box): Sample[] {
  if (Math.min(from.z, to.z) > high || Math.max(from.z, to.z) < low) return [];
  return [from, to].map((end) =>
    end.z >= low && end.z <= high ? end : crossing(mesh, from, to, end.z > high ? high : low),
  );
}

function pathsInBox(mesh: HeightMesh, line: readonly number[], box: Box): Sample[][] {
  const samples = samplesAlong(mesh, line);
  const paths: Sample[][] = [];
  for (let k = 1; k < samples.length; k++) {
    const part = partInBox(mesh, samples[k - 1], samples[k], box);
    const last = paths.at(-1);
    if (last && part.length && last.at(-1) === part[0]) last.push(part[1]);
    else if (part.length) paths.push(part);
  }
  return paths;
}
