/** The words for habits from papers and other languages. */
import type { Topic } from '../language/foreign-words';
import type { NearMiss } from '../language/near-miss';

export const NEAR_MISSES: Record<NearMiss, (found: string) => string> = {
  'foreign-comment': (found) => `A comment starts with #, not with ${found}.`,
  'foreign-operator': (found) => `There is no operator ${found}. A quotient has one /, and a comment starts with #.`,
  'decimal-comma': (found) => `${found} looks like a number with a decimal comma. Write ${found.replace(',', '.')}.`,
  latex: (found) =>
    `${found} is LaTeX. Write formulas plainly, such as (x + 1)/y for \\frac{x + 1}{y} and x^2 for x^{2}.`,
  elementwise: (found) => `${found} is MATLAB's element-wise operator. Write ${found.slice(1)}.`,
  matrix: (found) => `${found} is a MATLAB matrix. Write points as (0, 0), (1, 0) and an interval as [0, 1].`,
  'single-equals': () => 'A single = defines a name. To compare, write ==.',
  'defining-sign': (found) =>
    `A definition uses =, not ${found}.${found === '==' ? ' To check an equality, start with assert.' : ''}`,
  'reversed-relation': (found) => `Write ${found[1]}=, not ${found}.`,
  ampersand: (found) => `Join inequalities with a comma or "and", not with ${found}.`,
  bars: () => 'It is not clear which bars belong together here. Write each absolute value as abs(…).',
  radical: (found) => `It is not clear how far the root reaches in ${found}. Put in a · or brackets.`,
  thousands: (found) => `A number has no commas, but ${found} does. Write a decimal point, and no thousands separator.`,
  'digit-groups': (found) => `A number has no underscores, but ${found} does.`,
  'square-points': () => 'Square brackets make an interval. Write points in round ones, as in (0, 0), (1, 0).',
  'missing-comma': () => 'A comma is missing between two points.',
  'bare-expression': () => 'This is not a statement. Start it with show to see a value, or with assert to check one.',
  'bare-inequality': () => 'A condition follows "if", or goes in braces after "on", as in: on { 0 <= x <= 1 }.',
  'leading-operator': (found) =>
    `A line cannot start with ${found}. To go on from the line above, end that line with the operator.`,
  'missing-operator': (found) => `An operator or a comma is missing before the number ${found}.`,
  'hidden-keyword': (found) => `This file defines ${found}, so here it is a name. Rename that to use the keyword.`,
  'keyword-as-name': (found) => `${found} is a keyword and cannot be a name.`,

  'open-interval': (found) =>
    `Domains are closed, but ${found} is not. Write [a, b]. Only an infinite end may have a round bracket: [0, inf).`,
  'infinity-word': (found) => `Infinity is written inf or ∞, not ${found}.`,
  'interval-separator': (found) => `Write an interval with a comma, as [a, b], not as ${found}.`,
  orthant: (found) => `For ${found}, write the half-line [0, inf), or the quadrant [0, inf)^2.`,
  'letter-cross': (found) => `${found} is a letter. Write a rectangle as [a, b] × [c, d] or box([a, b], [c, d]).`,
  'flat-box': () => 'box takes an interval for each variable, as in box([0, 1], [0, 2]) for 0 ≤ x ≤ 1 and 0 ≤ y ≤ 2.',
  'flat-points': () => 'Each point has round brackets of its own, as in (1, 0).',
  'call-brackets': (found) => `Arguments go in round brackets, not in ${found[0] === '{' ? 'braces' : 'square ones'}.`,
  'listed-arguments': () => 'Square brackets make an interval, not a list. Give the arguments without them.',
  'group-brackets': (found) =>
    `Only round brackets group a formula, not ${found[0] === '{' ? 'braces' : 'square ones'}.`,
  'listed-set': () =>
    'Braces hold inequalities, not points. One point is [a, a] or hull((a, b)), and several are { x in {0, 1} }.',
  'listed-points': () => 'A domain with these corners is polygon(…), in boundary order, or hull(…), in any order.',
  'empty-set': (found) => `Write the empty set as {}, not as ${found}.`,
  'value-argument': () => 'The point goes in brackets of its own after the operation, as in conjugate(f)(point).',

  'domain-word': (found) =>
    `A domain follows "on" and a condition "if", as in x^2 on [0, 1] and x^2 if x >= 0. This has "${found}".`,
  'half-open': (found) =>
    `Write ${found} as inequalities, as in 0 <= x < 1. Only an infinite end may differ from the other.`,
  'foreign-or': (found) => `Join alternatives with "or", not with ${found}.`,
  'joined-domains': (found) => `Join domains with ∪, not with "${found}", which joins conditions.`,
  union: (found) => `A union, as "${found}" makes it, has no name and no value. Write it after the "on" of a function.`,
  intersection: (found) =>
    `Domains are not joined with "${found}". List all the conditions in one pair of braces, as in { (x, y) in T, x <= y }.`,
  'set-builder': (found) => `Braces hold only the inequalities, with no "${found}" before them.`,
  'shared-bound': (found) => `An inequality bounds only what is next to it, not all of ${found}. Write one for each.`,
  conditional: () =>
    'A formula holds no conditions. Write cases as piecewise { x if x >= 0; 0 otherwise }, or use max or min.',
  otherwise: () => 'The piece for all that the others leave is a formula and then "otherwise", as in: 0 otherwise.',
  'piece-comma': () => 'Pieces are separated by ; or a line end, not by a comma.',
  'bare-pieces': () => 'Several pieces go in piecewise { … }, separated by ; or line ends.',
  'foreign-cases': () => 'Write cases in braces, as piecewise { x if x >= 0; 0 otherwise }.',
  'assert-or': (found) => `An assertion has no "${found}". Comparisons can be chained, or joined with "and".`,
  'assert-in': (found) => `To check that a point is in a set, write <=, not "${found}".`,

  star: () => 'The conjugate f* is written conjugate(f), and f** is biconjugate(f). A name cannot have a star.',
  convolution: (found) => `The infimal convolution f ${found} g is written infconv(f, g).`,
  least: (found) => `The least value of a function f is minimum(f), not ${found}(f).`,
  greatest: (found) => `The greatest value of a function f on its domain is maximum(f), not ${found}(f).`,
  pointwise: () => 'To compare numbers or formulas, write max(a, b) or min(a, b). minimum(f) is the least value of f.',
  'applied-function': (found) => `${found} is a formula, and the function itself is needed. Give its name alone.`,
  norm: (found) =>
    `${found} is a norm, but variables are numbers. Write abs(x), abs(x) + abs(y), max(abs(x), abs(y)) or x^2 + y^2.`,
  count: (found) => `For ${found}, define l0(x) = piecewise { 1 if x != 0; 0 otherwise }.`,
  'positive-part': (found) => `Write a positive part as max(0, …), not as ${found}.`,
  derivative: (found) =>
    `For ${found}, write ${found.startsWith('∂') ? 'subdifferential' : 'gradient'}(f, point) for the slopes at one point, or leave out the point for all.`,
  vector: (found) =>
    `"${found}" is vector notation, but there are only numbers. Write terms out: f(x1, x2) = x1^2 + x2^2.`,

  'foreign-definition': () => 'A definition is written f(x) = x^2 or k = 2, with no other word or sign.',
  'value-definition': (found) =>
    `A definition lists variables in its brackets, not ${found}. To check a value, write assert f(${found}) == ….`,
  declaration: () =>
    'Variables are not declared, and nothing is imported. A function names its own, as in f(x, y) = x*y. A symbolic constant is declared as param a.',
  assumption: () => 'A parameter is declared together with what is assumed of it, as in param a > 0.',
  'real-parameter': () => 'A parameter is any real number unless more is assumed, so its name alone declares it.',
  print: (found) => `To see a value, write show, not ${found.trim()}.`,
  plot: () => "Write show f. The editor's preview draws it, and so does plq eval with --format svg.",
  module: (found) => `Built-in names such as abs and max need no "${found}" before them.`,
  'unequal-sign': (found) => `Write !=, not ${found}.`,
  punctuation: (found) => `A statement ends with its line, and with no "${found}".`,
  'shown-comparison': () => 'A comparison has no value to show. To check it, write it in a file after assert.',
};

