// A map's table is computed once, when it is first asked for.
import { lazy } from '../../algebra/lazy';
import { RootsUnknown } from '../../geometry/cut-curve';
import type { MapTable } from '../function/map';
import { Refusal } from '../function/refusal';

export function lazyTable(compute: () => MapTable): () => MapTable {
  return lazy(() => {
    try {
      return compute();
    } catch (error) {
      throw error instanceof RootsUnknown ? new Refusal({ kind: 'map-borders' }) : error;
    }
  });
}
