import type { FunctionResult } from '../../language';
import type { Sheet } from '../../protocol';
import { formatNumber, formatTitle } from '../../render';
import { hasContact } from '../../render/plot';
import { figuresOf } from './figures';
import { parabolasOf } from './parabolas';
import { sourceOf, tableViewOf, type Study } from './subject';

export function sheet({ result, expression, pieceCount }: Study): Sheet {
  const common = { kind: result.kind, expression, pieceCount, figures: figuresOf(result) };
  if (result.kind !== 'function') {
    return { ...common, limits: [], rowCount: 1, hasParabola: false, hasSurface: false };
  }
  const view = tableViewOf(result);
  const { table } = view;
  const [name, sourceName] = [result, sourceOf(result)].map(({ derivation }) => formatTitle(derivation, 'latex'));
  return {
    ...common,
    title: view.length ? `${view.heading} =` : `${view.heading} = ${view.elsewhere}`,
    remark: remarkOn(result),
    limits: view.limits(),
    contact: hasContact(result.function) ? `${name} = ${sourceName}` : undefined,
    rowCount: view.length,
    hasParabola: parabolasOf(result).length > 0,
    hasSurface: table.dimension === 2 && view.length > 0,
  };
}

function remarkOn(result: FunctionResult): string | undefined {
  const { regions, isTotal, elsewhere } = result.function.table();
  if (!regions.length) return `The value is ${formatNumber(elsewhere, 'unicode')} everywhere.`;
  const sentences = [
    ...(isTotal ? [] : [`${formatNumber(elsewhere, 'unicode')} elsewhere.`]),
    ...(result.function.kind === 'given' && regions.length > 1 ? ['Where pieces meet, the least value counts.'] : []),
  ];
  return sentences.join(' ') || undefined;
}
