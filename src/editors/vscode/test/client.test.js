const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');

// Loads the extension with stand-ins for VS Code and its client library.
function load(setting, start) {
  const seen = { errors: [], stops: 0 };
  const modules = {
    './panel': {},
    'vscode': {
      commands: { registerCommand: () => ({}) },
      workspace: { getConfiguration: () => ({ get: () => setting }) },
      window: { showErrorMessage: message => seen.errors.push(message) },
    },
    'vscode-languageclient/node': {
      LanguageClient: class {
        constructor(_id, _name, server) { seen.server = server; }
        async start() { start(); this.running = true; }
        isRunning() { return this.running; }
        stop() { seen.stops++; }
      },
    },
  };
  const extension = {};
  new Function('require', 'module', fs.readFileSync(path.join(__dirname, '../extension.js'), 'utf8'))(name => modules[name], extension);
  return { ...extension.exports, seen };
}

test('the client runs the command that the setting names', async () => {
  const { activate, deactivate, seen } = load('/opt/my tools/qhtml', () => {});
  await activate({ subscriptions: [] });
  await deactivate();
  assert.deepEqual(seen, { server: { command: '/opt/my tools/qhtml', args: ['lsp'] }, errors: [], stops: 1 });
});

test('a missing tool gets advice', async () => {
  const { activate, deactivate, seen } = load('', () => { throw new Error('ENOENT'); });
  await activate({ subscriptions: [] });
  await deactivate();
  assert.match(seen.errors.join(), /'qhtml lsp'.*QHtml\.Cli.*ENOENT/);
  assert.equal(seen.stops, 0);
});
