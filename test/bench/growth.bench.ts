import { convexGrid, manyVertices, mesh } from '../oracle/constructions';
import { Random } from '../oracle/random';
import type { Sample } from '../oracle/sample';
import { baseline, exact, ratio } from './engine-timing';

const growth = (name: string, most: number, large: Sample, small: Sample) =>
  ratio(`conjugate: ${name}`, most, exact('conjugate', large), exact('conjugate', small));

export default async function () {
  const [largeGrid, smallGrid] = [32, 10].map((n) => convexGrid(new Random(1), n));
  const [largeMesh, smallMesh] = [22, 7].map((n) => mesh(new Random(1), n));
  const againstGrid = 'conjugate / 1000 × 1000 discrete transform: mesh of 968 pieces';
  return [
    growth('10,000 / 1,000 vertices', 12, manyVertices(10_000), manyVertices(1000)),
    growth('convex grid of 1,024 / 100 pieces', 15, largeGrid, smallGrid),
    growth('mesh of 968 / 98 pieces', 20, largeMesh, smallMesh),
    ratio(againstGrid, 100, exact('conjugate', largeMesh), baseline(largeMesh)),
  ];
}
