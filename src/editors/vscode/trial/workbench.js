// Starts VS Code with the packed extension on a copy of views/, and works it as a person would.
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const kit = process.env.QHTML_KIT;
const { chromium } = require(path.join(kit, 'node_modules/playwright-core'));
const codeServer = path.join(kit, 'node_modules/code-server/out/node/entry.js');
const patience = 30_000;

function writeSettings(home) {
  const tool = path.join(home, 'qhtml');
  const assembly = path.join(__dirname, '../../../QHtml.Cli/bin/Debug/net8.0/QHtml.Cli.dll');
  fs.writeFileSync(tool, `#!/bin/sh\nexec dotnet '${assembly}' "$@"\n`, { mode: 0o755 });
  const write = (scope, settings) => {
    fs.mkdirSync(path.join(home, 'data', scope), { recursive: true });
    fs.writeFileSync(path.join(home, 'data', scope, 'settings.json'), JSON.stringify(settings));
  };
  write('Machine', { 'qhtml.path': tool });
  write('User', {
    'files.autoSave': 'off',
    'editor.minimap.enabled': false,
    'editor.fontSize': 13,
    'editor.scrollBeyondLastLine': false,
    'workbench.startupEditor': 'none',
    'workbench.editor.enablePreview': false,
    'workbench.colorTheme': 'Default Light Modern',
    // So that a warning in a sheet can only be the server's.
    'css.validate': false,
  });
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    server.stdout.on('data', data => /listening on (http:\S+)/.exec(data)?.slice(1).forEach(resolve));
    server.on('exit', code => reject(new Error(`code-server ended with ${code}.`)));
  });
}

class Workbench {
  #home = fs.mkdtempSync(path.join(os.tmpdir(), 'qhtml-'));
  #server;
  #browser;

  folder = path.join(this.#home, 'views');
  page;

  async start() {
    const home = this.#home;
    fs.cpSync(path.join(__dirname, 'views'), this.folder, { recursive: true });
    writeSettings(home);
    const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    const call = [codeServer, '--user-data-dir', path.join(home, 'data')];
    execFileSync('node', [...call, '--install-extension', path.join(kit, 'qhtml.vsix')], { env });
    const flags = ['--auth', 'none', '--disable-telemetry', '--disable-update-check', '--disable-workspace-trust', '--disable-proxy'];
    this.#server = spawn('node', [...call, ...flags, '--bind-addr', '127.0.0.1:0'], { env, detached: true });
    const address = await addressOf(this.#server);

    const args = ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
    this.#browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', args });
    this.page = await this.#browser.newPage({ viewport: { width: 1240, height: 560 } });
    this.page.setDefaultTimeout(patience);
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.folder)}`);
    await this.page.getByRole('treeitem', { name: 'Services.qhtml' }).click();
  }

  async stop() {
    await this.#browser?.close();
    if (this.#server) {
      process.kill(-this.#server.pid);
    }

    fs.rmSync(this.#home, { recursive: true, maxRetries: 10 });
  }

  get editor() {
    return this.page.locator('.editor-group-container').first();
  }

  get preview() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  // VS Code closes no bracket on a line that it has not coloured yet.
  async newLine() {
    await this.press('End', 'Enter');
    await this.page.waitForTimeout(1500);
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 60 });
  }

  /** Picks from the box that runs commands after '>', and goes to places after ':'. */
  async pick(text, shown = text.replace(/^>/, '')) {
    await this.press('Control+p');
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: shown }).waitFor();
    await this.press('Enter');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  }

  async focus(name) {
    await this.editor.locator('.tab', { hasText: name }).click();
    await this.tab(name);
  }

  goTo(line, column) {
    return this.pick(`:${line}:${column}`, `line ${line}`);
  }

  tab(name) {
    return this.editor.locator('.tab.active', { hasText: name }).waitFor();
  }

  /** Waits for a line of the editor that holds the text. */
  line(text) {
    return this.editor.locator('.view-line', { hasText: text }).first().waitFor();
  }

  status(text) {
    return this.page.locator('.statusbar', { hasText: text }).waitFor();
  }

  suggestion(text) {
    return this.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: text }).first().waitFor();
  }
}

module.exports = { Workbench, kit };
