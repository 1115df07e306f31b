// The search for a short form, against computing and printing the rows by region. The hard cases are the largest tables
// that are still searched, and in which the search goes to its end.
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';

const ROUNDS = 5;
const list = <T>(count: number, item: (k: number) => T) => Array.from({ length: count }, (_, k) => item(k));
const kinks = (v: string, count: number) => list(count, (k) => `abs(${v} - ${k * k})`).join(' + ');
const even = (v: string) => list(2, (k) => `abs(${v} - ${k + 1}) + abs(${v} + ${k + 1})`).join(' + ');

const CASES = {
  'a maximum of 64 planes': [`f(x, y) = -x^2 - y^2 on polygon(${list(64, (k) => `(${k}, ${k * k})`)})`, 'conjugate(f)'],
  'a sum in 49 regions': [`f(x, y) = ${kinks('x', 3)} + ${kinks('y', 3)}`, 'moreau(f, 1/4)'],
  'symmetric, in 36 regions': [`f(x, y) = ${even('x')} + ${even('y')} + max(abs(x), abs(y))`, 'f'],
  'a maximum of 64 lines': [`f(x) = ${kinks('x', 63)}`, 'f'],
  'none, with curved borders': ['f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))', 'conjugate(f)'],
};

function milliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

export default function () {
  return Object.entries(CASES).map(([name, [source, expression]]) => {
    const rounds = list(ROUNDS, () => {
      let result;
      const rows = milliseconds(() =>
        render((result = load(source).evaluate(expression).result), 'text', { rows: true }),
      );
      return [milliseconds(() => render(result, 'text')), rows];
    });
    const [search, rows] = [0, 1].map((k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[ROUNDS >> 1]);
    return {
      name: `short form / rows by region: ${name}`,
      figure: `${(search / rows).toFixed(2)} (${Math.round(search)} ms / ${Math.round(rows)} ms)`,
    };
  });
}
