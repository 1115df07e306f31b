import type { Approximation } from './bracket';
import { binomial } from './integer';
import type { IsolatedRoot } from './isolated-root';
import { isolateRoots, locateRoot } from './isolation';
import { Memo } from './memo';
import { ofPowerSums, ofTraces } from './newton-sums';
import { NumberField, type FieldElement } from './number-field';
import { splitSquare } from './primes';
import { derivative, scale, squareFreePart, type Univariate } from './univariate';
import { reductions } from './zassenhaus';

/** An algebraic integer β that is to be added to a field Q(α). */
interface Newcomer {
  /** The degree of a monic square-free polynomial over Q(α) that it satisfies. */
  readonly degree: number;
  readonly isIrreducible: boolean;
  /** The sum of α^i·β^j over all the conjugates of α and all the roots of that polynomial. */
  trace(i: number, j: number): bigint;
  readonly approximate: Approximation;
}

/** How a field came about: its generator is √radicand + multiple·(the generator of the base). */
interface Tower {
  readonly base: NumberField;
  readonly radicand: FieldElement;
  readonly multiple: bigint;
}

const RESIDUE_TESTS = 12;
const quadraticFields = new Memo<bigint, NumberField>(4096);
const rootFields = new Memo<string, NumberField[]>(4096);
const towers = new WeakMap<NumberField, Tower>();
const squareRoots = new WeakMap<NumberField, Memo<string, FieldElement>>();
const composita = new WeakMap<NumberField, WeakMap<NumberField, NumberField>>();

/** A root as an element of the field that it generates. Equal roots share their field. */
export function elementOfRoot(root: IsolatedRoot): FieldElement {
  const minimal = root.minimise();
  if (minimal.length === 2) return NumberField.RATIONALS.element([-minimal[0]], minimal[1]);
  if (minimal.length === 3) {
    const [c, b, a] = minimal;
    const { field, numerator } = integerSquareRoot(b * b - 4n * a * c);
    return field.element([-b, root.isRising ? numerator[1] : -numerator[1]], 2n * a);
  }
  const fields = rootFields.get(minimal.join(), () => []);
  let field = fields.find((known) => known.root.equals(root));
  if (!field) fields.push((field = new NumberField(root)));
  return field.element([0n, 1n], field.lead);
}

/** The square root of a ≥ 0, in a field that contains `field`, which is the field of a or a larger one. */
export function squareRoot(a: FieldElement, field = a.field): FieldElement {
  if (!a.numerator.length) return a;
  const radicand = scale(a.numerator, a.denominator);
  const whole = field.degree === 1 ? integerSquareRoot(radicand[0]) : adjoinSquareRoot(field, radicand);
  return whole.field.element(whole.numerator, whole.denominator * a.denominator);
}

/** One of the two fields, where it is known to contain the other. */
export function largerField(a: NumberField, b: NumberField): NumberField | undefined {
  return a.contains(b) ? a : b.contains(a) ? b : undefined;
}

/** The field that two fields generate. */
export function compositum(a: NumberField, b: NumberField): NumberField {
  const known = largerField(a, b) ?? composita.get(a)?.get(b) ?? composita.get(b)?.get(a);
  if (known) return known;
  // Of two forms of one field, the simpler is kept.
  const keepsFirst = a.degree === b.degree ? a.modulus[0] ** 2n <= b.modulus[0] ** 2n : a.degree > b.degree;
  const [large, small] = keepsFirst ? [a, b] : [b, a];
  const field = joinTower(large, small) ?? joinTower(small, large) ?? joinByGenerator(large, small);
  composita.set(a, (composita.get(a) ?? new WeakMap<NumberField, NumberField>()).set(b, field));
  return field;
}

function integerSquareRoot(n: bigint): FieldElement {
  const { factor, radicand } = splitSquare(n);
  if (radicand === 1n) return NumberField.RATIONALS.element([factor]);
  const field = quadraticFields.get(radicand, () => {
    const made = new NumberField(isolateRoots([-radicand, 0n, 1n])[1]);
    const base = NumberField.RATIONALS;
    towers.set(made, { base, radicand: base.element([radicand]), multiple: 0n });
    return made;
  });
  return field.element([0n, factor]);
}

