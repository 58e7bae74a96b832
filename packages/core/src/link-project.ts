import { join } from 'node:path';
import { CallGraph } from '@debtmap/call-graph/internal';
import type { Config, FileResult, Omission } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { compilePatterns } from './discovery/patterns.js';
import type { Surroundings } from './discovery/surroundings.js';
import { contextOfPath } from '@debtmap/metrics/internal';
import { portablePath, relativePath } from './paths.js';

/** A file of the team's own of which not even the names are known. */
function omissionOf({ facts, evidence, diagnostics: [first] }: FileResult): Omission[] {
  const [language] = first && !facts && !evidence && first.kind !== 'binary' ? languagesOf(first.file) : [];
  return first && language && contextOfPath(first.file) === 'production'
    ? [{ path: first.file, language, cause: 'unread' }]
    : [];
}

/** The patterns are relative to the config, and the paths to the root. */
export const pathMatcherFor =
  ({ root, home }: { root: string; home: string }) =>
  (patterns: string[]): ((path: string) => boolean) => {
    const matches = compilePatterns(patterns);
    return (path) => patterns.length > 0 && matches(relativePath(home, join(root, path)));
  };

export function linkProject(
  { root, home, config }: { root: string; home: string; config: Config },
  results: FileResult[],
  around: Pick<Surroundings, 'evidence' | 'omissions'>,
): CallGraph {
  const graph = new CallGraph({
    root: portablePath(root),
    files: results.flatMap(({ facts, symbols }) => (facts && symbols ? { facts, symbols } : [])),
    evidence: [...around.evidence, ...results.flatMap(({ evidence }) => evidence ?? [])],
    omissions: [...around.omissions, ...results.flatMap(omissionOf)],
    config,
    matchPaths: pathMatcherFor({ root, home }),
  });
  const tests = new Set(graph.hiddenTests());
  for (const { facts } of results) {
    for (const unit of facts && tests.has(facts.path) ? [facts, facts.topLevel ?? facts, ...facts.functions] : [])
      unit.context = 'test';
  }
  return graph;
}
