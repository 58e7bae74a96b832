// What has to be known to take dead code out of its files.
import type { DeadCode } from '@debtmap/model';
import { remember } from '../collections.js';
import { Op } from '../encoding.js';
import { isNamespace, isNode, isSymbol, type Referent, type Node, type SymbolNode } from '../graph/node.js';
import { unionOf, type Value } from '../graph/value.js';
import type { FileIndex } from '../link/program.js';

/** One name of an import, or of a list of exports, which has no `source`. */
export interface ImportedName {
  line: number;
  source?: string;
  imported: string | null;
}

export interface ImportMeaning {
  /** It names nothing but what is removed. */
  isRemoved: boolean;
  isTrait: boolean;
  /** The project's files that it loads, or that it takes the name from. Empty for a library. */
  files: string[];
  /** The name that a Go package declares. */
  packageName: string | null;
}

export interface Place {
  file: string;
  first_line: number;
  end_line: number;
  name: string;
}

const IMPORTS = new Set<number>([Op.Imported, Op.Path, Op.PathStart, Op.Name]);

const placeOf = ({ module, facts }: SymbolNode): Place => ({
  file: module.facts.path,
  first_line: facts.firstLine,
  end_line: facts.endLine,
  name: facts.name,
});

/** The removal of some dead code, as the graph sees it. */
export class Removal {
  /** The Rust `impl` blocks of the removed types. */
  readonly implementations: Place[];
  private readonly removed = new Set<Node>();

  private readonly meanings = new Map<string, ImportMeaning>();

  constructor(
    private readonly files: FileIndex,
    findings: Map<Node, DeadCode>,
    dead: DeadCode[],
  ) {
    const keyOf = ({ file, line, qualified_name }: DeadCode): string => [file, line, qualified_name].join('\0');
    const wanted = new Set(dead.map(keyOf));
    for (const [node, finding] of findings) if (wanted.has(keyOf(finding))) this.removed.add(node);
    const extensions = [...this.removed].flatMap((node) => node.extensions ?? []);
    const blocks = extensions.filter(({ kind }) => kind === 'impl');
    this.implementations = blocks.filter(isSymbol).map(placeOf);
    for (const block of blocks) this.removed.add(block);
    for (const { children } of this.removed) for (const child of children ?? []) this.removed.add(child);
  }

  /** Code that stays and names what is removed. It is dead too, but not listed or not in this removal. */
  leftBehind(): { user: Place; used: Place } | undefined {
    for (const { module } of this.files.values()) {
      for (const user of module.nodes.filter((node) => !this.removed.has(node))) {
        const used = user.edges
          .filter(({ kind, resolution }) => kind !== 'holds' && resolution !== 'string')
          .map(({ to }) => to)
          .find((to) => this.removed.has(to));
        if (used && isSymbol(used)) return { user: placeOf(user), used: placeOf(used) };
      }
    }
    return undefined;
  }

  /** The files that import or export any of it by name, however many barrels lie between. */
  importers(): string[] {
    const isRemoved = (referent: Referent): boolean => isNode(referent) && this.removed.has(referent);
    return [...this.files].flatMap(([file, { program, module }]) => {
      const imports = module.expressionsWhere((op) => IMPORTS.has(op));
      return imports.some((id) => program.evaluator.evaluate(module, id).some(isRemoved)) ? file : [];
    });
  }

  /** `line` is as it was before any edit. */
  meaningOf(file: string, name: ImportedName): ImportMeaning {
    return remember(this.meanings, JSON.stringify([file, name]), () => {
      const { holders, value } = this.resolve(file, name);
      const nodes = value.filter(isNode).filter(({ kind }) => kind !== 'hub');
      const loaded = [...holders.filter(isNode), ...nodes.filter(isNamespace)];
      const members = loaded.flatMap((node) => (node.kind === 'package' ? node.edges.map(({ to }) => to) : node));
      return {
        isRemoved: nodes.length > 0 && nodes.every((node) => this.removed.has(node)),
        isTrait: nodes.some(({ kind, module }) => kind === 'interface' && module?.conventions.hasTraits),
        files: [...new Set(members.flatMap(({ module }) => module?.facts.path ?? []))],
        packageName: loaded.find(({ kind }) => kind === 'package')?.name ?? null,
      };
    });
  }

  private resolve(file: string, { line, source, imported }: ImportedName): { holders: Value; value: Value } {
    const found = this.files.get(file);
    if (!found) return { holders: [], value: [] };
    const { module, program } = found;
    const { resolver } = program.ecosystem;
    const namespace =
      module.nodes.findLast(
        (node) => isNamespace(node) && !node.bodies && node.facts.firstLine <= line && line <= node.facts.endLine,
      ) ?? module.node;
    const isPath = !!module.conventions.importsSymbols;
    if (source === undefined || (isPath && source === ''))
      return { holders: [], value: resolver.lookUp(namespace, imported ?? '', isPath) };
    const inside = (holders: Value, name: string): Value =>
      unionOf(holders.filter(isNode).filter(isNamespace), (holder) => resolver.exported(holder, name));
    const [first = '', ...rest] = source.split('::');
    const holders = isPath
      ? rest.reduce(inside, resolver.lookUp(namespace, first, true))
      : resolver.resolve(module, source);
    return { holders, value: imported === null ? holders : inside(holders, imported) };
  }
}
