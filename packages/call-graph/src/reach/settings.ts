import type { Config, DynamicImport } from '@debtmap/model/internal';
import type { Module, SymbolNode } from '../graph/node.js';
import type { Program } from '../link/program.js';
import { wildcard } from '../support.js';
import type { Roots } from './roots.js';

export type GraphConfig = Pick<Config, 'dead_code' | 'external_api' | 'languages'>;

/** Compiles patterns for paths. The paths that it tests are those of the report. */
export type PathMatcher = (patterns: string[]) => (path: string) => boolean;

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

/** What the config says about particular modules and symbols. */
export class Settings {
  constructor(
    readonly config: GraphConfig,
    private readonly matchPaths: PathMatcher,
  ) {}

  private moduleMatcher(pattern: string): ModuleTest {
    const byPath = this.matchPaths([pattern]);
    const byName = pattern.includes('/') ? () => false : dottedMatcher(pattern);
    return (module, name) => byPath(module.facts.path) || byName(module, name);
  }

  isReported(module: Module): boolean {
    return this.config.languages[module.facts.language].detect_dead_code;
  }

  private static symbolMatcher(written: string): (symbol: SymbolNode, dottedName: string) => boolean {
    const parts = written.split(/::|[.:]/);
    const isNamed = wildcard(parts.at(-1) ?? '');
    const inModule = (count: number): ModuleTest =>
      count === 0 ? () => true : dottedMatcher(parts.slice(0, count).join('.'));
    const [directly, throughType] = [inModule(parts.length - 1), inModule(Math.max(parts.length - 2, 0))];
    return (symbol, name) =>
      isNamed(symbol.name) &&
      (directly(symbol.module, name) ||
        ((symbol.owner ?? symbol.holder?.owner ?? symbol.holder)?.name === parts.at(-2) &&
          throughType(symbol.module, name)));
  }

  /** Adds the configured roots, and returns what each pattern for modules came to. */
  addRoots(programs: Program[], roots: Roots): DynamicImport[] {
    const { dead_code, external_api } = this.config;
    const isApiFile = this.matchPaths(external_api.api_files);
    const apiMatchers = external_api.api_functions.map((written) => Settings.symbolMatcher(written));
    for (const program of programs) {
      const { modules, hubs } = program;
      for (const module of modules.values()) {
        const name = apiMatchers.length > 0 ? program.dottedNameOf(module) : '';
        if (isApiFile(module.facts.path)) roots.addEntry(hubs.apiOf(module.node), 'in external_api.api_files', module);
        for (const symbol of module.nodes.slice(1)) {
          if (apiMatchers.some((matches) => matches(symbol, name)))
            roots.addEntry(hubs.apiOf(symbol), 'in external_api.api_functions', module);
          if (symbol.facts.isMarkedAlive && dead_code.respect_suppression_comments)
            roots.keep(symbol, 'marked as not dead');
        }
      }
    }
    const describe = (key: 'always_reachable_modules' | 'ignore_patterns', pattern: string): DynamicImport => {
      const matches = this.moduleMatcher(pattern);
      const matched = programs.flatMap((program) =>
        [...program.modules.values()].filter((module) => matches(module, program.dottedNameOf(module))),
      );
      const note = Object.hasOwn(dead_code.notes, pattern) ? `: ${dead_code.notes[pattern] ?? ''}` : '';
      for (const module of matched) {
        roots.addEntry(module.node, `in dead_code.${key}${note}`, module);
        roots.keep(module.node, `in dead_code.${key}${note}`);
      }
      return { pattern, modules: matched.map(({ facts }) => facts.path), note: `In dead_code.${key}${note}` };
    };
    return (['always_reachable_modules', 'ignore_patterns'] as const).flatMap((key) =>
      dead_code[key].map((pattern) => describe(key, pattern)),
    );
  }
}
