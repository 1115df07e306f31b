// The sliders of a subject: each parameter's value, and how far it can move while the others stay.
import { and } from '../../convex/function/constraint';
import type { Document } from '../../language';
import { linkedTo, mentions, rangesOf, type Assumptions, type ValueRange, type Values } from '../../parameters';
import type { PreviewSubject, Slider, SliderRange, Sliders, Wish } from '../../protocol';
import { Printer } from '../../render';
import { parametersUsed } from './used';
import { numberIn, stopAt, textOf, valuesFor } from './values';

/** `wish` is one more value to try, which comes before those of the subject. */
export function slidersOf(document: Document, subject: PreviewSubject, wish?: Wish): Sliders {
  const parameters = document.parameters();
  const { assumptions, defaults } = parameters;
  if (!defaults.size) return { sliders: [] };
  const own = linkedTo(assumptions, parametersUsed(document.source, subject));
  const values = valuesFor(parameters, wish ? [wish, ...(subject.values ?? [])] : subject.values);
  const [latex, plain] = (['latex', 'unicode'] as const).map((notation) => Printer.inline([], notation, own.names));
  const moved = [...values].flatMap(([name, value]) => (defaults.get(name)?.equals(value) ? [] : name));
  const unsaved = linkedTo(own, moved).names;
  const sliders = own.names.flatMap((name): Slider[] => {
    const [value, usual] = [values.get(name), defaults.get(name)];
    if (!value || !usual) return [];
    // A root that the language cannot write is neither kept nor written into the file.
    const isUnsaved = unsaved.includes(name) && !!stopAt(value).text;
    const slider = { name, label: latex.symbol(name), spoken: plain.symbol(name) };
    const ranges = freeRanges(own, values, name).map(sliderRange);
    const texts = { text: textOf(value), defaultText: textOf(usual) };
    return [{ ...slider, ...texts, at: value.toNumber(), ranges, isUnsaved }];
  });
  return { sliders, refusal: wish && refusalOf(wish, own, values, plain) };
}

/** A parameter that an equation ties to others cannot move alone. It goes by its own bounds, and takes them along. */
function freeRanges(assumptions: Assumptions, values: Values, name: string): ValueRange[] {
  const ranges = rangesOf(assumptions, values, name);
  if (ranges.some(({ low, high }) => !low || !high || !low.equals(high))) return ranges;
  const others = assumptions.names.filter((other) => other !== name);
  const constraints = assumptions.constraints.filter((one) => !others.some((other) => mentions(one, other)));
  return rangesOf({ names: [name], constraints }, values, name);
}

function sliderRange({ low, high, hasLow, hasHigh }: ValueRange): SliderRange {
  return {
    low: low && (hasLow ? stopAt(low) : { at: low.toNumber() }),
    high: high && (hasHigh ? stopAt(high) : { at: high.toNumber() }),
  };
}

function refusalOf({ name, text }: Wish, own: Assumptions, values: Values, printer: Printer): string | undefined {
  const value = numberIn(text);
  if (!value) return `"${text}" is not a number, such as 0.5, 1/3 or sqrt(2).`;
  if (values.get(name)?.equals(value)) return undefined;
  const { constraints } = linkedTo(own, [name]);
  return `${printer.symbol(name)} = ${text} does not meet the assumptions: ${printer.condition(and(...constraints))}.`;
}
