import * as vscode from "vscode";

/** Nothing from a user's file is part of this text. Results arrive as messages. */
export function pageHtml(webview: vscode.Webview, assets: vscode.Uri): string {
  const asset = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(assets, name));
  const own = webview.cspSource;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${own}; style-src ${own}; font-src ${own}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${asset("style.css")}">
<title>Lasker</title>
</head>
<body><script src="${asset("main.js")}"></script></body>
</html>`;
}
