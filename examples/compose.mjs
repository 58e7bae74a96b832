// Ranks the debt in a folder with debtmap's stages alone, and prints the report as JSON.
// usage: node compose.mjs FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { collectSymbols, isManifest, linkProject } from 'debtmap/call-graph';
import { detect, inspectFile } from 'debtmap/detectors';
import { measureFile } from 'debtmap/metrics';
import { decodeText, languagesOf, parse } from 'debtmap/parser';
import { renderJson } from 'debtmap/reporting';
import { buildReport } from 'debtmap/scoring';

const root = resolve(process.argv[2] ?? '.');
const SKIPPED = new Set(['.git', '.venv', '__pycache__', 'node_modules']);

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return folder + entry.name;
    return entry.isDirectory() && !SKIPPED.has(entry.name) ? filesIn(`${folder}${entry.name}/`) : [];
  });

/** @type {(path: string) => string} */
const textOf = (path) => decodeText(readFileSync(join(root, path))) ?? '';

const paths = filesIn('');
const sources = paths.filter((path) => languagesOf(path).length > 0);
const others = paths.filter((path) => languagesOf(path).length === 0 && isManifest(path));

const files = [];
for (const path of sources) {
  const tree = await parse(textOf(path), { path });
  const measured = measureFile(tree, { path });
  const symbols = collectSymbols(tree, measured);
  files.push(inspectFile(tree, symbols));
}

const manifests = Object.fromEntries(others.map((path) => [path, textOf(path)]));
const graph = linkProject(files, { manifests, root });
const findings = detect(graph);
const report = await buildReport({ graph, findings, textOf, root });

for (const piece of renderJson(report)) process.stdout.write(piece);
