import { describe, expect, test } from 'vitest';
import { check, checkAnalysis } from './check.js';

const pair = 'def used(): pass\ndef _unused(): pass # dead\n';
const run = (imports, call = 'used()') => `${imports}\ndef main(): ${call}\n`;
const tool = (rest = '', script = 'tool.cli:main') =>
  `[project]\nname = "tool"\nversion = "1"\nscripts = { tool = "${script}" }\n${rest}\n`;

/** Also checks that every import resolved. */
async function resolves(files) {
  expect((await check(files)).unresolved).toEqual([]);
}

describe('a package that is installed from a folder of another name', () => {
  const code = {
    'code/__init__.py': '',
    'code/cli.py': run('from tool._impl import used'),
    'code/_impl.py': pair,
    'code/_old.py': 'def old(): pass # dead file',
  };
  test.each(
    Object.entries({
      setuptools: { 'pyproject.toml': tool('[tool.setuptools]\npackage-dir = { tool = "./code/" }') },
      'setup.cfg': { 'pyproject.toml': tool(), 'setup.cfg': '[options]\npackage_dir =\n  # why\n  tool = code\n' },
      'setup.py': { 'pyproject.toml': tool(), 'setup.py': 'setup(package_dir={"tool": "code"})' },
      'setup.py with variables': {
        'pyproject.toml': tool(),
        'setup.py': 'CODE = "code"\nARGS = dict(package_dir=dict(tool=CODE))\nsetuptools.setup(**ARGS)',
      },
      Hatch: { 'pyproject.toml': tool('[tool.hatch.build.targets.wheel.sources]\ncode = "tool"') },
      'hatch.toml': { 'pyproject.toml': tool(), 'hatch.toml': '[build.force-include]\ncode = "tool"' },
      'scikit-build': { 'pyproject.toml': tool('[tool.scikit-build.wheel.packages]\ntool = "code"') },
    }),
  )('%s', (_, files) => resolves({ ...code, ...files }));
});

describe('a folder of modules that is shipped', () => {
  test.each([
    '[tool.setuptools.package-dir]\n"" = "py"',
    '[tool.setuptools.packages.find]\nwhere = ["py"]',
    '[tool.hatch.build]\nsources = ["py"]',
    '[tool.hatch.build.targets.wheel]\npackages = ["py/acme"]',
    '[tool.poetry]\npackages = [{ include = "acme/**/*.py", from = "py" }]',
    '[tool.pdm.build]\npackage-dir = "py"',
    '[tool.uv.build-backend]\nmodule-root = "py"',
    '[tool.maturin]\npython-source = "py"',
  ])('%j', (table) =>
    resolves({
      'pyproject.toml': `[project]\nname = "other"\n${table}`,
      'py/acme/api.py': 'from acme._impl import used\ndef offered(): used()\n',
      'py/acme/_impl.py': pair,
      'scratch.py': 'def old(): pass # dead file',
    }),
  );

  test.each([
    { 'pyproject.toml': '[project]\nname = "one"\n[tool.setuptools]\npy-modules = ["one", "two"]' },
    { 'pyproject.toml': '[project]\nname = "one"\n[tool.flit.module]\nname = "two"' },
    { 'setup.cfg': '[metadata]\nname = one\n[options]\npy_modules = one, two' },
    { 'setup.py': 'setup(py_modules=["one", "two"])' },
  ])('modules that are listed by name: %j', (files) =>
    resolves({ ...files, 'one.py': pair, 'two.py': pair, 'scratch.py': 'def old(): pass # dead file' }),
  );
});

describe('one package in several folders', () => {
  const portions = (imports, init) => ({
    'core/pyproject.toml': tool('', 'acme.core.cli:main'),
    'core/src/acme/core/__init__.py': '',
    'core/src/acme/core/cli.py': run('', 'pass'),
    'core/src/acme/_db.py': pair,
    'api/pyproject.toml': tool('', 'acme.api.cli:main'),
    'api/src/acme/api/__init__.py': '',
    'api/src/acme/api/cli.py': imports,
    ...(init && { 'core/src/acme/__init__.py': init, 'api/src/acme/__init__.py': init }),
  });
  const imports = [
    run('from acme._db import used'),
    run('from acme import _db', '_db.used()'),
    run('import acme._db', 'acme._db.used()'),
    run('from .._db import used'),
    run('from .. import _db', '_db.used()'),
  ];
  test.each(imports)('PEP 420: %j', (text) => resolves(portions(text)));
  test.each(imports)('pkgutil: %j', (text) =>
    resolves(portions(text, '__path__ = __import__("pkgutil").extend_path(__path__, __name__)')),
  );

  test('a subpackage that is mounted from elsewhere', () =>
    resolves({
      'pyproject.toml': tool(
        '[tool.setuptools.package-dir]\n"acme.tool" = "code"\n"acme.tool._extra" = "more"',
        'acme.tool.cli:main',
      ),
      'code/__init__.py': '',
      'code/cli.py': run('from ._extra import _a\nfrom acme import tool', '_a.main(); tool._c.used()'),
      'code/_b.py': pair,
      'code/_c.py': pair,
      'more/__init__.py': '',
      'more/_a.py': run('from .._b import used'),
    }));
});

