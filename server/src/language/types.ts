import type { Real } from '../algebra/real';
import type { Piecewise } from '../convex/bivariate/piece';
import type { RegionSite } from '../convex/function/result';
import type { LineSet } from '../convex/univariate';
import type { Point } from '../geometry/point';
import type { Polyhedron } from '../geometry/polyhedron';
import type { Builtin } from './builtins';
import type { Problem } from './problem';
import type { Range } from './range';
import type { FunctionResult, Result } from './result';
import type { StatementSyntax } from './syntax/statement';
import type { Assumptions, Values } from '../parameters';

export type ValueKind = 'number' | 'point' | 'domain' | 'set' | 'function' | 'map';

/** `name = …`, `name(variables) = …` or a name that `param` declares, as far as it can be told without evaluating. */
export interface Definition {
  readonly name: string;
  /** The same for all spellings of the name. */
  readonly key: string;
  readonly nameRange: Range;
  /** The whole statement. */
  readonly range: Range;
  /** Undefined where the statement is too broken to tell. */
  readonly kind: ValueKind | undefined;
  /** Defined exactly for a function that is given by a formula. */
  readonly variables: readonly string[] | undefined;
  readonly isParameter: boolean;
}

export interface Statement {
  /** Its place among the statements of the file. */
  readonly index: number;
  /** `broken` is text that is no statement at all; the other kinds may still hold errors. */
  readonly kind: 'definition' | 'show' | 'assert' | 'param' | 'broken';
  /** Without the comment that may follow it. */
  readonly range: Range;
  /** What follows `=`, `show`, `assert` or `param`. */
  readonly bodyRange: Range;
  /** Undefined too for the second definition of a name. */
  readonly definition: Definition | undefined;
  /** Those that a `param` line declares. */
  readonly parameters: readonly Definition[];
  /** What follows from its text alone, and so is kept from one version of the file to the next. */
  readonly syntax: StatementSyntax;
  /**
   * For each of `syntax.uses`, the statement above that defines it, if any. A `param` line, and a statement that
   * rests on a parameter, has one more after those: the latest `param` line above it, for the assumptions so far.
   */
  readonly dependencies: readonly (Statement | undefined)[];
  /** Its error of syntax or names. */
  readonly problem: Problem | undefined;
}

/** A name in the text. Each letter of a product such as `xy` is an occurrence of its own. */
export type Occurrence = { readonly range: Range; readonly name: string } & (
  | { readonly kind: 'definition'; readonly definition: Definition; readonly isDeclaration: boolean }
  | { readonly kind: 'variable'; readonly declaration: Range; readonly isDeclaration: boolean }
  | { readonly kind: 'builtin'; readonly builtin: Builtin }
  | { readonly kind: 'unknown' }
);

/** The first stage: syntax and names. Always cheap, and there for any text. */
export interface Source {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** In the order of the text. A name can be used below its definition. */
  readonly definitions: readonly Definition[];
  /** The statement that defines each name, by the name's `nameKey`. */
  readonly symbols: ReadonlyMap<string, Statement>;
  readonly comments: readonly Range[];
  /** Those of syntax and names alone. */
  readonly problems: readonly Problem[];
}

/** A function, with an expression for it in the file's scope, such as `f` or `conjugate(f)`. */
export interface FunctionSubject {
  readonly expression: string;
  readonly result: FunctionResult;
}

/** What the text at some place stands for. */
export type Subject = { readonly range: Range } & (
  | {
      readonly kind: 'point';
      /** With y = 0 for a function of one variable. */
      readonly point: Point;
      /** The function that it is an argument of, or those whose domains have it as a vertex. */
      readonly functions: readonly FunctionSubject[];
    }
  | {
      readonly kind: 'domain';
      /** Convex, with disjoint interiors. */
      readonly parts: readonly Polyhedron[];
      /** In one variable, its intervals. It then has no parts, corners or sides. */
      readonly line?: LineSet<Real>;
      /** The corners, anticlockwise. */
      readonly vertices: readonly Point[];
      /** Its sides, as segments, rays and lines, without the cuts between its parts. */
      readonly edges: readonly Polyhedron[];
      /** The functions that are defined on it. */
      readonly functions: readonly FunctionSubject[];
    }
  | ({
      readonly kind: 'function';
      /** Defined for a function that is given by a formula. */
      readonly piecewise: Piecewise | undefined;
    } & FunctionSubject)
  | { readonly kind: 'value'; readonly result: Result }
);

export type Outcome =
  | { readonly result: Result; readonly problem?: undefined }
  | {
      readonly result?: undefined;
      readonly problem: Problem;
      /** Whether the problem's ranges are in the file, in a definition that was needed, or in the expression. */
      readonly where: 'file' | 'expression';
    };

export interface LoadOptions {
  /** The document before an edit. Whatever the edit did not touch is taken over from it, results included. */
  readonly previous?: Document;
  /** Makes these parameters plain numbers. They go by the names that they were declared with. */
  readonly values?: Values;
  /**
   * Called with each statement just before it is evaluated (not when its value is reused), and with undefined
   * just after, so that whoever enforces the time limit knows what was running.
   */
  readonly onStatement?: (statement: Statement | undefined) => void;
  /**
   * Asked before a statement is evaluated. Return the seconds after which it was stopped before, and it gets the
   * time limit's problem instead of running again.
   */
  readonly timedOutAfter?: (statement: Statement) => number | undefined;
}

export interface Parameters {
  readonly assumptions: Assumptions;
  /** For each: its default, or else a simple value within the assumptions. Empty if no such values are found. */
  readonly defaults: Values;
}

/** The second stage. Each method evaluates just the statements that it needs, once; that may take long. */
export interface Document {
  readonly source: Source;
  /** Of both stages, in the order of the text. `definitions` leaves the `show` and `assert` lines unevaluated. */
  problems(scope?: 'all' | 'definitions'): Problem[];
  /** The value of a `show` line or a definition. A function's formulas are computed later, when asked for. */
  valueOf(statement: Statement): Outcome;
  /** An expression in the scope of the whole file. */
  evaluate(expression: string): Outcome;
  subjectAt(offset: number): Subject | undefined;
  /** The parameters that have no values yet, up to the first `param` line with an error. It evaluates those lines only. */
  parameters(): Parameters;
  /** The same text with values for some more parameters. What does not depend on them is shared with this document. */
  withValues(values: Values): Document;
  /** Where a site of a result was written: its vertex, the ends of its edge, or else its piece. */
  locate(result: FunctionResult, site: RegionSite): Range | undefined;
}

/** The innermost call around the cursor. */
export interface Call {
  readonly callee: Builtin | Definition;
  /** Counted from 0. */
  readonly argument: number;
}

/** The names that can be used at some place, besides the built-in ones. */
export interface Scope {
  readonly variables: readonly string[];
  readonly definitions: readonly Definition[];
}

export type RenameRefusal = 'nothing-to-rename' | 'not-a-name' | 'reserved' | 'taken';
