// The roots that come from files which are not analyzed.
import { contextOfPath } from '@debtmap/metrics/internal';
import type { Evidence } from '@debtmap/model/internal';
import type { Conventions } from '../graph/conventions.js';
import { isNode, type Node } from '../graph/node.js';
import type { Program } from '../link/program.js';
import type { Roots } from './roots.js';

/** Whether a file that is not analyzed may use the code of a language. */
export const mayUseCodeOf = ({ kind, path, embeds }: Evidence, { family, sources, formats }: Conventions): boolean =>
  kind !== 'source' || sources.test(path) || formats.otherSources.test(path) || embeds === family;

export const isAmongTests = ({ path }: Evidence): boolean => contextOfPath(path.replace(/^(?:\.\.\/)+/, '')) === 'test';

export const isFixture = (path: string): boolean =>
  /(?:^|\/)(?:_*(?:test[_-]?)?fixtures?_*|test[_-]?(?:data|cases|files)|tests?\/(?:data|resources|samples|inputs?)|__snapshots__|playgrounds?|[^/]*\{\{[^/]*)\//i.test(
    path,
  );

function namedBy(program: Program, evidence: Evidence): Node[] {
  const { hubs, ecosystem, conventions } = program;
  const { kind, path, words, references, embeds } = evidence;
  const followed = (place: Conventions['skipsReferencesIn']): Node[] =>
    conventions.skipsReferencesIn === place
      ? []
      : references.flatMap((text) => ecosystem.resolver.followText(text, program.folderOf(evidence), null));
  const anyNamed = (): Node[] => words.flatMap((word) => hubs.anyNamed(word)).filter(isNode);
  if (kind === 'source' || embeds === conventions.family) return [...anyNamed(), ...followed('source')];
  if (words.length === 0) return followed('settings');
  return conventions.compiledTemplates?.test(path)
    ? anyNamed()
    : words.flatMap((word) => hubs.guessedMember(word)).filter(isNode);
}

export function addEvidenceRoots(program: Program, roots: Roots): void {
  for (const evidence of program.evidence) {
    if (!mayUseCodeOf(evidence, program.conventions) || (evidence.kind === 'source' && isFixture(evidence.path)))
      continue;
    const reason = `named in ${evidence.path}`;
    // What a Dockerfile or a manifest names is a way to run the project. What `.github` or a linter names is not.
    const isEntry = evidence.words.length === 0 && !/(?:^|\/)\.[^./]/.test(evidence.path);
    const kind = isAmongTests(evidence) ? 'test' : isEntry ? 'entry' : 'other';
    for (const node of new Set(namedBy(program, evidence)))
      roots.all.push({ node, reason, kind, isFromManifest: evidence.kind === 'manifest' });
  }
}