describe('the import path', () => {
  const main = (imports) => `${imports}\nif __name__ == "__main__": used()\n`;
  test.each(
    Object.entries({
      'a module in a folder that is no package may mean the one beside the program': {
        'main.py': main('from jobs.daily import used'),
        'jobs/daily.py': 'from util import used',
        'jobs/util.py': 'def used(): pass',
        'util.py': pair,
      },
      "a program's own folder comes first": {
        'main.py': 'print(1)',
        'util.py': 'def used(): pass # dead file',
        'jobs/daily.py': main('from util import used'),
        'jobs/util.py': pair,
      },
      'sys.path, into a package': {
        'main.py': main(
          'import sys\nLIB = HERE / "app" / "parts"\nsys.path.insert(0, str(LIB))\nfrom app.run import used',
        ),
        'app/__init__.py': '',
        'app/run.py': 'from util import used',
        'app/parts/__init__.py': '',
        'app/parts/util.py': pair,
      },
      'sys.path, computed': {
        'main.py': main('import sys\nsys.path.insert(0, find())\nfrom util import used'),
        'util.py': 'def used(): pass',
        'parts/util.py': pair,
      },
      'a root that no manifest names': {
        'apps/web/main.py': main('from acme.store.db import used'),
        'libs/python/acme/store/db.py': pair,
        'libs/python/acme/store/old.py': 'def old(): pass # dead file',
      },
      'two projects with a package of one name': {
        'a/pyproject.toml': tool('[tool.setuptools]\npackages = ["tool"]'),
        'a/tool/__init__.py': '',
        'a/tool/cli.py': run('from tool._impl import used'),
        'a/tool/_impl.py': pair,
        'b/pyproject.toml': tool('[tool.setuptools]\npackages = ["tool"]'),
        'b/tool/__init__.py': '',
        'b/tool/cli.py': run('', 'pass'),
        'b/tool/_impl.py': 'def used(): pass # dead file',
      },
    }),
  )('%s', (_, files) => resolves(files));

  test.each([
    { 'pyproject.toml': '[tool.pytest.ini_options]\npythonpath = ["app"]' },
    { 'pyproject.toml': '[tool.pytest]\npythonpath = ["app"]' },
    { 'pytest.ini': '[pytest]\npythonpath = . app' },
    { 'tox.ini': '[pytest]\npythonpath =\n  app' },
    { 'setup.cfg': '[tool:pytest]\npythonpath = app' },
  ])('pytest: %j', (files) =>
    resolves({
      ...files,
      'main.py': main('from util import used'),
      'util.py': pair,
      'app/__init__.py': '',
      'app/util.py': pair,
      'tests/test_a.py': 'from util import used\ndef test_a(): used()',
    }),
  );
});

