// What the manifests of one project tell its build backend and its tools. Paths are relative to the project.
import { posix } from 'node:path';
import { isTable } from '@debtmap/support';
import { notesOn } from '../../collect/notes.js';
import { stringsIn, tableAt, textOf, type Data } from '../../evidence/data.js';
import type { Program } from '../../link/program.js';
import { joinPath } from '../../paths.js';
import { parseIni } from './ini.js';

/** A dotted name, and the folder or file that is installed under it. With no name, all that is in the folder is installed. */
export type Placement = [name: string, path: string];

export interface Manifests {
  pyproject: Data;
  /** A table below `[tool]` in pyproject.toml. */
  tool: (...keys: string[]) => Data;
  hatch: Data;
  setupCfg: Data;
  /** pytest's options, from each file that can hold them. */
  pytest: Data[];
  setupPy: { placements: Placement[]; modules: string[] };
}

const pairOf = (text: string): Placement => {
  const [name = '', path = ''] = text.split('=').map((part) => part.trim());
  return [name, path];
};

const listed = (value: unknown): string[] => stringsIn(value).flatMap((line) => line.split(/[\s,]+/).filter(Boolean));
const pairsIn = (value: unknown): [string, string][] =>
  Object.entries(tableAt(value)).map(([key, text]) => [key, textOf(text) ?? '']);
const dotted = (path: string): string => path.replace(/\.py$/, '').split('/').filter(Boolean).join('.');
const underOwnName = (path: string): Placement => [dotted(posix.basename(path)), path];
const asRoots = (value: unknown): Placement[] => stringsIn(value).map((path) => ['', path]);

export function manifestsOf({ manifests, modules }: Program, project: string): Manifests {
  const read = (name: string): Data => manifests.get(joinPath(project, name))?.content ?? {};
  const ini = (name: string): Data => parseIni(textOf(read(name).text) ?? '');
  const [pyproject, setupCfg] = [read('pyproject.toml'), ini('setup.cfg')];
  const setup = modules.get(joinPath(project, 'setup.py'))?.table;
  const tool = (...keys: string[]): Data => tableAt(pyproject, 'tool', ...keys);
  return {
    pyproject,
    tool,
    setupCfg,
    hatch: { ...tool('hatch'), ...read('hatch.toml') },
    pytest: [
      tool('pytest'),
      tool('pytest', 'ini_options'),
      tableAt(setupCfg, 'tool:pytest'),
      ...['pytest.ini', '.pytest.ini', 'tox.ini'].map((name) => tableAt(ini(name), 'pytest')),
      ...['pytest.toml', '.pytest.toml'].map((name) => tableAt(read(name), 'pytest')),
    ],
    setupPy: {
      placements: setup ? notesOn(setup, 'package folder').map(pairOf) : [],
      modules: setup ? notesOn(setup, 'shipped module') : [],
    },
  };
}

export const pytestOption = ({ pytest }: Manifests, key: string): string[] =>
  listed(pytest.map((options) => options[key]));

function hatchPlacements(build: Data): Placement[] {
  const moved = (table: unknown): Placement[] => pairsIn(table).map(([path, target]) => [dotted(target), path]);
  return [
    ...stringsIn(build.packages).map(underOwnName),
    ...(isTable(build.sources) ? moved(build.sources) : asRoots(build.sources)),
    ...moved(build['force-include']),
  ];
}

function poetryPlacement(entry: unknown): Placement {
  const { include, from, to } = tableAt(entry);
  const fixed = (textOf(include) ?? '').replace(/[^/]*\*.*/, '');
  return [dotted(`${textOf(to) ?? ''}/${fixed}`), joinPath(textOf(from) ?? '.', fixed)];
}

