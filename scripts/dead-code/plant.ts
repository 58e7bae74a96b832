// Adds dead functions to copies of real trees, and counts how many are reported at medium confidence or more.
// usage: npm run plant -- [--application FOLDER]... [FOLDER...]     (with no folder, the corpora)
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { FileEntry, Report } from '@debtmap/model';
import { builtCli, printTable, run } from '../support/commands.js';
import { CORPORA, corpus } from '../support/corpora.js';
import { GRAMMARS, randomPicker } from './seeds.js';

const KINDS = ['unique', 'namesake', 'cycle', 'exported namesake'] as const;
const PER_KIND = 25;

interface Plant {
  kind: (typeof KINDS)[number];
  file: string;
  name: string;
}

const analyze = (folder: string): Report =>
  JSON.parse(
    run(process.execPath, [builtCli, 'analyze', folder, '-f', 'json', '--functions', '--files', '--top', '0', '-q']),
  ) as Report;

function plantIn(folder: string, isApplication: boolean): Plant[] {
  const { files = [], functions = [], diagnostics } = analyze(folder);
  const broken = new Set(diagnostics.filter(({ kind }) => kind !== 'unresolved_import').map(({ file }) => file));
  const hosts = files.filter(
    ({ file, code_context }) =>
      code_context === 'production' && !broken.has(file) && !/\.(?:vue|svelte|d\.[cm]?ts)$/.test(file),
  );
  const called = functions.filter(
    ({ dependencies, name, qualified_name }) => dependencies?.upstream_count && name === qualified_name,
  );
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  // All files of a Go package share their names, and a Rust module's children see its private ones.
  const scopeOf = ({ file, language }: FileEntry): string[] =>
    language === 'go' || language === 'rust'
      ? files.filter((other) => dirname(other.file) === dirname(file)).map((other) => other.file)
      : [file];
  const pick = randomPicker();

  const attempt = (kind: Plant['kind'], serial: number): Plant[] => {
    const host = pick(hosts);
    if (!host) return [];
    const { file, language } = host;
    const { fresh, isLocalName, define, offer } = GRAMMARS[language];
    const fits = (name: string): boolean => (kind === 'namesake' ? isLocalName(name) : /^[a-z]\w{5,}$/.test(name));
    const name = kind.endsWith('namesake')
      ? pick(called.filter((entry) => fits(entry.name) && entry.file.slice(-2) === file.slice(-2)))?.name
      : fresh(serial);
    if (!name || scopeOf(host).some((other) => read(other).includes(name))) return [];
    const code =
      kind === 'cycle'
        ? `${define(name, `${name}b`)}\n\n${define(`${name}b`, name)}`
        : kind === 'exported namesake'
          ? offer?.(name, read(file))
          : define(name);
    if (!code) return [];
    appendFileSync(join(folder, file), `\n\n${code}\n`);
    return [{ kind, file, name }];
  };
  return KINDS.filter((kind) => isApplication || kind !== 'exported namesake').flatMap((kind, round) => {
    const plants: Plant[] = [];
    for (let tries = 0; tries < PER_KIND * 8 && plants.length < PER_KIND; tries++)
      plants.push(...attempt(kind, 1000 * (round + 1) + tries));
    return plants;
  });
}

function measure(original: string, isApplication: boolean): (Plant & { isFound: boolean })[] {
  const scratch = mkdtempSync(join(tmpdir(), 'debtmap-plant-'));
  try {
    const folder = join(scratch, basename(original));
    cpSync(original, folder, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== '.git' });
    const plants = plantIn(folder, isApplication);
    const found = new Set(
      analyze(folder)
        .dead_code.filter(({ level }) => level !== 'low')
        .map((dead) => `${dead.file}:${dead.function ?? ''}`),
    );
    return plants.map((plant) => ({
      ...plant,
      isFound: found.has(`${plant.file}:${plant.name}`) || found.has(`${plant.file}:`),
    }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const { values, positionals } = parseArgs({
  options: { application: { type: 'string', multiple: true, default: [] } },
  allowPositionals: true,
});
const named = [...positionals, ...values.application];
const results = (named.length > 0 ? named : CORPORA.map(corpus)).map((folder) => ({
  name: basename(folder),
  plants: measure(folder, values.application.includes(folder)),
}));

const tally = (plants: { isFound: boolean }[]): string =>
  plants.length > 0 ? `${plants.filter(({ isFound }) => isFound).length}/${plants.length}` : '';
const all = { name: 'All', plants: results.flatMap(({ plants }) => plants) };
printTable(
  ['Tree', ...KINDS, 'all'],
  [...results, all].map(({ name, plants }) => [
    name,
    ...KINDS.map((kind) => tally(plants.filter((plant) => plant.kind === kind))),
    tally(plants),
  ]),
);
for (const { name, plants } of results) {
  for (const plant of plants.filter(({ isFound }) => !isFound))
    console.error(`Missed in ${name}: ${plant.file}:${plant.name}`);
}
