import type { HostMessages, Message, WebviewMessages } from '../../server/src/protocol';

const api = acquireVsCodeApi<unknown>();

export function post(message: Message<WebviewMessages>): void {
  api.postMessage(message);
}

export function listen<Type extends keyof HostMessages>(
  type: Type,
  listener: (message: HostMessages[Type]) => void,
): void {
  window.addEventListener('message', ({ data }) => data?.type === type && listener(data));
}

/** Kept by the editor while the panel is hidden, and across reloads of the window. */
export const storage = {
  read: (): unknown => api.getState(),
  write: (state: unknown): void => void api.setState(state),
};
