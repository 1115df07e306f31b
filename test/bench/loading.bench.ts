import { load } from '../../server/src/language';
import { linesText, meshText, polygonText, sumText } from '../language/texts';
import { ratio } from './engine-timing';

/** Linear growth, with room for the garbage collector and for sorting. */
const MOST_FOR_TENFOLD = 15;

/** Syntax, names, every definition and every diagnostic, with nothing taken over from an earlier load. */
const loading = (text: string) => () => () => load(text).problems();

/** One line changes each time. */
function editing(text: string) {
  let document = load(text);
  let version = 0;
  return () => {
    const edited = text.replace('k0 = 1/7', `k0 = ${++version}`);
    return () => (document = load(edited, { previous: document })).problems();
  };
}

function heapAfterEdits(edit: ReturnType<typeof editing>, count: number) {
  for (let k = 0; k < count; k++) edit()();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

export default async function () {
  const start = performance.now();
  load(linesText(4)).problems();
  const firstLoad = {
    name: 'first load',
    figure: `${Math.round(performance.now() - start)} ms`,
  };

  const edit = editing(linesText(200));
  const [before, after] = [heapAfterEdits(edit, 100), heapAfterEdits(edit, 1000)];
  const figure = `${(after - before).toFixed(1)} MB`;
  const memory = { name: 'heap growth over 1,000 edits', figure, target: '< 2 MB', met: after - before < 2 };

  const tenfold = (name: string, large: string, small: string) =>
    ratio(`loading: ${name}`, MOST_FOR_TENFOLD, loading(large), loading(small));
  return [
    firstLoad,
    memory,
    tenfold('mesh of 9,800 pieces / of 968', meshText(70), meshText(22)),
    tenfold('10,000-gon / 1,000-gon', polygonText(10_000), polygonText(1_000)),
    tenfold('20,000 lines / 2,000', linesText(20_000), linesText(2_000)),
    tenfold('sum of 20,000 terms / of 2,000', sumText(20_000), sumText(2_000)),
    ratio('a one-line edit in 2,000 lines / loading them', 0.2, editing(linesText(2_000)), loading(linesText(2_000))),
  ];
}