function adjoinSquareRoot(base: NumberField, square: Univariate): FieldElement {
  const memo = squareRoots.get(base) ?? new Memo<string, FieldElement>(64);
  squareRoots.set(base, memo);
  return memo.get(square.join(), () => {
    const radicand = base.element(square);
    const powers = base.powers(square, base.degree);
    const { element, multiple } = adjoin(base, {
      degree: 2,
      isIrreducible: failsResidueTest(base, square),
      trace: (i, j) => (j % 2 ? 0n : 2n * base.trace(powers[j / 2], i)),
      approximate: (bits) => radicand.approximate(bits).sqrt(),
    });
    if (element.field.degree > base.degree) towers.set(element.field, { base, radicand, multiple });
    return element;
  });
}

/** True proves that a(θ) is not a square: a square stays one modulo every prime that keeps the modulus square-free. */
function failsResidueTest(field: NumberField, a: Univariate): boolean {
  for (const { ring, classes } of reductions(field.modulus, RESIDUE_TESTS)) {
    const image = ring.of(a);
    for (const { product, degree } of classes) {
      const units = ring.divide(product, ring.gcd(product, image)).quotient;
      if (units.length > 1 && ring.squarePart(image, { product: units, degree }).length < units.length) return true;
    }
  }
  return false;
}

/** Adds one square root at a time, which keeps the polynomials to factor small. Undefined if `other` is no tower. */
function joinTower(field: NumberField, other: NumberField): NumberField | undefined {
  const tower = towers.get(other);
  if (!tower) return undefined;
  const middle = compositum(field, tower.base);
  if (other.contains(middle)) return other;
  // The root of a rational goes by way of its own field, which the middle one may be known to contain.
  const isDetour = tower.radicand.field.degree === 1 && other.degree > 2;
  const root = isDetour ? squareRoot(tower.radicand) : squareRoot(middle.embed(tower.radicand), middle);
  const joined = compositum(middle, root.field);
  if (other.contains(joined)) return other;
  joined.subfields.set(other, joined.embed(root).add(joined.embed(tower.base.generator).times(tower.multiple)));
  return joined;
}

function joinByGenerator(field: NumberField, other: NumberField): NumberField {
  const { element } = adjoin(field, {
    degree: other.degree,
    isIrreducible: false,
    trace: (i, j) => field.trace([1n], i) * other.trace([1n], j),
    approximate: (bits) => other.generator.approximate(bits),
  });
  element.field.subfields.set(other, element);
  return element.field;
}

/** β in Q(α) itself or else in the new field Q(γ), where γ = β + multiple·α has distinct conjugates. */
function adjoin(base: NumberField, newcomer: Newcomer): { element: FieldElement; multiple: bigint } {
  const degree = base.degree * newcomer.degree;
  for (let multiple = 0n; ; multiple++) {
    /** Of α^shift·γ^k for each k below the count. */
    const traces = (shift: number, count: number): bigint[] =>
      Array.from({ length: count }, (_, k) => {
        let sum = 0n;
        for (let i = 0; i <= (multiple ? k : 0); i++) {
          sum += binomial(k, i) * multiple ** BigInt(i) * newcomer.trace(i + shift, k - i);
        }
        return sum;
      });
    const characteristic = ofPowerSums(traces(0, degree + 1));
    if (squareFreePart(characteristic).length <= degree) continue;
    const { root } = locateRoot(characteristic, (bits) =>
      newcomer.approximate(bits).add(base.generator.approximate(bits).times(multiple)),
    );
    if (!newcomer.isIrreducible) root.minimise();
    const field = new NumberField(root);
    const slope = field.element(derivative(characteristic));
    const alpha = field.element(ofTraces(characteristic, traces(1, degree))).div(slope);
    const beta = field.generator.sub(alpha.times(multiple));
    if (field.degree === base.degree) return { element: inTermsOf(base, alpha, beta), multiple };
    field.subfields.set(base, alpha);
    return { element: beta, multiple };
  }
}

/** Takes the algebraic integer β back to `base`, from another form of that field in which its generator is α. */
function inTermsOf(base: NumberField, alpha: FieldElement, beta: FieldElement): FieldElement {
  const traces: bigint[] = [];
  for (let term = beta; traces.length < base.degree; term = term.mul(alpha)) {
    traces.push(alpha.field.trace(term.numerator) / term.denominator);
  }
  return base.element(ofTraces(base.modulus, traces)).div(base.element(derivative(base.modulus)));
}