describe('what a tool loads', () => {
  const hook = 'def hook(): _help()\ndef _help(): pass\ndef _unused(): pass # dead\n';
  test.each([
    ['[build-system]\nbuild-backend = "backend"\nbackend-path = ["_build"]', '_build/backend.py'],
    ['[build-system]\nbuild-backend = "build.pep517"\nbackend-path = ["."]', 'build/pep517.py'],
    ['', 'pdm_build.py'],
    ['[tool.pdm.build]\ncustom-hook = "tool/_hooks.py"', 'tool/_hooks.py'],
    ['[tool.poetry.build]\nscript = "tool/_hooks.py"', 'tool/_hooks.py'],
    ['[tool.hatch.build.targets.wheel.hooks.custom]\npath = "tool/_hooks.py"', 'tool/_hooks.py'],
    ['[tool.hatch.metadata.hooks.custom]\npath = "tool/_hooks.py"', 'tool/_hooks.py'],
    ['[tool.hatch.version]\nsource = "code"\npath = "tool/_hooks.py"\nexpression = "hook()"', 'tool/_hooks.py'],
    ['[tool.setuptools.cmdclass]\nsdist = "_commands.hook"', '_commands.py'],
    ['[project.entry-points.pytest11]\ntool = "plugin"', 'plugin.py'],
    ['[tool.mypy]\nplugins = ["tool._typing"]', 'tool/_typing.py'],
    ['[tool.pylint.main]\nload-plugins = "checks"', 'checks.py'],
    ['[tool.pytest.ini_options]\naddopts = "-q -p plugin"', 'plugin.py'],
  ])('%j', (table, path) =>
    resolves({ 'pyproject.toml': tool(table), 'tool/__init__.py': '', 'tool/cli.py': run('', 'pass'), [path]: hook }),
  );

  test.each(
    Object.entries({
      'a backend that is an object': {
        'pyproject.toml': '[build-system]\nbuild-backend = "backend:hooks"\nbackend-path = ["."]',
        'backend.py': 'class _Hooks:\n  def build_wheel(self): pass\nhooks = _Hooks()\n',
      },
      'a member of a file': {
        'setup.py': 'setup(cffi_modules=["native/make.py:_ffi"])',
        'native/make.py': 'def _ffi(): pass\ndef _unused(): pass # dead',
      },
      'a member of a file, in a setting but not in a report': {
        'host.json': '{ "graph": "flows.py:used" }',
        'known.json': '{ "too complex": ["flows.py:_unused"] }',
        'flows.py': pair,
      },
      'tests with other names': {
        'pytest.ini': '[pytest]\npython_files = check_*.py\npython_classes = *Suite\npython_functions = should',
        'check_a.py': 'def should_a(): pass\nclass ASuite:\n  def should_b(self): pass\ndef _unused(): pass # dead',
      },
      'a stub': { 'native.pyi': 'from shapes import used\n', 'shapes.py': pair },
      'a script with no extension': {
        'bin/tool': '#!/usr/bin/env python3\nfrom shapes import used\nused()\n',
        'bin/notes': '_unused',
        'shapes.py': pair,
      },
      SCons: { SConstruct: 'import shapes\nshapes.used()\n', 'shapes.py': pair },
      'a sample in the docs': { 'docs/sample.py': 'def _shown(): pass # doubtful\nprint(1)\n' },
      'a doc test': {
        'main.py': `def _sample(): pass # doubtful\ndef show():\n  """\n  >>> show(_sample())\n  """\nprint(show)\n`,
      },
    }),
  )('%s', (_, files) => resolves({ 'main.py': 'print(1)', ...files }));
});

describe('an import that does not resolve', () => {
  const app = (imports) => ({
    'main.py': 'import app.run\nprint(1)',
    'app/__init__.py': '',
    'app/run.py': `${imports}\n`,
    'app/parts/__init__.py': '',
    'app/old.py': 'def old(): pass # dead file',
  });
  const listed = async (files) => (await check(files)).unresolved;

  test.each([
    ['from store import connect', ['store']],
    ['import store\nstore.connect()', ['store']],
    ['from parts.store import connect', ['parts.store']],
    ['from installed.parts.store import connect', ['installed.parts.store']],
    ['from .store import connect', ['.store']],
    ['from app import store', []],
  ])('may mean a file that fits it: %j', async (imports, expected) =>
    expect(await listed({ ...app(imports), 'app/parts/store.py': 'def connect(): pass' })).toEqual(expected),
  );

  test.each([
    ['from logging import connect', 'logging', {}],
    ['from redis import Redis', 'redis', {}],
    ['from yaml import connect', 'yaml', { 'requirements-dev.txt': 'PyYAML>=6\n' }],
    ['from redis import connect', 'redis', { 'pyproject.toml': '[dependency-groups]\ndev = ["redis[hiredis]"]' }],
  ])('is a library: %j', async (imports, name, files) =>
    expect(
      await listed({ ...app(imports), ...files, [`app/parts/${name}.py`]: 'def connect(): pass # dead file' }),
    ).toEqual([]),
  );

  test('is not listed for what a build makes', async () => {
    const { diagnostics } = await checkAnalysis({
      ...app('from ._version import v\nfrom app._fast import f\nimport app.parts.api_pb2'),
      'app/_fast.pyx': '',
    });
    expect(diagnostics).toEqual([]);
  });
});
