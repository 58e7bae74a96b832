// Rewrites every complex function in a copy of many modules of Python's standard library, and runs the modules' own
// tests before and after. It needs Debian's python3 and libpython3.11-testsuite.
// usage: npx tsx scripts/refactor/python.ts [--limit N] [--verbose] [MODULE...]
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { rewriteFile, type ProjectSources, type RewrittenFunction } from '@debtmap/refactor';
import { globSync } from 'tinyglobby';
import { printTable } from '../support/commands.js';

const PYTHON = '/usr/bin/python3';

/** Their tests need no network and no terminal. After a colon comes the test's name, where it is not the module's. */
const MODULES = `_markupbase:htmlparser _pydecimal:decimal _strptime:strptime aifc argparse ast base64 bdb cgi cgitb cmd
  codecs collections configparser copy csv dataclasses dbm:dbm_dumb difflib dis doctest email enum fileinput fnmatch
  fractions functools getopt gettext glob graphlib gzip heapq html http/cookiejar:http_cookiejar
  http/cookies:http_cookies inspect ipaddress json linecache locale mailbox mailcap mimetypes modulefinder netrc ntpath
  optparse pathlib pickle pickletools pkgutil plistlib posixpath pprint pstats pyclbr quopri random re
  rlcompleter shlex shutil statistics string tabnanny tarfile textwrap timeit tokenize traceback typing unittest
  urllib/parse:urlparse uu warnings xml/dom:minidom xml/etree:xml_etree zipapp zipfile zoneinfo`.split(/\s+/);

const RUN_TESTS = `
import importlib, json, os, sys, unittest
module, test, report = sys.argv[1:]
assert importlib.import_module(module).__file__.startswith(os.environ["PYTHONHOME"]), "the copy is not imported"
from test import support
support.use_resources, support.verbose = [], 0
del sys.argv[1:]
result = unittest.TestResult()
support._run_suite = lambda suite: suite.run(result)
tests = importlib.import_module("test.test_" + test)
if hasattr(tests, "test_main"):
    tests.test_main()
else:
    unittest.defaultTestLoader.loadTestsFromModule(tests).run(result)
with open(report, "w") as file:
    json.dump({"ran": result.testsRun, "failed": {case.id(): why for case, why in result.failures + result.errors}}, file)
`;

interface Results {
  ran: number;
  failed: Record<string, string>;
}

const { values, positionals } = parseArgs({
  options: { limit: { type: 'string', default: '15' }, verbose: { type: 'boolean' } },
  allowPositionals: true,
});
const limit = Number(values.limit);
const modules = MODULES.map((each) => each.split(':'))
  .map(([path = '', test = path]) => ({ path, test }))
  .filter(({ path }) => positionals.length === 0 || positionals.includes(path));

const source = execFileSync(PYTHON, ['-c', 'import os; print(os.path.dirname(os.__file__))'], {
  encoding: 'utf8',
}).trim();
const home = mkdtempSync(join(tmpdir(), 'debtmap-python-'));
const library = join(home, 'lib', basename(source));
cpSync(source, library, { recursive: true, filter: (path) => !/__pycache__|config-\d/.test(path) });

function runTests({ path, test }: (typeof modules)[number]): Results {
  const report = join(home, 'report.json');
  const args = ['-X', 'frozen_modules=off', '-c', RUN_TESTS, path.replaceAll('/', '.'), test, report];
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', PYTHONHOME: home, PYTHONHASHSEED: '0' };
  const { status, stderr } = spawnSync(PYTHON, args, {
    cwd: home,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return status === 0 ? (JSON.parse(readFileSync(report, 'utf8')) as Results) : { ran: 0, failed: { all: stderr } };
}

const hardestIn = ({ is_rewritten, plan, cognitive }: RewrittenFunction): number =>
  (is_rewritten ? plan.hardest_after : null) ?? cognitive;
const isReached = (fn: RewrittenFunction): boolean => hardestIn(fn) <= limit;
const project: ProjectSources = {
  read: () =>
    globSync('**/*.py', { cwd: library, absolute: true }).map((absolutePath) => ({
      absolutePath,
      text: readFileSync(absolutePath, 'utf8'),
    })),
};

async function rewriteModule(module: string): Promise<RewrittenFunction[]> {
  const functions: RewrittenFunction[] = [];
  for (const path of globSync([`${module}.py`, `${module}/**/*.py`], { cwd: library, ignore: '**/test/**' }).sort()) {
    const absolutePath = join(library, path);
    const result = await rewriteFile(readFileSync(absolutePath, 'utf8'), { path, absolutePath, limit, project });
    if (result.functions.some((fn) => fn.is_rewritten)) writeFileSync(absolutePath, result.text);
    functions.push(...result.functions);
    for (const fn of values.verbose ? result.functions : [])
      if (!isReached(fn))
        console.log(`${path}:${fn.line} ${fn.cognitive} to ${hardestIn(fn)}: ${fn.plan.obstacle ?? fn.reason ?? ''}`);
  }
  return functions;
}

const before = modules.map(runTests);
const rewritten: RewrittenFunction[][] = [];
for (const { path } of modules) rewritten.push(await rewriteModule(path));

const rows = modules.map((module, index) => {
  const [was, is, functions = []] = [before[index], runTests(module), rewritten[index]];
  const broken = Object.entries(is.failed).filter(([name]) => !was?.failed[name] || name === 'all');
  for (const [name, why] of broken) console.error(`${module.path}: ${name}\n${why}`);
  return {
    module: module.path,
    functions: functions.length,
    reached: functions.filter(isReached).length,
    tests: is.ran,
    failedBefore: Object.keys(was?.failed ?? {}).length,
    broken: broken.length + Math.abs(is.ran - (was?.ran ?? 0)),
  };
});
const COLUMNS = ['functions', 'reached', 'tests', 'failedBefore', 'broken'] as const;
const total = (column: (typeof COLUMNS)[number]): number => rows.reduce((sum, row) => sum + row[column], 0);
printTable(
  ['module', `over ${limit}`, `now ${limit} or under`, 'tests', 'failed before', 'newly failing'],
  [
    ...rows.map((row) => [row.module, ...COLUMNS.map((column) => String(row[column]))]),
    [`all ${rows.length}`, ...COLUMNS.map((column) => String(total(column)))],
  ],
);
console.log(`The rewritten copy is in ${library}`);
process.exitCode = total('broken') > 0 || total('reached') < 0.6 * total('functions') ? 1 : 0;
