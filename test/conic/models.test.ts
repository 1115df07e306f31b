import { describe, expect, test } from 'vitest';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { given } from '../../server/src/convex';
import { Analysis } from '../../server/src/convex/bivariate/analysis';
import { Dual } from '../../server/src/convex/bivariate/conjugate/dual';
import { conicModel } from '../../server/src/convex/conic';
import { hullOf } from '../../server/src/convex/conic/hull';
import { plus, times } from '../../server/src/geometry/point';
import { load } from '../../server/src/language';
import { load as loadFile } from '../../server/src/library';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';
import { functions } from './functions';

const BOX = 'f(x, y) = x*y on box([0, 1], [0, 1])';
const TRIANGLE = 'f(x, y) = x*y on { 0 <= x <= y <= 1 }';

const exported = (text, expression, format, options?) => loadFile(text).evaluate(expression).format(format, options);
const constraintsOf = (code) => [...code.matchAll(/^ {8}(.*),$/gm)].map((match) => match[1]).sort();

function sizeOf(text, expression) {
  const { variables, cones } = conicModel(resultOf(load(text), expression).function);
  return { weights: variables.weight.length, cones: cones.length };
}

/** A block as a piece. Its squares have one divisor. */
function pieceOf({ domain, affine, squares }) {
  const divisor = squares[0]?.divisor ?? Polynomial.ONE;
  const denominator = divisor.degree > 0 ? divisor.primitive() : Polynomial.ONE;
  const terms = squares.map(({ weight, root, divisor }) => root.pow(2).mul(denominator.divide(divisor)).scale(weight));
  return { numerator: terms.reduce((a, b) => a.add(b), affine.mul(denominator)), denominator, domain, origin: 0 };
}

describe('the blocks of a model', () => {
  test.each(functions(1))('have the conjugate of the whole function: %s', (name, text) => {
    const f = { ...resultOf(load(text), 'f').function.piecewise(), dimension: 2 };
    const analysis = new Analysis(f);
    const { anchors, rays, isEmpty } = analysis.slopes;
    if (isEmpty) return expect(() => exported(text, 'envelope(f)', 'cbf')).toThrow(/no conic model/);
    const { blocks } = hullOf(new Dual(analysis));
    expect(blocks.flatMap(({ squares }) => squares).every(({ weight }) => weight.sign() > 0)).toBe(true);
    const [whole, kept] = [f, { dimension: 2, pieces: blocks.map(pieceOf) }].map((each) => given(each).conjugate());
    const random = new Random(name);
    for (let k = 0; k < 12; k++) {
      const step = (point, ray) => plus(point, times(ray, Rational.of(random.integer(0, 6) ** 3, 7)));
      const slope = rays.reduce(step, random.pick(anchors));
      const [expected, found] = [whole, kept].map((each) => each.valueAt(slope));
      expect(expected === found || expected.equals(found), text).toBe(true);
    }
  });

  test.each([
    ['a beaten bowl', 'f(x, y) = piecewise { x*y on box([0, 1], [0, 1]); x^2 + y^2 + 5 on box([0, 1], [0, 1]) }', 0, 0],
    ['a vertex and an edge', TRIANGLE, 2, 1],
    ['one convex quotient', 'f(x, y) = x^2/y on box([-1, 1], [1, 2])', 0, 1],
    ['a quadratic plus a maximum', 'f(x, y) = x^2 + |x| + |y|', 0, 1],
    ['a parabola between two rays', 'f(x) = piecewise { x^2/2 if |x| <= 1; |x| - 1/2 otherwise }', 0, 1],
    ['a parabola that only touches', 'f(x) = min(x^2, 0)', 0, 0],
  ])('are no more than needed: %s', (_, text, weights, cones) => {
    expect(sizeOf(text, 'envelope(f)')).toEqual({ weights, cones });
  });
});

