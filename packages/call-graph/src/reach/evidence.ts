// The roots that come from files which are not analyzed.
import { contextOfPath } from '@debtmap/metrics/internal';
import type { Evidence } from '@debtmap/model/internal';
import { isNode, type Family, type Node } from '../graph/node.js';
import type { Program } from '../link/program.js';
import type { Roots } from './roots.js';

const SOURCES: Record<Family, RegExp> = {
  rust: /\.(?:rs|lalrpop|s)$/i,
  python: /\.(?:py[wx]?|pxi|ipynb)$/i,
  javascript: /\.(?:[cm]?[jt]sx?|vue|svelte|coffee)$/i,
  go: /\.(?:go|s|templ|qtpl|peg|rl|y)$/i,
};

export const speaksFor = ({ kind, path, holdsPython }: Evidence, family: Family): boolean =>
  kind !== 'source' || SOURCES[family].test(path) || (family === 'python' && !!holdsPython);

export const isAmongTests = ({ path }: Evidence): boolean => contextOfPath(path.replace(/^(?:\.\.\/)+/, '')) === 'test';

export const isFixture = (path: string): boolean =>
  /(?:^|\/)(?:_*(?:test[_-]?)?fixtures?_*|test[_-]?(?:data|cases|files)|tests?\/(?:data|resources|samples|inputs?)|__snapshots__|playgrounds?|[^/]*\{\{[^/]*)\//i.test(
    path,
  );

function namedBy(program: Program, evidence: Evidence): Node[] {
  const { hubs, ecosystem, family } = program;
  const { kind, words, references } = evidence;
  const follow = (reference: string): Node[] =>
    ecosystem.resolver.followText(reference, program.folderOf(evidence), null);
  if (kind === 'source' || (family === 'python' && evidence.holdsPython))
    return [
      ...words.flatMap((word) => hubs.anyNamed(word)).filter(isNode),
      ...(family === 'javascript' ? [] : references.flatMap(follow)),
    ];
  // Rust's templates are compiled, and can call functions too.
  if (words.length > 0)
    return words
      .flatMap((word) =>
        family === 'rust' && /\.(?:html|j2|jinja2?)$/.test(evidence.path) && /\btemplates\//.test(evidence.path)
          ? hubs.anyNamed(word)
          : hubs.guessedMember(word),
      )
      .filter(isNode);
  return family === 'go' ? [] : references.flatMap(follow);
}

export function addEvidenceRoots(program: Program, roots: Roots): void {
  for (const evidence of program.evidence) {
    if (!speaksFor(evidence, program.family) || (evidence.kind === 'source' && isFixture(evidence.path))) continue;
    const reason = `named in ${evidence.path}`;
    // What a Dockerfile or a manifest names is a way to run the project. What `.github` or a linter names is not.
    const isEntry = evidence.words.length === 0 && !/(?:^|\/)\.[^./]/.test(evidence.path);
    const kind = isAmongTests(evidence) ? 'test' : isEntry ? 'entry' : 'other';
    for (const node of new Set(namedBy(program, evidence)))
      roots.all.push({ node, reason, kind, isFromManifest: evidence.kind === 'manifest' });
  }
}
