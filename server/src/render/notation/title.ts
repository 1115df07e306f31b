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
  if (operand instanceof Real) return numberOf(operand, notation);
  if (operand.kind === 'point') return `(${operand.coordinates.map((each) => argumentOf(each, notation)).join(', ')})`;
  if (operand.kind !== 'formula') return titleOf(operand, notation);
  return operand.expression
    ? printer.expression(operand.expression)
    : { ascii: '...', unicode: '…', latex: '\\dots' }[notation];
}

/** A fraction is written on one line, or as its exact decimal where that is much shorter: 0.132186 for 66093/500000. */
function numberOf(value: Real, notation: Notation): string {
  const decimal = Printer.inline([], notation, [], { keepsDecimals: true }).number(value);
  const fraction = value.asRational()?.key;
  if (!fraction) return Printer.inline([], notation).number(value);
  return /^[-−]?[\d.]+$/.test(decimal) && decimal.length + 1 < fraction.length ? decimal : fraction;
}
