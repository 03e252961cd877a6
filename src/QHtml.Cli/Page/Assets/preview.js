// What the page and VS Code's panel share. All that comes from a file goes in as text, never as markup.

const svgNamespace = 'http://www.w3.org/2000/svg';
const scales = ['0.5', '1', '1.5', '2', '3', '4'];
const cultures = ['invariant', 'en-US', 'de-DE', 'fr-FR', 'pl-PL', 'ar-EG', 'he-IL', 'ja-JP'];

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS(svgNamespace, tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** The bar of switches. It calls onChange when one changes that needs new pictures. */
export class SwitchBar {
  #form;
  #status = element('p', { className: 'status', role: 'status' });

  constructor(values, onChange) {
    const options = choices => choices.map(choice => element('option', { value: choice }, choice));
    const labelled = (label, control) => element('label', {}, label, control);
    const offeredScales = [...new Set([...scales, values.scale || '1'])].sort((a, b) => a - b);
    const culture = element('input', { name: 'culture', placeholder: 'default', size: 9, spellcheck: false });
    culture.setAttribute('list', 'cultures');
    this.#form = element('form', { className: 'switches' },
      labelled('Theme', element('select', { name: 'theme' }, ...options(['light', 'dark']))),
      labelled('Scale', element('select', { name: 'scale' }, ...options(offeredScales))),
      labelled('Width', element('input', { name: 'width', type: 'number', min: 0, placeholder: 'any' })),
      labelled('Culture', culture),
      labelled('Boxes', element('input', { name: 'boxes', type: 'checkbox', checked: Boolean(values.boxes) })),
      element('datalist', { id: 'cultures' }, ...options(cultures)),
      this.#status);

    const fields = this.#form.elements;
    fields.theme.value = values.theme === 'dark' ? 'dark' : 'light';
    fields.scale.value = values.scale || '1';
    fields.width.value = values.width ?? '';
    fields.culture.value = values.culture ?? '';

    // A width is followed as it is typed. Half of a culture's name is none, so that waits for Enter.
    this.#form.addEventListener('submit', event => event.preventDefault());
    this.#form.addEventListener('input', event => event.target !== fields.culture && this.#changed(onChange));
    fields.culture.addEventListener('change', () => this.#changed(onChange));
    document.body.append(this.#form);
    this.#applyLook();
  }

  get values() {
    return Object.fromEntries(new FormData(this.#form));
  }

  /** What to ask the tool for. The pictures are drawn for the screen's own pixels. */
  get request() {
    const { theme, scale, width, culture } = this.values;
    return { theme, scale: String(scale * devicePixelRatio), width, culture };
  }

  set status(text) {
    this.#status.textContent = text;
  }

  #changed(onChange) {
    this.#applyLook();
    onChange();
  }

  #applyLook() {
    const { theme, scale, boxes } = this.values;
    document.documentElement.dataset.theme = theme;
    document.documentElement.classList.toggle('outlined', Boolean(boxes));
    document.documentElement.style.setProperty('--scale', scale);
  }
}

const nameOf = place => `${place.file}:${place.line}:${place.column}`;

function pictureOf(picture, reveal) {
  const image = element('img', { src: `data:image/png;base64,${picture.png}`, alt: 'The view', decoding: 'sync' });
  const regions = shape('svg', { viewBox: `0 0 ${picture.width} ${picture.height}`, 'aria-hidden': true });
  for (const region of picture.regions) {
    const place = picture.places[region.place];
    const tip = shape('title', {}, `${place.text}\n${nameOf(place)}`);
    const polygon = shape('polygon', { points: region.corners.join(' '), class: region.isBox ? 'box' : 'text' }, tip);
    polygon.addEventListener('click', () => reveal?.(place));
    regions.append(polygon);
  }

  const frame = element('div', { className: reveal ? 'picture clickable' : 'picture' }, image, regions);
  frame.style.setProperty('--width', picture.width);
  frame.style.setProperty('--height', picture.height);
  return frame;
}

function mistakeOf(mistake, reveal) {
  const item = element('li', { className: mistake.severity });
  if (mistake.place) {
    const onclick = () => reveal?.(mistake.place);
    item.append(element(reveal ? 'button' : 'span', { className: 'place', onclick }, nameOf(mistake.place)), ' ');
  }

  item.append(element('strong', {}, [mistake.severity, mistake.id].join(' ').trim()), element('p', {}, mistake.message));
  if (mistake.excerpt) {
    item.append(element('pre', {}, mistake.excerpt));
  }

  return item;
}

/** One view: its name, its picture, and its mistakes beside that. Where there is a reveal, a click hands it the place. */
export function viewOf(name, drawing, reveal) {
  const picture = drawing?.picture;
  const size = picture ? `${picture.width} × ${picture.height}` : '';
  const note = !drawing ? 'drawing…' : drawing.isStale ? 'the last good picture' : size;
  const body = element('div', { className: 'body' });
  if (picture) {
    body.append(element('div', { className: 'stage' }, pictureOf(picture, reveal)));
  }

  if (drawing?.mistakes.length) {
    body.append(element('ul', { className: 'mistakes' }, ...drawing.mistakes.map(mistake => mistakeOf(mistake, reveal))));
  }

  const heading = element('h2', {}, element('span', { className: 'name' }, name), ' ', element('small', {}, note));
  return element('section', { className: drawing?.isStale ? 'view stale' : 'view' }, heading, body);
}

/** Puts a view in the place of its last drawing, if it has one. A wide picture stays scrolled as it was. */
export function replaceView(list, old, fresh) {
  const scrolled = old?.querySelector('.stage')?.scrollLeft ?? 0;
  list.insertBefore(fresh, old ?? null);
  old?.remove();
  fresh.querySelector('.stage')?.scrollTo(scrolled, 0);
}
