// Draws what Card.qhtml shows with Takumi, and with satori and resvg, and prints each one's median time and file size as JSON.
// The argument is the folder that holds their node_modules.
import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';

const load = module.createRequire(path.resolve(process.argv[2], 'package.json'));
const font = { name: 'Card', data: fs.readFileSync('/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf') };
const [width, height] = [1200, 630];
const [warmUps, samples, numberOfSizedCard] = [40, 61, 99];

const backgrounds = new Map([
  ['flat', { backgroundColor: '#0f172a' }],
  ['gradient', { backgroundImage: 'linear-gradient(to right, #0f172a, #1d4ed8)' }],
]);

// Each peer has its own kind of tree, so it says how to make a box and a line of text.
function card({ box, line }, background, number) {
  const centred = { display: 'flex', flexDirection: 'column', justifyContent: 'center' };
  return box({ ...centred, ...background, width, height, padding: 80, boxSizing: 'border-box', fontFamily: font.name }, [
    line({ fontSize: 64, color: '#fff' }, `Release notes number ${number}`),
    line({ fontSize: 32, color: '#94a3b8' }, 'Small snippets, drawn quickly, with no browser'),
  ]);
}

async function openTakumi() {
  const { Renderer } = load('@takumi-rs/core');
  const renderer = new Renderer();
  await renderer.registerFont(font);
  return {
    name: 'takumi',
    box: (style, children) => ({ type: 'container', style, children }),
    line: (style, text) => ({ type: 'text', style, text }),
    toPng: tree => renderer.render(tree, { width, height, format: 'png' }),
  };
}

function openSatori() {
  const toSvg = load('satori').default;
  const { Resvg } = load('@resvg/resvg-js');
  const div = (style, children) => ({ type: 'div', props: { style, children } });
  async function toPng(tree) {
    const svg = await toSvg(tree, { width, height, fonts: [font] });
    const rasterizer = new Resvg(svg, { font: { loadSystemFonts: false } });
    return rasterizer.render().asPng();
  }

  return { name: 'satori', box: div, line: div, toPng };
}

async function measure(peer, background) {
  const durations = [];
  for (let number = 0; number < warmUps + samples; number++) {
    const before = process.hrtime.bigint();
    await peer.toPng(card(peer, background, number));
    durations.push(Number(process.hrtime.bigint() - before) / 1e6);
  }

  const warm = Float64Array.from(durations.slice(warmUps)).sort();
  const png = await peer.toPng(card(peer, background, numberOfSizedCard));
  return { ms: warm[Math.floor(samples / 2)], bytes: png.length };
}

const report = {};
for (const peer of [await openTakumi(), openSatori()]) {
  for (const [fill, background] of backgrounds) {
    report[`${peer.name} ${fill}`] = await measure(peer, background);
  }
}

process.stdout.write(JSON.stringify(report));
