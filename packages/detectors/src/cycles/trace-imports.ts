import type { FileImport } from '@debtmap/model/internal';
import type { ProjectContext } from '../built-in.js';
import { TRAITS } from '../languages/index.js';
import type { RuntimeImport } from './runtime-imports.js';
import { tanglesIn, type Edges } from './tangles.js';

/** An import that is suppressed is accepted, and what is left may be no cycle at all. */
function dropSuppressed(edges: Edges, { files, imports, isSuppressed }: ProjectContext<RuntimeImport[]>): void {
  const tangleOf = new Map(tanglesIn(edges).flatMap((tangle) => tangle.map((path) => [path, tangle] as const)));
  for (const { facts } of files.filter((file) => tangleOf.has(file.facts.path))) {
    for (const each of imports.get(facts.path) ?? []) {
      each.isSuppressed = tangleOf.get(each.to) === tangleOf.get(facts.path) && isSuppressed(facts, each.line);
      if (each.isSuppressed) edges.get(facts.path)?.delete(each.to);
    }
  }
}

/** Fills in `imports`, and returns those that may form a cycle. */
export function traceImports(project: ProjectContext<RuntimeImport[]>): Edges {
  const { files, graph, imports } = project;
  const edges: Edges = new Map();
  for (const { facts, notes } of files) {
    const targets = new Map<string, number>();
    const own: FileImport[] = [];
    const loaded = notes
      .flatMap(({ specifier, name, line }) =>
        graph.filesLoadedBy(facts.path, specifier, name).map((to) => ({ to, line })),
      )
      .filter(({ to }) => to !== facts.path && !TRAITS[facts.language].loading?.isLoadedBefore?.(to, facts.path));
    for (const each of loaded) {
      if (!targets.has(each.to)) own.push(each);
      targets.set(each.to, (targets.get(each.to) ?? 0) + 1);
    }
    edges.set(facts.path, targets);
    imports.set(facts.path, own);
  }
  dropSuppressed(edges, project);
  return edges;
}
