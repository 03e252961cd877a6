// Runs inside the preview panel. VS Code starts it afresh each time that the panel comes into sight.
import { SwitchBar, element, replaceView, viewOf } from '../../QHtml.Cli/Page/Assets/preview.js';

const host = acquireVsCodeApi();
const list = element('main');
let bar;

const ask = () => host.postMessage({ values: bar.values, switches: bar.request });

function start(values) {
  const isDark = document.body.matches('.vscode-dark, .vscode-high-contrast:not(.vscode-high-contrast-light)');
  bar = new SwitchBar({ theme: isDark ? 'dark' : 'light', ...values }, ask);
  document.body.append(list);
  ask();
}

function show({ name, drawing, problem }) {
  bar.status = problem ?? '';
  if (drawing) {
    replaceView(list, list.firstChild, viewOf(name, drawing, place => host.postMessage({ reveal: place })));
  }
}

window.addEventListener('message', ({ data }) => (data.values ? start(data.values) : bar && show(data)));
host.postMessage({ ready: true });
