export { buildPieces, type Built } from './build';
export { boundaryValue, doubleZero } from './closure';
export { pieceContacts, type Discontinuity, type Overlap } from './contacts';
export { culpritOf } from './evaluate';
export { FormulaError, type Failure } from './failure';
export { abs, add, constantOf, div, isPlain, max, min, mul, neg, pow, sub, substitute, type Formula } from './formula';
export { negated } from './negated';
export { isFatal, type Pole } from './poles';
