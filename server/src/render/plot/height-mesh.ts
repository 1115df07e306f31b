// Samples a height field on triangles that follow the borders of its regions.
import type { Expression } from '../../convex/function/expression';
import { formulaIn } from '../../convex/function/approximate';
import { innerPointOf } from '../../numeric/inner-point';
import { isBlank, pixelKey } from '../../numeric/polyline';
import type { Pixel, Shape, Viewport } from '../../numeric/shape';
import type { HeightField } from './height-field';
import { trace } from '../../numeric/trace';
import { triangulate } from '../../numeric/triangulate';
import { pointOf } from '../../numeric/viewport';

/** A pixel, and the function's value there. */
export interface Sample extends Pixel {
  readonly z: number;
}

/** The graph over one region. Triangles that share a corner share the object. */
export interface HeightMesh {
  readonly region: number;
  readonly shape: Shape;
  readonly triangles: readonly (readonly Sample[])[];
  /** In pixels: how far apart samples may be. */
  readonly spacing: number;
  sample(pixel: Pixel): Sample;
}

/** Samples each region in view on a grid cut by its border. Planes need no grid. */
export function heightMeshesOf(
  { regions, approximateHeight }: HeightField,
  viewport: Viewport,
  gridSpacing: number,
): HeightMesh[] {
  const withoutFormula = (x: number, y: number): number => {
    const point = pointOf({ x, y }, viewport);
    return approximateHeight?.(point.x, point.y) ?? NaN;
  };
  return regions.flatMap(({ where, formula }, region) => {
    const shape = trace(where, viewport);
    if (isBlank(shape)) return [];
    const value = formula ? formulaIn(formula, viewport) : withoutFormula;
    const inside = innerPointOf(shape);
    // On the border a denominator may vanish, so values are read a hair's breadth towards the inside.
    const sample = ({ x, y }: Pixel): Sample => ({
      x,
      y,
      z: value(x + 1e-8 * (inside.x - x), y + 1e-8 * (inside.y - y)),
    });
    const corners = new Map<number, Sample>();
    const corner = (pixel: Pixel): Sample => {
      const key = pixelKey(pixel);
      const known = corners.get(key) ?? sample(pixel);
      corners.set(key, known);
      return known;
    };
    const spacing = formula && isAffine(formula) ? Math.max(viewport.width, viewport.height) : gridSpacing;
    const triangles = triangulate(shape.fill, spacing)
      .map((triangle) => triangle.map(corner))
      .filter((triangle) => new Set(triangle).size === 3 && triangle.every(({ z }) => !Number.isNaN(z)));
    return [{ region, shape, triangles, spacing, sample }];
  });
}

/** Where the graph reaches a level between two samples on either side of it. Their order does not matter. */
export function crossing(mesh: HeightMesh, first: Sample, second: Sample, level: number): Sample {
  let [below, above] = first.z < second.z ? [first, second] : [second, first];
  const between = (t: number): Pixel => ({
    x: below.x + t * (above.x - below.x),
    y: below.y + t * (above.y - below.y),
  });
  // Next to a pole the graph is far from straight, so the edge is halved until it is nearly so.
  for (let step = 0; step < 12; step++) {
    const middle = mesh.sample(between(0.5));
    const isStraight = Math.abs(2 * middle.z - below.z - above.z) < 0.02 * (above.z - below.z);
    if (Number.isNaN(middle.z)) break;
    if (middle.z < level) below = middle;
    else above = middle;
    if (isStraight) break;
  }
  return { ...between((level - below.z) / (above.z - below.z) || 0), z: level };
}

/** The least and greatest values in view, short of the heights near poles. */
export function valueRange(tables: readonly HeightField[], viewport: Viewport): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const table of tables) {
    const meshes = heightMeshesOf(table, viewport, Math.max(viewport.width, viewport.height) / 24);
    const values = Float64Array.from(meshes.flatMap(valuesOf).filter(Number.isFinite)).sort();
    if (!values.length) continue;
    const [least, lower, upper, greatest] = [0, 0.2, 0.8, 1].map(
      (share) => values[Math.round(share * (values.length - 1))],
    );
    const spread = upper - lower;
    const hasPoles = spread > 0 && table.regions.some(({ formula }) => !formula || hasQuotient(formula));
    low = Math.min(low, hasPoles && least < lower - 100 * spread ? lower - 3 * spread : least);
    high = Math.max(high, hasPoles && greatest > upper + 100 * spread ? upper + 3 * spread : greatest);
  }
  return [low, high];
}

/** Samples along a path, no further apart than the mesh's spacing. */
export function samplesAlong(mesh: HeightMesh, line: readonly number[]): Sample[] {
  const samples = [mesh.sample({ x: line[0], y: line[1] })];
  for (let k = 2; k < line.length; k += 2) {
    const [dx, dy] = [line[k] - line[k - 2], line[k + 1] - line[k - 1]];
    const steps = Math.ceil(Math.hypot(dx, dy) / mesh.spacing);
    for (let step = 1; step <= steps; step++) {
      samples.push(mesh.sample({ x: line[k - 2] + (dx * step) / steps, y: line[k - 1] + (dy * step) / steps }));
    }
  }
  return samples.filter(({ z }) => !Number.isNaN(z));
}

function valuesOf(mesh: HeightMesh): number[] {
  const { triangles, shape } = mesh;
  const thin = [...shape.strokes.flatMap((line) => samplesAlong(mesh, line)), ...shape.dots.map(mesh.sample)];
  return [...new Set(triangles.flat()), ...thin].map(({ z }) => z);
}

function isAffine(formula: Expression): boolean {
  return formula.kind === 'polynomial' && formula.polynomial.degree < 2;
}

function hasQuotient(formula: Expression): boolean {
  if ('operands' in formula) return formula.operands.some(hasQuotient);
  return 'operand' in formula
    ? hasQuotient(formula.operand)
    : formula.kind === 'quotient' || formula.kind === 'minimise';
}
