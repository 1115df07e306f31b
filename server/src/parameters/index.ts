// Computation with symbolic parameters. docs/mathematics.md has the method.
export { casesOf, keyOfData, type Assumptions, type Case, type Cases, type Merging } from './cases';
export { Exhausted } from './budget';
export { holds, read, Undefined } from './number/read';
export type { Run } from './number/run';
export { Symbolic } from './number/symbolic';
export { LIMITS, TooMuch } from './limits';
export { statedCases, type StatedCase, type Unsettled } from './results';
export * from './values';
