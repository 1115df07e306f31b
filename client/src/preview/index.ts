import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Reworded, Target } from '../../../server/src/protocol';
import { PreviewPanel } from './panel';

const VIEW_TYPE = 'plq.preview';

export interface Preview {
  show(target: Target): void;
  showAtCursor(): void;
  /** What the preview has on screen. */
  current(): Target | undefined;
}

/** There is one preview, beside the editor. It comes back when the window is reloaded. */
export function registerPreview(context: vscode.ExtensionContext, client: BaseLanguageClient): Preview {
  let preview: PreviewPanel | undefined;

  function adopt(panel: vscode.WebviewPanel): PreviewPanel {
    const adopted = new PreviewPanel(panel, client, context.extensionUri);
    panel.onDidDispose(() => {
      if (preview === adopted) preview = undefined;
    });
    return adopted;
  }

  function open(): PreviewPanel {
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    preview ??= adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'PLQ preview', beside));
    preview.reveal();
    return preview;
  }

  context.subscriptions.push(
    client.onNotification('plq/reworded' satisfies Reworded, () => preview?.refresh()),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel: vscode.WebviewPanel): Promise<void> {
        // A hidden tab is restored only when it is first shown, by which time another preview may be open.
        if (preview) panel.dispose();
        else preview = adopt(panel);
      },
    }),
  );

  return {
    show: (target) => open().show(target),
    showAtCursor: () => open().showAtCursor(),
    current: () => preview?.shown,
  };
}
