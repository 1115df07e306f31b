import type { Connection } from 'vscode-languageserver';
import { oneLine } from '../../ide/text';

export interface Progress {
  say(message: string): void;
  end(): void;
}

/** Shows nothing in a client that cannot show progress, or that refuses to. */
export function startProgress(connection: Connection, cancel: () => void): Progress {
  const begun = connection.window.createWorkDoneProgress().then(
    (reporter) => {
      reporter.token.onCancellationRequested(cancel);
      reporter.begin('PLQ', undefined, said, true);
      return reporter;
    },
    () => undefined,
  );
  let said: string | undefined;
  return {
    say(message) {
      // VS Code reads [text](command:…) in a progress message as a link.
      const short = oneLine(message, 50).replaceAll('](', '] (');
      if (short === said) return;
      said = short;
      void begun.then((reporter) => reporter?.report(short));
    },
    end: () => void begun.then((reporter) => reporter?.done()),
  };
}
