// Identities that results must keep when they are inputs. Each check draws its own functions.
import assert from 'node:assert/strict';
import { Rational } from '../../server/src/algebra/rational';
import { RationalFunction } from '../../server/src/algebra/rational-function';
import { Real } from '../../server/src/algebra/real';
import { given, pointwise } from '../../server/src/convex';
import {
  abs,
  add,
  FormulaError,
  max,
  min,
  neg,
  NO_LIMITS,
  piecesOfFormula,
  sub,
  substitute,
} from '../../server/src/convex/bivariate/calculus';
import { approximateValue } from '../../server/src/convex/function/approximate';
import { holdsAt } from '../../server/src/geometry/condition';
import { realPoint } from '../../server/src/geometry/point';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import { basicSet, meet } from '../../server/src/geometry/semialgebraic/basic-set';
import { load } from '../../server/src/language';
import { resultOf } from '../language/helpers';
import type { Random } from '../oracle/random';
import * as draw from './chain-sources';

const float = (value) => (value === 'inf' ? Infinity : value === '-inf' ? -Infinity : value.toNumber());
const same = (a, b) => (a instanceof Real && b instanceof Real ? a.equals(b) : a === b);
const text = ({ x, y }) => `${x.key}, ${y.key}`;
const close = (a, b) => a === b || Math.abs(a - b) <= 1e-7 * (1 + Math.abs(Math.min(a, b)));

/** A file that grows as a check defines functions, and points at which to look. */
export class Chain {
  source = '';
  private document = load('');

  constructor(readonly random: Random) {}

  define(...lines: string[]) {
    this.source += `${lines.join('\n')}\n`;
    this.document = load(this.source, { previous: this.document });
  }

  result(expression: string) {
    return resultOf(this.document, expression);
  }

  value(expression: string) {
    return this.result(expression).value;
  }

  /** Whether a function that was defined is +∞ everywhere, which the language calls an error. */
  isEmpty(name: string) {
    return this.document.evaluate(name).problem?.detail.kind === 'empty';
  }

  /** Points that often lie on borders. */
  round(count: number) {
    const half = () => Rational.of(this.random.signed(6), 2);
    return Array.from({ length: count }, () => ({ x: half(), y: half() }));
  }

  /** Points that lie on none. */
  generic(count: number) {
    const near = (prime) => Rational.of(this.random.signed(3 * prime), prime).add(Rational.of(1, 7 * prime));
    return Array.from({ length: count }, () => ({ x: near(1009), y: near(997) }));
  }

  /** The function has these values, and its table has them too, in one row wherever the point is generic. */
  expect(expression: string, truth, count = 6) {
    this.expectOf(this.result(expression).function, expression, truth, count);
  }

  expectOf(f, expression: string, truth, count: number) {
    const table = f.table();
    const generic = this.generic(count);
    for (const point of [...generic, ...this.round(count)]) {
      const [got, want] = [f.valueAt(point), truth(point)];
      const at = `${expression} at (${text(point)})`;
      assert.ok(same(got, want), `${at} is ${float(got)}, not ${float(want)}`);
      const rows = table.regions.filter(({ where }) => holdsAt(where, realPoint(point)));
      if (generic.includes(point) && f.kind !== 'given') assert.ok(rows.length <= 1, `rows overlap for ${at}`);
      const shown = approximateValue(table, point.x.toNumber(), point.y.toNumber());
      assert.ok(Number.isNaN(shown) || close(shown, float(want)), `the table of ${at} is ${shown}, not ${float(want)}`);
    }
  }

  expectEqual(expression: string, other: string) {
    const g = this.result(other).function;
    this.expect(expression, (point) => g.valueAt(point));
  }

  /** The least of a formula in x and y, which is found from the sites of its pieces alone. */
  minimum(formula: string) {
    const name = `least${this.source.length}`;
    this.define(`${name}(x, y) = ${formula}`);
    return this.isEmpty(name) ? 'inf' : this.value(`minimum(${name})`);
  }
}

