// The preview beside the editor. The server draws, webview.js shows, and this decides when.
const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');

// Lets the client hand an edit to the server first, and joins the events of one save.
const settleTime = 20;
const switchesKey = 'switches';

const isView = editor => editor?.document.languageId === 'qhtml';
const nameOf = uri => path.posix.basename(uri.path);

function pageFor(context) {
  const read = name => fs.readFileSync(context.asAbsolutePath(`dist/${name}`), 'utf8');
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <style nonce="${nonce}">${read('preview.css')}</style></head>
    <body><script nonce="${nonce}">${read('webview.js')}</script></body></html>`;
}

/** There is one, and it shows the view that was last edited. */
class PreviewPanel {
  static #current;

  #client;
  #state;
  #panel;
  #uri;
  #switches;
  #timer;
  #isDrawing = false;
  #isOutdated = false;
  #files = new Set();
  #watchers = new Map();

  static open(client, context, uri) {
    const editor = vscode.window.activeTextEditor;
    const shown = uri ?? (isView(editor) ? editor.document.uri : undefined);
    if (!shown) {
      vscode.window.showInformationMessage('Open a .qhtml file to preview it.');
      return;
    }

    PreviewPanel.#current ??= new PreviewPanel(client, context);
    PreviewPanel.#current.#show(shown);
    PreviewPanel.#current.#panel.reveal(undefined, true);
  }

  constructor(client, context) {
    this.#client = client;
    this.#state = context.workspaceState;
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    this.#panel = vscode.window.createWebviewPanel('qhtml.preview', 'Preview', beside, { enableScripts: true, localResourceRoots: [] });
    const listeners = [
      this.#panel.webview.onDidReceiveMessage(message => this.#receive(message)),
      vscode.window.onDidChangeActiveTextEditor(editor => isView(editor) && this.#follow(editor.document.uri)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.#mayUse(document.uri) && this.#redrawSoon()),
      vscode.workspace.onDidCloseTextDocument(document => this.#mayUse(document.uri) && this.#redrawSoon()),
    ];
    this.#panel.onDidDispose(() => {
      PreviewPanel.#current = undefined;
      clearTimeout(this.#timer);
      listeners.forEach(listener => listener.dispose());
      this.#watch([]);
    });
    this.#panel.webview.html = pageFor(context);
  }

  get #isDisposed() {
    return PreviewPanel.#current !== this;
  }

  #show(uri) {
    this.#uri = uri;
    this.#panel.title = `Preview ${nameOf(uri)}`;
    this.#redrawSoon();
  }

  // A component of the shown view is edited for its look in that view.
  #follow(uri) {
    if (!this.#files.has(uri.toString())) {
      this.#show(uri);
    }
  }

  #mayUse(uri) {
    return uri.toString() === this.#uri?.toString() || this.#files.has(uri.toString());
  }

  #receive({ ready, values, switches, reveal }) {
    if (ready) {
      this.#panel.webview.postMessage({ values: this.#state.get(switchesKey, {}) });
    } else if (reveal) {
      this.#reveal(reveal).catch(error => vscode.window.showErrorMessage(error.message));
    } else {
      this.#state.update(switchesKey, values);
      this.#switches = switches;
      this.#redrawSoon();
    }
  }

  async #reveal(place) {
    const uri = place.path ? vscode.Uri.file(place.path) : this.#uri;
    const editors = vscode.window.visibleTextEditors;
    const editorOf = wanted => editors.find(editor => editor.document.uri.toString() === wanted.toString());
    const viewColumn = (editorOf(uri) ?? editorOf(this.#uri) ?? editors[0])?.viewColumn ?? vscode.ViewColumn.Beside;
    const selection = new vscode.Range(place.line - 1, place.column - 1, place.endLine - 1, place.endColumn - 1);
    await vscode.window.showTextDocument(uri, { viewColumn, selection });
  }

  #redrawSoon() {
    this.#isOutdated = true;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#redraw();
    }, settleTime);
  }

  // One request at a time, so that fast typing never queues pictures that nobody will see.
  async #redraw() {
    if (this.#isDrawing || !this.#switches || !this.#panel.visible) {
      return;
    }

    this.#isDrawing = true;
    this.#isOutdated = false;
    const { files, ...news } = await this.#ask(this.#uri);
    this.#isDrawing = false;
    if (this.#isDisposed) {
      return;
    }

    this.#panel.webview.postMessage(news);
    if (files) {
      this.#watch(files);
    }

    if (this.#isOutdated) {
      this.#redrawSoon();
    }
  }

  async #ask(uri) {
    try {
      const { drawing, files } = await this.#client.sendRequest('qhtml/preview', {
        textDocument: { uri: uri.toString() },
        switches: this.#switches,
      });
      return { name: nameOf(uri), drawing, files };
    } catch (error) {
      return { problem: this.#client.isRunning() ? error.message : 'The qhtml tool is not running. Install it, or set qhtml.path.' };
    }
  }

  // Whole folders, because a translation that is yet to come has no name to watch.
  #watch(files) {
    this.#files = new Set(files.map(file => vscode.Uri.file(file).toString()));
    const folders = new Set(files.map(file => path.dirname(file)));
    for (const [folder, watcher] of this.#watchers) {
      if (!folders.delete(folder)) {
        watcher.dispose();
        this.#watchers.delete(folder);
      }
    }

    for (const folder of folders) {
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(vscode.Uri.file(folder), '*'));
      const changed = uri => (this.#mayUse(uri) || /\.resx$/i.test(uri.path)) && this.#redrawSoon();
      watcher.onDidCreate(changed);
      watcher.onDidChange(changed);
      watcher.onDidDelete(changed);
      this.#watchers.set(folder, watcher);
    }
  }
}

module.exports = { PreviewPanel };
