// The `plq` settings that the server follows.
import { DEFAULT_TIME_LIMIT_SECONDS } from '../language';
import { isDigitCount } from '../language/presentation';

export interface Settings {
  /** In seconds. */
  readonly timeLimit: number;
  readonly codeLenses: boolean;
  readonly inlineResults: boolean;
  /** The significant digits to which results are rounded; 0 for exact ones. */
  readonly digits: number;
}

const DEFAULTS: Settings = { timeLimit: DEFAULT_TIME_LIMIT_SECONDS, codeLenses: true, inlineResults: true, digits: 0 };

/** From the `plq` section of the client's settings. Whatever is missing or unusable is taken from `base`. */
export function settingsFrom(section: unknown, base = DEFAULTS): Settings {
  const { timeLimit, codeLenses, inlineResults, digits } = (section ?? {}) as Record<string, unknown>;
  return {
    timeLimit: typeof timeLimit === 'number' && timeLimit > 0 ? timeLimit : base.timeLimit,
    codeLenses: typeof codeLenses === 'boolean' ? codeLenses : base.codeLenses,
    inlineResults: typeof inlineResults === 'boolean' ? inlineResults : base.inlineResults,
    digits: isDigitCount(digits) || digits === 0 ? digits : base.digits,
  };
}
