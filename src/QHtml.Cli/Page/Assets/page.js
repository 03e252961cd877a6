// The page of `qhtml preview`. It always has one question open, which the tool answers when something changes.
import { SwitchBar, element, replaceView, viewOf } from './preview.js';

const retryAfter = 1000;
const defaults = await (await fetch('switches')).json();
const bar = new SwitchBar({ ...defaults, ...Object.fromEntries(new URLSearchParams(location.search)) }, restart);
const list = document.body.appendChild(element('main'));
let sections = new Map();
let following;

function show(views) {
  const before = sections;
  sections = new Map(views.map(({ name, drawing }) => [name, (!drawing && before.get(name)) || viewOf(name, drawing)]));

  // What has not changed stays in the page, and so keeps its place and its selection.
  for (const [name, section] of sections) {
    if (before.has(name) && before.get(name) !== section) {
      replaceView(list, before.get(name), section);
    }
  }

  const wanted = new Set(sections.values());
  [...list.children].filter(child => !wanted.has(child)).forEach(child => child.remove());
  [...wanted].forEach((section, index) => list.children[index] === section || list.insertBefore(section, list.children[index]));
}

async function follow(signal) {
  const request = bar.request;
  let after = 0;
  while (!signal.aborted) {
    try {
      const response = await fetch(`views?${new URLSearchParams({ ...request, after })}`, { signal });
      if (!response.ok) {
        bar.status = await response.text();
        return;
      }

      const news = await response.json();
      if (news) {
        after = news.version;
        show(news.views);
      }

      bar.status = sections.size === 0 ? 'There is no .qhtml file under those paths yet.' : '';
    } catch {
      if (!signal.aborted) {
        bar.status = 'qhtml preview does not answer. The page goes on when it runs again.';
        await new Promise(resolve => setTimeout(resolve, retryAfter));
      }
    }
  }
}

// A hidden page asks nothing, so the tool rests, and the browser's few connections stay free for other tabs.
function start() {
  following?.abort();
  following = new AbortController();
  if (!document.hidden) {
    follow(following.signal);
  }
}

function restart() {
  history.replaceState(null, '', `?${new URLSearchParams(bar.values)}`);
  start();
}

document.addEventListener('visibilitychange', start);
start();
