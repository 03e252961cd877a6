// What trial/run tries. Each step waits for what it expects, and fails where that does not come.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { after, before, test } = require('node:test');
const { Workbench, kit } = require('./workbench');

const view = 'Services.qhtml';
const code = new Workbench();
const heading = text => code.preview.locator('h2', { hasText: text }).waitFor();

function step(name, work) {
  test(name, async () => {
    try {
      await work();
    } catch (error) {
      await code.page.screenshot({ path: path.join(kit, `failed - ${name}.png`) });
      throw error;
    } finally {
      await code.press('Escape', 'Escape');
      await code.editor.locator('.tab.active').click();
      await code.pick('>File: Revert File');
      await code.focus(view);
    }
  });
}

before(async () => {
  await code.start();
  await code.focus(view);
  await code.pick('>View: Toggle Primary Side Bar Visibility');
});

after(() => code.stop());

step('CSS has swatches and colours of its own', async () => {
  await code.editor.locator('.colorpicker-color-decoration').nth(1).waitFor();
  const colourOf = text => code.editor.locator('.view-line span span', { hasText: text }).first()
    .evaluate(span => getComputedStyle(span).color);
  assert.equal(new Set([await colourOf('height'), await colourOf('6px'), await colourOf('.busy')]).size, 3);
});

step('comments and quotes close themselves', async () => {
  await code.press('Control+End');
  await code.type('<!--');
  await code.line('<!-- -->');
  await code.newLine();
  await code.type('<a href="');
  await code.line('<a href=""');
});

step('the preview draws unsaved text and keeps the last good picture', async () => {
  await code.pick('>QHtml: Open Preview to the Side');
  await heading('298 ×');
  await code.goTo(8, 16);
  await code.type(' style="width: 200px"');
  await heading('218 ×');
  await code.press('Control+End');
  await code.page.keyboard.insertText('<fnot>');
  await code.preview.locator('.stale .error', { hasText: "Did you mean 'font'?" }).waitFor();
  assert.doesNotMatch(fs.readFileSync(path.join(code.folder, view), 'utf8'), /200px/);
});

step('a click in the picture goes to its tag', async () => {
  await heading('298 ×');
  await code.preview.locator('polygon.box', { hasText: 'class=bar' }).first().click();
  await code.status('Ln 14, Col 55 (46 selected)');
});

step('a class leads to its sheet, whose unsaved text is drawn and checked', async () => {
  await code.goTo(8, 14);
  await code.press('F12');
  await code.tab('brand.css');
  await code.status('Ln 3, Col 2');
  await code.press('End', 'ArrowLeft');
  await code.page.keyboard.insertText('; width: 240px; colr: red');
  await heading('258 ×');
  await code.editor.locator('.squiggly-warning').waitFor();
});

step('the preview follows a file that another program writes', async () => {
  const sheet = path.join(code.folder, 'brand.css');
  const text = fs.readFileSync(sheet, 'utf8');
  fs.writeFileSync(sheet, text.replace('280px', '100px'));
  await heading('118 ×');
  fs.writeFileSync(sheet, text);
  await heading('298 ×');
});

step('a click on a component opens it, and its edits show in the view', async () => {
  await code.press('Control+End');
  await code.page.keyboard.insertText('<import src=Dot.qhtml><Dot length=400>');
  await heading('416 ×');
  await code.preview.locator('polygon.box', { hasText: 'Dot.qhtml' }).click();
  await code.tab('Dot.qhtml');
  await code.status('Ln 2, Col 64 (63 selected)');
  await code.goTo(2, 13);
  await code.page.keyboard.insertText('margin-left: 50px; ');
  await heading(/Services.qhtml 466 ×/);
  await code.pick('>File: Revert File');
  await code.focus(view);
});

step('a property and its value are completed', async () => {
  await code.goTo(12, 31);
  await code.type('; text-transf');
  await code.suggestion('text-transform');
  await code.press('Enter');
  await code.type('up');
  await code.suggestion('uppercase');
  await code.press('Enter');
  await code.line('70px; text-transform: uppercase"');
});

step('a loop variable is renamed', async () => {
  await code.goTo(10, 15);
  await code.press('F2');
  await code.page.locator('.rename-input').fill('item');
  await code.press('Enter');
  await code.line('each=item');
  await code.line('{item.Load > 80}');
});

step('members come from the sample data', async () => {
  await code.goTo(15, 13);
  await code.newLine();
  await code.type('{service.');
  await code.line('{service.}');
  await code.suggestion('Replicas');
  await code.type('Load');
  await code.press('Escape', 'End');
  await code.type('%');
  await code.press('ArrowLeft', 'ArrowLeft', 'Control+ArrowLeft', 'Control+Space');
  await code.suggestion('Replicas');
  await code.press('ArrowDown');
  await code.preview.locator('.view:not(.stale)').waitFor();
  await code.page.mouse.move(300, 500);
  await code.page.waitForTimeout(1000);
  await code.page.screenshot({ path: path.join(kit, 'vscode.png') });
});
