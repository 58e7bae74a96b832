import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Removal } from '@debtmap/call-graph/internal';
import { runPipeline, type GateOptions } from '@debtmap/engine/internal';
import { InputError, type DeadCode, type FixTask, type Report, type SourceTree } from '@debtmap/model';
import { nodesIn } from '../nodes.js';
import { Draft } from './draft.js';
import { dropDefinitions } from './drop-definitions.js';
import { dropImports } from './drop-imports.js';
import { ImportEffects } from './import-effects.js';
import { importedNamesIn, type EditedFile, type ImportedName } from './import-statements.js';
import { namesTakenFrom } from './shared-imports.js';
import { safeToDelete } from './removal-tasks.js';

/** Tests may never load the file, so what would break it is refused here. */
async function checkEdit(draft: Draft, removed: DeadCode[]): Promise<void> {
  const { status, root } = await draft.parse();
  if (status !== 'complete') throw new InputError(`${draft.path} would no longer parse`);
  const left = nodesIn(root, 'identifier').find(({ name }) => removed.some((each) => each.qualified_name === name));
  if (left) throw new InputError(`${draft.path} still names ${left.name}`);
}

async function keepAsModule(draft: Draft, before: SourceTree): Promise<void> {
  const marker = draft.traits.moduleMarkerFor?.(draft.path);
  const isModule = ({ root }: SourceTree): boolean =>
    root.body.some(({ kind }) => kind === 'import' || kind === 'export');
  if (!marker || !isModule(before) || isModule(await draft.parse())) return;
  const end = /\r?\n/.exec(before.text)?.[0] ?? '\n';
  const gap = draft.lines.length === 0 ? '' : draft.lines.at(-1)?.endsWith('\n') ? end : end + end;
  draft.lines.push(`${gap}${marker}${end}`);
}

/** The graph knows a file by its lines as they were, so each name is traced back to those. */
function meaningsIn(removal: Removal, path: string, before: SourceTree, after: SourceTree): EditedFile['meaningOf'] {
  const keyOf = ({ source, imported, local }: ImportedName): string => JSON.stringify([source, imported, local]);
  const [was, is] = [importedNamesIn(before), importedNamesIn(after)];
  return (name) => {
    const isSame = (other: ImportedName): boolean => keyOf(other) === keyOf(name);
    const place = is.filter(isSame).findIndex(({ line }) => line === name.line);
    return removal.meaningOf(path, was.filter(isSame)[place] ?? name);
  };
}

/** The new content of each file that a removal edits. Nothing is written. */
async function planEdits(report: Report, dead: DeadCode[], removal: Removal): Promise<Map<string, Buffer>> {
  const left = removal.leftBehind();
  if (left) throw new InputError(`${left.user.file} still names ${left.used.name}, in code that is not being removed`);
  const root = report.metadata.project_root;
  const trees = new Map<string, Promise<SourceTree>>();
  const treeOf = (path: string): Promise<SourceTree> => {
    const tree = trees.get(path) ?? new Draft(root, path).parse();
    trees.set(path, tree);
    return tree;
  };
  const paths = new Set([...[...dead, ...removal.implementations].map(({ file }) => file), ...removal.importers()]);
  const effects = new ImportEffects(report, paths, treeOf);
  const edits = new Map<string, Buffer>();
  for (const path of paths) {
    const isOwn = ({ file }: { file: string }): boolean => file === path;
    const own = dead.filter(isOwn);
    if (own.some(({ kind }) => kind === 'module')) continue;
    const draft = new Draft(root, path);
    const [original, before] = [draft.bytes, await treeOf(path)];
    const removedText = await dropDefinitions(draft, own, removal.implementations.filter(isOwn));
    const after = await draft.parse();
    const takenByOthers = removedText ? await namesTakenFrom(path, report, removal, treeOf) : new Set<string>();
    const file = {
      path,
      before,
      after,
      removedText,
      takenByOthers,
      meaningOf: meaningsIn(removal, path, before, after),
    };
    await dropImports(draft, file, (files) => effects.mustStayLoaded(path, files));
    if (draft.bytes.equals(original)) continue;
    await keepAsModule(draft, before);
    await checkEdit(draft, own);
    edits.set(path, draft.bytes);
  }
  return edits;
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
  const edits = await planEdits(report, dead, analysis.graph.removalOf(dead));
  const deleted = new Set(dead.flatMap(({ kind, file }) => (kind === 'module' ? file : [])));
  for (const [path, bytes] of edits) writeFileSync(join(root, path), bytes);
  for (const path of deleted) rmSync(join(root, path));
  return [...edits.keys(), ...deleted];
}
