// Runs every check that is not optional, or the stages named as arguments. The last line is the count.
import { ensureDependencies } from '../client/scripts/prerequisites.mjs';
import { ScriptError, explain, runAsScript } from '../client/scripts/project.mjs';
import { OPTIONAL_STAGES, STAGES } from './runner/stages.mjs';

async function runStage(name) {
  console.log(`\n=== ${name} ===`);
  const start = performance.now();
  let count;
  try {
    ensureDependencies();
    count = await STAGES[name]();
  } catch (error) {
    explain(error);
    count = { passed: 0, failed: 1 };
  }
  return { name, ...count, seconds: Math.round((performance.now() - start) / 1000) };
}

await runAsScript(import.meta.url, async (asked) => {
  const names = Object.keys(STAGES);
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new ScriptError(`No stage "${unknown}". The stages are ${names.join(', ')}.`);

  const results = [];
  const usual = names.filter((name) => !OPTIONAL_STAGES.includes(name));
  for (const name of asked.length > 0 ? asked : usual) results.push(await runStage(name));

  console.log();
  for (const { name, passed, failed, seconds } of results) {
    const verdict = failed > 0 ? `FAILED ${failed} of ${passed + failed}` : `ok, ${passed}`;
    console.log(`${name.padEnd(10)}${verdict} (${seconds} s)`);
  }
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') > 0 ? 1 : 0;
});
