// Parses a class's or a file's source again, for what the call graph does not keep.
import { posix } from 'node:path';
import { relativesOf, type CallGraph, type Group } from '@debtmap/call-graph/internal';
import type { ImportEntry, ModuleEntry } from '@debtmap/model';
import { parse } from '@debtmap/parser/internal';
import { TRAITS } from '../../languages/index.js';
import { declarationsOf, type Source } from './declarations.js';
import { outlineClass } from './methods.js';
import type { Outline, TextReader } from './outline.js';

const modulesByGraph = new WeakMap<CallGraph, ModuleEntry[]>();

function importersOf(path: string, graph: CallGraph): string[] {
  const modules = modulesByGraph.get(graph) ?? graph.modules();
  modulesByGraph.set(graph, modules);
  return modules.flatMap(({ file, imports }) =>
    imports.some((each) => each.file === path && each.kind === 'static') ? file : [],
  );
}

async function readSource(
  path: string,
  { symbol }: Group,
  graph: CallGraph,
  textOf: TextReader,
): Promise<Source | null> {
  const text = textOf(path);
  const tree = text === undefined ? null : await parse(text, { path, language: symbol.module.facts.language });
  let importers: string[] | undefined;
  const leadsBack = ({ source, imported }: ImportEntry): boolean =>
    graph.filesLoadedBy(path, source, imported).some((file) => (importers ??= importersOf(path, graph)).includes(file));
  return tree?.status === 'complete' ? { path, tree, leadsBack } : null;
}

/** Goes by names alone, and so errs towards "yes". In `heirs`, the object's own members count too. */
function searchElsewhere(
  group: Group,
  own: string[],
  heirs: string[],
  graph: CallGraph,
  textOf: TextReader,
): Outline['isUsedElsewhere'] {
  const { path, language } = group.symbol.module.facts;
  const { hasOpenMembers, reExport } = TRAITS[language].splitting;
  const folder = posix.dirname(path);
  const canSee = (file: string): boolean =>
    hasOpenMembers ?? (reExport ? folder === '.' || file.startsWith(`${folder}/`) : posix.dirname(file) === folder);
  const others = graph.results.filter(({ facts }) => facts && !own.includes(facts.path) && canSee(facts.path));
  const isIn = (file: string, name: string): boolean => {
    const lead = heirs.includes(file) ? '\\.' : '(?<!\\b(?:self|this|cls))\\.';
    return group.kind === 'file' || new RegExp(`${lead}${name.replaceAll('$', '\\$')}\\b`).test(textOf(file) ?? '');
  };
  const known = new Map<string, boolean>();
  return (name) => {
    const isUsed =
      known.get(name) ??
      others.some(
        ({ facts, symbols }) =>
          facts && (heirs.includes(facts.path) || symbols?.names.includes(name)) && isIn(facts.path, name),
      );
    known.set(name, isUsed);
    return isUsed;
  };
}

/** Null if a file is gone, or does not parse. */
export async function readOutline(group: Group, graph: CallGraph, textOf: TextReader): Promise<Outline | null> {
  const { kind, name, symbol, members } = group;
  const { path, language } = symbol.module.facts;
  const paths = [...new Set([path, ...members.map(({ file }) => file)])];
  const read = await Promise.all(paths.map((each) => readSource(each, group, graph, textOf)));
  const sources = read.filter((source) => source !== null);
  const [first] = sources;
  if (!first || sources.length < paths.length) return null;
  const { files, overridden } = relativesOf(symbol);
  return {
    kind,
    name,
    path,
    text: first.tree.text,
    splitting: TRAITS[language].splitting,
    isUsedElsewhere: searchElsewhere(group, paths, files, graph, textOf),
    ...(kind === 'class'
      ? outlineClass(group, sources, overridden)
      : { pieces: declarationsOf(first), surroundings: [], ownFields: new Map() }),
  };
}
