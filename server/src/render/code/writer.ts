// What the exported code of a result has in every language: its name, its description and its steps.
import type { Derivation, Result } from '../../language/result';
import { formatNumber, formatTitle } from '../notation';
import { roundingNote } from '../presented';
import { FormulaWriter, identifier, type Dialect } from './formulas';
import { describeMap } from './map';
import { stepsOf } from './program';

export class CodeWriter extends FormulaWriter {
  /** f_conjugate: the suffix keeps it apart from every keyword and library function. */
  readonly name: string;
  /** One line of ASCII that is safe in any comment or string. */
  readonly description: string;

  constructor(
    private readonly result: Result,
    dialect: Dialect,
  ) {
    super(dialect, result.kind === 'number' ? [] : result.variables, [], result.presentation);
    this.name = codeName(result);
    const note = result.kind !== 'set' && roundingNote(result);
    this.description = describe(result) + (note ? ` (Constants in formulas are ${note}.)` : '');
  }

  /** For a function: each step's test, and its formula unless it has none. */
  steps(): { readonly test: string; readonly formula: string | undefined }[] {
    if (this.result.kind !== 'function') return [];
    return stepsOf(this.result.function).map(({ where, exceptions, formula }) => ({
      test: this.condition(where, exceptions),
      formula: formula && this.expression(formula),
    }));
  }
}

/** The name of the exported function; MATLAB wants the same for its file. */
export function codeName(result: Result): string {
  if (!('derivation' in result)) return result.kind === 'set' ? 'in_set' : 'value';
  const words = (derivation: Derivation): string[] =>
    derivation.kind === 'name' ? [identifier(derivation.name)] : [...words(derivation.of), derivation.operation.name];
  const [name, ...operations] = words(result.derivation);
  return `${name}_${operations.slice(-2).join('_') || 'value'}`;
}

function describe(result: Result): string {
  if (result.kind === 'number') return formatNumber(result.value, 'ascii');
  if (result.kind === 'map') return describeMap(result);
  if (result.kind === 'set') return 'Whether a point lies in the set, up to rounding.';
  const { isTotal, elsewhere, regions } = result.function.table();
  const outside = isTotal ? '' : `; ${elsewhere} outside its domain`;
  const unknown = regions.some(({ formula }) => !formula) ? '; NaN on the patches that have no closed form' : '';
  return `${formatTitle(result.derivation, 'ascii')}${outside}${unknown}.`;
}
