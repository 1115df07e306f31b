// The 3D view of a function of two variables.
import type { PlainResult } from '../../language';
import type { Bounds, Failure, Surfaces } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { surface, surfaceBox, heightFieldOf } from '../../render/plot';
import { sourceOf } from './related';

/** An envelope of any kind comes with the function that it was made of. */
export function surfaces(result: PlainResult, bounds: Bounds): Surfaces | Failure {
  if (result.kind !== 'function' || result.function.dimension !== 2) {
    return { failure: 'Only a function of two variables has a surface.' };
  }
  const field = heightFieldOf(result.function);
  const source = result.function.kind === 'conjugate' || sourceOf(result) === result ? undefined : sourceOf(result);
  const box = surfaceBox(source ? [field, heightFieldOf(source.function)] : [field], bounds);
  const [x, y] = result.variables.map((variable) => formatName(variable, 'unicode'));
  return {
    surface: surface(field, box),
    reference: source && {
      ...surface(heightFieldOf(source.function), box),
      title: formatTitle(source.derivation, 'latex'),
    },
    axes: [x, y, formatTitle(result.derivation, 'unicode')],
  };
}
