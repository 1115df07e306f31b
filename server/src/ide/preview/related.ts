// The functions and maps that are shown together with a result.
import { cached } from '../../algebra/lazy';
import { Real } from '../../algebra/real';
import { CLARKE } from '../../convex/operations/clarke';
import { MOREAU } from '../../convex/operations/moreau';
import type { Operation } from '../../convex/operations/operation';
import { PROX } from '../../convex/operations/prox';
import { SUBDIFFERENTIAL } from '../../convex/operations/subdifferential';
import type { FunctionResult, MapResult, PlainResult } from '../../language';
import { applyOperation, operandOf } from '../../language/evaluation/apply';
import type { FigureId } from '../../protocol';
import { sourceDerivation } from '../../render/plot';
import { unlessRefused } from '../refusals';

/** The function in which a result's sites lie. */
export const sourceOf = cached((result: FunctionResult): FunctionResult => {
  const { function: f, derivation, sourceVariables: variables } = result;
  if (f.source === f) return result;
  return {
    kind: 'function',
    function: f.source,
    derivation: sourceDerivation(derivation),
    variables,
    sourceVariables: variables,
  };
});

/** The function over the plane of points: for a conjugate, the one that it comes from. */
export function primalOf(result: FunctionResult): FunctionResult {
  return result.function.kind === 'conjugate' ? sourceOf(result) : result;
}

/** What the graph of a function of one variable is drawn against: f** behind f, and f behind what is made of it. */
export function referenceOf({ function: f }: FunctionResult): FunctionResult['function'] | undefined {
  if (f.source === f || f.dimension !== 1) return undefined;
  return f.kind === 'conjugate' ? f.source.envelope() : f.source;
}

/** Of a Moreau envelope, the prox with the same function and λ. */
export const proxOf = cached((result: FunctionResult): MapResult | null => {
  const { derivation } = result;
  const operand = operandOf(result);
  const lambda = derivation.kind === 'operation' && derivation.operation === MOREAU && derivation.others[0];
  return operand && lambda instanceof Real ? mapOf(PROX, operand, { kind: 'number', value: lambda }) : null;
});

/** A map beside a function, and another to draw dashed behind it. */
export interface Companion {
  readonly id: FigureId;
  readonly map: MapResult;
  readonly behind?: MapResult;
}

/**
 * A Moreau envelope has its prox. Any other function of one variable has ∂f, with Clarke's subdifferential behind it
 * where that is larger. A map that has no formulas is left out.
 */
export const companionOf = cached((result: FunctionResult): Companion | null => {
  const prox = proxOf(result);
  if (prox) return hasTable(prox) ? { id: 'prox', map: prox } : null;
  const { kind, dimension } = result.function;
  if (dimension !== 1 || kind === 'concave-envelope') return null;
  const map = mapOf(SUBDIFFERENTIAL, primalOf(result));
  if (!hasTable(map)) return null;
  const local = map.map.table().caveat && mapOf(CLARKE, primalOf(result));
  return { id: 'subdifferential', map, behind: local && hasTable(local) ? local : undefined };
});

function mapOf(operation: Operation, ...given: PlainResult[]): MapResult {
  const result = applyOperation(operation, given);
  if (result.kind !== 'map') throw new TypeError(`${operation.name} gave no map`);
  return result;
}

function hasTable({ map }: MapResult): boolean {
  return !!unlessRefused(() => map.table());
}
