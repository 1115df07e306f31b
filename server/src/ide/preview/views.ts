// The views of the preview. Each operation is one, with a field for each further argument, so none can be forgotten.
import { OPERATIONS } from '../../convex/operations';
import { CONCAVE_ENVELOPE } from '../../convex/operations/concave-envelope';
import { CONJUGATE } from '../../convex/operations/conjugate';
import { ENVELOPE } from '../../convex/operations/envelope';
import { MOREAU } from '../../convex/operations/moreau';
import type { Operation, Parameter } from '../../convex/operations/operation';
import { PROX } from '../../convex/operations/prox';
import type { View, ViewField } from '../../protocol';

/** The other views are in a menu, under the names of their operations. */
const TABS = new Map([
  [CONJUGATE, 'Conjugate'],
  [ENVELOPE, 'Envelope'],
  [CONCAVE_ENVELOPE, 'Concave'],
  [MOREAU, 'Moreau'],
  [PROX, 'Prox'],
]);

/** What the field of each sort holds at first. A point has no field: it is the one that is dragged. */
const FIELDS: Record<Parameter['sort'], Omit<ViewField, 'name'> | undefined> = {
  function: {},
  positive: { initial: '1' },
  weight: { initial: '1/2' },
  point: undefined,
};

const SHOWN = OPERATIONS.filter(
  ({ sameAs, parameters }) => !sameAs && parameters.every(({ sort, isOptional }) => FIELDS[sort] || isOptional),
);

export const VIEWS: readonly View[] = SHOWN.map((operation) => ({
  id: viewIdOf(operation),
  label: TABS.get(operation) ?? operation.name,
  description: operation.documentation,
  isTab: TABS.has(operation),
  fields: fieldsOf(operation),
}));

export function operationOfView(id: string): Operation | undefined {
  return SHOWN.find((operation) => viewIdOf(operation) === id);
}

export function fieldsOf({ parameters }: Operation): ViewField[] {
  return parameters.slice(1).flatMap(({ name, sort }) => (FIELDS[sort] ? [{ name, ...FIELDS[sort] }] : []));
}

function viewIdOf({ name }: Operation): string {
  return name.replaceAll('_', '-');
}
