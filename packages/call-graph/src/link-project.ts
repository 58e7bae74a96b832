import { posix } from 'node:path';
import { contextOfPath, measureFile, pathMatcherIn } from '@debtmap/metrics/internal';
import {
  completeConfig,
  defaultConfig,
  type AnalyzedFile,
  type Config,
  type ConfigInput,
  type DeadCode,
  type Evidence,
  type Explanation,
  type FileResult,
  type Impact,
  type ModuleEntry,
  type Omission,
  type SourceTree,
} from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { compareText } from '@debtmap/support';
import { CallGraph } from './call-graph.js';
import { buildSymbolTable } from './collect/collect-symbols.js';
import { evidenceKindOf, readEvidence } from './evidence/read.js';
import type { FunctionGraph, ModuleGraph } from './query/graphology.js';

/** Who uses whom among some parsed files. */
export interface LinkedTrees {
  /** For each thing of that name, the path from a root to it, or why there is none. */
  why(name: string): Explanation[];
  /** For each thing of that name, its callers and the tests that reach it. */
  impact(name: string): Impact[];
  callGraph(options?: { includeGuesses?: boolean }): Promise<FunctionGraph>;
  moduleGraph(): Promise<ModuleGraph>;
}

/** Who uses whom in a project, which `detect` and `buildReport` take. */
export interface LinkedProject extends LinkedTrees {
  /** Surest first, with what is suppressed. */
  deadCode(): DeadCode[];
  /** Each file, with the files that it imports. */
  modules(): ModuleEntry[];
}

/** What `linkProject` needs beside the source. Paths are relative, with `/`. */
export interface LinkOptions {
  /** The text of each file that `isManifest` accepts, by its path. They tell where a project is entered. */
  manifests?: Readonly<Record<string, string>>;
  /** Settings as in `.debtmap.toml`, or what `loadConfig` gave. */
  config?: ConfigInput;
  /** The absolute folder that the paths start from. Its name may be that of a Python package. It is never opened. */
  root?: string;
}

/** What only discovery can know. */
export interface DiscoveredLinkOptions extends LinkOptions {
  config?: Config;
  evidence?: Evidence[];
  omissions?: Omission[];
  /** The root, relative to the folder that the config's patterns start from. */
  folder?: string;
}

/** Libraries and build output say nothing of how the project's code is used. */
export const isForeignPath = (path: string): boolean =>
  ['vendored', 'minified'].includes(contextOfPath(path)) || /(?:^|\/)dist\//.test(path);

/** Whether a file that is not analyzed can say how the code is used: a manifest, a config file, a page or a template. */
export const isManifest = (path: string): boolean =>
  !isForeignPath(path) && evidenceKindOf(posix.basename(path)) !== null;

function evidenceIn([path, text]: [string, string]): Evidence | [] {
  const kind = evidenceKindOf(posix.basename(path));
  return kind ? readEvidence(path, kind, text) : [];
}

/** A file of the team's own of which not even the names are known. */
function omissionOf({ facts, evidence, diagnostics: [first] }: FileResult): Omission[] {
  const [language] = first && !facts && !evidence && first.kind !== 'binary' ? languagesOf(first.file) : [];
  return first && language && contextOfPath(first.file) === 'production'
    ? [{ path: first.file, language, cause: 'unread' }]
    : [];
}

const pathOf = ({ facts, diagnostics }: AnalyzedFile): string => facts?.path ?? diagnostics[0]?.file ?? '';

export function linkDiscovered(files: readonly FileResult[], options: DiscoveredLinkOptions = {}): CallGraph {
  const { manifests = {}, config = defaultConfig(), root = '/', evidence = [], omissions = [], folder } = options;
  const results = files.toSorted((left, right) => compareText(pathOf(left), pathOf(right)));
  const texts = Object.entries(manifests).sort(([left], [right]) => compareText(left, right));
  return new CallGraph({
    root: root.replaceAll('\\', '/').replace(/^(?!\/)/, '/'),
    results,
    evidence: [...texts.flatMap(evidenceIn), ...evidence, ...results.flatMap((result) => result.evidence ?? [])],
    omissions: [...omissions, ...results.flatMap(omissionOf)],
    config,
    matchPaths: pathMatcherIn(folder),
  });
}

/** Resolves the names among a project's files, as `inspectFile` gave them, and finds what no entry point reaches. */
export const linkProject = (files: readonly AnalyzedFile[], options: LinkOptions = {}): LinkedProject =>
  linkDiscovered(files, { ...options, config: completeConfig(options.config) });

/** The stages after linking need all of the graph. */
export function asCallGraph(graph: LinkedProject): CallGraph {
  if (graph instanceof CallGraph) return graph;
  throw new TypeError('The graph must be one that linkProject gave');
}

/** Whatever these files belong to may use any of their names. */
export const apartFromProject = (files: readonly AnalyzedFile[]): Omission[] =>
  files.flatMap(({ facts }) => (facts ? { path: facts.path, language: facts.language, cause: 'alone' } : []));

/** Resolves the names among trees, given by their relative paths with `/`. No manifest is seen, so nothing is surely dead. */
export function linkTrees(trees: Record<string, SourceTree>): LinkedTrees {
  const parsed = Object.entries(trees).filter(([, { status }]) => status !== 'failed');
  const files = parsed.map(([path, tree]): FileResult => {
    const measured = measureFile(tree, { path });
    return { facts: measured.facts, symbols: buildSymbolTable(tree, measured).symbols, diagnostics: [] };
  });
  const graph = linkDiscovered(files, { omissions: apartFromProject(files) });
  return {
    why: (name) => graph.why(name),
    impact: (name) => graph.impact(name),
    callGraph: (options) => graph.callGraph(options),
    moduleGraph: () => graph.moduleGraph(),
  };
}
