// The engine for functions of one variable. It is written against any ordered field with square roots, and learns
// about numbers only from their signs, so the same code runs on algebraic numbers and on symbols.
export { concaveEnvelope, conjugate, envelope, mirrored } from './conjugate';
export { contactSet, maximiserRows, maximisersAt } from './contact';
export type { Curve } from './curves/curve';
export { isPower, Power } from './curves/power';
export { affine, isQuadratic, level, Quadratic } from './curves/quadratic';
export * from './estimators';
export * from './extrema';
export * from './findings';
export { evaluateFormula, solve, wholeLine, type Scope } from './formula';
export { hullOf, type Hull } from './hull';
export { infconv } from './infconv';
export * from './intervals';
export { leastOf } from './least';
export * from './moreau';
export { compare, isInfinite, type Extended, type Infinite, type Numbers } from './numbers';
export * from './piecewise';
export * from './pointwise';
export * from './sets';
export * from './slopes';
export { compose, substitute } from './substitution';
export { Unsupported } from './unsupported';