const plus = (a, b) => (a === 'inf' || b === 'inf' ? 'inf' : a.add(b));
const lesser = (a, b) => (b === 'inf' || (a !== 'inf' && a.compare(b) <= 0) ? a : b);
const strictly = (apply) => (a, b) => (a === 'inf' || b === 'inf' ? 'inf' : apply(a, b));

/** A definition of `name`, and a result that is continuous on its domain and may have no pieces. */
function someResult(chain: Chain, name: string) {
  const { random } = chain;
  const formula = random.pick([draw.quadratic, () => 'x*y', () => 'x^2/(y + 4)', () => 'x/(y + 4)'])(random);
  chain.define(`${name}(x, y) = ${formula} on ${random.pick([draw.triangle, draw.bounded])(random)}`);
  return random.pick([`conjugate(${name})`, `envelope(${name})`, `envelope(${name})`, name]);
}

export const CHAIN_CHECKS: Record<string, (chain: Chain) => void> = {
  'f □ g is the least of f(u) + g(x − u), and its conjugate is f* + g*'(chain) {
    const { random } = chain;
    const kind = random.pick([draw.convex, draw.piecewiseQuadratic, draw.piecewiseQuadratic]);
    chain.define(`f(x, y) = ${kind(random)}`, `g(x, y) = ${kind(random)}`, 'h = infconv(f, g)');
    const [f, g] = ['conjugate(f)', 'conjugate(g)'].map((each) => chain.result(each).function);
    const definition = ({ x, y }) => chain.minimum(`f(x, y) + g(${x.key} - x, ${y.key} - y)`);
    try {
      chain.result('h').function.table();
    } catch (error) {
      if (error.reason?.kind !== 'partly-minus-infinity') throw error;
      return chain.round(20).forEach((slope) => assert.equal(plus(f.valueAt(slope), g.valueAt(slope)), 'inf'));
    }
    chain.expect('h', definition, 4);
    const conjugate = chain.result('conjugate(h)').function;
    for (const slope of [...chain.round(6), ...chain.generic(3)])
      assert.ok(same(conjugate.valueAt(slope), plus(f.valueAt(slope), g.valueAt(slope))), `at (${text(slope)})`);
  },

  'e_μ(e_λ f) = e_(λ+μ) f, and its conjugate is f* + λ|s|²/2'(chain) {
    chain.define(`f(x, y) = ${draw.piecewiseQuadratic(chain.random)}`, 'e = moreau(f, 1/2)');
    chain.define('g(x, y) = conjugate(f)(x, y) + (x^2 + y^2)/4');
    chain.expectEqual('moreau(e, 1)', 'moreau(f, 3/2)');
    chain.expectEqual('conjugate(e)', 'g');
  },

  'an affine change keeps the conjugate, and f*** = f*'(chain) {
    const { random } = chain;
    const result = someResult(chain, 'f');
    const at = draw.changeOfVariables(random);
    chain.define(`r = ${result}`, `g(x, y) = ${random.integer(1, 3)}/2*r(${at}) + ${draw.affine(random)}`);
    const definition = chain.source.split('\n').at(-2).split(' = ')[1];
    const valueOf = ({ x, y }) =>
      chain.value(
        definition
          .replace(/(?<=\d)x/g, '*x')
          .replace(/\bx\b/g, `(${x.key})`)
          .replace(/\by\b/g, `(${y.key})`),
      );
    chain.expect('g', valueOf, 3);
    chain.expectEqual('conjugate(conjugate(conjugate(g)))', 'conjugate(g)');
    if (result !== 'f') chain.expectEqual('conjugate(conjugate(g))', 'g');
    // Fenchel's equality holds exactly for subgradients.
    const [g, conjugate] = ['g', 'conjugate(g)'].map((each) => chain.result(each).function);
    for (const point of chain.round(2)) {
      const { where } = g.subdifferentialAt(point);
      for (const slope of chain.round(8)) {
        const product = Real.of(point.x.mul(slope.x).add(point.y.mul(slope.y)));
        assert.equal(holdsAt(where, realPoint(slope)), same(plus(g.valueAt(point), conjugate.valueAt(slope)), product));
      }
    }
  },

  'a formula in results has the values that their values give'(chain) {
    const { random } = chain;
    const results = ['f', 'g'].map((name) => someResult(chain, name));
    const [first, second] = [0, 1].map(() =>
      random.pick(['x, y', 'x, y', 'x, 0', 'x + y, x + y', draw.changeOfVariables(random)]),
    );
    chain.define(`a = ${results[0]}`, `b = ${results[1]}`, `p(x, y) = a(${first})`, `q(x, y) = b(${second})`);
    if (chain.isEmpty('p') || chain.isEmpty('q')) return;
    const [written, meaning] = random.pick([
      ['A + B', plus],
      ['A - 2*B', strictly((a, b) => a.sub(b).sub(b))],
      ['A*B', strictly((a, b) => a.mul(b))],
      ['min(A, B)', lesser],
      ['max(A, B)', strictly((a, b) => (a.compare(b) > 0 ? a : b))],
      ['abs(A - B)', strictly((a, b) => (a.compare(b) > 0 ? a.sub(b) : b.sub(a)))],
    ]);
    chain.define(`h(x, y) = ${written.replace('A', `a(${first})`).replace('B', `b(${second})`)}`);
    const call = (name, at, { x, y }) =>
      chain.value(
        `${name}(${at
          .replace(/(?<=\d)x/g, '*x')
          .replaceAll('x', `(${x.key})`)
          .replaceAll('y', `(${y.key})`)})`,
      );
    const truth = (point) => meaning(call('a', first, point), call('b', second, point));
    if (chain.isEmpty('h')) return chain.round(30).forEach((point) => assert.equal(truth(point), 'inf'));
    chain.expect('h', truth, 10);
  },

  'the overlay of regions agrees with the arithmetic of pieces, jumps and thin parts included'(chain) {
    const { random } = chain;
    const piece = () =>
      `${random.pick([draw.affine, draw.quadratic])(random)} on ${random.pick([draw.bounded, draw.triangle, draw.unbounded])(random)}`;
    chain.define(...['f', 'g'].map((name) => `${name}(x, y) = piecewise { ${random.list(1, 3, piece).join('; ')} }`));
    const { X, Y, ZERO } = RationalFunction;
    const [a, b] = ['f', 'g'].map((name) =>
      substitute(
        chain.result(name).function,
        ...random.pick([
          [X, Y],
          [X, Y],
          [Y, X],
          [X, ZERO],
          [abs(X), Y],
        ]),
      ),
    );
    const formula = random.pick([add(a, b), sub(a, b), min([a, b]), max([a, b]), neg(min([a, b])), abs(a)]);
    const built = piecesOfFormula(formula, [Polyhedron.PLANE], { origin: 0, limits: NO_LIMITS });
    if (built instanceof FormulaError) return;
    const truth = given({ dimension: 2, pieces: built.pieces });
    const entry = { formula, domain: [Polyhedron.PLANE] };
    const f = pointwise({ dimension: 2, entries: [entry], limits: NO_LIMITS });
    chain.expectOf(f, 'the overlay', truth.valueAt, 30);
    const isFilled = ({ where }) => meet(basicSet(Polyhedron.PLANE), where, 0).length > 0;
    assert.ok(f.table().regions.every(isFilled));
  },

  'the Lasry–Lions envelope and the proximal average have the Moreau envelopes that they should'(chain) {
    const { random } = chain;
    chain.define(`f(x, y) = ${draw.convex(random)}`, `g(x, y) = ${draw.convex(random)}`);
    chain.expectEqual('lasry_lions(f, 1, 1/3)', 'moreau(f, 2/3)');
    chain.define('mean(x, y) = 2/3*moreau(f, 2)(x, y) + 1/3*moreau(g, 2)(x, y)');
    chain.expectEqual('moreau(proximal_average(f, g, 1/3, 2), 2)', 'mean');
  },

  'the Lasry–Lions envelope of any function lies between two Moreau envelopes, and is −e_μ(−e_λ f)'(chain) {
    chain.define(`f(x, y) = ${draw.piecewiseQuadratic(chain.random)}`, 'h = lasry_lions(f, 1, 1/2)');
    const [h, low, high] = ['h', 'moreau(f, 1)', 'moreau(f, 1/2)'].map((each) => chain.result(each).function);
    for (const point of chain.round(3)) {
      const [below, value, above] = [low, h, high].map((each) => float(each.valueAt(point)));
      assert.ok(below <= value + 1e-9 && value <= above + 1e-9);
      // u ↦ e_λ f(u) − |x − u|² is concave, so a search finds its greatest value.
      const [x, y] = [point.x.toNumber(), point.y.toNumber()];
      const gain = (u, v) => approximateValue(low.table(), u, v) - (x - u) ** 2 - (y - v) ** 2;
      const best = greatest((u) => greatest((v) => gain(u, v)));
      assert.ok(Math.abs(best - value) < 1e-3, `at (${text(point)}) it is ${value}, not ${best}`);
    }
  },

  'the maximum is the least number above the function, and is taken on the argmax'(chain) {
    const { random } = chain;
    chain.define(`f(x, y) = ${draw.quadratic(random)} - abs(${draw.affine(random)}) on ${draw.bounded(random)}`);
    const [f, top, { where }] = [chain.result('f').function, chain.value('maximum(f)'), chain.result('argmax(f)').set];
    assert.ok(same(top.neg(), chain.minimum('-f(x, y)')));
    for (const point of chain.round(60)) {
      const value = f.valueAt(point);
      assert.ok(value === 'inf' || value.compare(top) <= 0);
      assert.equal(holdsAt(where, realPoint(point)), same(value, top));
    }
  },

  'the conjugate of an unbounded quotient is the limit of those on large boxes'(chain) {
    const { random } = chain;
    const { formula, inequalities } = draw.quotient(random);
    const extra = random.pick(['', '', ' + abs(x - y)']);
    const other = random.pick(['', '', `; ${draw.quadratic(random)} on ${draw.triangle(random)}`]);
    const within = (size) => `, ${-size} <= x <= ${size}, ${-size} <= y <= ${size}`;
    const [f, near, far] = ['', within(1e6), within(1e12)].map((box, k) => {
      chain.define(`f${k}(x, y) = piecewise { ${formula}${extra} on { ${inequalities}${box} }${other} }`);
      return chain.result(`f${k}`).function;
    });
    const conjugate = f.conjugate();
    for (const slope of [...chain.generic(8), ...chain.round(25)]) {
      const [value, a, b] = [conjugate, near.conjugate(), far.conjugate()].map((each) => float(each.valueAt(slope)));
      assert.ok(
        b - a > 1 ? value === Infinity : Math.abs(value - b) < 1e-5,
        `at (${text(slope)}) ${value} is not ${b}`,
      );
      if (value === Infinity) continue;
      const { where } = f.maximisers(slope);
      for (const point of chain.round(12)) {
        const product = Real.of(point.x.mul(slope.x).add(point.y.mul(slope.y)));
        const touches = same(plus(f.valueAt(point), conjugate.valueAt(slope)), product);
        assert.equal(holdsAt(where, realPoint(point)), touches, `(${text(point)}) for the slope (${text(slope)})`);
        if (touches || !random.integer(0, 20))
          assert.equal(
            holdsAt(f.subdifferentialAt(point).where, realPoint(slope)),
            touches,
            `(${text(slope)}) at (${text(point)})`,
          );
      }
    }
    if (f.isConvex() || f.analysis.slopes.dimension === 2) chain.expect('conjugate(f0)', conjugate.valueAt, 15);
    if (f.isConvex()) chain.expectEqual('envelope(f0)', 'f0');
  },
};

/** Of a concave function on [−30, 30], by golden sections. */
function greatest(f: (t: number) => number) {
  const share = (Math.sqrt(5) - 1) / 2;
  let [low, high] = [-30, 30];
  let [left, right] = [high - share * 60, low + share * 60].map((t) => ({ t, value: f(t) }));
  for (let step = 0; step < 30; step++) {
    if (left.value > right.value) [high, right, left] = [right.t, left, undefined];
    else [low, left, right] = [left.t, right, undefined];
    const t = left ? low + share * (high - low) : high - share * (high - low);
    [left, right] = [left, right].map((known) => known ?? { t, value: f(t) });
  }
  return Math.max(left.value, right.value);
}
