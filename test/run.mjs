// Runs the usual stages, `all` of them, the `quick` loop, or the stages named as arguments. The last line is the count.
import { ensureDependencies } from '../client/scripts/prerequisites.mjs';
import { ScriptError, Unavailable, explain, runAsScript } from '../client/scripts/project.mjs';
import { isCi } from './host/choice.mjs';
import { OPTIONAL_STAGES, QUICK_STAGES, STAGES, STATIC_STAGES } from './runner/stages.mjs';
import { summary } from './runner/summary.mjs';

const ALL = Object.keys(STAGES);

async function runStage(name, options) {
  const start = performance.now();
  let count;
  try {
    count = await STAGES[name](options);
  } catch (error) {
    explain(error);
    count = error instanceof Unavailable ? { unavailable: error.message } : { failed: 1 };
  }
  return { name, ...count, seconds: Math.round((performance.now() - start) / 1000) };
}

/** The stages to run, and notes on what that leaves out unasked. */
function plan(asked) {
  const unknown = asked.find((name) => ![...ALL, 'all', 'quick'].includes(name));
  if (unknown !== undefined) {
    throw new ScriptError(`No stage "${unknown}". Give quick, all, or some of ${ALL.join(', ')}.`);
  }
  if (asked.includes('all')) return { names: ALL };
  if (asked.includes('quick')) {
    const names = ALL.filter((name) => QUICK_STAGES.includes(name) || asked.includes(name));
    return { names, isQuick: !asked.includes('unit'), notes: ['The slower tests, which plain "npm test" runs.'] };
  }
  if (asked.length > 0) return { names: ALL.filter((name) => asked.includes(name)) };
  return {
    names: ALL.filter((name) => !OPTIONAL_STAGES.includes(name)),
    notes: OPTIONAL_STAGES.map((name) => `${name}: It downloads large packages. "npm test -- all" includes it.`),
  };
}

await runAsScript(import.meta.url, async (asked) => {
  const { names, isQuick, notes } = plan(asked);
  ensureDependencies();
  const together = names.filter((name) => STATIC_STAGES.includes(name));
  const groups = [together, ...names.filter((name) => !together.includes(name)).map((name) => [name])];
  const results = [];
  for (const group of groups.filter(({ length }) => length > 0)) {
    console.log(`\n=== ${group.join(', ')} ===`);
    results.push(...(await Promise.all(group.map((name) => runStage(name, { isQuick })))));
  }
  // A stage that was asked for by name must at least start.
  const isRequired = ({ name, unavailable }) => isCi() || Boolean(unavailable && asked.includes(name));
  const { text, succeeded } = summary(
    results.map((result) => ({ ...result, required: isRequired(result) })),
    notes,
  );
  console.log(`\n${text}`);
  process.exitCode = succeeded ? 0 : 1;
});
