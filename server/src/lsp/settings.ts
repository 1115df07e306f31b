import { DEFAULT_TIME_LIMIT_SECONDS } from '../language';

export interface Settings {
  /** In seconds. */
  readonly timeLimit: number;
  readonly codeLenses: boolean;
  readonly inlineResults: boolean;
}

/** From the `plq` section of the client's settings. Whatever is missing or unusable has its default. */
export function settingsFrom(section: unknown): Settings {
  const { timeLimit, codeLenses, inlineResults } = (section ?? {}) as Record<string, unknown>;
  return {
    timeLimit: typeof timeLimit === 'number' && timeLimit > 0 ? timeLimit : DEFAULT_TIME_LIMIT_SECONDS,
    codeLenses: codeLenses !== false,
    inlineResults: inlineResults !== false,
  };
}
