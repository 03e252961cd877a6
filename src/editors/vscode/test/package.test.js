const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const { createVSIX, listFiles, PackageManager } = require('@vscode/vsce');

const root = path.join(__dirname, '..');
const manifest = require('../package.json');

test('the extension packs with every file that its manifest names', async context => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qhtml-'));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  const packagePath = path.join(folder, 'qhtml.vsix');

  await createVSIX({ cwd: root, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });

  const named = [manifest.main, manifest.contributes.grammars[0].path, manifest.contributes.languages[0].configuration];
  const others = ['README.md', 'dist/THIRD-PARTY-NOTICES.txt', 'dist/preview.css', 'dist/webview.js', 'package.json'];
  const expected = [...named.map(file => path.posix.normalize(file)), ...others];
  assert.deepEqual((await listFiles({ cwd: root, packageManager: PackageManager.None })).sort(), expected.sort());
  assert.equal(fs.readFileSync(packagePath).toString('latin1', 0, 2), 'PK');
});

test('lines are indented inside blocks', () => {
  const rules = require('../language-configuration.json').indentationRules;
  const [indents, outdents] = [rules.increaseIndentPattern, rules.decreaseIndentPattern].map(rule => new RegExp(rule.pattern, rule.flags));

  assert.match('<TABLE border=1>', indents);
  assert.doesNotMatch('<tr><td>a</td></tr>', indents);
  assert.match('  <else>', outdents);
  assert.doesNotMatch('</font>', outdents);
});
