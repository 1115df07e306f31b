export { buildPieces, piecesOfFormula, type Built } from './build';
export { boundaryValue, doubleZero } from './closure';
export { pieceContacts, type Discontinuity, type Overlap } from './contacts';
export { FormulaError, NO_LIMITS, type Failure } from './failure';
export { abs, add, constantOf, div, isPlain, max, min, mul, neg, pow, sub, substitute, type Formula } from './formula';
export { negated, negatedPieces } from './negated';
export { isFatal, type Pole } from './poles';
