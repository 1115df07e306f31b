// What the exported code of a result has in every language: its name, its description, and a body for each case.
import { and } from '../../convex/function/constraint';
import type { Stated } from '../../convex/function/stated';
import type { CasesResult, Derivation, PlainResult, Result } from '../../language/result';
import { formatAssumptions, formatNumber, formatTitle } from '../notation';
import { tabledMap } from '../notation/cases';
import { roundingNote } from '../presented';
import { FormulaWriter, identifier, type Dialect } from './formulas';
import { describeMap, mapProgram, type MapProgram } from './map';
import { stepsOf, type CodeStep } from './program';
import { statedSteps } from './stated-steps';

export type CodeBody =
  | MapProgram
  | { readonly kind: 'number'; readonly formula: string }
  | { readonly kind: 'set'; readonly test: string }
  | {
      readonly kind: 'function';
      readonly elsewhere: 'inf' | '-inf';
      /** Each step's test, and its formula unless it has none. */
      readonly steps: readonly { readonly test: string; readonly formula: string | undefined }[];
    };

export interface CodeProgram {
  /** For a result with parameters: the test that they meet the assumptions, and those in words. */
  readonly guard?: { readonly test: string | undefined; readonly words: string };
  /** The first whose test passes counts, and the last may have none. If none passes, the values are not settled. */
  readonly branches: readonly { readonly test: string | undefined; readonly body: CodeBody }[];
}

export class CodeWriter extends FormulaWriter {
  /** f_conjugate: the suffix keeps it apart from every keyword and library function. */
  readonly name: string;
  /** One line of ASCII that is safe in any comment or string. */
  readonly description: string;

  constructor(
    private readonly result: Result,
    dialect: Dialect,
  ) {
    const parameters = result.kind === 'cases' ? result.parameters : [];
    super(dialect, result.kind === 'number' ? [] : result.variables, parameters, result.presentation);
    this.name = codeName(result);
    const note = result.kind !== 'set' && roundingNote(result);
    const described = result.kind === 'cases' ? describeCases(result) : describe(result);
    this.description = described + (note ? ` (Constants in formulas are ${note}.)` : '');
  }

  program(): CodeProgram {
    const { result } = this;
    if (result.kind !== 'cases') return { branches: [{ test: undefined, body: this.body(result) }] };
    const cases = result.cases();
    const { constraints } = result.assumptions;
    const assumed = formatAssumptions(result, 'ascii');
    return {
      guard: {
        test: constraints.length ? this.condition(and(...constraints)) : undefined,
        words: `the parameters must be finite${assumed ? `, with ${assumed}` : ''}`,
      },
      branches: cases.flatMap(({ when, value }, k) => {
        if (value.kind === 'unsettled') return [];
        return { test: k < cases.length - 1 ? this.condition(when) : undefined, body: this.statedBody(result, value) };
      }),
    };
  }

  private body(result: PlainResult): CodeBody {
    if (result.kind === 'number') return { kind: 'number', formula: this.number(result.value) };
    if (result.kind === 'set') return { kind: 'set', test: this.condition(result.set.where) };
    if (result.kind === 'map') return mapProgram(result, this);
    return this.functionBody(result.function.table().elsewhere, stepsOf(result.function));
  }

  private statedBody(result: CasesResult, stated: Stated): CodeBody {
    if (stated.kind === 'set') return { kind: 'set', test: this.condition(stated.where) };
    if (stated.kind === 'map') return mapProgram(tabledMap(result, stated), this);
    if (stated.kind === 'function') return this.functionBody(stated.elsewhere ?? 'inf', statedSteps(stated));
    const { value } = stated;
    return { kind: 'number', formula: typeof value === 'string' ? this.number(value) : this.expression(value) };
  }

  private functionBody(elsewhere: 'inf' | '-inf', steps: readonly CodeStep[]): CodeBody {
    const written = steps.map(({ where, exceptions, formula }) => ({
      test: this.condition(where, exceptions),
      formula: formula && this.expression(formula),
    }));
    return { kind: 'function', elsewhere, steps: written };
  }
}

export const NOT_SETTLED = 'the result is not settled for these values of the parameters';

/** The name of the exported function; MATLAB wants the same for its file. */
export function codeName(result: Result): string {
  const derivation = 'derivation' in result ? result.derivation : undefined;
  if (!derivation) return (result.kind === 'cases' ? result.of : result.kind) === 'set' ? 'in_set' : 'value';
  const words = (step: Derivation): string[] =>
    step.kind === 'name' ? [identifier(step.name)] : [...words(step.of), step.operation.name];
  const [name, ...operations] = words(derivation);
  return `${name}_${operations.slice(-2).join('_') || 'value'}`;
}

const IN_SET = 'Whether a point lies in the set, up to rounding.';

function describe(result: PlainResult): string {
  if (result.kind === 'number') return formatNumber(result.value, 'ascii');
  if (result.kind === 'map') return describeMap(result);
  if (result.kind === 'set') return IN_SET;
  const { isTotal, elsewhere, regions } = result.function.table();
  const outside = isTotal ? '' : `; ${elsewhere} outside its domain`;
  const unknown = regions.some(({ formula }) => !formula) ? '; NaN on the patches that have no closed form' : '';
  return `${formatTitle(result.derivation, 'ascii')}${outside}${unknown}.`;
}

function describeCases(result: CasesResult): string {
  const values = result.cases().map(({ value }) => value);
  const maps = values.filter((value) => value.kind === 'map');
  const map = maps.find(({ isTotal }) => !isTotal) ?? maps.at(0);
  const [elsewhere] = values.flatMap((value) => (value.kind === 'function' && value.elsewhere) || []);
  const title = result.derivation && formatTitle(result.derivation, 'ascii');
  const what = map
    ? describeMap(tabledMap(result, map))
    : title
      ? `${title}${elsewhere ? `; ${elsewhere} outside its domain` : ''}.`
      : result.of === 'set'
        ? IN_SET
        : 'A number.';
  const assumed = formatAssumptions(result, 'ascii');
  return `${what} Each parameter is one number${assumed ? `, with ${assumed}` : ''}.`;
}
