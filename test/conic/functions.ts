// The functions whose conic models are checked: every random family, and the cases that those do not draw.
import { convexGrid, manyVertices, roughBowl, saddlePolygon } from '../oracle/constructions';
import { FAMILIES } from '../oracle/families';
import { Random } from '../oracle/random';
import { form, onPolygon, planar, sourceText } from '../oracle/sample';

/** Pieces whose numbers came out of a solver, with 15 digits each. */
function measured(random: Random) {
  const number = (shift = 0) => (shift + random.signed(2e7) / 1e7 + random.integer(1, 1e7) / 1e14).toFixed(14);
  const piece = (k: number) => {
    const formula = ['x^2', 'x*y', 'y^2', 'x', 'y', '1'].map((term) => `(${number()})*${term}`).join(' + ');
    return `${formula} on hull(${random.list(7, 7, () => `(${number(3 * k)}, ${number()})`)})`;
  };
  return `f(x, y) = piecewise { ${random.list(1, 3, piece).join('; ')} }`;
}

/** Tiny integers on the triangles of a small grid, so that sites tie and borders touch. */
function ties(random: Random) {
  const cells = [-1, 0].flatMap((i) =>
    [-1, 0].flatMap((j) =>
      [0, 1].map((e) => [
        [i + e, j + e],
        [i + 1 - e, j + e],
        [i + e, j + 1 - e],
      ]),
    ),
  );
  const kept = random.shuffled(cells).slice(random.integer(0, 6));
  return planar(...kept.map((ring) => onPolygon(ring, form(...random.list(6, 6, () => random.signed(1))))));
}

const DRAWN = {
  ...FAMILIES,
  ties,
  roughBowl: (random) => roughBowl(random, 3),
  largeConvexGrid: (random) => convexGrid(random, 4),
  saddlePolygon: (random) => saddlePolygon(random.integer(5, 12)),
  manyVertices: (random) => manyVertices(random.integer(5, 12)),
};

const WRITTEN = {
  parabolicSide: 'f(x, y) = x^2/y on { y >= 0 }',
  quotientOnCone: 'f(x, y) = piecewise { x^2/y + x on { y >= 1, y >= x }; -1 on hull((3, 0)) }',
  convexOnCone: 'f(x, y) = (x + 1)^2/y + x on { y >= 1, y >= x }',
  reciprocalOnStrip: 'f(x, y) = 1/(x + y) on { x >= 1, 0 <= y <= 2 }',
  reciprocal: 'f(x) = 1/x on [0, inf)',
  irrationalTangent: 'f(x) = min(x^2, 2(x - 3)^2 + 1)',
  huber: 'f(x) = piecewise { x^2/2 if |x| <= 1; |x| - 1/2 otherwise }',
  elasticNet: 'f(x, y) = x^2 + y^2 + |x| + |y|',
  curvedBorder: 'f(x, y) = min(x^2 + y^2, 2(x - 2)^2 + y^2 + 1)',
  farAway: 'f(x, y) = x*y on polygon((1000, 1000), (1002, 1000), (1002, 1003))',
};

/** Names, each with the text of a file that defines f. */
export function functions(rounds: number): [string, string][] {
  const drawn = Array.from({ length: rounds }, (_, round) => [
    ...Object.entries(DRAWN).map(([name, draw]) => [`${name} ${round}`, sourceText(draw(new Random(name + round)))]),
    [`measured ${round}`, measured(new Random(round))],
  ]);
  return [...drawn.flat(), ...Object.entries(WRITTEN)];
}
