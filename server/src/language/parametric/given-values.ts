// Values for parameters as a user gives them, and the edits that write values into a file as its defaults.
import { cached } from '../../algebra/lazy';
import type { Real } from '../../algebra/real';
import { valuesNear, type Values } from '../../parameters';
import { defaultsOf, definitionNamed, type ClauseDefault } from '../parameters';
import { insertion, replacement, shifted, type Edit } from '../range';
import { nameKey } from '../syntax/names';
import type { Document, Parameters, Source } from '../types';
import type { Declared } from './value';

export const NO_PARAMETERS: Parameters = { assumptions: { names: [], constraints: [] }, defaults: new Map() };

export const parametersOf = cached(({ assumptions, defaults }: Declared): Parameters => ({
  assumptions,
  defaults: valuesNear(assumptions, defaults) ?? new Map(),
}));

export function areSame(first: Values = NO_PARAMETERS.defaults, second: Values = NO_PARAMETERS.defaults): boolean {
  return first.size === second.size && [...first].every(([name, value]) => second.get(name)?.equals(value));
}

/** Why values cannot be given. */
export type ValueRefusal =
  | { readonly kind: 'no-parameter'; readonly name: string; readonly parameters: readonly string[] }
  | { readonly kind: 'twice'; readonly name: string }
  | { readonly kind: 'no-number'; readonly name: string; readonly text: string };

/** Each text is a number in the language, such as 0.5, 1/3 or sqrt(2). `blank` is an empty document, to read them in. */
export function readValues(
  source: Source,
  texts: Iterable<readonly [name: string, text: string]>,
  blank: Document,
): Values | ValueRefusal {
  const values = new Map<string, Real>();
  for (const [name, text] of texts) {
    const definition = definitionNamed(source.symbols, nameKey(name));
    if (!definition?.isParameter) {
      const parameters = source.definitions.flatMap((one) => (one.isParameter ? one.name : []));
      return { kind: 'no-parameter', name, parameters };
    }
    if (values.has(definition.name)) return { kind: 'twice', name };
    const { result } = blank.evaluate(text);
    if (result?.kind !== 'number' || typeof result.value === 'string') return { kind: 'no-number', name, text };
    values.set(definition.name, result.value);
  }
  return values;
}

/**
 * Makes these texts the defaults of their parameters. The last default that is written for a name is replaced. A clause
 * that has none gets one if all the names that it declares have texts.
 */
export function defaultEdits(source: Source, texts: ReadonlyMap<string, string>): Edit[] {
  const byKey = new Map([...texts].map(([name, text]) => [nameKey(name), text]));
  const clauses = source.statements.flatMap((statement) => {
    if (statement.kind !== 'param' || statement.problem) return [];
    const isNew = (key: string): boolean => source.symbols.get(key) === statement;
    const isParameter = (key: string): boolean => source.symbols.get(key)?.kind === 'param';
    return defaultsOf(statement.syntax, isNew, isParameter).map((clause) => ({
      ...clause,
      isNew,
      start: statement.range.start,
    }));
  });
  const holder = (key: string): ClauseDefault | undefined =>
    clauses.findLast(({ keys, nodes }) => nodes.length && keys.includes(key));
  return clauses.flatMap((clause) => {
    const { keys, nodes, end, start, isNew } = clause;
    if (nodes.length) {
      return keys.flatMap((key, k) => {
        const text = byKey.get(key);
        return text !== undefined && holder(key) === clause ? replacement(shifted(nodes[k], start), text) : [];
      });
    }
    if (!keys.every((key) => isNew(key) && byKey.has(key)) || keys.every(holder)) return [];
    const list = keys.map((key) => byKey.get(key)).join(', ');
    return insertion(start + end, ` default ${keys.length > 1 ? `(${list})` : list}`);
  });
}
