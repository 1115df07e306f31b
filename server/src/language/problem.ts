import type { Polynomial } from '../algebra/polynomial';
import type { Rational } from '../algebra/rational';
import type { Real } from '../algebra/real';
import type { RealPolynomial } from '../algebra/real-polynomial';
import type { Failure, Pole } from '../convex/bivariate/calculus';
import type { Dimension } from '../convex/bivariate/piece';
import type { Reason } from '../convex/function/refusal';
import type { Extended } from '../convex/function/result';
import type { Point, RealPoint } from '../geometry/point';
import type { Topic } from './foreign-words';
import type { Limit } from './limits';
import type { NearMiss } from './near-miss';
import { shifted, span, type Edit, type Range } from './range';
import type { SetResult } from './result';
import type { Constraint } from '../convex/function/constraint';
import type { TooMuch } from '../parameters';

export type Severity = 'error' | 'warning' | 'information';

/** What a value is, or what is needed in its place. */
export type Sort = 'number' | 'infinity' | 'formula' | 'point' | 'interval' | 'domain' | 'set' | 'function' | 'map';

export type Relation = 'equal' | 'unequal' | 'atMost' | 'atLeast' | 'below' | 'above';

/** The two sides of a comparison that is false. Functions and maps are shown at a point, where they differ. */
export type Sides =
  | { readonly kind: 'numbers'; readonly values: readonly [Extended, Extended] }
  | { readonly kind: 'sets'; readonly values: readonly [SetResult, SetResult]; readonly at?: RealPoint }
  | { readonly kind: 'values'; readonly values: readonly [Extended, Extended]; readonly at: Point | RealPoint }
  | { readonly kind: 'equal-functions' }
  | { readonly kind: 'equal-maps' };

/** The function in whose formula a problem lies. */
export interface Head {
  readonly name: string;
  readonly variables: readonly string[];
}

/** Two pieces, counted from 0, and a point at which they overlap or disagree. */
interface Meeting {
  readonly earlier: number;
  readonly later: number;
  readonly point: Point | RealPoint;
}

type PoleOnLine =
  | { readonly kind: 'inside' }
  | {
      readonly kind: 'vertex';
      readonly point: RealPoint;
      readonly limit: 'plus-infinity' | 'minus-infinity';
      readonly dependsOnDirection: false;
    };

type NamedValues = readonly (readonly [name: string, value: Real])[];

interface Details {
  unexpected: { found: string | undefined; after: string | undefined; expected: readonly string[] };
  unclosed: { opener: string; closer: string; found: string | undefined };
  stray: { closer: string };
  binary: object;
  'near-miss': { miss: NearMiss; found: string };

  unknown: {
    name: string;
    suggestion: string | undefined;
    variables: readonly string[] | undefined;
    topic?: Topic;
    mayBeParameter?: boolean;
    /** Its first letter, if the rest spells variables. */
    coefficient?: string;
  };
  'missing-variables': { name: string; head: string };
  'self-reference': { name: string };
  'defined-below': { name: string };
  duplicate: { name: string; isPiece: boolean };
  'duplicate-variable': { name: string };
  reserved: { name: string };
  'no-parameter': { name: string; isDefined: boolean };
  defaults: { names: readonly string[]; found: number };

  /** `variables` are those of a function that was found. */
  mismatch: { needed: Sort; found: Sort; variables?: readonly string[] };
  'needs-arguments': { name: string; example: string };
  arity: { name: string; least: number; most: number; found: number; example?: string };
  'unnamed-function': { operation: string | undefined; definition: string };
  coordinates: { sort: 'point' | 'interval'; found: number };
  variables: { found: number };
  'needs-variables': { what: 'domain' | 'inequalities' };
  'not-positive': { value: Real };
  'not-a-weight': { value: Real };
  'other-dimension': { needed: number; found: number };
  'negative-root': { value: Extended };
  indeterminate: object;
  incomparable: { sorts: readonly [Sort, Sort]; why: 'sorts' | 'dimensions' | 'strict' };
  ambiguous: { text: string; readings: readonly [string, string] };
  'division-by-zero': object;

