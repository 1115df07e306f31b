import * as vscode from 'vscode';

/** Loads the preview's bundle into a webview that can reach nothing else. */
export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri): void {
  const root = vscode.Uri.joinPath(extensionUri, 'dist', 'preview');
  const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, name)).toString();
  const policy = [
    "default-src 'none'",
    `script-src ${webview.cspSource}`,
    `style-src ${webview.cspSource}`,
    // KaTeX sizes its root signs with style attributes.
    "style-src-attr 'unsafe-inline'",
    `font-src ${webview.cspSource}`,
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [root] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>PLQ preview</title>
    <link rel="stylesheet" href="${asset('main.css')}">
    <script type="module" src="${asset('main.js')}"></script>
  </head>
  <body></body>
</html>`;
}
