// Fills dist/: the client with its libraries and their licences, and the preview's page, which it shares with the tool.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const forPage = { absWorkingDir: __dirname, bundle: true, minify: true, outdir: 'dist' };
esbuild.buildSync({ ...forPage, entryPoints: ['webview.js'] });
esbuild.buildSync({ ...forPage, entryPoints: ['../../QHtml.Cli/Page/Assets/preview.css'] });

const { metafile } = esbuild.buildSync({
  absWorkingDir: __dirname,
  entryPoints: ['extension.js'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
});

const libraries = new Set(Object.keys(metafile.inputs).flatMap(file => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...libraries].sort().map(library => {
  const folder = path.join(__dirname, library);
  const licence = fs.readdirSync(folder).find(name => /^licen[cs]e/i.test(name));
  if (!licence) {
    throw new Error(`${library} has no licence file to ship.`);
  }

  return `${path.basename(library)}\n\n${fs.readFileSync(path.join(folder, licence), 'utf8')}`;
});
fs.writeFileSync(path.join(__dirname, 'dist/THIRD-PARTY-NOTICES.txt'), notices.join('\n\n'));
