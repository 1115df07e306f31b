import { convexGrid, mesh, PAPER, PUBLISHED, TWO_BOWLS } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { exact, ratio } from './engine-timing';

export default async function () {
  const samples = {
    ...PAPER,
    ...PUBLISHED,
    'two bowls': TWO_BOWLS,
    'convex grid of 1,024 pieces': convexGrid(new Random(1), 32),
    'mesh of 98 pieces': mesh(new Random(1), 7),
    'mesh of 968 pieces': mesh(new Random(1), 22),
  };
  // Each envelope starts from the pieces, so its time includes the conjugate's diagram.
  return Object.entries(samples).map(([name, sample]) =>
    ratio(`envelope / conjugate: ${name}`, 3, exact('envelope', sample), exact('conjugate', sample)),
  );
}
