const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { PreviewPanel } = require('./panel');

// The server also follows the unsaved text of what a view may use. It keeps silent in a file that no view does.
const documentSelector = [
  { language: 'qhtml' },
  { scheme: 'file', pattern: '**/*.css' },
  { scheme: 'file', pattern: '**/*.resx' },
  { scheme: 'file', pattern: '**/*.sample.json' },
];

const middleware = {
  // VS Code puts swatches in a sheet by itself, and each would show twice.
  provideDocumentColors: (document, token, next) => (document.languageId === 'qhtml' ? next(document, token) : undefined),
};

let client;

async function activate(context) {
  const command = vscode.workspace.getConfiguration('qhtml').get('path') || 'qhtml';
  client = new LanguageClient('qhtml', 'QHtml', { command, args: ['lsp'] }, { documentSelector, middleware });
  context.subscriptions.push(vscode.commands.registerCommand('qhtml.openPreview', uri => PreviewPanel.open(client, context, uri)));
  try {
    await client.start();
  } catch (error) {
    vscode.window.showErrorMessage(
      `Could not run '${command} lsp'. Install the .NET tool QHtml.Cli, or set qhtml.path to it. ${error.message ?? error}`);
  }
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

module.exports = { activate, deactivate };
