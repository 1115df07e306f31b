// From the values that a user has asked for to values within the assumptions, and the document at those.
import { cached, lazy } from '../../algebra/lazy';
import { Memo } from '../../algebra/memo';
import type { Real } from '../../algebra/real';
import { load, type Document, type Parameters } from '../../language';
import { withDecimals } from '../../language/decimal-input';
import { valuesNear, type Values } from '../../parameters';
import type { PreviewSubject, Stop, Wish } from '../../protocol';
import { formatNumber } from '../../render';
import { mappedDocument } from '../mapped-document';
import { parametersUsed } from './used';

/** A longer decimal is written as a fraction. */
const LONGEST_DECIMAL = 14;

const blank = lazy(() => load(''));
const numbers = new Memo<string, Real | null>(256);
const settlements = cached<Parameters, Memo<string, Values>>(() => new Memo(8));

/** A number of the language, such as 0.5, 1/3 or sqrt(2). */
export function numberIn(text: string): Real | undefined {
  const read = (): Real | null => {
    const { result } = blank().evaluate(text);
    return result?.kind === 'number' && typeof result.value !== 'string' ? result.value : null;
  };
  return numbers.get(text, read) ?? undefined;
}

/** As the language reads it, unless it is a root of degree 3 or more. */
export function textOf(value: Real): string {
  const decimal = formatNumber(value, 'unicode', { keepsDecimals: true }).replace('−', '-');
  return /^-?[\d.]+$/.test(decimal) && decimal.length <= LONGEST_DECIMAL ? decimal : formatNumber(value, 'ascii');
}

export function stopAt(value: Real): Stop {
  const text = textOf(value);
  return { at: value.toNumber(), text: numberIn(text)?.equals(value) ? text : undefined };
}

/** The wishes are met in their order as far as the assumptions allow, and then the defaults are. */
export function valuesFor(parameters: Parameters, wishes: readonly Wish[] = []): Values {
  const { assumptions, defaults } = parameters;
  if (!wishes.length) return defaults;
  return settlements(parameters).get(JSON.stringify(wishes), () => {
    const wanted = wishes.flatMap(({ name, text, insteadOf }): [string, Real][] => {
      const [value, usual] = [numberIn(text), defaults.get(name)];
      return value && usual && (insteadOf === undefined || insteadOf === textOf(usual)) ? [[name, value]] : [];
    });
    return valuesNear(assumptions, [...wanted, ...defaults]) ?? defaults;
  });
}

/** The document with numbers for its parameters. If one that the subject uses is a decimal, its results have decimals. */
export function documentAt(symbolic: Document, subject: Omit<PreviewSubject, 'operation'>): Document {
  const values = valuesFor(symbolic.parameters(), subject.values);
  const document = symbolic.withValues(values);
  const decimals = [...values].filter(([, value]) => textOf(value).includes('.'));
  const used = decimals.length ? parametersUsed(symbolic.source, subject) : undefined;
  return decimals.some(([name]) => used?.has(name)) ? mappedDocument(document, withDecimals) : document;
}