  /** `written` is the text of a formula by cases, of which the failure's formula is one. */
  unsupported: {
    written?: string;
    failure: Extract<Failure, { formula: unknown }>;
    head: Head;
  };
  'unsupported-power': { exponent: Extended | undefined; ofNumber: boolean };
  'root-of-formula': object;
  irrational: { value: Real };
  /** With a curved or irrational `border`, or else with a quotient or a call. */
  'nonlinear-inequality': {
    border?: Extract<Reason, { kind: 'curved-border' | 'irrational-border' }>;
    variables?: readonly string[];
  };
  'unequal-in-domain': object;
  refusal: { reason: Reason; variables: readonly string[] };

  /** `isAlone` unless other pieces may give the function a lower value there. */
  pole: { pole: Pole | PoleOnLine; head: Head; written: Polynomial | RealPolynomial; isAlone: boolean };
  'self-crossing': { edges: readonly (readonly [Point, Point])[] };
  degenerate: { points: number };
  'empty-interval': { low: Extended; high: Extended };
  empty: { why: 'inequalities' | 'infinite' | 'no-pieces' };
  strict: { written: string; closed: string };
  'one-sided': { apart: string; both: string };
  index: { name: string; index: string };
  overlap: { overlap: Meeting; head: Head };
  discontinuity: { discontinuity: Meeting & { values: readonly (Rational | Extended | undefined)[] }; head: Head };
  'no-minorant': { directions: readonly Point[]; head: Head };

  'false-assertion': { relation: Relation; sides: Sides; dimension: Dimension };
  'undecided-assertion': { sort: 'set' | 'function' | 'map' };

  /** `fixed` are the parameters that were given values. A false comparison of numbers is `NOWHERE`. */
  contradiction: { constraints: readonly Constraint[]; fixed: NamedValues };
  'not-an-assumption': object;
  'default-ruled-out': { name: string; value: Real };
  'out-of-reach': { why: string };
  'too-much-for-symbols': { limit: TooMuch['limit'] };
  /** With values, it is false for those, but they cannot be tried as numbers. */
  'unproved-assertion': { values: NamedValues };

  limit: { limit: Limit; found?: number };
  time: { seconds: number };
  memory: object;
  internal: { message: string };
}

/** What is wrong, with the numbers that the message needs. */
export type Detail = { [Kind in keyof Details]: { readonly kind: Kind } & Readonly<Details[Kind]> }[keyof Details];

const CODES = {
  syntax: ['unexpected', 'unclosed', 'stray', 'binary', 'near-miss'],
  'unknown-name': ['unknown', 'missing-variables', 'self-reference', 'defined-below'],
  'duplicate-name': ['duplicate', 'duplicate-variable', 'reserved', 'no-parameter'],
  type: [
    ...['defaults', 'not-an-assumption'],
    ...['mismatch', 'needs-arguments', 'arity', 'coordinates', 'variables', 'needs-variables', 'unnamed-function'],
    ...['not-a-weight', 'other-dimension'],
    ...['not-positive', 'negative-root', 'indeterminate', 'incomparable', 'unequal-in-domain'],
  ],
  'ambiguous-product': ['ambiguous'],
  'division-by-zero': ['division-by-zero'],
  'unsupported-formula': [
    ...['unsupported', 'unsupported-power', 'root-of-formula'],
    ...['irrational', 'nonlinear-inequality', 'refusal'],
  ],
  'self-crossing-polygon': ['self-crossing'],
  'degenerate-polygon': ['degenerate'],
  'empty-domain': ['empty-interval', 'empty'],
  'strict-inequality': ['strict'],
  'one-sided-bounds': ['one-sided'],
  'indexed-variable': ['index'],
  'overlapping-pieces': ['overlap'],
  discontinuous: ['discontinuity'],
  'no-affine-minorant': ['no-minorant'],
  'assertion-failed': ['false-assertion'],
  'assertion-undecided': ['undecided-assertion', 'unproved-assertion'],
  'contradictory-assumptions': ['contradiction'],
  'default-ruled-out': ['default-ruled-out'],
  'not-in-symbols': ['out-of-reach'],
  'limit-exceeded': ['limit', 'time', 'memory', 'too-much-for-symbols'],
  'internal-error': ['internal'],
} as const;

