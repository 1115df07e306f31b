import type { Derivation } from '../../language/result';

/** Names the function in which a result's sites lie. However often a function is conjugated, they stay its own. */
export function sourceDerivation(derivation: Derivation): Derivation {
  if (derivation.kind === 'name') return derivation;
  const isDual = ({ kind }: Derivation): boolean => kind === 'conjugate' || kind === 'envelope';
  let source = derivation.of;
  while (isDual(derivation) && source.kind !== 'name' && isDual(source)) source = source.of;
  return source;
}
