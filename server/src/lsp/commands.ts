import {
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type Connection,
} from 'vscode-languageserver';
import type { ExportFormat, Target } from '../protocol';
import type { Abilities } from './abilities';
import { LENS_COMMANDS, type LensCommand } from '../ide/lenses';
import { exported } from './requests';
import type { Session } from './session';

/** Other editors have neither the preview nor a clipboard that LSP can reach, so they are told the result. */
const ELSEWHERE: Record<LensCommand, (expression: string) => { expression: string; format: ExportFormat }> = {
  'plq.showPreview': (expression) => ({ expression, format: 'text' }),
  'plq.computeConjugate': (expression) => ({ expression: `conjugate(${expression})`, format: 'text' }),
  'plq.computeEnvelope': (expression) => ({ expression: `envelope(${expression})`, format: 'text' }),
  'plq.copyLatex': (expression) => ({ expression, format: 'latex' }),
};

/** The commands that the server runs for this client. */
export function commandNames({ isExtension }: Abilities): string[] {
  return ['plq.cancel', 'plq.recompute', ...(isExtension ? [] : LENS_COMMANDS)];
}

export function serveCommands(connection: Connection, session: Session): void {
  connection.onExecuteCommand(async ({ command, arguments: given }, token) => {
    if (command === 'plq.cancel') return session.cancel();
    if (command === 'plq.recompute') return session.retry();
    const target: Partial<Target> | undefined = given?.[0];
    if (!Object.hasOwn(ELSEWHERE, command)) throw new ResponseError(ErrorCodes.InvalidParams, `No command ${command}.`);
    if (typeof target?.uri !== 'string' || typeof target.expression !== 'string') {
      throw new ResponseError(ErrorCodes.InvalidParams, `${command} needs the argument { uri, expression }.`);
    }
    const request = { uri: target.uri, ...ELSEWHERE[command as LensCommand](target.expression) };
    const result = await exported(session, request, token);
    const type = 'failure' in result ? MessageType.Error : MessageType.Info;
    const message = 'failure' in result ? result.failure : result.text;
    await connection.sendNotification(ShowMessageNotification.type, { type, message });
    return result;
  });
}
