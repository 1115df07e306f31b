// Seeded mutations of good files.
import fs from 'node:fs';
import path from 'node:path';
import type { Random } from '../oracle/random';

const EXAMPLES = path.join(import.meta.dirname, '..', '..', 'examples');

const GALLERY = fs
  .readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.plq'))
  .sort()
  .map((name) => fs.readFileSync(path.join(EXAMPLES, name), 'utf8').replace(/^(#.*)?\r?\n/gm, ''));

/** These use more of the syntax than the gallery does, and less of the engine's time, so they are drawn more often. */
const SEEDS = [
  'k = 3/2 # a comment\nA = (1, 0)\nT = hull(A, (0, 0), (k, 1),\n  (0, 2))\n' +
    'f(u, v) = 1/2 u^2 - k*uv + 2v(u + 1) on T\nshow f(A)\n',
  'f(x₁, x₂) = x₂² / (x₂ − x₁ + 1) on { 0 ≤ x₂ ≤ x₁ ≤ 1 }\r\nassert f(1, 0) == 0 <= f(½, .25)\r\n',
  'g(x) = piecewise { x^2 on [-inf, 0]; 1 - x on { 0 < x and x <= 2 } }\n' +
    'h(x, y) = g(x - y) + max(x, 2y, 1)\nshow h(1, 2)',
  'a = sqrt(2) + 2^-1\nb = abs(a - 3)**2 / min(a, 1e-3)\nassert b > a != inf; show (a - 1/2)^2',
  'L = polygon((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2))\n' +
    'f(x, y) = (x^2 - y^2)/(x + y) on L\nassert L <= [0, 2]^2\nshow L',
  'f(x, y) = piecewise {\n  x^2/y on box([-1, 1], [0, 1]) # pole\n  1/(x + y) on [0, 1] × [1, 2]\n}\nshow f(0, 0)\n',
  'f(x) = min(x^2, 1) on [-2, 2]\ng(s) = conjugate(f)(2s) - s\nassert g >= -1\nassert prox(f, 1, 2) == { x == 2 }\n',
  'f(x) = x^2 on [0, inf)\ng(x, y) = f(x) + y^2 on (-inf, 2] × (-inf, inf)\nh(x, y) = x on { 0 <= x, y <= 1, x <= y }\n',
  'f(x) = piecewise {\n  x^2/2, if |x| < 1\n  2|x - 1| on { x^2 >= 9 or x = 2 }\n  1 otherwise\n}\nshow f(√4)\n',
  'f(x, y) = piecewise { x*y if (x == 0 or x = 1), y ∈ [0, 1] ∪ {2}; 1 if (x, y) != (3, 3), max(x, y) > 2; +∞ elsewhere }',
  'T = [0, 1]^2\nf(x, y) = piecewise { 0 on T ∪ hull((2, 2)); sign(x)·x otherwise }\nassert f(2, 2) == 0\n',
  'param 0 < a < b default (1, 2), c\nparam c in [0, a]\nk = a + b\nf(x) = c*x if |x| <= a\nshow f(0) + k\n',
  'if = 2\nOr(in) = if in\nmaximum = 3 if\nf(o, r) = or + Or(o) otherwise\nparam = maximum\nshow f(if, param)\n',
  // Habits from elsewhere, so that the advice on them meets slips too.
  'f(x) = x^2\nshow f*(1) + max(f)\nshow conjugate(2f + f)\nshow prox(abs(t), 1, 2)\nB = box(0, 1, 0, 1)\nshow ∂f(0)',
  'f(x) = piecewise { x if x > 0, 0 otherwise }\ng(x, y) = ||x| - y|, x in (0, 1] or y >= 0\nh = lambda x: max{x, (x)_+}',
  `f(x) = ${'2x - (1) + '.repeat(30)}x on { -1 <= x }\nshow f(1)\n`,
];

const NUMBERS = [
  '0',
  '1',
  '2',
  '3',
  '-1',
  '1/2',
  '0.5',
  '1e-12',
  '1e12',
  'inf',
  '-inf',
  'sqrt(2)',
  '9^9',
  '1e1000',
  '(1, 0)',
];
const NAMES = `x y xy f g h k T s1 e inf on and show assert piecewise polygon hull box conjugate envelope biconjugate
  concave_envelope moreau subdifferential prox minimum argmin abs max min sqrt in or if else maximum
  param default otherwise everywhere sign constructor __proto__`.split(/\s+/);
const OPERATORS = [
  '+',
  '-',
  '*',
  '/',
  '^',
  '**',
  ' ',
  '<=',
  '>=',
  '==',
  '<',
  '!=',
  '=',
  ',',
  '−',
  '²',
  '|',
  '—',
  '÷',
  '∈',
  '∪',
];
const SCRAPS = [
  ...'()[]{},;#%|√\\$.:\'"\n\r\t\0\u00a0\u2028\ufeff\ufffd\ud835😀𝑥λ₁⁻½∞',
  ...[
    '//',
    '\r\n',
    '\n  ',
    '.^',
    '\\frac{1}{x}',
    '^{2}',
    '[0 0; 1 0]',
    '0,5',
    '{}',
    '()',
    ' on ',
    ':=',
    '1e',
    '((((',
    '&&',
    '^*',
    '||',
    '∈',
    '∪',
  ],
];

const TOKEN = /\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*|[<>=]=|\s+|[^]/gu;

type Mutation = (tokens: string[], random: Random) => unknown;

const place = (tokens: string[], random: Random) => random.integer(0, Math.max(0, tokens.length - 1));
const seedTokens = (random: Random) => random.pick(random.integer(0, 5) ? SEEDS : GALLERY).match(TOKEN) ?? [];

/** Most texts that these give are still well formed, so they reach evaluation. */
function swapping(pattern: RegExp, choices: readonly string[]): Mutation {
  return (tokens, random) => {
    const places = tokens.flatMap((token, k) => (pattern.test(token) ? [k] : []));
    if (places.length) tokens[random.pick(places)] = random.pick(choices);
  };
}

const MUTATIONS: Mutation[] = [
  swapping(/^\d/, NUMBERS),
  swapping(/^\d/, NUMBERS.slice(0, 6)),
  swapping(/^\p{L}/u, NAMES),
  swapping(/^[xy]$/, ['x', 'y', 'abs(x)', '(x - y)', 'max(x, y)', '0', 'x^2', 'f(x, y)']),
  swapping(/^(?:conjugate|envelope|minimum|argmin)$/, [
    'conjugate',
    'envelope',
    'concave_envelope',
    'argmin',
    'minimum',
  ]),
  swapping(/^[-+*/^<>=]+$/, OPERATORS),
  (tokens, random) => tokens.splice(place(tokens, random), random.integer(1, 4)),
  (tokens, random) => tokens.splice(place(tokens, random), 0, random.pick([...SCRAPS, ...NAMES, ...OPERATORS])),
  (tokens, random) => tokens.splice(place(tokens, random), 1, random.pick(SCRAPS)),
  (tokens, random) => tokens.splice(place(tokens, random)),
  (tokens, random) => {
    const other = seedTokens(random);
    const from = place(other, random);
    tokens.splice(place(tokens, random), random.integer(0, 5), ...other.slice(from, from + random.integer(1, 25)));
  },
  (tokens, random) => {
    const from = place(tokens, random);
    tokens.splice(
      from,
      0,
      tokens
        .slice(from, from + random.integer(1, 6))
        .join('')
        .repeat(random.pick([1, 2, 120])),
    );
  },
];

/** A good text, and the same after a few slips. */
export function mutated(random: Random): { original: string; text: string } {
  const tokens = seedTokens(random);
  const original = tokens.join('');
  for (let left = random.pick([1, 1, 1, 2, 2, 3, 6]); left > 0; left--) random.pick(MUTATIONS)(tokens, random);
  return { original, text: tokens.join('') };
}
