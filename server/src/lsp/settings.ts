// The `plq` settings that the server follows.
import { DEFAULT_TIME_LIMIT_SECONDS } from '../language';

export interface Settings {
  /** In seconds. */
  readonly timeLimit: number;
  readonly codeLenses: boolean;
  readonly inlineResults: boolean;
}

const DEFAULTS: Settings = { timeLimit: DEFAULT_TIME_LIMIT_SECONDS, codeLenses: true, inlineResults: true };

/** From the `plq` section of the client's settings. Whatever is missing or unusable is taken from `base`. */
export function settingsFrom(section: unknown, base = DEFAULTS): Settings {
  const { timeLimit, codeLenses, inlineResults } = (section ?? {}) as Record<string, unknown>;
  return {
    timeLimit: typeof timeLimit === 'number' && timeLimit > 0 ? timeLimit : base.timeLimit,
    codeLenses: typeof codeLenses === 'boolean' ? codeLenses : base.codeLenses,
    inlineResults: typeof inlineResults === 'boolean' ? inlineResults : base.inlineResults,
  };
}
