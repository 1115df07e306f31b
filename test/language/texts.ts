/** Large files of the usual kinds. */
import { manyVertices, mesh } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';

const range = (count) => Array.from({ length: count }, (_, k) => k);

export const meshText = (n) => sourceText(mesh(new Random(1), n));

export const polygonText = (n) => sourceText(manyVertices(n));

/** Constants, domains, functions and assertions, in groups of four lines. */
export function linesText(lines) {
  const group = (k) => `k${k} = ${k + 1}/7
T${k} = polygon((0, 0), (${k + 1}, 0), (1, 2))
f${k}(x, y) = k${k}*x^2 - 3xy + ${k % 5}y on T${k}
assert f${k}(0, 0) == 0
`;
  return range(lines / 4)
    .map(group)
    .join('');
}

export function sumText(terms) {
  return `f(x) = ${range(terms)
    .map((k) => `${k + 1}x`)
    .join(' + ')}\n`;
}
