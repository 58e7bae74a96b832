// What the imports that did not resolve could have meant.
import { closure, memoize, remember } from '../collections.js';
import { WHOLE_MODULE } from '../encoding.js';
import { isNamespace, type Node } from '../graph/node.js';
import { nodesOrTypesIn } from '../graph/value.js';
import type { Doubt } from '../link/ecosystem.js';
import type { Program } from '../link/program.js';
import type { UnresolvedImport } from '../link/unresolved.js';

export interface Suspicion extends Doubt {
  /** The code that has the import. */
  from: Node;
  suspects: Node[];
}

/** Its path or a name that it imports points at the code, or else it merely fits. */
const CONFIDENCE = { pointedAt: 0.45, fitting: 0.6 };

class Suspects {
  private readonly fitting = new Map<readonly Node[], Map<string, Node[]>>();

  constructor(private readonly program: Program) {}

  private readonly namesOf = memoize(
    (holder: Node) => new Set(this.program.ecosystem.resolver.exportedNames(holder, false)),
  );

  private exportsOf(holder: Node, names: Iterable<string>): Node[] {
    return [...names].flatMap((name) => nodesOrTypesIn(this.program.ecosystem.resolver.exported(holder, name)));
  }

  /** A module, and what an import would get from it. */
  takenFrom(holder: Node, names: string[] | null): Node[] {
    const all = (node: Node): Node[] => (isNamespace(node) ? this.exportsOf(node, this.namesOf(node)) : []);
    const taken = names ? this.exportsOf(holder, names) : [holder];
    return [holder, ...taken.flatMap((node) => [...closure([node], all)])];
  }

  /** A CommonJS module has a default export, and one that exports a single value may have any name. */
  private offers(holder: Node, name: string): boolean {
    const names = this.namesOf(holder);
    return (
      names.has(name) ||
      names.has(WHOLE_MODULE) ||
      (name === 'default' && !!holder.module?.conventions.defaultExportFiles?.test(holder.module.path))
    );
  }

  /** Those that have all the names. With no names to go by, that is each file, but not all that it exports. */
  among(holders: readonly Node[], names: string[] | null): Node[] {
    const known = remember(this.fitting, holders, () => new Map<string, Node[]>());
    return remember(known, names?.join() ?? '', () =>
      names
        ? holders.filter((holder) => this.hasAll(holder, names)).flatMap((holder) => this.takenFrom(holder, names))
        : [...holders],
    );
  }

  private hasAll(holder: Node, names: string[] | null): boolean {
    return !names || names.every((name) => this.offers(holder, name));
  }

  of({ from, line, specifier, names, likely, possible, chosen }: UnresolvedImport): Suspicion[] {
    const claim = chosen ? 'could mean it in another build' : 'did not resolve, and could mean it';
    const reason = `The import of "${specifier}" at ${from.module.facts.path}:${line} ${claim}`;
    const named = chosen ? likely.filter((holder) => this.hasAll(holder, names)) : likely;
    const isSettled = chosen?.some((holder) => this.hasAll(holder, names));
    return [
      { confidence: CONFIDENCE.pointedAt, suspects: named.flatMap((holder) => this.takenFrom(holder, names)) },
      {
        confidence: names?.some((name) => name !== 'default') ? CONFIDENCE.pointedAt : CONFIDENCE.fitting,
        suspects: possible && !isSettled ? this.among(possible, names) : [],
      },
    ].map((found) => ({ ...found, from, reason }));
  }
}

export function suspicionsIn(program: Program): Suspicion[] {
  const finder = new Suspects(program);
  return program.unresolvedImports.all
    .flatMap((found) => finder.of(found))
    .filter(({ suspects }) => suspects.length > 0);
}
