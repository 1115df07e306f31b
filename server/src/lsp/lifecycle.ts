// LSP's rules for messages that come before `initialize` or after `shutdown`, which the library leaves to the server.
import { ErrorCodes, Message, ResponseError, type Connection, type ConnectionOptions } from 'vscode-languageserver';

/** A request that comes at the wrong time is passed on under this method, whose handler gives the error. */
const UNTIMELY = '$/plq/untimely';

/** A connection on which an untimely request gets its error, and an untimely notification is dropped. */
export function withLifecycle(connect: (options: ConnectionOptions) => Connection): Connection {
  let phase: 'new' | 'running' | 'shut down' = 'new';
  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') return undefined;
        if (!Message.isRequest(message)) return next(message);
        const isTimely = phase === (message.method === 'initialize' ? 'new' : 'running');
        if (!isTimely) return next({ ...message, method: UNTIMELY, params: undefined } as Message);
        phase = message.method === 'shutdown' ? 'shut down' : 'running';
        return next(message);
      },
    },
  });
  connection.onRequest(UNTIMELY, () => {
    if (phase === 'new') return new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first.');
    const reason = phase === 'running' ? 'The server is initialized already.' : 'The server has been shut down.';
    return new ResponseError(ErrorCodes.InvalidRequest, reason);
  });
  return connection;
}
