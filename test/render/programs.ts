// Runs exported code with real compilers and interpreters.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, TestRunner } from 'vitest';
import { lacking } from '../runner/tools.mjs';
import type { Exhibit } from './gallery';

export function scratchFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plq-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The command of one of the tools in test/runner/tools.mjs. Without it, the running test is skipped. */
export function toolOrSkip(tool): string {
  return tool.find() ?? TestRunner.getCurrentTest().context.skip(lacking(tool));
}

/** For what is run only on request: the first of the commands that runs with these arguments, or a failure. */
export function findTool(commands: string[], probe: string[], advice: string): string {
  const found = commands.find((command) => spawnSync(command, probe).status === 0);
  if (!found) throw new Error(`None of ${commands.join(', ')} could run "${probe.join(' ')}". ${advice}`);
  return found;
}

export function runTool(command: string, args: string[], cwd: string): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${command} failed:\n${stderr}\n${stdout.slice(-3000)}`);
  return stdout;
}

/** A float in the one spelling that Python, C and MATLAB share. */
function literal(value: number): string {
  if (Number.isFinite(value)) return value.toExponential();
  return `${Number.isNaN(value) ? 0 : Math.sign(value)}*(1e308*10)`;
}

/** The samples' coordinates, one list a variable, as source text. */
export function columnsOf({ samples }: Exhibit): string[] {
  return samples()[0].at.map((_, k) =>
    samples()
      .map(({ at }) => literal(at[k]))
      .join(', '),
  );
}

/** `output` has a line of values for each exhibit. Next to a square root's zero, half of a float's digits are lost. */
export function expectEngineValues(exhibits: Exhibit[], output: string): void {
  const lines = output.trim().split(/\r?\n/);
  expect(lines).toHaveLength(exhibits.length);
  const wrong = exhibits.flatMap(({ expression, samples }, k) => {
    const values = lines[k]
      .trim()
      .split(/\s+/)
      .map((text) => Number(text.replace(/inf/i, 'Infinity')));
    expect(values).toHaveLength(samples().length);
    return samples()
      .map(({ at, value }, n) => ({ expression, at, value, got: values[n] }))
      .filter(({ value, got }) => got !== value && !(Math.abs(got - value) / (1 + Math.abs(value)) < 1e-6))
      .slice(0, 3);
  });
  expect(wrong).toEqual([]);
}
