import { Real } from '../../algebra/real';
import type { Argument, Derivation } from '../../language/result';
import { formatName, spellVariables } from './names';
import { Printer } from './printer';
import type { Notation } from './style';

/** f*, f**, (conc f), moreau(f, 1/2); with the variables, f*(s₁, s₂). ASCII is the expression: conjugate(f). */
export function formatTitle(derivation: Derivation, notation: Notation, variables?: readonly string[]): string {
  const title = titleOf(derivation, notation);
  return variables ? `${title}(${spellVariables(variables, notation).join(', ')})` : title;
}

function titleOf(derivation: Derivation, notation: Notation): string {
  let stars = '';
  let base = derivation;
  while (notation !== 'ascii' && base.kind === 'operation' && typeof base.operation.title === 'string') {
    stars += base.operation.title;
    base = base.of;
  }
  const isLatex = notation === 'latex';
  const power = isLatex && stars ? `^{${stars}}` : stars;
  if (base.kind === 'name') return formatName(base.name, notation) + power;
  const { name, title } = base.operation;
  const operands = [base.of, ...base.others].map((operand) => argumentOf(operand, notation));
  if (notation !== 'ascii' && typeof title === 'function') return title(operands, isLatex) + power;
  return `${isLatex ? `\\operatorname{${name.replaceAll('_', '\\_')}}` : name}(${operands.join(', ')})${power}`;
}

function argumentOf(operand: Argument, notation: Notation): string {
  const printer = Printer.inline([], notation);
  if (operand instanceof Real) return operand.asRational()?.key ?? printer.number(operand);
  if (operand.kind !== 'formula') return titleOf(operand, notation);
  return operand.expression ? printer.expression(operand.expression) : formatName(operand.name, notation);
}