/** Where each build backend is told to find the packages. */
export function placementsIn({ tool, hatch, setupCfg, setupPy }: Manifests): Placement[] {
  const scikit = tool('scikit-build', 'wheel').packages;
  return [
    ...pairsIn(tool('setuptools')['package-dir']),
    ...asRoots(tool('setuptools', 'packages', 'find').where),
    ...stringsIn(tableAt(setupCfg, 'options').package_dir).flatMap((line) => line.split(',').map(pairOf)),
    ...asRoots(tableAt(setupCfg, 'options.packages.find').where),
    ...setupPy.placements,
    ...[tableAt(hatch, 'build'), tableAt(hatch, 'build', 'targets', 'wheel')].flatMap(hatchPlacements),
    ...[tool('poetry').packages ?? []].flat().map(poetryPlacement),
    ...asRoots([tool('pdm', 'build')['package-dir'], tool('pdm')['package-dir']]),
    ...asRoots(tool('uv', 'build-backend')['module-root']),
    ...asRoots(tool('maturin')['python-source']),
    ...(isTable(scikit)
      ? pairsIn(scikit).map(([target, path]): Placement => [dotted(target), path])
      : stringsIn(scikit).map(underOwnName)),
  ];
}

/** The modules and packages that are listed by name for shipping. */
export function shippedNamesIn({ pyproject, tool, setupCfg, setupPy }: Manifests): string[] {
  const { packages, 'py-modules': modules } = tool('setuptools');
  const options = tableAt(setupCfg, 'options');
  return listed([
    modules,
    isTable(packages) ? tableAt(packages, 'find').include : packages,
    options.py_modules,
    options.packages,
    setupPy.modules,
    tool('flit', 'module').name,
    tool('flit', 'metadata').module,
    tool('uv', 'build-backend')['module-name'],
    tool('maturin')['python-packages'],
    stringsIn(tool('pdm', 'build').includes).map(dotted),
    tableAt(pyproject, 'project')['import-names'],
  ])
    .map((name) => name.replace(/\.?\*.*/, ''))
    .filter((name) => /^[\w.]+$/.test(name));
}

/** Folders that a tool puts on the import path, though nothing in them is shipped for that. */
export function toolPathsIn(manifests: Manifests): string[] {
  const { pyproject, tool, hatch } = manifests;
  return [
    ...pytestOption(manifests, 'pythonpath'),
    ...stringsIn([
      tableAt(pyproject, 'build-system')['backend-path'],
      tableAt(hatch, 'build')['dev-mode-dirs'],
      tool('pyright').extraPaths,
    ]),
  ];
}

/** The modules that a tool loads to look up names of its own choice: as dotted names, or as paths of files. */
export function loadedModulesIn(manifests: Manifests): string[] {
  const { pyproject, tool, hatch, setupCfg } = manifests;
  const system = tableAt(pyproject, 'build-system');
  const hooks = [tableAt(hatch, 'build'), ...Object.values(tableAt(hatch, 'build', 'targets'))];
  const scripts = stringsIn([
    hooks.map((owner) => tableAt(owner, 'hooks')),
    tableAt(hatch, 'build', 'targets', 'custom').path,
    tableAt(hatch, 'metadata', 'hooks'),
    tableAt(hatch, 'env', 'collectors'),
    tableAt(hatch, 'version').source === 'code' && tableAt(hatch, 'version').path,
    tool('pdm', 'build')['custom-hook'],
    tool('pdm', 'build')['setup-script'],
    tool('poetry').build,
  ]);
  return [
    ...scripts.filter((path) => path.endsWith('.py')),
    ...listed([
      system['backend-path'] && system['build-backend'],
      tableAt(pyproject, 'project')['entry-points'],
      tool('poetry').plugins,
      tool('flit').entrypoints,
      stringsIn(setupCfg['options.entry_points']).map((line) => pairOf(line)[1]),
      tool('mypy').plugins,
      tool('coverage', 'run').plugins,
      Object.values(tool('pylint')).map((section) => tableAt(section)['load-plugins']),
    ]),
    ...pytestOption(manifests, 'addopts').filter((_, index, words) => words[index - 1] === '-p'),
  ];
}
