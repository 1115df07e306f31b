// The hover over a parameter's name: what the file assumes of it, and its value in figures.
import { and } from '../../convex/function/constraint';
import type { Document } from '../../language';
import { mentions } from '../../parameters';
import { Printer } from '../../render';
import type { Block } from '../markup';
import { textOf } from '../sliders/values';
import { brief } from './brief';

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
