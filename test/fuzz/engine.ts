// Holds the engine against the oracle on random functions.
import { createContext, runInContext } from 'node:vm';
import { CONVEX, FAMILIES } from '../oracle/families';
import { Random } from '../oracle/random';
import { isQuadratic, sourceText } from '../oracle/sample';
import * as calculus from '../properties/calculus-checks';
import * as conjugate from '../properties/conjugate-checks';
import * as envelope from '../properties/envelope-checks';
import { changedVariables, recut, rescaled } from '../properties/invariance-checks';
import * as maps from '../properties/map-checks';
import { Trial, type Checks } from '../properties/trial';

export interface Options {
  readonly seed: number;
  readonly count: number;
  /** The number of the first case. A case depends on the seed and its number alone. */
  readonly first?: number;
  /** Only the families, and only the checks, whose names match these regular expressions. */
  readonly family?: string;
  readonly check?: string;
}

const REPORT_EVERY = 1000;
const SLOW_SECONDS = 3;
const HANG_SECONDS = 120;
const context = createContext();

const ALWAYS: Checks = {
  pointValues: conjugate.pointValues,
  fenchelYoung: conjugate.fenchelYoung,
  conjugateTable: conjugate.conjugateTable,
  ...envelope,
};

const IN_TURN: Checks = {
  recutConjugate: (trial) => recut(trial, 'conjugate'),
  recutEnvelope: (trial) => recut(trial, 'envelope'),
  changedVariables: (trial) => changedVariables(trial, trial.random.pick(['conjugate', 'envelope'])),
  rescaled: (trial) => rescaled(trial, trial.random.pick(['conjugate', 'envelope'])),
  minimumAndArgmin: calculus.minimumAndArgmin,
  moreauEnvelope: (trial) => isQuadratic(trial.sample) && calculus.moreauEnvelope(trial),
  truncation: calculus.truncation,
  proxRows: maps.proxRows,
  subdifferentialRows: maps.subdifferentialRows,
  clarkeRows: maps.clarkeRows,
  conjugateRows: maps.conjugateRows,
  envelopeRows: maps.envelopeRows,
};

const WHEN_CONVEX: Checks = { ownEnvelope: calculus.ownEnvelope, moreauDecomposition: calculus.moreauDecomposition };

/** Returns a report of each failure, having printed it with the function's source. Slow cases are printed too. */
export default function fuzz({ seed, count, first = 0, family = '', check = '' }: Options): string[] {
  const names = Object.keys(FAMILIES);
  const failures: string[] = [];
  for (let number = first; number < first + count; number++) {
    if (number > first && (number - first) % REPORT_EVERY === 0)
      console.log(`# ${number - first} of ${count} cases done, ${failures.length} failures\n`);
    const name = names[number % names.length];
    if (!new RegExp(family).test(name)) continue;
    const random = new Random(`${seed} ${number}`);
    const sample = FAMILIES[name](random);
    const extra = check ? Object.entries(IN_TURN) : [random.pick(Object.entries(IN_TURN))];
    const checks = [...Object.entries({ ...ALWAYS, ...(name in CONVEX && WHEN_CONVEX) }), ...extra];
    let trial: Trial | undefined;
    for (const [title, run] of checks.filter(([each]) => new RegExp(check).test(each))) {
      const report = (what: string) =>
        `# ${name}, ${title} (--seed ${seed} --first ${number} --count 1): ${what}\n${sourceText(sample)}`;
      const { fault, seconds } = attempt(() => {
        trial ??= new Trial(sample, random);
        run({ ...trial, random: new Random(`${seed} ${number} ${title}`) });
      });
      if (fault) {
        failures.push(report(fault.replaceAll('\n', '\n# ')));
        console.log(failures.at(-1));
        break;
      }
      if (seconds > SLOW_SECONDS) console.log(report(`slow, ${seconds.toFixed(1)} s`));
    }
  }
  return failures;
}

/** The script's time limit stops even a loop that never yields. */
function attempt(job: () => void): { fault?: string; seconds: number } {
  const start = process.cpuUsage();
  let fault: string | undefined;
  try {
    runInContext('job()', Object.assign(context, { job }), { timeout: HANG_SECONDS * 1000 });
  } catch (error) {
    const { message, stack = '' } = error as Error;
    const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
    const origin = frames.slice(0, 6).map((line) => line.trim().split(' ')[1]);
    fault = origin[0] === 'fail' ? message : `${message} (in ${origin.join(' < ')})`;
  }
  return { fault, seconds: process.cpuUsage(start).user / 1e6 };
}