export const TOPICS: Record<Topic, string> = {
  transcendental: 'Formulas are quadratic / linear, with algebraic coefficients.',
  indicator: 'A function is +∞ off its domain, so an indicator function is f(x) = 0 on [0, 1].',
  support: 'The support function of a domain D is conjugate(f), where f(x, y) = 0 on D.',
  hinge: 'Write a positive part as max(0, x).',
  huber: 'Define it: huber(x) = piecewise { x^2/2 if |x| <= 1; |x| - 1/2 otherwise }.',
  norm: 'Write a norm out: abs(x) + abs(y), max(abs(x), abs(y)), or x^2 + y^2 for the squared Euclidean one.',
  count: 'Define the count of nonzeros as l0(x) = piecewise { 1 if x != 0; 0 otherwise }.',
  clip: 'To keep x between a and b, write min(max(x, a), b).',
  vector: 'Variables are numbers, not vectors. Write the terms out, as in f(x1, x2) = x1^2 + x2^2.',
  jump: 'Write a function with jumps or cases as piecewise { 1 if x > 0; 0 otherwise }.',
  power: 'Write a power as x^2.',
  whole: 'For the whole line or plane, leave out "on" and the domain. A half-line is [0, inf).',
  supremum: 'The supremum of s·x − f(x) over x is conjugate(f), and the extremes of f are minimum(f) and maximum(f).',
  negation: 'Turn the comparison round, as x <= 0 for not x > 0, or use otherwise.',
  simplex: 'Write it out, as in { x >= 0, y >= 0, x + y <= 1 }.',
  domain: 'To see where a function f is finite, write show f.',
  round: 'A domain has straight borders: use polygon, hull, box or { linear inequalities }.',
};
