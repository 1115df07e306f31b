// The 3D view of a function of two variables.
import { snap } from '../../convex/function/snap';
import { approximatePoint } from '../../geometry/point';
import type { PlainResult } from '../../language';
import type { Failure, PreviewQuery, Surfaces } from '../../protocol';
import { formatName, formatTitle } from '../../render';
import { planePatch, surface, surfaceBox, heightFieldOf } from '../../render/plot';
import { cutShown } from './cut';
import { argumentsText } from './facts';
import { sourceOf } from './related';

/** An envelope of any kind comes with the function that it was made of, and with its cut at the dragged point. */
export function surfaces(
  result: PlainResult,
  { bounds, probe, wording }: PreviewQuery<'surfaces'>,
): Surfaces | Failure {
  if (result.kind !== 'function' || result.function.dimension !== 2) {
    return { failure: 'Only a function of two variables has a surface.' };
  }
  const field = heightFieldOf(result.function);
  const source = result.function.kind === 'conjugate' || sourceOf(result) === result ? undefined : sourceOf(result);
  const box = surfaceBox(source ? [field, heightFieldOf(source.function)] : [field], bounds);
  const [x, y] = result.variables.map((variable) => formatName(variable, 'unicode'));
  const point = probe && snap(result.function.table(), probe);
  const cut = point && cutShown(result, point, wording);
  return {
    cut: cut && {
      ...planePatch(cut.plane, approximatePoint(point), box),
      title: `${cut.fact} \\text{ at } ${argumentsText(point, 2)}`,
    },
    surface: surface(field, box),
    reference: source && {
      ...surface(heightFieldOf(source.function), box),
      title: formatTitle(source.derivation, 'latex'),
    },
    axes: [x, y, formatTitle(result.derivation, 'unicode')],
  };
}
