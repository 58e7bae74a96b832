// Installs the product outside the checkout in each supported way, and uses it there. Needs the package registry.
// Arguments choose among the ways: tarballs, npm-git, pnpm-git.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from '@debtmap/model';
import { repository, run } from './support/commands.js';
import { workspacePackages } from './support/workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'debtmap-install-'));
const tool = (name: string): string => join(repository, 'node_modules', '.bin', name);

/** One function with one branch for each front end, so that each parser must have arrived. */
const SAMPLES = {
  'a.ts': 'export function inTypeScript(a: number) { return a ? 1 : 2; }\n',
  'a.py': 'def in_python(a):\n    return 1 if a else 2\n',
  'a.rs': 'fn in_rust(a: bool) -> u8 { if a { 1 } else { 2 } }\n',
  'a.go': 'package a\nfunc inGo(a bool) { if a { return } }\n',
  'long.js': `export function longSum(a) { return a || ${'1 + '.repeat(900)}1; }\n`, // needs the depth probe
};
const EXPECTED = 'inGo:2,in_python:2,in_rust:2,inTypeScript:2,longSum:2';

const consumer = (module: string): string => `
import { analyze, type Report } from '${module}';
import { runWorkflow } from '${module.replace('/core', '')}/workflow';

if (typeof runWorkflow !== 'function') throw new Error('The workflow engine is missing');
let workers = 0;
process.on('worker', (worker) => worker.on('message', () => workers++));
const config = { parallel: { max_concurrency: 2, batch_size: 1 } };
const report: Report = await analyze({ paths: ['samples'], includeFunctions: true, cacheDir: false, config });
// @ts-expect-error The report is typed, not any.
report.summary.no_such_field;
if (workers === 0) throw new Error('No worker did any work');
console.log(report.functions?.map((entry) => entry.name + ':' + entry.metrics.cyclomatic_complexity).join());
`;

type Install = (cwd: string) => void;

const withNpm =
  (sources: string[]): Install =>
  (cwd) => {
    // What the README asks of npm 12. Earlier releases allow git anyway.
    writeFileSync(join(cwd, '.npmrc'), 'allow-git=root\n');
    run('npm', ['install', '@types/node@20', ...sources], { cwd });
  };

const withPnpm =
  (url: string): Install =>
  (cwd) => {
    writeFileSync(join(cwd, 'pnpm-workspace.yaml'), `allowBuilds:\n  'debtmap@${url}': true\n`);
    // It calls `pnpm` again by name, which `npm run` has put on the PATH.
    run('pnpm', ['add', '@types/node@20', url], { cwd });
  };

const NESTED = `export function total(rows: number[][], limit: number): number {
  let sum = 0;
${['rows', 'rows.slice(1)', 'rows.slice(2)']
  .map(
    (list) => `  for (const row of ${list}) {
    for (const cell of row) {
      if (cell > limit) sum += cell;
    }
  }
`,
  )
  .join('')}  return sum;
}
`;

/** TypeScript needs the most of an installation: the diff library, and the compiler for the types. */
function checkRefactoring(cwd: string, module: string, debtmap: (...args: string[]) => string): void {
  mkdirSync(join(cwd, 'nested'));
  writeFileSync(join(cwd, 'nested/total.ts'), NESTED);
  const example = readFileSync(join(repository, 'examples/refactor.mjs'), 'utf8');
  writeFileSync(join(cwd, 'refactor.mjs'), example.replace("'debtmap'", `'${module}'`));
  const diff = debtmap('refactor', 'nested/total.ts:2');
  assert.match(diff, /^\+function \w+\(/m);
  assert.equal(run(process.execPath, ['refactor.mjs', 'nested'], { cwd }), diff);
  debtmap('refactor', '--all', 'nested', '--write');
  assert.notEqual(readFileSync(join(cwd, 'nested/total.ts'), 'utf8'), NESTED);
  run(
    tool('tsc'),
    ['nested/total.ts', '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'],
    { cwd },
  );
}

function checkInstall(name: string, module: string, install: Install): string {
  const cwd = join(scratch, name.replace(/\W/g, '-'));
  mkdirSync(join(cwd, 'samples'), { recursive: true });
  for (const [file, text] of Object.entries(SAMPLES)) writeFileSync(join(cwd, 'samples', file), text);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(cwd, 'use.ts'), consumer(module));
  install(cwd);

  run(tool('tsc'), ['use.ts', '--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'], { cwd });
  assert.equal(run(process.execPath, ['use.js'], { cwd }).trim(), EXPECTED);
  const debtmap = (...args: string[]): string => run('npx', ['--no', 'debtmap', ...args], { cwd });
  assert.match(debtmap('analyze', 'samples', '--no-cache'), /5 files.+5 functions/);
  assert.match(debtmap('analyze', '--format', 'json', '--no-cache', 'samples'), /"files_analyzed": ?5/);
  checkRefactoring(cwd, module, debtmap);
  writeFileSync(join(cwd, 'flow.yml'), '- shell: echo\n');
  assert.match(debtmap('workflow', 'validate', 'flow.yml'), /valid/);
  for (const optional of ['bullmq', 'ioredis', '@aws-sdk'])
    assert(!existsSync(join(cwd, 'node_modules', optional)), `${optional} was installed`);
  console.log(`The CLI and the SDK work when installed from ${name}.`);
  return cwd;
}

