// Rewrites every complex function in copies of four JavaScript projects, and runs their own tests before and after.
// usage: npx tsx scripts/refactor/javascript.ts [--limit N] [--checkouts FOLDER] [--verbose] [PROJECT...]
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { rewriteFile, type ProjectSources, type RewrittenFunction } from '@debtmap/refactor';
import { globSync } from 'tinyglobby';
import { printTable, run } from '../support/commands.js';

interface Project {
  repository: string;
  tag: string;
  sources: string;
  /** A shell command. It needs no network. */
  test: string;
  /** Finds how many tests or assertions passed. */
  passed: RegExp;
}

const bundle = (name: string): string =>
  `esbuild ${name}/src/index.js --bundle --format=cjs --alias:acorn=./acorn/src/index.js --outfile=${name}/dist/${name}.js`;

const PROJECTS: Project[] = [
  {
    repository: 'acornjs/acorn',
    tag: '8.15.0',
    sources: 'acorn{,-loose}/src/*.js',
    test: `${bundle('acorn')} && ${bundle('acorn-loose')} && node test/run.js`,
    passed: /Total: (\d+) tests run.*all passed/,
  },
  { repository: 'nodeca/js-yaml', tag: '4.1.0', sources: 'lib/**/*.js', test: 'mocha -R dot', passed: /(\d+) passing/ },
  {
    repository: 'markdown-it/markdown-it',
    tag: '14.1.0',
    sources: 'lib/**/*.mjs',
    test: 'mocha -R dot test/commonmark.mjs test/markdown-it.mjs test/misc.mjs test/ruler.mjs test/token.mjs test/utils.mjs',
    passed: /(\d+) passing/,
  },
  {
    repository: 'lodash/lodash',
    tag: '4.17.21',
    sources: 'lodash.js',
    test: 'node test/test.js',
    passed: /PASS: (\d+)/,
  },
];

const TEST_TOOLS = `argparse@2 chai@4 entities@4 esbuild@0.25 fast-check@2 linkify-it@5 lodash@4.17.20
  markdown-it-for-inline@2 markdown-it-testgen@0.1 mdurl@2 mocha@10 platform@1 punycode.js@2 qunit-extras@3 qunitjs@2.1
  uc.micro@2`.split(/\s+/);

const TIMEOUT = 120_000;

const { values, positionals } = parseArgs({
  options: { limit: { type: 'string', default: '15' }, checkouts: { type: 'string' }, verbose: { type: 'boolean' } },
  allowPositionals: true,
});
const limit = Number(values.limit);
const home = mkdtempSync(join(tmpdir(), 'debtmap-javascript-'));

function copyOf({ repository, tag }: Project): string {
  const folder = join(home, basename(repository));
  const checkout = join(values.checkouts ?? home, basename(repository));
  if (existsSync(checkout)) cpSync(checkout, folder, { recursive: true });
  else run('git', ['clone', '--quiet', '--depth=1', `--branch=${tag}`, `https://github.com/${repository}`, folder]);
  symlinkSync(join(home, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

interface Coverage {
  result: { url: string; functions: { functionName: string; ranges: { count: number }[] }[] }[];
}

/** `ran` is the names of the project's functions that were called, which shows that the tests load the new code. */
function runTests({ test, passed }: Project, cwd: string): { isGreen: boolean; count: number; ran: Set<string> } {
  const coverage = mkdtempSync(join(home, 'coverage-'));
  const PATH = `${join(home, 'node_modules/.bin')}:${process.env.PATH ?? ''}`;
  const env = { PATH, NODE_V8_COVERAGE: coverage, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(test, {
    cwd,
    env,
    shell: true,
    timeout: TIMEOUT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) console.error(stdout.slice(-3000), stderr.slice(-3000));
  const ran = globSync('*.json', { cwd: coverage, absolute: true })
    .flatMap((path) => (JSON.parse(readFileSync(path, 'utf8')) as Coverage).result)
    .flatMap(({ url, functions }) => (url.includes(cwd) ? functions : []))
    .flatMap(({ functionName, ranges }) => (ranges[0]?.count ? functionName : []));
  return { isGreen: status === 0, count: Number(passed.exec(stdout)?.[1] ?? 0), ran: new Set(ran) };
}

async function rewriteProject({ sources }: Project, cwd: string): Promise<RewrittenFunction[]> {
  const functions: RewrittenFunction[] = [];
  const read = (absolutePath: string): { absolutePath: string; text: string } => ({
    absolutePath,
    text: readFileSync(absolutePath, 'utf8'),
  });
  const project: ProjectSources = {
    read: (language) => (language === 'javascript' ? globSync(sources, { cwd, absolute: true }).map(read) : []),
  };
  for (const path of globSync(sources, { cwd }).sort()) {
    const absolutePath = join(cwd, path);
    const result = await rewriteFile(readFileSync(absolutePath, 'utf8'), { path, absolutePath, limit, project });
    writeFileSync(absolutePath, result.text);
    functions.push(...result.functions);
    for (const { line, cognitive, plan, reason } of values.verbose ? result.functions : [])
      if (reason ?? plan.obstacle) console.log(`${path}:${line} (${cognitive}): ${plan.obstacle ?? reason ?? ''}`);
  }
  return functions;
}

run('npm', ['install', '--prefix', home, '--ignore-scripts', '--no-audit', '--no-fund', ...TEST_TOOLS]);
const rows: string[][] = [];
for (const project of PROJECTS) {
  const name = basename(project.repository);
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const folder = copyOf(project);
  const before = runTests(project, folder);
  const functions = await rewriteProject(project, folder);
  const after = runTests(project, folder);
  const rewritten = functions.filter((fn) => fn.is_rewritten);
  const reached = rewritten.filter(({ plan }) => (plan.hardest_after ?? Infinity) <= limit).length;
  const added = rewritten.flatMap(({ plan }) => plan.extractions.map((extraction) => extraction.name ?? ''));
  const called = added.filter((each) => after.ran.has(each)).length;
  const isSame = before.count > 0 && after.count === before.count && after.isGreen === before.isGreen;
  if (!isSame || called === 0 || reached < 0.6 * functions.length) process.exitCode = 1;
  rows.push([name, functions.length, reached, added.length, called, before.count, after.count].map(String));
}
printTable(
  ['project', `over ${limit}`, `now ${limit} or under`, 'new functions', 'run by tests', 'passed before', 'after'],
  rows,
);
console.log(`The rewritten copies are in ${home}`);
