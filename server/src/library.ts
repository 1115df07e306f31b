/** The package's public interface. Everything runs in the caller's thread, with no time limit and no I/O. */
import * as language from './language';
import { isDigitCount, MOST_DIGITS } from './language/presentation';
import { formatRefusal, render, resultJson } from './render';
import type { Format } from './render/formats';
import type { ResultJson } from './render/json-types';
import { describeValueRefusal } from './render/messages-parameters';
import { placedDiagnostics } from './render/placed';
import type { PlacedDiagnostic as Diagnostic } from './render/placed-types';

export type { Diagnostic, Format };
export type * from './render/json-types';

/** As the command's `--rows` and `--digits`. */
export interface PrintOptions {
  /** The rows by region, even where there is a short form. */
  readonly rows?: boolean;
  /** Rounds every constant to so many significant digits, from 1 to 100. */
  readonly digits?: number;
}

export interface LoadOptions {
  /** As the command's `--set`: makes these parameters plain numbers. A string is a number in the language, such as "1/3". */
  readonly values?: Readonly<Record<string, number | bigint | string>>;
}

export interface PlqFile {
  /** Evaluates every statement, assertions included. */
  diagnostics(): Diagnostic[];
  /** An expression in the file's scope, such as `conjugate(f)`. Errors in unrelated statements do not matter. */
  evaluate(expression: string): Value;
}

/** A function's formulas are computed when it is first formatted, so its methods may throw a `PlqError` too. */
export interface Value {
  readonly kind: 'function' | 'map' | 'set' | 'number' | 'cases';
  /** As `plq eval --format` prints it. */
  format(format?: Format, options?: PrintOptions): string;
  toJSON(): ResultJson;
}

export class PlqError extends Error {
  override readonly name = 'PlqError';

  constructor(
    readonly diagnostic: Diagnostic,
    /** Which text the diagnostic's lines and columns count in. */
    readonly where: 'file' | 'expression',
  ) {
    super(diagnostic.message);
  }
}

/** The text of a .plq file, or its bytes. Errors in it are diagnostics, not exceptions. */
export function load(source: string | Uint8Array, { values = {} }: LoadOptions = {}): PlqFile {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('load takes the text of a .plq file, or its bytes.');
  }
  const text = typeof source === 'string' ? source : language.decode(source);
  const symbolic = language.load(text);
  const texts = Object.entries(values).map(([name, value]) => [name, String(value)] as const);
  const given = language.readValues(symbolic.source, texts, language.load(''));
  if ('kind' in given) throw new RangeError(describeValueRefusal(given));
  const document = symbolic.withValues(given);
  return {
    diagnostics: () => placedDiagnostics(document.problems(), text),
    evaluate: (expression): Value => {
      if (typeof expression !== 'string') throw new TypeError('evaluate takes the text of an expression.');
      const outcome = document.evaluate(expression);
      if (outcome.result) return valueOf(outcome.result, expression);
      const [diagnostic] = placedDiagnostics([outcome.problem], outcome.where === 'file' ? text : expression);
      throw new PlqError(diagnostic, outcome.where);
    },
  };
}

function valueOf(result: language.Result, expression: string): Value {
  const guarded = <T>(compute: () => T): T => {
    try {
      return compute();
    } catch (error) {
      const problem = language.thrownProblem(error, { start: 0, end: expression.length }, result);
      throw new PlqError(placedDiagnostics([problem], expression)[0], 'expression');
    }
  };
  return {
    kind: result.kind,
    format: (format = 'text', { rows, digits } = {}): string => {
      if (digits !== undefined && !isDigitCount(digits))
        throw new RangeError(`digits must be a whole number from 1 to ${MOST_DIGITS}.`);
      const refusal = formatRefusal(result, format);
      if (refusal) throw new RangeError(refusal);
      return guarded(() => render(result, format, { rows, digits }));
    },
    toJSON: () => guarded(() => resultJson(result)),
  };
}
