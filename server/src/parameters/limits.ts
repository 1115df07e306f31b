/** How far a computation on symbols goes. Work is in the units of budget.ts, of which a second has a few million. */
export const LIMITS = {
  /** In one result. */
  parameters: 6,
  /** Tied together by assumptions, where only some values are looked for. */
  linked: 20,
  cases: 24,
  /** Paths through the computation, before those with equal results are merged. */
  regions: 600,
  /** A region that needs more is listed as unsettled. */
  workOfRun: 1_000_000,
  /** For all the runs of one result. Merging them may take as much again, and so may shortening what is left. */
  work: 4_000_000,
} as const;

export class TooMuch extends Error {
  constructor(readonly limit: 'parameters' | 'cases' | 'work') {
    super(`Past the limit on ${limit}`);
  }
}
