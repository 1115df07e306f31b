import { ROLES, type ConicModel, type Variable } from '../../convex/conic/model';

/** The place of each variable in one vector of them all, from 0. The arguments come first. */
export function columnsOf({ variables }: Pick<ConicModel, 'variables'>): Map<Variable, number> {
  return new Map(ROLES.flatMap((role) => variables[role]).map((variable, k) => [variable, k]));
}
