// Builds the page into one module of two strings.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const EMBEDDED = ['preact', 'd3-hierarchy'];

const bundle = (entry: string): string =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, target: 'es2022' }).outputFiles[0]
    ?.text ?? '';

const licences = EMBEDDED.map((name) => `${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`).join('\n');
const asset = {
  script: `/*\n${licences.replaceAll('\r', '')}*/\n${bundle('src/main.tsx')}`,
  style: bundle('src/style/index.css'),
};

mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/asset.js',
  Object.entries(asset)
    .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`)
    .join(''),
);
