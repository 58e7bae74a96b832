import type { DynamicImport, ModuleEntry } from '@debtmap/model';
import type { Edge, Module } from '../graph/node.js';
import type { Program } from '../link/program.js';
import type { Reach } from '../reach/reach.js';
import { statusOf } from './explain.js';

type ImportKind = ModuleEntry['imports'][number]['kind'];

const STRENGTH: ImportKind[] = ['static', 'types', 'dynamic'];

function importKindOf({ kind, resolution, to }: Edge): ImportKind | null {
  if (kind === 'types') return 'types';
  if (resolution === 'import' || resolution === 'scope') return 'static';
  if (kind === 'loads') return 'dynamic';
  // A Rust `mod x;` holds the file that it names.
  return kind === 'holds' && to.kind === 'module' && to.module?.conventions.importsSymbols ? 'static' : null;
}

/** Where imports do not name files, a file depends on the files of what it uses. */
function importsOf(module: Module): ModuleEntry['imports'] {
  const followsUses = module.conventions.importsSymbols ?? module.conventions.hasFolderPackages;
  const kinds = new Map<Module, ImportKind>();
  for (const edge of module.nodes.flatMap(({ edges }) => edges)) {
    const kind = followsUses || edge.kind === 'loads' || edge.kind === 'types' ? importKindOf(edge) : null;
    const target = edge.to.module;
    if (!kind || !target || target === module) continue;
    const known = kinds.get(target);
    if (!known || STRENGTH.indexOf(kind) < STRENGTH.indexOf(known)) kinds.set(target, kind);
  }
  return [...kinds].map(([{ facts }, kind]) => ({ file: facts.path, kind }));
}

export const listModules = (modules: Module[], reach: Reach): ModuleEntry[] =>
  modules.map((module) => ({
    file: module.facts.path,
    status: statusOf(reach, module.node),
    imports: importsOf(module),
  }));

export const listDynamicImports = (programs: Program[]): DynamicImport[] =>
  programs.flatMap(({ dynamicSites }) =>
    dynamicSites.map(({ from, line, pattern, modules }) => ({
      file: from.module.facts.path,
      line,
      pattern,
      modules: modules && modules.map(({ facts }) => facts.path),
    })),
  );
