// Families from textbooks and papers, each with the number of cases that they are given in.
const L0 = 'piecewise { 0 if x == 0; 1 otherwise }';
const HUBER = 'piecewise { x^2/2 if abs(x) <= delta; delta*(abs(x) - delta/2) otherwise }';
const MCP = 'piecewise { lam*abs(x) - x^2/(2*gam) if abs(x) <= gam*lam; gam*lam^2/2 otherwise }';
const SCAD = `piecewise {
  lam*abs(x)                                     if abs(x) <= lam
  (2*a*lam*abs(x) - x^2 - lam^2)/(2*(a - 1))     if lam <= abs(x) <= a*lam
  (a + 1)*lam^2/2                                otherwise
}`;

const family = (name: string, declaration: string, body: string, results: Record<string, number>) => ({
  name,
  text: `param ${declaration}\nf(x) = ${body}\n`,
  results,
});

export const TEXTBOOK = [
  family('a line', 'a, b', 'a*x + b', { 'conjugate(f)': 1 }),
  family('a parabola', 'a > 0, lam > 0, b, c', 'a*x^2 + b*x + c', {
    'conjugate(f)': 1,
    'prox(f, lam)': 1,
    'argmin(f)': 1,
  }),
  family('a parabola of either sign', 'a', 'a*x^2 on [-1, 1]', { 'conjugate(f)': 2, 'envelope(f)': 2, 'argmin(f)': 3 }),
  family('soft threshold', 'lam > 0', 'abs(x)', { 'prox(f, lam)': 1, 'moreau(f, lam)': 1 }),
  family('hard threshold', 'lam > 0', L0, { 'prox(f, lam)': 1, 'moreau(f, lam)': 1, 'lasry_lions(f, lam, lam)': 1 }),
  family('smoothed ramp', 'tau > 0', 'max(0, x)', { 'moreau(f, tau)': 1, 'gradient(moreau(f, tau))': 1 }),
  family('hinge loss', 'c > 0, lam > 0', 'c*max(0, 1 - x)', {
    'conjugate(f)': 1,
    'prox(f, lam)': 1,
    'subdifferential(f)': 1,
  }),
  family('squared hinge', 'lam > 0', 'max(0, 1 - x)^2', { 'prox(f, lam)': 1 }),
  family('Huber', 'delta > 0, lam > 0', HUBER, { 'conjugate(f)': 1, 'prox(f, lam)': 1, 'moreau(f, lam)': 1 }),
  family('reverse Huber', 'c > 0, lam > 0', 'piecewise { abs(x) if abs(x) <= c; (x^2 + c^2)/(2*c) otherwise }', {
    'conjugate(f)': 1,
    'prox(f, lam)': 1,
  }),
  family('elastic net', 'a >= 0, b >= 0, lam > 0', 'a*abs(x) + b*x^2/2', { 'prox(f, lam)': 1, 'conjugate(f)': 2 }),
  family('ε-insensitive loss', 'eps >= 0, lam > 0', 'max(0, abs(x) - eps)', { 'conjugate(f)': 1, 'prox(f, lam)': 1 }),
  family('quantile loss', '0 < q < 1, lam > 0', 'max(q*x, (q - 1)*x)', {
    'conjugate(f)': 1,
    'prox(f, lam)': 1,
    'moreau(f, lam)': 1,
  }),
  family('expectile loss', '0 < q < 1, lam > 0', 'piecewise { q*x^2 if x >= 0; (1 - q)*x^2 otherwise }', {
    'conjugate(f)': 1,
    'prox(f, lam)': 1,
  }),
  family('box', 'l <= h, lam > 0', '0 on [l, h]', { 'conjugate(f)': 1, 'prox(f, lam)': 1, 'moreau(f, lam)': 1 }),
  family('l1 on a box', 'l < 0 < h, lam > 0', 'abs(x) on [l, h]', { 'prox(f, lam)': 1, 'conjugate(f)': 1 }),
  family('quadratic on a box', 'a > 0, l < h, lam > 0, b, c', 'a*x^2 + b*x + c on [l, h]', {
    'prox(f, lam)': 1,
    'conjugate(f)': 1,
    'minimum(f)': 3,
  }),
  family('minimax concave penalty', 'lam > 0, gam > 0, tau > 0', MCP, {
    'prox(f, tau)': 3,
    'moreau(f, tau)': 2,
    'clarke(f)': 1,
  }),
  family('SCAD', 'lam > 0, a > 2', SCAD, { 'prox(f, 1)': 1 }),
  family('SCAD with any step', 'lam > 0, a > 2, tau > 0', SCAD, { 'prox(f, tau)': 4 }),
  family('capped l1', 'theta > 0, lam > 0', 'min(abs(x), theta)', { 'prox(f, lam)': 2 }),
  family('truncated square', 'c > 0, lam > 0', 'min(x^2, c^2)', { 'prox(f, lam)': 1, 'moreau(f, lam)': 1 }),
  family('ramp loss', 'lam > 0', 'min(1, max(0, 1 - x))', { 'prox(f, lam)': 2 }),
  family('l0 with a ridge', 'lam > 0, mu > 0', 'piecewise { 0 if x == 0; lam + mu*x^2/2 otherwise }', {
    'envelope(f)': 1,
    'conjugate(f)': 1,
  }),
  family('l0 on a box', 'lam > 0, m > 0', 'piecewise { 0 if x == 0; lam on [-m, m] }', { 'envelope(f)': 1 }),
  family('signed square', 'l < 0 < h', 'x*abs(x) on [l, h]', { 'envelope(f)': 2, 'concave_envelope(f)': 2 }),
  family('square on an interval', 'l < h', 'x^2 on [l, h]', { 'concave_envelope(f)': 1, 'maximum(f)': 1 }),
  family('two wells', 'a < b, c', 'min((x - a)^2, (x - b)^2 + c)', { 'envelope(f)': 1, 'conjugate(f)': 1 }),
  family('reciprocal', 'k > 0, 0 < l < h', 'k/x on [l, h]', { 'conjugate(f)': 1, 'concave_envelope(f)': 1 }),
  {
    name: 'two functions',
    text: 'param a > 0, b > 0, 0 < w < 1\nf(x) = a*abs(x)\ng(x) = b*x^2/2\n',
    results: { 'infconv(f, g)': 1, 'proximal_average(f, g, w)': 1 },
  },
  {
    name: 'continuous exact l0 penalty',
    text: `param lam > 0\nf(x) = ${L0}\ng(x) = lam*f(x) + x^2/2\np(x) = envelope(g)(x) - x^2/2\n`,
    results: { p: 1 },
  },
];
