// Predicates compiled to the curves of a plane, and the ways of evaluating them.
import type { FloatBox } from '../../algebra/float-form';
import type { Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { Polyhedron } from '../polyhedron';
import type { Predicate } from '../predicate';
import { flip, type Curve } from './curve';
import type { Factored, Plane } from './plane';
import type { Sample } from './sample';

/** A predicate on the signs of curves, with its negations moved into the products. */
export type SignTest =
  | boolean
  | (Factored & { readonly kind: 'product'; readonly isStrict: boolean; readonly auxiliary: boolean })
  | { readonly kind: 'all' | 'any'; readonly operands: readonly SignTest[] };

/** Whether a test must be right at every point, or only off its curves, which allows simpler tests. */
export type Precision = 'points' | 'areas';

export function compile(plane: Plane, predicate: Predicate, precision: Precision, negated = false): SignTest {
  if (predicate.kind === 'not') return compile(plane, predicate.operand, precision, !negated);
  if (predicate.kind !== 'sign') {
    const operands = predicate.operands.map((operand) => compile(plane, operand, precision, negated));
    return joined((predicate.kind === 'all') !== negated ? 'all' : 'any', operands);
  }
  const { sign, factors } = plane.factorise(predicate.polynomial);
  const isOdd = ({ multiplicity }: Factored['factors'][number]): boolean => multiplicity % 2 === 1;
  const kept = precision === 'points' || factors.every(isOdd) ? factors : factors.filter(isOdd);
  return product({ sign: negated ? flip(sign) : sign, factors: kept }, negated, predicate.auxiliary);
}

export function passes(test: SignTest, signOf: (curve: Curve) => Sign): boolean {
  if (typeof test === 'boolean') return test;
  if (test.kind !== 'product') {
    const decisive = test.kind === 'any';
    for (const operand of test.operands) if (passes(operand, signOf) === decisive) return decisive;
    return !decisive;
  }
  let sign: number = test.sign;
  for (const { curve, multiplicity } of test.factors)
    sign *= multiplicity % 2 ? signOf(curve) : Math.abs(signOf(curve));
  return test.isStrict ? sign > 0 : sign >= 0;
}

/** The bits of `sidesPassed`. */
export const ABOVE = 1;
export const BELOW = 2;
const ON = 4;
export const ON_AND_BESIDE = ABOVE | BELOW | ON;

/** Where a test for areas passes: just above a sample, just below it, and on it if its signs are taken as closed. */
export function sidesPassed(test: SignTest, sample: Sample): number {
  if (typeof test === 'boolean') return test ? ON_AND_BESIDE : 0;
  if (test.kind === 'product') {
    let sign: number = test.sign;
    let isOwn = false;
    for (const { curve } of test.factors) {
      sign *= sample.signOf(curve, 1);
      isOwn ||= curve === sample.branch.curve;
    }
    return isOwn ? sidesOfOwn(sign) : sign > 0 ? ON_AND_BESIDE : 0;
  }
  const decisive = test.kind === 'any' ? ON_AND_BESIDE : 0;
  let sides = ON_AND_BESIDE - decisive;
  for (let k = 0; k < test.operands.length && sides !== decisive; k++) {
    const passed = sidesPassed(test.operands[k], sample);
    sides = decisive ? sides | passed : sides & passed;
  }
  return sides;
}

/** For a product that vanishes on the sample's own curve, and has this sign just above it. */
export function sidesOfOwn(signAbove: number): number {
  return ON | (signAbove > 0 ? ABOVE : BELOW);
}

/** Whether a test passes all over a box or fails all over it. Undefined where floats prove neither. */
export function verdictOver(test: SignTest, box: FloatBox): boolean | undefined {
  if (typeof test === 'boolean') return test;
  if (test.kind === 'product') {
    let sign: number = test.sign;
    for (const { curve, multiplicity } of test.factors) {
      const own = curve.floatForm.signOver(box);
      if (!own) return undefined;
      if (multiplicity % 2) sign *= own;
    }
    return sign > 0;
  }
  const decisive = test.kind === 'any';
  let verdict: boolean | undefined = !decisive;
  for (const operand of test.operands) {
    const own = verdictOver(operand, box);
    if (own === decisive) return decisive;
    if (own === undefined) verdict = undefined;
  }
  return verdict;
}

export function conjunctsOf(test: SignTest): readonly SignTest[] {
  return typeof test !== 'boolean' && test.kind === 'all' ? test.operands : [test];
}

export function curvesOf(test: SignTest, withAuxiliary: boolean, found = new Set<Curve>()): Set<Curve> {
  if (typeof test === 'boolean') return found;
  if (test.kind !== 'product') for (const operand of test.operands) curvesOf(operand, withAuxiliary, found);
  else if (withAuxiliary || !test.auxiliary) for (const { curve } of test.factors) found.add(curve);
  return found;
}

/** Splits a test into a convex window that holds all it passes, and a simpler test that is right inside. */
export function narrow(
  test: SignTest,
  precision: Precision,
  start = Polyhedron.PLANE,
): { window: Polyhedron; inside: SignTest } {
  let window = start;
  let inside = start.sides.length ? restrict(test, signAcross(start, precision)) : test;
  for (;;) {
    const before = window;
    const forms = conjunctsOf(inside).flatMap((conjunct) => halfPlaneOf(conjunct) ?? []);
    window = window.clipAll(forms);
    if (window.dimension < (precision === 'areas' ? 2 : 0)) return { window, inside: false };
    if (window === before) return { window, inside };
    inside = restrict(inside, signAcross(window, precision));
  }
}

function halfPlaneOf(test: SignTest): Polynomial | undefined {
  if (typeof test === 'boolean' || test.kind !== 'product' || test.factors.length !== 1) return undefined;
  const [{ curve, multiplicity }] = test.factors;
  if (curve.degree !== 1 || multiplicity % 2 === 0) return undefined;
  return test.sign > 0 ? curve.polynomial : curve.polynomial.neg();
}

/** The sign that a line has all over the window, or 0 if it has none. */
function signAcross(window: Polyhedron, precision: Precision): (curve: Curve) => Sign {
  const known = new Map<Curve, Sign>();
  const find = ({ polynomial }: Curve): Sign => {
    if (precision === 'points' && window.anchors.some(({ x, y }) => !polynomial.signAt(x, y))) return 0;
    return window.sideOf(polynomial);
  };
  return (curve) => {
    if (curve.degree > 1) return 0;
    let sign = known.get(curve);
    if (sign === undefined) known.set(curve, (sign = find(curve)));
    return sign;
  };
}

function restrict(test: SignTest, fixedSign: (curve: Curve) => Sign): SignTest {
  if (typeof test === 'boolean') return test;
  if (test.kind !== 'product')
    return joined(
      test.kind,
      test.operands.map((operand) => restrict(operand, fixedSign)),
    );
  if (!test.factors.some(({ curve }) => fixedSign(curve))) return test;
  let { sign } = test;
  for (const { curve, multiplicity } of test.factors) if (fixedSign(curve) < 0 && multiplicity % 2) sign = flip(sign);
  return product(
    { sign, factors: test.factors.filter(({ curve }) => !fixedSign(curve)) },
    test.isStrict,
    test.auxiliary,
  );
}

function product({ sign, factors }: Factored, isStrict: boolean, auxiliary: boolean): SignTest {
  if (!factors.length) return isStrict ? sign > 0 : sign >= 0;
  return { kind: 'product', sign, factors, isStrict, auxiliary };
}

export function joined(kind: 'all' | 'any', operands: readonly SignTest[]): SignTest {
  const decisive = kind === 'any';
  const kept: SignTest[] = [];
  for (const operand of operands) {
    if (typeof operand === 'boolean') {
      if (operand === decisive) return decisive;
    } else if (operand.kind === kind) for (const inner of operand.operands) kept.push(inner);
    else kept.push(operand);
  }
  // A copy has no room to spare, and a large diagram keeps very many of these lists.
  return kept.length > 1 ? { kind, operands: kept.slice() } : (kept.at(0) ?? !decisive);
}
