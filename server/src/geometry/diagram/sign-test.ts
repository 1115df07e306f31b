import type { Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { dot, normalOf } from '../point';
import { Polyhedron } from '../polyhedron';
import type { Predicate } from '../predicate';
import { flip, type Curve } from './curve';
import type { Factored, Plane } from './plane';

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
  const kept = precision === 'points' ? factors : factors.filter(({ multiplicity }) => multiplicity % 2);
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
    const conjuncts = typeof inside !== 'boolean' && inside.kind === 'all' ? inside.operands : [inside];
    const before = window;
    for (const conjunct of conjuncts) {
      const form = halfPlaneOf(conjunct);
      if (form) window = window.clip(form);
    }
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
function signAcross({ anchors, rays }: Polyhedron, precision: Precision): (curve: Curve) => Sign {
  const known = new Map<Curve, Sign>();
  const find = ({ polynomial }: Curve): Sign => {
    const signs = anchors.map(({ x, y }) => polynomial.signAt(x, y));
    if (precision === 'points' && signs.includes(0)) return 0;
    if (rays.length) signs.push(...rays.map((ray) => dot(normalOf(polynomial), ray).sign()));
    return signs.includes(1) === signs.includes(-1) ? 0 : signs.includes(1) ? 1 : -1;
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

function joined(kind: 'all' | 'any', operands: readonly SignTest[]): SignTest {
  const decisive = kind === 'any';
  const kept: SignTest[] = [];
  for (const operand of operands) {
    if (typeof operand === 'boolean') {
      if (operand === decisive) return decisive;
    } else if (operand.kind === kind) for (const inner of operand.operands) kept.push(inner);
    else kept.push(operand);
  }
  return kept.length > 1 ? { kind, operands: kept } : (kept.at(0) ?? !decisive);
}
