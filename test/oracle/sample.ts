// Test functions as lists of integers, which the oracle reads directly and the engine reads as .plq text.

/** The coefficients of 1, x, y, x², xy, y². Missing ones are zero. */
export type Form = readonly bigint[];
export type Corner = readonly [number, number];

export interface SamplePiece {
  readonly numerator: Form;
  /** Affine, and positive inside the domain. */
  readonly denominator: Form;
  /** Affine forms that are at least 0 on the domain. */
  readonly constraints: readonly Form[];
  /** Where present, the same domain as a polygon. */
  readonly ring?: readonly Corner[];
}

export interface Sample {
  readonly dimension: 1 | 2;
  readonly pieces: readonly SamplePiece[];
}

export const form = (...coefficients: (number | bigint)[]): Form => coefficients.map(BigInt);
export const scaled = (a: Form, factor: number | bigint): Form => a.map((c) => c * BigInt(factor));

export function added(...forms: Form[]): Form {
  const length = Math.max(...forms.map((each) => each.length));
  return Array.from({ length }, (_, k) => forms.reduce((sum, each) => sum + (each[k] ?? 0n), 0n));
}

/** Of two affine forms. */
export function product([a = 0n, b = 0n, c = 0n]: Form, [d = 0n, e = 0n, f = 0n]: Form): Form {
  return [a * d, a * e + b * d, a * f + c * d, b * e, b * f + c * e, c * f];
}

/** Positive to the left of the way from a to b. */
export function leftOf([ax, ay]: Corner, [bx, by]: Corner): Form {
  return form(ax * by - ay * bx, ay - by, bx - ax);
}

/** The ring is convex and anticlockwise. */
export function onPolygon(ring: readonly Corner[], numerator: Form, denominator = form(1)): SamplePiece {
  return { numerator, denominator, ring, constraints: ring.map((a, k) => leftOf(a, ring[(k + 1) % ring.length])) };
}

export function onPolyhedron(constraints: readonly Form[], numerator: Form): SamplePiece {
  return { numerator, denominator: form(1), constraints };
}

export function rectangle(x: number, y: number, width = 1, height = 1): Corner[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export const planar = (...pieces: SamplePiece[]): Sample => ({ dimension: 2, pieces });

export function restricted({ numerator, denominator, constraints }: SamplePiece, ...more: Form[]): SamplePiece {
  return { numerator, denominator, constraints: [...constraints, ...more] };
}

/** The function (u, v) ↦ f(x/weight, y/weight), where x and y are affine in u and v, and weight > 0. */
export function substituted({ dimension, pieces }: Sample, x: Form, y: Form, weight = 1n): Sample {
  const w = [weight];
  const combine = (a: Form, basis: Form[]) => added(...a.map((c, k) => scaled(basis[k], c)));
  const quadratics = [product(w, w), product(w, x), product(w, y), product(x, x), product(x, y), product(y, y)];
  const map = ({ numerator, denominator, constraints }: SamplePiece) => ({
    numerator: combine(numerator, quadratics),
    denominator: scaled(combine(denominator, [w, x, y]), weight),
    constraints: constraints.map((constraint) => combine(constraint, [w, x, y])),
  });
  return { dimension, pieces: pieces.map(map) };
}

/** The function times top/bottom, with bottom > 0. */
export function multiplied({ dimension, pieces }: Sample, top: bigint, bottom = 1n): Sample {
  const map = (piece: SamplePiece) => ({
    ...piece,
    numerator: scaled(piece.numerator, top),
    denominator: scaled(piece.denominator, bottom),
  });
  return { dimension, pieces: pieces.map(map) };
}

export const isQuadratic = ({ pieces }: Sample) => pieces.every(({ denominator: [, a, b] }) => !a && !b);

const MONOMIALS = ['', 'x', 'y', 'x^2', 'x*y', 'y^2'];

function formText(a: Form) {
  const terms = a.flatMap((c, k) => (c ? [k ? `${c}*${MONOMIALS[k]}`.replace(/^(-?)1\*/, '$1') : `${c}`] : []));
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

function pieceText({ numerator, denominator, constraints, ring }: SamplePiece) {
  const [top, bottom] = [formText(numerator), formText(denominator)];
  const formula = bottom === '1' ? top : `(${top}) / (${bottom})`;
  if (ring) return `${formula} on polygon(${ring.map(([x, y]) => `(${x}, ${y})`).join(', ')})`;
  const inequalities = constraints.map((constraint) => `${formText(constraint)} >= 0`);
  return constraints.length ? `${formula} on { ${inequalities.join(', ')} }` : formula;
}

/** A definition of f. */
export function sourceText({ dimension, pieces }: Sample) {
  const lines = pieces.map(pieceText);
  const body = lines.length === 1 ? lines[0] : `piecewise {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
  return `f(${dimension === 1 ? 'x' : 'x, y'}) = ${body}\n`;
}
