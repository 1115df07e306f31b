import type { Derivation } from '../../language/result';
import { formatName, spellVariables } from './names';
import type { Notation } from './style';

/** f*, f**, (conc f), moreau(f, 1/2); with the variables, f*(s₁, s₂). ASCII is the expression: conjugate(f). */
export function formatTitle(derivation: Derivation, notation: Notation, variables?: readonly string[]): string {
  const title = notation === 'ascii' ? expression(derivation) : symbol(derivation, notation);
  return variables ? `${title}(${spellVariables(variables, notation).join(', ')})` : title;
}

function expression(derivation: Derivation): string {
  if (derivation.kind === 'name') return formatName(derivation.name, 'ascii');
  const parameter = derivation.kind === 'moreau' ? `, ${derivation.lambda.key}` : '';
  return `${derivation.kind.replace('-', '_')}(${expression(derivation.of)}${parameter})`;
}

function symbol(derivation: Derivation, notation: Notation): string {
  const latex = notation === 'latex';
  let stars = '';
  let base = derivation;
  for (; base.kind === 'conjugate' || base.kind === 'envelope'; base = base.of) {
    stars += base.kind === 'conjugate' ? '*' : '**';
  }
  const power = latex && stars ? `^{${stars}}` : stars;
  if (base.kind === 'name') return formatName(base.name, notation) + power;
  const operand = symbol(base.of, notation);
  if (base.kind !== 'moreau') return `(${latex ? '\\operatorname{conc}' : 'conc'} ${operand})${power}`;
  if (latex) return `(e_{${base.lambda.key}} ${operand})${power}`;
  return `moreau(${operand}, ${base.lambda.key})${power}`;
}
