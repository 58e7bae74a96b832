// Times the LCOV reader beside lcov-parse on 200 MB, and a run with and without coverage. The reports are made up.
// usage: npm run bench:coverage
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from '@debtmap/model';
import { builtCli, printTable, repository, run } from '../support/commands.js';
import { corpus } from '../support/corpora.js';
import { median } from './median.js';

const LARGE_BYTES = 200 * 1024 * 1024;
const RUNS = 7;
const scratch = mkdtempSync(join(tmpdir(), 'debtmap-bench-'));

/** Of each ten lines, six are measured, one of those is missed, and one has two branches. */
function record(path: string, length: number, starts: number[]): string {
  const lines = Array.from({ length }, (_, index) => index + 1);
  return [
    `SF:/ci/build/${path}`,
    ...starts.map((line) => `FN:${line},function_at_${line}`),
    ...starts.map((line) => `FNDA:${line % 5},function_at_${line}`),
    ...lines.filter((line) => line % 10 < 6).map((line) => `DA:${line},${line % 10 === 4 ? 0 : line % 97}`),
    ...lines.filter((line) => line % 10 === 3).map((line) => `BRDA:${line},0,0,0\nBRDA:${line},0,1,7`),
    'end_of_record\n',
  ].join('\n');
}

function timed(args: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const output = run(process.execPath, args, { cwd: repository });
  return { seconds: (performance.now() - start) / 1000, output };
}

function compareReaders(): void {
  const file = join(scratch, 'large.info');
  const starts = Array.from({ length: 25 }, (_, index) => 1 + index * 20);
  writeFileSync(file, '');
  for (let index = 0; statSync(file).size < LARGE_BYTES; index++)
    appendFileSync(file, record(`src/part${index % 100}/file${index}.ts`, 500, starts));
  const ours = pathToFileURL(join(repository, 'packages/coverage/dist/index.js')).href;
  const readers = {
    debtmap: `const files = (await (await import('${ours}')).readCoverage(fs.createReadStream(process.argv[1], { highWaterMark: 2 ** 18 }))).entries;`,
    'lcov-parse': `const files = await util.promisify((await import('lcov-parse')).default)(process.argv[1]);`,
  };
  const rows = Object.entries(readers).map(([name, code]) => {
    const script = `import fs from 'node:fs'; import util from 'node:util'; ${code} console.log(files.length, process.resourceUsage().maxRSS >> 10);`;
    const { seconds, output } = timed(['--max-old-space-size=8192', '--input-type=module', '-e', script, file]);
    const [files = '', megabytes = ''] = output.trim().split(' ');
    return [name, files, `${seconds.toFixed(2)} s`, `${megabytes} MB`];
  });
  printTable(['Reader', 'Files', 'Time', 'Peak memory'], rows);
}

function overheadOn(name: 'django' | 'effect'): string[] {
  const analyze = [builtCli, 'analyze', corpus(name), '--quiet', '--no-cache'];
  const { files = [], functions = [] } = JSON.parse(
    timed([...analyze, '--format', 'json', '--files', '--functions']).output,
  ) as Report;
  const file = join(scratch, `${name}.info`);
  const startsIn = (path: string): number[] => functions.filter((unit) => unit.file === path).map(({ line }) => line);
  writeFileSync(file, files.map((entry) => record(entry.file, entry.lines.physical, startsIn(entry.file))).join(''));
  const rounds = Array.from({ length: RUNS }, () => [
    timed(analyze).seconds,
    timed([...analyze, '--lcov', file]).seconds,
  ]);
  const [without = NaN, covered = NaN] = [0, 1].map((side) => median(rounds.map((round) => round[side] ?? NaN)));
  return [name, `${without.toFixed(2)} s`, `${covered.toFixed(2)} s`, `${Math.round((covered / without - 1) * 100)}%`];
}

try {
  compareReaders();
  printTable(['Tree', 'Without', 'With coverage', 'Added'], [overheadOn('django'), overheadOn('effect')]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
