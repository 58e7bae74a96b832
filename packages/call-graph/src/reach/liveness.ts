// Finds the roots and all that they reach, and notes where missing code or entry points make that less sure.
import { posix } from 'node:path';
import type { DynamicImport, Omission } from '@debtmap/model/internal';
import { andMore, groupBy } from '@debtmap/support';
import { isTestCode, type Module, type Node } from '../graph/node.js';
import { SUPPORT } from '../languages/index.js';
import type { Program } from '../link/program.js';
import { isBelow } from '../paths.js';
import { rootsThatRan } from './coverage.js';
import { addEvidenceRoots, isFixture } from './evidence.js';
import { addFrameworkRoots } from './frameworks.js';
import { Level, Reach } from './reach.js';
import { Roots, type Root } from './roots.js';
import { addConfiguredRoots, keepConfiguredModules, type Settings } from './settings.js';
import { TestInput } from './test-input.js';

/** Something that the analysis lacks, and the highest confidence that it leaves for importable and for local symbols. */
export interface Gap {
  note: string;
  importable: number;
  local: number;
}

export interface Liveness {
  reach: Reach;
  roots: Root[];
  gaps: Map<Module, Gap[]>;
  testInput: TestInput;
  /** What each pattern for modules in the config matched. */
  configured: DynamicImport[];
}

/** In a project of some size, entry points that reach less than this share of its files are not all that it has. */
const PLAUSIBLE = { share: 0.5, files: 12 };

interface Project {
  program: Program;
  folder: string;
  modules: Module[];
}

function addCommonRoots({ modules, conventions }: Program, roots: Roots): void {
  for (const { node, facts } of modules.values()) {
    if (!facts.topLevel) roots.keep(node, 'in a file with a syntax error');
    else if (node.context === 'generated' || node.context === 'example') roots.keep(node, `${node.context} code`);
    else if (isFixture(facts.path)) roots.keep(node, 'a fixture');
    else if (conventions.typeTests?.test(facts.path)) roots.keep(node, 'a test of types');
    else if (isTestCode(node)) roots.add(node, 'a test');
  }
}

function projectsOf(program: Program): Project[] {
  const members = groupBy(program.files, ({ folder }) => program.ecosystem.projectOf(folder) ?? program.root);
  return [...members].map(([folder, modules]) => ({ program, folder, modules }));
}

const gap = (importable: number, local: number, note: string): Gap => ({ note, importable, local });

function gapsFromOmissions({ program, folder }: Project, omissions: Omission[]): Gap[] {
  const pathsOf = (wanted: Omission['cause']): string[] =>
    omissions
      .filter(({ cause, language }) => cause === wanted && SUPPORT[language].conventions === program.conventions)
      .map(({ path }) => path);
  const outside = pathsOf('outside');
  const unread = pathsOf('unread').filter((path) => outside.length > 0 || isBelow(folder, program.absolute(path)));
  return [
    outside.length > 0 &&
      gap(
        0.6,
        0.7,
        `Only part of the project is analyzed: the rest (${andMore(outside, 2)}) is only searched for names`,
      ),
    pathsOf('alone').length > 0 && gap(0.45, 0.45, 'It is analyzed apart from its project'),
    unread.length > 0 && gap(0.45, 0.7, `Code that could not be read may use anything (${andMore(unread, 2)})`),
  ].filter((found) => !!found);
}

function gapFromRoots(project: Project, product: Module[], unreached: Module[], hasEntry: boolean): Gap | null {
  const { program, folder } = project;
  const place = `${program.conventions.name} code${isBelow(program.root, folder) ? ` in ${posix.relative(program.root, folder)}` : ''}`;
  const advice = 'so every file is taken to be used. Name entry points in [external_api] to do better';
  if (!hasEntry) return gap(0.45, 0.7, `No entry point was found for the ${place}, ${advice}`);
  if (product.length < PLAUSIBLE.files || unreached.length <= product.length * (1 - PLAUSIBLE.share)) return null;
  const reached = `${product.length - unreached.length} of ${product.length} files`;
  return gap(0.45, 0.7, `The entry points found reach only ${reached} of the ${place}, ${advice}`);
}

export function findLiveness(programs: Program[], nodes: Node[], settings: Settings, omissions: Omission[]): Liveness {
  const roots = new Roots(settings.config.external_api.detect_external_api);
  for (const program of programs) addConfiguredRoots(program, roots, settings);
  const configured = keepConfiguredModules(programs, roots, settings);
  for (const program of programs) {
    program.ecosystem.addRoots(roots);
    for (const add of [addFrameworkRoots, addEvidenceRoots, addCommonRoots]) add(program, roots);
    program.hubs.fill();
  }
  const rootsOf = (wanted: Root['kind']): Root[] => roots.all.filter(({ kind }) => kind === wanted);
  const reach = new Reach(nodes.length);
  const entered = new Set(reach.flood(Level.Product, rootsOf('entry')).map(({ module }) => module));
  reach.flood(Level.Product, rootsOf('other'));

  const gaps = new Map<Module, Gap[]>();
  const assumed: Root[] = [];
  for (const project of programs.flatMap(projectsOf)) {
    const product = project.modules.filter(({ node }) => node.context === 'production');
    const unreached = product.filter(({ node }) => !reach.isAlive(node));
    const hasEntry = product.some((module) => entered.has(module));
    const rootless = unreached.length > 0 ? gapFromRoots(project, product, unreached, hasEntry) : null;
    const missing = gapsFromOmissions(project, omissions);
    for (const module of project.modules) gaps.set(module, missing);
    if (!rootless) continue;
    for (const module of hasEntry ? unreached : product) gaps.set(module, [...missing, rootless]);
    for (const { node } of unreached)
      assumed.push({ node, reason: 'taken to be used, for want of an entry point', kind: 'other' });
  }
  reach.flood(Level.Product, assumed);
  reach.flood(Level.Tests, rootsOf('test'));
  // Last, so that code which only tests use is still said to be that.
  const ran = programs.flatMap(({ files }) => files.flatMap(rootsThatRan)).filter(({ node }) => !reach.isAlive(node));
  reach.flood(Level.Product, ran);
  const testInput = new TestInput(programs, entered);
  return { reach, roots: [...roots.all, ...assumed, ...ran], gaps, testInput, configured };
}
