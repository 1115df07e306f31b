import { OPERATIONS } from '../convex/operations';
import type { Operation } from '../convex/operations/operation';
import type { ValueKind } from './types';

export interface Builtin {
  /** In lower case; the text may use any case. */
  readonly name: string;
  /** For a signature such as `moreau(f, λ)`. Undefined for a constant. */
  readonly parameters: readonly string[] | undefined;
  /** The least and the greatest number of arguments. */
  readonly arity: readonly [number, number];
  readonly returns: ValueKind;
  /** Plain text. */
  readonly documentation: string;
  readonly example: string;
  /** Undefined for the built-ins that make numbers and domains. */
  readonly operation?: Operation;
}

type Entry = [parameters: string[] | undefined, returns: ValueKind, documentation: string, example: string];

const ENTRIES = {
  polygon: [
    ['vertex', '…'],
    'domain',
    'The polygon with these vertices, in boundary order. It may run either way round and need not be convex.',
    'polygon((0, 0), (1, 0), (1, 1))',
  ],
  hull: [['point', '…'], 'domain', 'The convex hull of points in any order.', 'hull((0, 0), (1, 1), (1, 0), (0, 1))'],
  box: [
    ['[a, b]', '[c, d]'],
    'domain',
    'The rectangle [a, b] × [c, d]. An end may be infinite.',
    'box([0, 1], [0, 2])',
  ],
  abs: [['a'], 'number', 'The absolute value of a number or a formula.', 'abs(x - y)'],
  sign: [['a'], 'number', 'The sign of a number or a formula: −1, 0 or 1.', 'sign(x)*x^2'],
  max: [['a', '…'], 'number', 'The greatest of some numbers or formulas.', 'max(0, 1 - x)'],
  min: [['a', '…'], 'number', 'The least of some numbers or formulas.', 'min(x^2, (x - 2)^2)'],
  sqrt: [
    ['a'],
    'number',
    'The square root of a number. In two variables, formulas and domains take rational numbers only.',
    'sqrt(2)',
  ],
  inf: [undefined, 'number', 'Infinity, also written ∞: the value of a function off its domain.', 'inf'],
} satisfies Record<string, Entry>;

/** The built-ins that are not operations on functions. */
export type ElementaryName = keyof typeof ENTRIES;

const ELEMENTARY: readonly Builtin[] = Object.entries<Entry>(ENTRIES).map(
  ([name, [parameters, returns, documentation, example]]) => {
    const count = parameters?.length ?? 0;
    const arity = parameters?.includes('…') ? ([1, Infinity] as const) : ([name === 'box' ? 1 : count, count] as const);
    return { name, parameters, arity, returns, documentation, example };
  },
);

export const BUILTINS: readonly Builtin[] = [
  ...ELEMENTARY,
  ...OPERATIONS.map((operation): Builtin => {
    const { name, parameters, returns, documentation, example } = operation;
    const arity = [parameters.filter(({ isOptional }) => !isOptional).length, parameters.length] as const;
    return { name, parameters: parameters.map((each) => each.name), arity, returns, documentation, example, operation };
  }),
];

const BY_NAME = new Map<string, Builtin>(BUILTINS.map((builtin) => [builtin.name, builtin]));

export function builtinNamed(name: string): Builtin | undefined {
  return BY_NAME.get(name === '∞' ? 'inf' : name.toLowerCase());
}
