// Where a greatest value is attained, in words.
import type { Expression } from '../../convex/function/expression';
import { constant } from '../../convex/function/expression';
import type { Witness } from '../../convex/function/witness';
import type { NumberResult } from '../../language/result';
import { Printer } from './printer';
import type { Notation } from './style';

/** The point that comes with a number, as formulas: one for each variable. */
export function witnessOf({ witness }: NumberResult): Witness<readonly Expression[]> | undefined {
  return witness && { ...witness, point: [witness.point.x, witness.point.y].slice(0, witness.dimension).map(constant) };
}

/** A number's own point with what leads up to it, " at (1/2, 1/2)", or nothing. */
export function formatWitnessOf(result: NumberResult, notation: Notation): string {
  return formatWitness(witnessOf(result), Printer.inline([], notation, [], result.presentation));
}

export function formatWitness(witness: Witness<readonly Expression[]> | undefined, printer: Printer): string {
  if (!witness) return '';
  const coordinates = witness.point.map((coordinate) => printer.expression(coordinate));
  const place = coordinates.length > 1 ? printer.fenced('(', coordinates.join(', '), ')') : coordinates[0];
  const words = witness.isLimit ? 'as a limit at' : 'at';
  return printer.notation === 'latex' ? ` \\quad \\text{${words} } ${place}` : `  ${words} ${place}`;
}
