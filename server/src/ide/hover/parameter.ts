// Hovers over a parameter's name, and over a point of a function that has parameters.
import { and } from '../../convex/function/constraint';
import type { Document, Range } from '../../language';
import { mentions } from '../../parameters';
import { Printer } from '../../render';
import type { Block } from '../markup';
import { textOf } from '../sliders/values';
import { textOf as codeOf } from '../text';
import { brief, omitted } from './brief';
import { resultBlocks } from './result';

const MOST_FUNCTIONS = 2;

/** What the file assumes of it, and its value in figures. */
export function parameterBlocks(document: Document, name: string): Block[] {
  const { assumptions, defaults } = document.parameters();
  const value = defaults.get(name);
  if (!value) return [];
  const printer = Printer.inline([], 'unicode', assumptions.names);
  const own = assumptions.constraints.filter((one) => mentions(one, name));
  return [
    { kind: 'heading', text: `Parameter ${printer.symbol(name)}` },
    { kind: 'text', text: own.length ? `Assumed: ${brief(printer.condition(and(...own)))}` : 'Any real number.' },
    { kind: 'text', text: `Default: ${brief(textOf(value))}` },
  ];
}

/** The point at an offset, if it or one of its functions has parameters. The file at its defaults tells which those are. */
export function pointInSymbols(document: Document, offset: number): { range: Range; blocks(): Block[] } | undefined {
  const valued = document.withValues(document.parameters().defaults);
  const subject = valued === document ? undefined : valued.subjectAt(offset);
  if (subject?.kind !== 'point') return undefined;
  const point = codeOf(document.source, subject.range);
  const calls = subject.functions
    .slice(0, MOST_FUNCTIONS)
    .flatMap(({ expression }) => [`${expression}(${point})`, `subdifferential(${expression}, (${point}))`]);
  const results = calls.map((call) => document.evaluate(call).result);
  if (!results.some((result) => result?.kind === 'cases')) return undefined;
  const blocksOf = (call: string, k: number): Block[] => {
    const result = results[k];
    return result
      ? [{ kind: 'code', text: brief(call.replace(/\(\(([^()]*)\)\)/, '($1)')) }, ...resultBlocks(result, false)]
      : [];
  };
  return {
    range: subject.range,
    blocks: () => [...calls.flatMap(blocksOf), ...omitted(subject.functions.length - MOST_FUNCTIONS, 'function')],
  };
}
