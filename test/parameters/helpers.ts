import { Rational } from '../../server/src/algebra/rational';
import { chain, type Comparator } from '../../server/src/convex/function/constraint';
import { number, symbol } from '../../server/src/convex/function/expression';
import { casesOf, type Assumptions, type Merging, type Run, type Symbolic } from '../../server/src/parameters';
import { formatCondition, formatExpression } from '../../server/src/render/notation';

/** From chains of names and whole numbers, such as '0 < a < b', or a name alone. */
export function assuming(...lines: string[]): Assumptions {
  const words = lines.map((line) => line.split(' '));
  const names = [...new Set(words.flat().filter((word) => /^[a-z]/.test(word)))];
  const term = (word: string) => (names.includes(word) ? symbol(word) : number(Rational.of(Number(word))));
  const constraints = words
    .filter((line) => line.length > 1)
    .map(([first, ...rest]) =>
      chain(
        term(first),
        ...rest.flatMap((word, k) => (k % 2 ? [] : [[word as Comparator, term(rest[k + 1])] as const])),
      ),
    );
  return { names, constraints };
}

/** The cases of a number or a formula, each as 'formula if condition'. */
export function written(assumptions: Assumptions, compute: (run: Run, ...values: Symbolic[]) => Symbolic): string[] {
  const holds: Merging<ReturnType<Run['number']>>['holds'] = (candidate, own, run) =>
    run.vanishes(run.read(candidate).sub(run.read(own)));
  const { cases, unsettled } = casesOf(assumptions, (run) => run.number(compute(run, ...run.values)), { holds });
  const rows = cases.map(({ when, value }) => {
    const formula = formatExpression(value, ['x', 'y'], 'ascii');
    return cases.length > 1 || unsettled ? `${formula} if ${formatCondition(when, [], 'ascii')}` : formula;
  });
  return unsettled ? [...rows, `unsettled if ${formatCondition(unsettled, [], 'ascii')}`] : rows;
}
