import type { Config, DynamicImport } from '@debtmap/model/internal';
import type { Module, SymbolNode } from '../graph/node.js';
import { typeOf } from '../graph/relatives.js';
import type { Program } from '../link/program.js';
import { wildcard } from '../paths.js';
import type { Roots } from './roots.js';

export type GraphConfig = Pick<Config, 'dead_code' | 'external_api' | 'languages'>;

export interface Settings {
  config: GraphConfig;
  /** Compiles patterns for paths. The paths that it tests are those of the report. */
  matchPaths: (patterns: string[]) => (path: string) => boolean;
}

type ModuleTest = (module: Module, dottedName: string) => boolean;

/** Whether a module's dotted name ends with this one, which may have `*` in it. `a.*` takes in `a` itself. */
function dottedMatcher(pattern: string): ModuleTest {
  const dotted = pattern.replace(/^crate::/, '').replace(/::|\//g, '.');
  const tests = [dotted, dotted.replace(/\.\*$/, '')].map((variant) => wildcard(`*.${variant}`));
  return ({ conventions }, name) => {
    // A crate's name stands where its `src` does, and a Go package is a folder.
    const variants = [
      name,
      name.replace(/\.src(?=\.|$)/, '').replaceAll('-', '_'),
      ...(conventions.hasFolderPackages ? [name.replace(/\.[^.]*$/, '')] : []),
    ];
    return tests.some((matches) => variants.some((variant) => matches(`.${variant}`)));
  };
}

function symbolMatcher(written: string): (symbol: SymbolNode, dottedName: string) => boolean {
  const parts = written.split(/::|[.:]/);
  const isNamed = wildcard(parts.at(-1) ?? '');
  const inModule = (count: number): ModuleTest =>
    count === 0 ? () => true : dottedMatcher(parts.slice(0, count).join('.'));
  const [directly, throughType] = [inModule(parts.length - 1), inModule(Math.max(parts.length - 2, 0))];
  return (symbol, name) =>
    isNamed(symbol.name) &&
    (directly(symbol.module, name) || (typeOf(symbol)?.name === parts.at(-2) && throughType(symbol.module, name)));
}

/** The roots that `[external_api]` names, and those that a comment marks. */
export function addConfiguredRoots(program: Program, roots: Roots, { config, matchPaths }: Settings): void {
  const { dead_code, external_api } = config;
  const isApiFile = matchPaths(external_api.api_files);
  const apiMatchers = external_api.api_functions.map(symbolMatcher);
  for (const module of program.files) {
    const name = apiMatchers.length > 0 ? program.dottedNameOf(module) : '';
    const addApi = (symbol: SymbolNode, key: string): void =>
      roots.addEntry(program.hubs.apiOf(symbol), `in external_api.${key}`, module);
    if (isApiFile(module.facts.path)) addApi(module.node, 'api_files');
    for (const symbol of module.nodes.slice(1)) {
      if (apiMatchers.some((matches) => matches(symbol, name))) addApi(symbol, 'api_functions');
      if (symbol.facts.isMarkedAlive && dead_code.respect_suppression_comments)
        roots.keep(symbol, 'marked as not dead');
    }
  }
}

/** Keeps the modules that `[dead_code]` names, and returns what each pattern matched. */
export function keepConfiguredModules(programs: Program[], roots: Roots, settings: Settings): DynamicImport[] {
  const { dead_code } = settings.config;
  const keep = (key: string, pattern: string): DynamicImport => {
    const byPath = settings.matchPaths([pattern]);
    const byName = pattern.includes('/') ? null : dottedMatcher(pattern);
    const matched = programs.flatMap((program) =>
      program.files.filter((module) => byPath(module.facts.path) || byName?.(module, program.dottedNameOf(module))),
    );
    const note = Object.hasOwn(dead_code.notes, pattern) ? `: ${dead_code.notes[pattern] ?? ''}` : '';
    for (const module of matched) {
      roots.addEntry(module.node, `in dead_code.${key}${note}`, module);
      roots.keep(module.node, `in dead_code.${key}${note}`);
    }
    return { pattern, modules: matched.map(({ facts }) => facts.path), note: `In dead_code.${key}${note}` };
  };
  return (['always_reachable_modules', 'ignore_patterns'] as const).flatMap((key) =>
    dead_code[key].map((pattern) => keep(key, pattern)),
  );
}
