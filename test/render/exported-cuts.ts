// Runs exported cuts at random points and boxes, and judges each one in exact integer arithmetic.
import fs from 'node:fs';
import path from 'node:path';
import { load } from '../../server/src/language';
import { codeName, render } from '../../server/src/render';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';
import { C_COMPILER } from '../runner/tools.mjs';
import { runTool, scratchFolder, toolOrSkip } from './programs';

const DOCUMENT = load(`
param a < b
param c < d
param 0 < xl < xu
param 0 < yl < yu
product(x, y) = x*y on box([a, b], [c, d])
ratio(x, y) = x/y on box([xl, xu], [yl, yu])
saddle(x, y) = x*y on polygon((0, 0), (4, 0), (5, 3), (1, 2))
`);

const uniform = (random: Random) => (random.integer(0, 2 ** 26 - 1) + random.integer(0, 2 ** 26) / 2 ** 26) / 2 ** 26;

/** Most are ordinary. Some are a millionth as wide as their distance from 0. */
function interval(random: Random, isPositive: boolean) {
  const low = (isPositive ? 1 : random.pick([1, -1])) * 10 ** (4 * uniform(random) - 2);
  return [low, low + Math.abs(low) * 10 ** (random.integer(0, 4) ? 3 * uniform(random) - 1.5 : -6 * uniform(random))];
}

function onBox(isPositive: boolean) {
  return (random: Random) => {
    const [[a, b], [c, d]] = [interval(random, isPositive), interval(random, isPositive)];
    return { bounds: [a, b, c, d], ring: [a, c, b, c, b, d, a, d] };
  };
}

/** Times a positive factor: f less the cut, where `one` is the integer that stands for 1. */
const product = (x, y, one, [a, b, c]) => x * y - a * x - b * y - c * one;
const ratio = (x, y, one, [a, b, c]) => x * one * one - (a * x + b * y + c * one) * y;

const SUBJECTS = [
  { name: 'product', domain: onBox(false), excess: product },
  { name: 'ratio', domain: onBox(true), excess: ratio },
  { name: 'saddle', domain: () => ({ bounds: [], ring: [0, 0, 4, 0, 5, 3, 1, 2] }), excess: product },
];

export const EXPORTS = SUBJECTS.flatMap((subject) =>
  ['underestimator', 'overestimator'].map((operation) => ({
    ...subject,
    title: `${operation}(${subject.name})`,
    sign: operation === 'underestimator' ? 1n : -1n,
  })),
);

export const codeOf = ({ title }, format) => {
  const result = resultOf(DOCUMENT, title);
  return { name: codeName(result), code: render(result, format) };
};

/** Inside, on a side, at a corner, and a hair's breadth from one, where formulas read nearly 0/0. */
export function samplesOf({ title, domain }, count: number) {
  const random = new Random(title);
  return Array.from({ length: count }, () => {
    const { bounds, ring } = domain(random);
    const share = () => random.pick([0, 1, 10 ** (-15 * uniform(random)), ...random.list(5, 5, () => uniform(random))]);
    const [u, v, turn] = [share(), share(), random.integer(0, 3)];
    const corner = (k: number, axis: number) => ring[2 * ((k + turn) % 4) + axis];
    const mix = (from: number, to: number, t: number) => (t === 1 ? to : from + t * (to - from));
    const point = [0, 1].map((axis) =>
      mix(mix(corner(0, axis), corner(1, axis), u), mix(corner(3, axis), corner(2, axis), u), v),
    );
    return { ring, given: [...point, ...bounds] };
  });
}

/** For each sample, the plain cut and then the safe one. */
export function runInC(exported, samples): Float64Array {
  const compiler = toolOrSkip(C_COMPILER);
  const [folder, { name, code }, count] = [scratchFolder(), codeOf(exported, 'c'), samples[0].given.length];
  const given = Array.from({ length: count }, (_, k) => `given[${k}]`).join(', ');
  const main = `int main(void) {
    FILE *in = fopen("in", "rb"), *out = fopen("out", "wb");
    double given[${count}], cut[6];
    while (fread(given, sizeof given, 1, in)) {
      ${name}(${given}, cut, cut + 1, cut + 2);
      ${name}_safe(${given}, cut + 3, cut + 4, cut + 5);
      fwrite(cut, sizeof cut, 1, out);
    }
    return fclose(out);
  }`;
  fs.writeFileSync(path.join(folder, 'main.c'), `#include <stdio.h>\n${code}\n${main}\n`);
  fs.writeFileSync(path.join(folder, 'in'), Float64Array.from(samples.flatMap((sample) => sample.given)));
  const flags = ['-std=c99', '-O2', '-pedantic', '-Wall', '-Wextra', '-Werror'];
  runTool(compiler, [...flags, 'main.c', '-o', 'main.exe', '-lm'], folder);
  runTool(path.join(folder, 'main.exe'), [], folder);
  return new Float64Array(Uint8Array.from(fs.readFileSync(path.join(folder, 'out'))).buffer);
}

const BITS = new DataView(new ArrayBuffer(8));

/** Finite floats as even integers over one power of two. The last integer is that power. */
function asIntegers(floats: number[]): bigint[] {
  const parts = [...floats, 1].map((float) => {
    BITS.setFloat64(0, Math.abs(float));
    const [bits, biased] = [BITS.getBigUint64(0) & (2n ** 52n - 1n), BITS.getUint16(0) >> 4];
    const digits = biased ? bits + 2n ** 52n : bits;
    return { digits: float < 0 ? -digits : digits, exponent: float ? Math.max(biased, 1) : 1023 };
  });
  const least = Math.min(...parts.map(({ exponent }) => exponent));
  return parts.map(({ digits, exponent }) => digits << BigInt(exponent - least + 1));
}

/**
 * Both functions are affine in x, so the excess is least on the boundary. Along each side it is a quadratic, whose
 * Bernstein coefficients decide its sign.
 */
export function isValid({ excess, sign }, ring: number[], cut: number[]): boolean {
  if (!cut.every(Number.isFinite)) return false;
  const numbers = asIntegers([...ring, ...cut]);
  const at = (x, y) => sign * excess(x, y, numbers[11], numbers.slice(8, 11));
  const corners = [0, 2, 4, 6].map((k) => at(numbers[k], numbers[k + 1]));
  return corners.every((first, k) => {
    const [next, last] = [(2 * k + 2) % 8, corners[(k + 1) % 4]];
    const middle = at((numbers[2 * k] + numbers[next]) / 2n, (numbers[2 * k + 1] + numbers[next + 1]) / 2n);
    const control = 4n * middle - first - last;
    return first >= 0n && (control >= 0n || control * control <= 4n * first * last);
  });
}

/** `losses` are what the safe mode gives up, relative to the cut's terms, in ascending order. */
export function judge(exported, samples, cuts: ArrayLike<number>, plainOnes = samples.length) {
  const [invalid, losses] = [[], []];
  let plainInvalid = 0;
  samples.forEach(({ ring, given }, k) => {
    const [plain, safe] = [0, 3].map((start) => [0, 1, 2].map((n) => cuts[6 * k + start + n]));
    if (!isValid(exported, ring, safe)) invalid.push({ given, safe });
    if (k < plainOnes && !isValid(exported, ring, plain)) plainInvalid++;
    const size = Math.abs(plain[0] * given[0]) + Math.abs(plain[1] * given[1]) + Math.abs(plain[2]);
    losses.push(Math.abs(safe[2] - plain[2]) / Math.max(size, 1e-9));
  });
  return { invalid: invalid.slice(0, 3), plainInvalid, losses: Float64Array.from(losses).sort() };
}
