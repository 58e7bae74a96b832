import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImportMeaning, Removal } from '@debtmap/call-graph/internal';
import { runPipeline, type GateOptions } from '@debtmap/engine/internal';
import { InputError, type DeadCode, type FixTask, type Report, type SourceTree } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { Draft } from './draft.js';
import { dropDefinitions } from './drop-definitions.js';
import { dropImports } from './drop-imports.js';
import { ImportEffects } from './import-effects.js';
import { namesListedIn, type ListedName } from './listings.js';
import { namesTakenFrom } from './passed-on.js';
import { safeToDelete } from './removals.js';

/** Tests may never load the file, so what would break it is refused here. */
async function checkEdit(draft: Draft, removed: DeadCode[]): Promise<void> {
  const { status, root } = await draft.parse();
  if (status !== 'complete') throw new InputError(`${draft.path} would no longer parse`);
  walk(root, (node) => {
    if (node.kind === 'identifier' && removed.some(({ qualified_name }) => qualified_name === node.name))
      throw new InputError(`${draft.path} still names ${node.name}`);
  });
}

/** A TypeScript file with no import or export is a script: it cannot be imported, and its names are global. */
async function keepAsModule(draft: Draft, before: SourceTree): Promise<void> {
  const isModule = ({ root }: SourceTree): boolean =>
    root.body.some(({ kind }) => kind === 'import' || kind === 'export');
  if (!/\.tsx?$/.test(draft.path) || !isModule(before) || isModule(await draft.parse())) return;
  const end = /\r?\n/.exec(before.text)?.[0] ?? '\n';
  const gap = draft.lines.length === 0 ? '' : draft.lines.at(-1)?.endsWith('\n') ? end : end + end;
  draft.lines.push(`${gap}export {};${end}`);
}

/** Works out the edits for one removal, and writes nothing. */
class Editor {
  private readonly trees = new Map<string, Promise<SourceTree>>();
  readonly gone: Set<string>;

  constructor(
    private readonly report: Report,
    private readonly dead: DeadCode[],
    private readonly removal: Removal,
  ) {
    this.gone = new Set(dead.flatMap(({ kind, file }) => (kind === 'module' ? file : [])));
  }

  private readonly treeOf = (path: string): Promise<SourceTree> => {
    const tree = this.trees.get(path) ?? new Draft(this.report.metadata.project_root, path).parse();
    this.trees.set(path, tree);
    return tree;
  };

  /** The graph knows a file by its lines as they were, so each name is traced back to those. */
  private meaningsIn(path: string, before: SourceTree, after: SourceTree): (name: ListedName) => ImportMeaning {
    const keyOf = ({ source, imported, local }: ListedName): string => JSON.stringify([source, imported, local]);
    const [was, is] = [namesListedIn(before), namesListedIn(after)];
    return (name) => {
      const isSame = (other: ListedName): boolean => keyOf(other) === keyOf(name);
      const place = is.filter(isSame).findIndex(({ line }) => line === name.line);
      return this.removal.meaningOf(path, was.filter(isSame)[place] ?? name);
    };
  }

  private async edit(path: string, effects: ImportEffects): Promise<Buffer | undefined> {
    const { report, removal, treeOf } = this;
    const draft = new Draft(report.metadata.project_root, path);
    const [original, before] = [draft.bytes, await treeOf(path)];
    const isOwn = ({ file }: { file: string }): boolean => file === path;
    const own = this.dead.filter(isOwn);
    const removedText = await dropDefinitions(draft, own, removal.implementations.filter(isOwn));
    const after = await draft.parse();
    const takenByOthers = removedText ? await namesTakenFrom(path, report, removal, treeOf) : new Set<string>();
    const meaningOf = this.meaningsIn(path, before, after);
    await dropImports(draft, { path, before, after, removedText, takenByOthers, meaningOf }, (files) =>
      effects.matter(path, files),
    );
    if (draft.bytes.equals(original)) return undefined;
    await keepAsModule(draft, before);
    await checkEdit(draft, own);
    return draft.bytes;
  }

  async edits(): Promise<Map<string, Buffer>> {
    const { report, dead, removal, gone } = this;
    const left = removal.leftBehind();
    if (left)
      throw new InputError(`${left.user.file} still names ${left.used.name}, in code that is not being removed`);
    const paths = new Set([...[...dead, ...removal.implementations].map(({ file }) => file), ...removal.importers()]);
    const effects = new ImportEffects(report, paths, this.treeOf);
    const edits = new Map<string, Buffer>();
    for (const path of paths) {
      const bytes = gone.has(path) ? undefined : await this.edit(path, effects);
      if (bytes) edits.set(path, bytes);
    }
    return edits;
  }
}

/**
 * Deletes the dead code of a task from `listFixes`, with its comments and the imports that it leaves unused. Resolves to the files that it changed.
 * @throws {InputError} when any of it is no longer safe to delete, or cannot be cut out cleanly. Nothing is changed then.
 */
export async function removeDeadCode(
  { remove = [] }: Pick<FixTask, 'remove'>,
  options: Omit<GateOptions, 'paths'> = {},
): Promise<string[]> {
  const { report, analysis } = await runPipeline({
    ...options,
    coverage: false,
    filters: { top: 0 },
    includeModules: true,
  });
  const [root, safe] = [report.metadata.project_root, safeToDelete(report)];
  const dead = remove.flatMap(({ file, qualified_name: name }) => {
    const found = safe.filter((entry) => entry.file === file && entry.qualified_name === name);
    if (found.length === 0) throw new InputError(`${name ?? 'The file'} is not safe to delete in ${file}`);
    return found;
  });
  const editor = new Editor(report, dead, analysis.graph.removalOf(dead));
  const edits = await editor.edits();
  for (const [path, bytes] of edits) writeFileSync(join(root, path), bytes);
  for (const path of editor.gone) rmSync(join(root, path));
  return [...edits.keys(), ...editor.gone];
}
