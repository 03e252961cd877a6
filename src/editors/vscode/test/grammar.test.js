const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const [declared] = require('../package.json').contributes.grammars;
const file = path.join(__dirname, '..', declared.path);
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file),
}).loadGrammar(declared.scopeName);

const kinds = {
  'entity.other.attribute-name.class': 'class',
  'entity.other.attribute-name.pseudo-class': 'pseudo',
  'support.type.property-name': 'property',
  'support.function': 'function',
  'support.constant': 'word',
  'constant.language': 'word',
  'constant.numeric': 'number',
  'constant.other.color': 'colour',
  'entity.name.tag': 'tag',
  'keyword.control': 'keyword',
  'keyword.operator': 'sign',
  'entity.other.attribute-name': 'attribute',
  'string': 'value',
  'comment.block.speech': 'speech',
  'comment': 'comment',
  'constant.character.entity': 'entity',
  'constant.character.escape': 'brace',
  'constant.other.format': 'format',
  'variable.other.property': 'member',
  'variable': 'name',
  'meta.raw-text': 'raw',
  'text': 'text',
};

// Each stretch of one kind as "kind text", less punctuation and white space.
async function read(markup) {
  const stretches = [];
  let state = textmate.INITIAL;
  for (const line of markup.split('\n')) {
    const { tokens, ruleStack } = (await grammar).tokenizeLine(line, state);
    state = ruleStack;
    let previous;
    for (const token of tokens) {
      const kind = Object.entries(kinds).find(([scope]) => token.scopes.at(-1).startsWith(scope))?.[1];
      const text = line.slice(token.startIndex, token.endIndex);
      if (kind && kind === previous) {
        stretches.push(stretches.pop() + text);
      } else if (kind) {
        stretches.push(`${kind} ${text}`);
      }

      previous = kind;
    }
  }

  return stretches.filter(stretch => stretch.trim().includes(' '));
}

const cases = {
  'a tag with each kind of value': [`<FONT color=#f00 face = "a>b" size='9' nowrap>x</font>`,
    'tag FONT', 'attribute color', 'value #f00', 'attribute face', 'value "a>b"', 'attribute size', "value '9'", 'attribute nowrap', 'text x', 'tag font'],
  'a bare value ends before a closing slash': ['<img src=a/b.png/>x', 'tag img', 'attribute src', 'value a/b.png', 'text x'],
  'a bare value may hold equals signs': ['<a href=?q= name=n>', 'tag a', 'attribute href', 'value ?q=', 'attribute name', 'value n'],
  'a tag over several lines': ['<td\nalign=\nright\nnowrap>x', 'tag td', 'attribute align', 'value right', 'attribute nowrap', 'text x'],
  'a lone bracket or ampersand is text': ['1 < 2 & <3', 'text 1 < 2 & <3'],
  'an unfinished tag ends at the next': ['<font <b>x', 'tag font', 'tag b', 'text x'],
  'an empty value': ['<font color=>x', 'tag font', 'attribute color', 'text x'],
  'comments': ['<!-- <b> {A}\n> -->x<!DOCTYPE html>y<!-->z', 'comment <!-- <b> {A}', 'comment > -->', 'text x', 'comment <!DOCTYPE html>', 'text y', 'comment <!-->', 'text z'],
  'speech': ['<& Pau=5 >x', 'speech <& Pau=5 >', 'text x'],
  'entities': ['&amp; a &#65; b &#x1F600;', 'entity &amp;', 'text  a ', 'entity &#65;', 'text  b ', 'entity &#x1F600;'],
  'a hole': ['{Größe.Total:N2} m', 'name Größe', 'member .Total', 'format :N2', 'text  m'],
  'doubled braces': ['{{A}} {{{B}}}', 'brace {{', 'text A', 'brace }}', 'brace {{', 'name B', 'brace }}'],
  'holes in values': ['<a href="/i/{Id}" name={N}>', 'tag a', 'attribute href', 'value "/i/', 'name Id', 'value "', 'attribute name', 'name N'],
  'logic': ['<IF test={!Busy}><else></if><iframe>',
    'keyword IF', 'attribute test', 'sign !', 'name Busy', 'keyword else', 'keyword if', 'tag iframe'],
  'what TITLE holds': ['<title>b {a} <i></TITLE>x', 'tag title', 'raw b {a} <i>', 'tag TITLE', 'text x'],
  'a sheet': ['<style>b > .a:root { /* x\ny */ --c: #f00; margin: -1.5em var(--c) auto }</STYLE>x',
    'tag style', 'tag b', 'sign >', 'class .a', 'pseudo :root', 'comment /* x', 'comment y */', 'name --c', 'colour #f00',
    'property margin', 'number -1.5em', 'function var', 'name --c', 'word auto', 'tag STYLE', 'text x'],
  'rules in @media': ['<style>@media (a: dark) { i { b: url(c.png) } } u {}</style>',
    'tag style', 'keyword @media', 'property a', 'word dark', 'tag i', 'property b', 'function url', 'value c.png', 'tag u', 'tag style'],
  'a forgotten brace ends with the sheet': ['<style>@media x { b { /* </style>x',
    'tag style', 'keyword @media', 'word x', 'tag b', 'comment /* ', 'tag style', 'text x'],
  'a style attribute': [`<b style="color: {Tint}; font: 9pt 'A B'" id="c">x`,
    'tag b', 'attribute style', 'value "', 'property color', 'name Tint', 'property font', 'number 9pt', `value 'A B'"`,
    'attribute id', 'value "c"', 'text x'],
  'a condition': [`<if test="{A.B >= 1 && C != 'x'}"><b class:on={D == null}>x`,
    'keyword if', 'attribute test', 'value "', 'name A', 'member .B', 'sign >=', 'number 1', 'sign &&', 'name C', 'sign !=', "value 'x'",
    'value "', 'tag b', 'attribute class:on', 'name D', 'sign ==', 'word null', 'text x'],
};

for (const [name, [markup, ...expected]] of Object.entries(cases)) {
  test(name, async () => assert.deepEqual(await read(markup), expected));
}
