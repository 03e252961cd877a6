#!/usr/bin/env node
// Records Chromium's computed values for declarations.txt in values.jsonl, and for generated sheets in cascade.jsonl.
// Needs chromium on the path. In a scratch folder: npm install playwright-core; node PATH/ask-chromium.mjs
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { chromium } = createRequire(process.cwd() + '/')('playwright-core');
const beside = name => new URL(name, import.meta.url);

// A line is "properties | declarations", or "properties | the parent's declarations | declarations".
function listedSamples() {
  const lines = readFileSync(beside('declarations.txt'), 'utf8').split('\n').filter(line => line.includes('|'));
  return lines.map(line => {
    const [properties, ...styles] = line.split('|').map(part => part.trim());
    const inner = `<div id=a style="${styles.at(-1)}"></div>`;
    const markup = styles.length > 1 ? `<div style="${styles[0]}">${inner}</div>` : inner;
    return { markup, properties: properties.split(' '), checksValidity: !line.includes('var(') };
  });
}

let seed = 2002;
const below = count => (seed = (seed * 48271) % 2147483647) % count;
const pick = (...choices) => choices[below(choices.length)];
const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);

function compound(depth) {
  const part = () => pick(
    () => pick('.a', '.b', '.c'), () => pick('.a', '.b', '.c'), () => `#e${1 + below(8)}`,
    () => pick(':first-child', ':last-child', ':only-child'),
    () => `:nth-${pick('', 'last-')}child(${pick('odd', 'even', '2', '3n', '-n+2', 'n + 2', '2n-1')})`,
    () => (depth > 0 ? '.a' : `:not(${some(1, 2, () => selector(1)).join(', ')})`))();
  const parts = some(0, 2, part);

  // A view has no HTML element around its BODY, so each part names a tag or a class.
  const tag = parts.some(each => /^[.#]/.test(each)) ? pick('', '', 'div') : pick('div', 'span', 'div');
  return tag + parts.join('');
}

const selector = depth => some(1, depth > 0 ? 2 : 3, () => compound(depth)).reduce((left, right) => left + pick(' ', ' ', ' > ', ' + ') + right);

const declaration = () => pick(
  () => `color: ${pick('red', 'teal', 'inherit', 'initial', 'var(--c, blue)', 'currentColor')}`,
  () => `font-size: ${pick('10px', '1.5em', '80%', '1.25rem', 'inherit', 'calc(var(--n, 1) * 7px)')}`,
  () => `padding${pick('', '-left', '-inline-start', '-inline')}: ${pick('3px', '1em', 'inherit', 'unset', 'var(--p, 9px)', 'var(--p)')}`,
  () => `direction: ${pick('rtl', 'ltr')}`,
  () => `font-weight: ${pick('bolder', 'lighter', '600', 'unset')}`,
  () => `--c: ${pick('green', '#123456', 'initial', '4px')}`,
  () => `--n: ${pick('2', '3', 'inherit')}`,
  () => `--p: ${pick('2px', '0.5em', '1px 6px', 'calc(var(--n) * 1px)', 'initial')}`)() + pick('', '', '', '', ' !important');

function generatedSample() {
  let count = 0;
  const element = depth => {
    const tag = pick('div', 'div', 'span');
    const start = `<${tag} id=e${++count} class="${some(0, 2, () => pick('a', 'b', 'c')).join(' ')}"`;
    const style = below(5) === 0 ? ` style="${declaration()}"` : '';
    return `${start}${style}>${depth > 0 && count < 10 ? some(0, 3, () => element(depth - 1)).join('') : ''}</${tag}>`;
  };
  const rules = some(6, 12, () => `${some(1, 2, () => selector(0)).join(', ')} { ${some(1, 3, declaration).join('; ')} }`);
  const root = `:root { --p: 5px; --n: 1; font-size: ${pick('12px', '20px')} }`;
  const markup = `<style>${root} ${rules.join(' ')}</style><div>${some(2, 3, () => element(2)).join('')}</div>`;
  return { markup, properties: ['color', 'font-size', 'font-weight', 'padding-left', 'padding-right'] };
}

function measure({ markup, properties, checksValidity }) {
  document.body.innerHTML = markup;
  document.head.replaceChildren(document.head.firstChild, ...document.body.querySelectorAll('style'));

  // getComputedStyle gives these after layout, and computedStyleMap gives them before it.
  const laidOut = /^((min-|max-)?(width|height)|(margin|padding)-.*|top|right|bottom|left)$/;
  const valueOf = (element, name) =>
    (laidOut.test(name) ? String(element.computedStyleMap().get(name)) : getComputedStyle(element).getPropertyValue(name));
  const elements = [...document.body.querySelectorAll('[id]')];
  const values = Object.fromEntries(elements.map(element => [element.id, properties.map(name => valueOf(element, name))]));
  const isValid = () => elements[0].getAttribute('style').split(';').every(each => CSS.supports(`(${each.replace('!important', '')})`));
  return { markup, valid: checksValidity ? isValid() : undefined, properties, values };
}

const browser = await chromium.launch({ executablePath: execSync('command -v chromium').toString().trim() });
const tab = await browser.newPage({ offline: true });
await tab.setContent('<!DOCTYPE html><style>:where(html) { font-size: 12px; overflow-wrap: break-word }</style><body>');
for (const [name, samples] of [['values', listedSamples()], ['cascade', Array.from({ length: 150 }, generatedSample)]]) {
  const lines = [];
  for (const sample of samples) lines.push(JSON.stringify(await tab.evaluate(measure, sample)) + '\n');
  writeFileSync(beside(`${name}.jsonl`), lines.join(''));
}
await browser.close();
