import type { Config, DynamicImport } from '@debtmap/model';
import type { Module } from '../graph/module.js';
import type { SymbolNode } from '../graph/node.js';
import type { Program } from '../link/program.js';
import { wildcard } from '../support.js';
import type { Roots } from './roots.js';

export type GraphConfig = Pick<Config, 'dead_code' | 'external_api' | 'languages'>;

/** Compiles patterns for paths. The paths that it tests are those of the report. */
export type PathMatcher = (patterns: string[]) => (path: string) => boolean;

const dottedNameOf = ({ path }: Module): string =>
  path.replace(/(?:\/(?:__init__|index|mod|lib))?\.\w+$/, '').replaceAll('/', '.');

/** Whether a module's dotted name ends with this one, which may have `*` in it. `a.*` takes in `a` itself. */
function dottedMatcher(pattern: string): (module: Module) => boolean {
  const dotted = pattern.replace(/^crate::/, '').replace(/::|\//g, '.');
  const tests = [dotted, dotted.replace(/\.\*$/, '')].map((variant) => wildcard(`*.${variant}`));
  return (module) => {
    const name = dottedNameOf(module);
    // A crate's name stands where its `src` does.
    const variants = [
      name,
      name.replace(/\.src(?=\.|$)/, '').replaceAll('-', '_'),
      ...(module.family === 'go' ? [module.folder.replaceAll('/', '.')] : []),
    ];
    return tests.some((matches) => variants.some(matches));
  };
}

/** What the config says about particular modules and symbols. */
export class Settings {
  constructor(
    readonly config: GraphConfig,
    private readonly matchPaths: PathMatcher,
  ) {}

  private moduleMatcher(pattern: string): (module: Module) => boolean {
    const byPath = this.matchPaths([pattern]);
    const byName = pattern.includes('/') ? () => false : dottedMatcher(pattern);
    return (module) => byPath(module.facts.path) || byName(module);
  }

  isReported(module: Module): boolean {
    return this.config.languages[module.facts.language].detect_dead_code;
  }

  private static symbolMatcher(written: string): (symbol: SymbolNode) => boolean {
    const parts = written.split(/::|[.:]/);
    const isNamed = wildcard(parts.at(-1) ?? '');
    const inModule = (count: number): ((module: Module) => boolean) =>
      count === 0 ? () => true : dottedMatcher(parts.slice(0, count).join('.'));
    const [directly, throughType] = [inModule(parts.length - 1), inModule(Math.max(parts.length - 2, 0))];
    return (symbol) =>
      isNamed(symbol.name) &&
      (directly(symbol.module) ||
        ((symbol.owner ?? symbol.holder?.owner ?? symbol.holder)?.name === parts.at(-2) && throughType(symbol.module)));
  }

  /** Adds the configured roots, and returns what each pattern for modules came to. */
  addRoots(programs: Program[], roots: Roots): DynamicImport[] {
    const { dead_code, external_api } = this.config;
    const isApiFile = this.matchPaths(external_api.api_files);
    const apiMatchers = external_api.api_functions.map((written) => Settings.symbolMatcher(written));
    for (const { modules, hubs } of programs) {
      for (const module of modules.values()) {
        if (isApiFile(module.facts.path)) roots.addEntry(hubs.apiOf(module.node), 'in external_api.api_files', module);
        for (const symbol of module.nodes.slice(1)) {
          if (apiMatchers.some((matches) => matches(symbol)))
            roots.addEntry(hubs.apiOf(symbol), 'in external_api.api_functions', module);
          if (symbol.facts.isMarkedAlive && dead_code.respect_suppression_comments)
            roots.keep(symbol, 'marked as not dead');
        }
      }
    }
    const all = programs.flatMap(({ modules }) => [...modules.values()]);
    const describe = (key: 'always_reachable_modules' | 'ignore_patterns', pattern: string): DynamicImport => {
      const matched = all.filter(this.moduleMatcher(pattern));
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
