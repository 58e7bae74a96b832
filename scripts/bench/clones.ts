// Shows how the time and memory of finding duplication grow, on parts of the Go standard library.
// usage: npm run bench:clones
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@debtmap/parser';
import { findFamilies } from '../../packages/detectors/src/clones/families.js';
import { fingerprint } from '../../packages/detectors/src/clones/fingerprint.js';
import { printTable } from '../support/commands.js';
import { corpus } from '../support/corpora.js';

const MIN_LINES = 10;

const root = corpus('go-std');
const paths = readdirSync(root, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && entry.name.endsWith('.go') && !entry.parentPath.includes('testdata'))
  .map(({ parentPath, name }) => join(parentPath, name))
  .sort();

const files: { lines: number; seconds: number; runs: Float64Array }[] = [];
for (const path of paths) {
  const tree = await parse(readFileSync(path, 'utf8'), { language: 'go' });
  const start = performance.now();
  const { runs } = fingerprint(tree, MIN_LINES, () => false);
  files.push({ lines: tree.lineStarts.length, seconds: (performance.now() - start) / 1000, runs });
}

function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function measure(step: number): string[] {
  const part = files.filter((_, index) => index % step === 0);
  const total = (amount: (file: (typeof files)[number]) => number): number =>
    part.reduce((sum, file) => sum + amount(file), 0);
  gc?.();
  const [before, start] = [bytesInUse(), performance.now()];
  const families = findFamilies(part.map(({ runs }) => runs));
  const seconds = total((file) => file.seconds) + (performance.now() - start) / 1000;
  const bytes = bytesInUse() - before + total(({ runs }) => runs.byteLength);
  const lines = total((file) => file.lines);
  return [
    step === 1 ? 'all' : `1 in ${step}`,
    String(lines),
    String(families.length),
    `${seconds.toFixed(2)} s`,
    `${((seconds / lines) * 1e6).toFixed(2)} µs`,
    `${(bytes / 1e6).toFixed(1)} MB`,
    `${(bytes / lines).toFixed(1)} B`,
  ];
}

printTable(['Files', 'Lines', 'Families', 'Time', 'Per line', 'Memory', 'Per line'], [10, 3, 1].map(measure));
