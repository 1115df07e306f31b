import type { Skipped } from '../../ide/check';
import {
  memoryLimitProblem,
  occurrences,
  statementAt,
  timeLimitProblem,
  type Range,
  type Source,
  type Statement,
} from '../../language';
import { describeProblem, type Diagnostic } from '../../render/messages';
import type { Stop } from './lane';

/** The code of the note on a statement that the user stopped, or that its worker did not survive. */
export const NOT_COMPUTED = 'not-computed';

interface Stopped {
  readonly stop: Stop;
  readonly fingerprint: string;
}

/**
 * The statements of a file whose evaluation was stopped. A slow one is left to the patient worker for as long as it
 * exists. Any other is not tried again until it changes, or something that it uses does.
 */
export class SetAside {
  private stopped = new Map<string, Stopped>();

  add(source: Source, stop: Stop): void {
    const statement = stop.statement && statementAt(source, stop.statement.start);
    if (!statement) return;
    const key = identity(source, statement);
    if (stop.cause === 'slow' && this.stopped.has(key)) return;
    this.stopped.set(key, { stop, fingerprint: fingerprint(source, statement) });
  }

  get isEmpty(): boolean {
    return !this.stopped.size;
  }

  /** Leaves them all to the patient worker. */
  pardon(): void {
    for (const [key, entry] of this.stopped)
      this.stopped.set(key, { ...entry, stop: { ...entry.stop, cause: 'slow' } });
  }

  /** Where they are in this text. Forgets those that are gone; one that has changed is likely still to be slow. */
  locate(source: Source): Map<Statement, Stop> {
    const found = new Map<Statement, Stop>();
    const kept = new Map<string, Stopped>();
    for (const statement of source.statements) {
      const key = identity(source, statement);
      const entry = this.stopped.get(key);
      if (!entry) continue;
      const holds = entry.stop.cause === 'slow' || entry.fingerprint === fingerprint(source, statement);
      found.set(statement, holds ? entry.stop : { ...entry.stop, cause: 'slow' });
      kept.set(key, entry);
    }
    this.stopped = kept;
    return found;
  }
}

export function skippedOf(stops: Iterable<[Statement, Stop]>): Skipped {
  return new Map([...stops].map(([{ range }, { seconds }]) => [range.start, seconds]));
}

/** Whether the statement at `range` of an earlier text is in the present one, and means the same. */
export function isUnchanged(before: Source, range: Range, now: Source): boolean {
  const statement = statementAt(before, range.start);
  const key = statement && identity(before, statement);
  const same = now.statements.find((candidate) => identity(now, candidate) === key);
  return !!statement && !!same && fingerprint(before, statement) === fingerprint(now, same);
}

/** Why there is no answer, for the statement at `range`. */
export function describeStop({ cause, seconds }: Stop, range: Range): Diagnostic {
  if (cause === 'time') return describeProblem(timeLimitProblem(range, seconds));
  if (cause === 'memory') return describeProblem(memoryLimitProblem(range));
  const message = cause === 'crash' ? 'The computation ended unexpectedly.' : 'The computation was cancelled.';
  const severity = cause === 'crash' ? 'error' : 'information';
  return { code: NOT_COMPUTED, severity, message, range, related: [], fixes: [] };
}

function identity(source: Source, { definition, range }: Statement): string {
  return definition?.name ?? source.text.slice(range.start, range.end);
}

/** The text of a statement and of every definition that it depends on. */
function fingerprint(source: Source, statement: Statement): string {
  const needed = new Map([[statement.range.start, statement.range]]);
  for (const range of needed.values()) {
    for (const name of occurrences(source, range)) {
      if (name.kind === 'definition') needed.set(name.definition.range.start, name.definition.range);
    }
  }
  return [...needed.values()].map(({ start, end }) => source.text.slice(start, end)).join('\n');
}