/** The example that uses the stages alone gives what `analyze` does, here on the source of one of them. */
function checkComposing(cwd: string): void {
  cpSync(join(repository, 'examples/compose.mjs'), join(cwd, 'compose.mjs'));
  for (const part of ['package.json', 'src'])
    cpSync(join(repository, 'packages/parser', part), join(cwd, 'project', part), { recursive: true });
  writeFileSync(join(cwd, 'project/src/left-over.ts'), 'export function leftOver(): void {}\n');
  const essenceOf = (json: string): { items: unknown[]; dead_code: unknown[] } => {
    const { items, dead_code } = JSON.parse(json) as Report;
    return { items: items.map(({ id, base_score }) => [id, base_score]), dead_code };
  };
  const analyzed = essenceOf(
    run('npx', ['--no', 'debtmap', 'analyze', 'project', '--no-context', '--format', 'json'], { cwd }),
  );
  assert(analyzed.items.length > 0 && analyzed.dead_code.length > 0, 'The sample project has nothing to compare');
  assert.deepEqual(essenceOf(run(process.execPath, ['compose.mjs', 'project'], { cwd })), analyzed);
  console.log('The stages compose when installed from npm pack.');
}

function packed(name: string, pack: (destination: string) => void): string[] {
  const destination = join(scratch, name);
  mkdirSync(destination);
  pack(destination);
  return readdirSync(destination).map((file) => join(destination, file));
}

/** A repository of the work tree as it stands, so that uncommitted changes are checked too. */
function gitUrl(): string {
  const cwd = mkdtempSync(join(scratch, 'repository-'));
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: repository }).split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(cwd, file));
  run('git', ['init', '--quiet'], { cwd });
  run('git', ['add', '--all'], { cwd });
  run(
    'git',
    ['-c', 'user.name=check', '-c', 'user.email=check@example.invalid', 'commit', '--no-gpg-sign', '-qm', 'check'],
    { cwd },
  );
  return `git+${pathToFileURL(cwd).href}#${run('git', ['rev-parse', 'HEAD'], { cwd }).trim()}`;
}

function checkTarballs(): void {
  const root = packed('root', (to) => run('npm', ['pack', '--pack-destination', to], { cwd: repository }));
  checkComposing(checkInstall('npm pack', 'debtmap', withNpm(root)));
  const members = packed('members', (to) => {
    for (const { folder } of workspacePackages) run(tool('pnpm'), ['pack', '--pack-destination', to], { cwd: folder });
  });
  for (const tarball of [...root, ...members]) run(tool('publint'), ['--strict', tarball]);
  checkInstall('the workspace packages', '@debtmap/core', withNpm(members));
}

const WAYS = new Map([
  ['tarballs', checkTarballs],
  ['npm-git', () => checkInstall('a git URL by npm', 'debtmap', withNpm([gitUrl()]))],
  ['pnpm-git', () => checkInstall('a git URL by pnpm', 'debtmap', withPnpm(gitUrl()))],
]);

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : WAYS.keys())
    (WAYS.get(name) ?? assert.fail(`${name} is not one of ${[...WAYS.keys()].join(', ')}`))();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