export type Code = keyof typeof CODES | 'no-cut' | `zero-denominator-${Pole['kind']}`;

const CODE_OF_KIND = Object.fromEntries(
  Object.entries(CODES).flatMap(([code, kinds]) => kinds.map((kind) => [kind, code])),
) as Record<(typeof CODES)[keyof typeof CODES][number], Code>;

/** Edits to make together, which may declare a parameter, or a number to write in place of a range. */
export type Fix =
  { readonly edits: readonly Edit[]; readonly declares?: string } | { readonly range: Range; readonly value: Extended };

/** A range that counts from the start of the definition of `owner`, if set, rather than of its own statement. */
export interface Place extends Range {
  readonly owner?: string;
}

/** Data only: `describeProblem` in render/messages.ts gives the words, related locations and quick fixes. */
export interface Problem {
  readonly code: Code;
  readonly severity: Severity;
  readonly range: Range;
  readonly detail: Detail;
  readonly related: readonly Place[];
  readonly fixes: readonly Fix[];
  /** The values of the parameters that its numbers are for, and if it is known, the condition under which it arises. */
  readonly under?: { readonly values: NamedValues; readonly when: Constraint | undefined };
  /** It arose in a statement that this one needs, when both were tried with such values, and has no place here. */
  readonly isInherited?: boolean;
}

interface Extras {
  readonly related?: readonly Place[];
  readonly fixes?: readonly Fix[];
}

export function problemAt(range: Range, detail: Detail, { related = [], fixes = [] }: Extras = {}): Problem {
  return { code: codeOf(detail), severity: severityOf(detail), range: span(range), detail, related, fixes };
}

function codeOf(detail: Detail): Code {
  if (detail.kind === 'pole') return `zero-denominator-${detail.pole.kind}`;
  return detail.kind === 'refusal' && detail.reason.kind === 'no-cut' ? 'no-cut' : CODE_OF_KIND[detail.kind];
}

function severityOf(detail: Detail): Severity {
  if (['strict', 'one-sided', 'discontinuity'].includes(detail.kind)) return 'information';
  if (['index', 'overlap', 'no-minorant', 'default-ruled-out'].includes(detail.kind)) return 'warning';
  if (detail.kind !== 'pole' || detail.pole.kind === 'inside' || detail.pole.limit === 'minus-infinity') return 'error';
  return detail.pole.limit === 'plus-infinity' ? 'warning' : 'information';
}

/** Ends the evaluation of a statement with its one error. */
export class Fault extends Error {
  readonly problem: Problem;

  constructor(range: Range, detail: Detail, extras?: Extras) {
    super(detail.kind);
    this.problem = problemAt(range, detail, extras);
  }

  /** For whoever catches it to place. */
  static inherited(problem: Problem): Fault {
    return Object.assign(Fault.of(problem), { problem: { ...problem, related: [], fixes: [], isInherited: true } });
  }

  static of(problem: Problem): Fault {
    return new Fault(problem.range, problem.detail, problem);
  }
}

export function fix(...edits: Edit[]): Fix {
  return { edits };
}

/** From offsets in a statement to offsets in the text. A related place whose owner has no start is left out. */
export function moved(problem: Problem, offset: number, startOf?: (owner: string) => number | undefined): Problem {
  return {
    ...problem,
    range: shifted(problem.range, offset),
    related: problem.related.flatMap((place) => {
      const start = place.owner === undefined ? offset : startOf?.(place.owner);
      return start === undefined ? [] : [shifted(place, start)];
    }),
    fixes: problem.fixes.map((one) =>
      'edits' in one
        ? { ...one, edits: one.edits.map(({ range, text }) => ({ range: shifted(range, offset), text })) }
        : { ...one, range: shifted(one.range, offset) },
    ),
  };
}

/** For a computation that was stopped. */
export function timeLimitProblem(range: Range, seconds: number): Problem {
  return problemAt(range, { kind: 'time', seconds });
}

/** For a computation that ran out of memory. */
export function memoryLimitProblem(range: Range): Problem {
  return problemAt(range, { kind: 'memory' });
}