describe('CVXPY', () => {
  const bounds = ['x <= 1', 'x >= 0', 'y <= 1', 'y >= 0'];

  test("McCormick's envelopes are linear inequalities in the user's variables", () => {
    const [below, above] = ['envelope', 'concave_envelope'].map((name) => exported(BOX, `${name}(f)`, 'cvxpy'));
    expect(constraintsOf(below)).toEqual(['bound >= 0', 'bound >= x + y - 1', ...bounds]);
    expect(constraintsOf(above)).toEqual(['bound <= x', 'bound <= y', ...bounds]);
    for (const code of [below, above]) expect(code).toMatch(/\n {4}return bound, constraints$/);
  });

  test('a polyhedral conjugate is a maximum', () => {
    const code = exported('h(x) = max(0, 1 - x)', 'conjugate(h)', 'cvxpy');
    expect(constraintsOf(code)).toEqual(['s <= 0', 's >= -1']);
    expect(code).toMatch(/return s, constraints$/);
  });

  test("keeps the user's decimals and names apart from its own, and is never rounded", () => {
    const code = exported('f(bound, λ) = -bound^2 on box([0.132186, 1], [0, 1])', 'envelope(f)', 'cvxpy', {
      digits: 2,
    });
    expect(code).toContain('def f_envelope(bound_, lambda_):');
    expect(constraintsOf(code)).toContain('bound_ >= 0.132186');
  });

  test('a concave function has a hypograph', () => {
    expect(exported('f(x) = -x^2', 'f', 'cvxpy')).toMatch(/_square_at_most\(.*return -square, constraints/s);
  });
});

describe('CBF', () => {
  test.each([
    [BOX, 'concave_envelope(f)'],
    [TRIANGLE, 'envelope(f)'],
    [TRIANGLE, 'conjugate(f)'],
    ['f(x) = 1e-40 x^2/3 + 1e30 x on [1/7, 1]', 'f'],
    ['f(θ) = 0', 'f'],
  ])('follows the specification: %s, %s', (text, expression) => {
    const file = exported(text, expression, 'cbf');
    expect(file).toMatch(/^(?:[ -~]{0,509}(?:\n|$))*$/);
    const [comment, ...items] = file.split('\n\n').map((item) => item.split('\n'));
    expect(comment.every((line) => line.startsWith('#'))).toBe(true);
    expect(items.map(([key]) => key).join(' ')).toMatch(/^VER OBJSENSE VAR CON OBJACOORD ACOORD( BCOORD)?$/);
    const {
      VAR,
      CON,
      ACOORD,
      BCOORD = [['0']],
    } = Object.fromEntries(items.map(([key, ...lines]) => [key, lines.map((line) => line.split(' '))]));
    for (const [[count, groups], ...cones] of [VAR, CON]) {
      expect([cones.reduce((sum, [, size]) => sum + Number(size), 0), cones.length]).toEqual([+count, +groups]);
      for (const cone of cones) expect(cone.join(' ')).toMatch(/^(?:(?:F|L[+=]) [1-9]\d*|QR 3)$/);
    }
    for (const [[count], ...entries] of [ACOORD, BCOORD]) {
      expect(new Set(entries.map((entry) => `${entry.slice(0, -1)}`)).size).toBe(Number(count));
      for (const entry of entries) {
        expect(entry.at(-1)).toMatch(/^-?\d+(?:\.\d+)?(?:e-?\d+)?$/);
        expect(Number(entry[0])).toBeLessThan(Number(CON[0][0]));
      }
    }
  });

  test('scales a row with thirds to integers, and says when it must round', () => {
    const scaled = exported('f(x) = x/3 + 1/2', 'f', 'cbf');
    expect(scaled).toContain('# All numbers are exact.');
    expect(scaled).toMatch(/ACOORD\n2\n0 1 6\n0 0 -2\n\nBCOORD\n1\n0 -3$/);
    const rounded = exported('f(x) = x/3000001', 'f', 'cbf');
    expect(rounded).toContain('# Numbers rounded to 17 significant digits: 1.');
    expect(rounded).toContain('0 0 -0.00000033333322222225926');
  });
});

test.each([
  [BOX, 'f', /not known to be convex or concave.*may have one: envelope\(f\)/],
  [BOX, 'minimum(f)', /holds a function, and this is a number/],
  [BOX, 'prox(f, 1/2)', /this is a map/],
  ['f(x) = -x^2', 'envelope(f)', /no conic model/],
  ['f(x) = 1/x on [0, 1]', 'concave_envelope(f)', /no conic model/],
  ['f(x) = sqrt(2) x^2', 'f', /rational formulas/],
  ['param a > 0\nf(x) = a x^2', 'conjugate(f)', /--set a=…/],
])('refuses what has no model: %s, %s', (text, expression, message) => {
  for (const format of ['cvxpy', 'cbf']) expect(() => exported(text, expression, format)).toThrow(message);
});
