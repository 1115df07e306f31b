// CVXPY with Clarabel solves the exported conic models at fixed points, and MOSEK's reader loads the CBF files.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Analysis } from '../../server/src/convex/bivariate/analysis';
import { plus, times } from '../../server/src/geometry/point';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import { polyhedronOfHull } from '../../server/src/geometry/union';
import { load } from '../../server/src/language';
import { codeName, formatRefusal, render } from '../../server/src/render';
import { functions } from '../conic/functions';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';
import { scratchFolder } from '../render/programs';
import { runPython } from './python';

const ROUNDS = Number(process.env.PLQ_ROUNDS ?? 3);
/** Relative to the value, or to 1. Clarabel aims at 10⁻⁸ in the constraints. */
const ACCURACY = 1e-5;

/** The engine gives no values for the hull of an unbounded quotient that is not convex, so there is nothing to compare. */
const WITHOUT_VALUES = [
  'envelope of quotientOnCone',
  ...['quotientOnCone', 'convexOnCone', 'reciprocalOnStrip'].map((name) => `concave_envelope of ${name}`),
];

/** Points inside a polyhedron, and one anywhere. */
function pointsOf(set, random: Random) {
  const inside = () => {
    const { anchors, rays } = set;
    const weights = anchors.map(() => random.integer(1, 4) ** 3);
    const total = weights.reduce((a, b) => a + b);
    const mixture = anchors.map((anchor, k) => times(anchor, Rational.of(weights[k], total))).reduce(plus);
    const moved = (point, ray) => plus(point, times(ray, Rational.of(random.integer(1, 40), 13).div(sizeOf(ray))));
    return rays.reduce(moved, mixture);
  };
  const anywhere = () => Rational.of(7 * random.signed(9) + random.integer(1, 6), 7).add(Rational.of(1, 101));
  return [...random.list(5, 5, inside), { x: anywhere(), y: anywhere() }];
}

const sizeOf = ({ x, y }) => x.abs().add(y.abs());

function modelsOf([name, text]: [string, string]) {
  const document = load(text);
  const f = resultOf(document, 'f').function;
  const { pieces } = f.piecewise();
  const { slopes } = new Analysis({ dimension: 2, pieces });
  const domain = polyhedronOfHull(pieces.map((piece) => piece.domain));
  return ['envelope', 'conjugate', 'concave_envelope'].flatMap((operation) => {
    const { result } = document.evaluate(`${operation}(f)`);
    const refusal = result && formatRefusal(result, 'cvxpy');
    if (operation !== 'concave_envelope') expect(!refusal, `${name}: ${refusal}`).toBe(!slopes.isEmpty);
    if (!result || refusal || WITHOUT_VALUES.includes(`${operation} of ${name}`)) return [];
    const points = pointsOf(operation === 'conjugate' ? slopes : domain, new Random(name));
    return modelOf(`${operation} of ${name}: ${text}`, result, points, operation === 'concave_envelope');
  });
}

/** Other results than hulls and conjugates, on the whole plane or line. */
function otherModels() {
  const document = load(`l1(x, y) = |x| + |y|
    cap(x, y) = -x^2 - |x - y|
    bowl(x, y) = x^2 + x*y + y^2
    hinge(x) = max(0, 1 - x)
    ratio(x) = 1/x on [0, inf)
    root(x) = 2 conjugate(ratio)(x) + x
    saddle(x, y) = x*y on { 0 <= x <= y <= 1 }`);
  const expressions = ['l1', 'cap', 'root', 'moreau(l1, 1/3)', 'moreau(hinge, 2)', 'infconv(l1, bowl)'];
  return [...expressions, 'conjugate(conjugate(saddle))', 'underestimator(saddle, (1/4, 1/2))'].map((expression) => {
    const result = resultOf(document, expression);
    const random = new Random(expression);
    const points = [{ x: Rational.of(1, 4), y: Rational.HALF }, ...pointsOf(Polyhedron.PLANE, random)];
    return modelOf(expression, result, points, expression === 'cap');
  });
}

function modelOf(label, result, points, isConcave) {
  const { dimension } = result.function;
  const valueAt = ({ x, y }) => result.function.valueAt({ x, y: dimension > 1 ? y : Rational.ZERO });
  return {
    label,
    isConcave,
    name: codeName(result),
    code: render(result, 'cvxpy'),
    cbf: render(result, 'cbf'),
    points: points.map(({ x, y }) => [x, y].slice(0, dimension).map((each) => each.toNumber())),
    exact: points.map((point) => valueAt(point).toNumber?.() ?? null),
  };
}

test('the models have the exact values, in CVXPY and as MOSEK reads them', () => {
  const models = [...otherModels(), ...functions(ROUNDS).flatMap(modelsOf)];
  const file = path.join(scratchFolder(), 'models.json');
  fs.writeFileSync(file, JSON.stringify(models));
  const solved = runPython('conic.py', {}, [file]);
  const errors = models.flatMap(({ label, points, exact }, i) =>
    ['cvxpy', 'cbf'].flatMap((format) =>
      exact.map((value, k) => {
        const found = solved[i][format][k];
        const isFinite = typeof found === 'number' && value !== null;
        const error = isFinite ? Math.abs(found - value) / Math.max(1, Math.abs(value)) : found === value ? 0 : 1;
        return { label, format, point: points[k], value, found, error };
      }),
    ),
  );
  const worst = errors.reduce((most, { error }) => Math.max(most, error), 0);
  console.log(`${models.length} models, ${errors.length} solves; the worst error is ${worst.toExponential(1)}`);
  expect(errors.filter(({ error }) => error > ACCURACY)).toEqual([]);
  expect(models.some(({ code }) => code.includes('csr_matrix'))).toBe(true);
}, 1_800_000);

test("the manual's bilinear problem has the bounds that it states", () => {
  const manual = fs.readFileSync(path.join(import.meta.dirname, '../../docs/solvers.md'), 'utf8');
  const section = manual.slice(manual.indexOf('## A worked example'));
  const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(section)[1];
  const document = load(block('plq'));
  const exported = (name) => render(resultOf(document, `envelope(${name})`), 'cvxpy');
  const modules = { exact: exported('f'), mccormick: exported('g'), example: block('python') };
  expect(runPython('printed.py', modules, ['example'])).toBe(block('text'));
});
