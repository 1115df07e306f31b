import type { Derivation } from '../../language/result';

/** Names the function in which a result's sites lie. However often a function is conjugated, they stay its own. */
export function sourceDerivation(derivation: Derivation): Derivation {
  if (derivation.kind === 'name') return derivation;
  const isDual = (step: Derivation): boolean => step.kind === 'operation' && typeof step.operation.title === 'string';
  let source = derivation.of;
  while (isDual(derivation) && source.kind !== 'name' && isDual(source)) source = source.of;
  return source;
}
