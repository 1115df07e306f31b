import type { Bounds, Failure, Surfaces } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { surface, surfaceBox } from '../../render/plot';
import { sourceOf, type Study } from './study';

/** An envelope of any kind comes with the function that it was made of. */
export function surfaces({ result }: Study, bounds: Bounds): Surfaces | Failure {
  if (result.kind !== 'function' || result.function.dimension !== 2) {
    return { failure: 'Only a function of two variables has a surface.' };
  }
  const table = result.function.table();
  const source = ['given', 'conjugate'].includes(result.function.kind) ? undefined : sourceOf(result);
  const box = surfaceBox(source ? [table, source.function.table()] : [table], bounds);
  const [x, y] = result.variables.map((variable) => formatName(variable, 'unicode'));
  return {
    surface: surface(table, box),
    reference: source && { ...surface(source.function.table(), box), title: formatTitle(source.derivation, 'latex') },
    axes: [x, y, formatTitle(result.derivation, 'unicode')],
  };
}
