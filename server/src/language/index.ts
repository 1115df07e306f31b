/**
 * The .plq language, in two stages. `parse` gives syntax and names and is always cheap. `load` adds evaluation,
 * which happens on demand. Offsets are UTF-16 and count from the start of the text.
 */
import type { Problem } from './problem';
import type { Edit, Range } from './range';
import type { Call, Definition, Document, LoadOptions, Occurrence, RenameRefusal, Scope, Source, Statement } from './types';

export { BUILTINS, KEYWORDS, type Builtin } from './builtins';
export { DEFAULT_TIME_LIMIT_SECONDS, LIMITS } from './limits';
export type { Problem, Severity } from './problem';
export { applyEdits, type Edit, type Range } from './range';
export type * from './result';
export type * from './types';

/** The text of a file in UTF-8, UTF-16 or a legacy code page. Line ends stay as they are: LF, CRLF and CR all work. */
export declare function decode(bytes: Uint8Array): string;
/** With the source before an edit, only the statements that changed are matched again. */
export declare function parse(text: string, previous?: Source): Source;
export declare function load(text: string, options?: LoadOptions): Document;

/** The last function that is defined by a formula. */
export declare function defaultFunction(source: Source): Definition | undefined;
export declare function statementAt(source: Source, offset: number): Statement | undefined;
/** Every name in the text, or in the statements that meet a range, in order. */
export declare function occurrences(source: Source, range?: Range): Occurrence[];
export declare function occurrenceAt(source: Source, offset: number): Occurrence | undefined;
/** All the occurrences of the name at the cursor, its declaration included. */
export declare function references(source: Source, offset: number): Occurrence[];
/** Turns `xy` into `u*y` where needed. `describeRenameRefusal` in render/messages.ts words a refusal. */
export declare function rename(source: Source, offset: number, name: string): Edit[] | RenameRefusal;
export declare function scopeAt(source: Source, offset: number): Scope;
/** Works in unfinished text too. */
export declare function callAt(source: Source, offset: number): Call | undefined;
/** The pairs of brackets that span lines, and the runs of comment lines. */
export declare function folds(source: Source): { readonly kind: 'brackets' | 'comment'; readonly range: Range }[];
/** The pieces of a `piecewise` definition, for an outline. */
export declare function pieceRanges(source: Source, statement: Statement): Range[];
/** Keeps comments and line breaks, leaves statements with syntax errors alone, and is idempotent. */
export declare function format(source: Source, indent?: string): Edit[];

/** For a computation that was stopped. */
export declare function timeLimitProblem(range: Range, seconds: number): Problem;
/** For a computation that ran out of memory. */
export declare function memoryLimitProblem(range: Range): Problem;
/** For anything thrown while a result is computed or rendered: a `Refusal` says its reason. */
export declare function thrownProblem(error: unknown, range: Range, variables?: readonly string[]): Problem;
