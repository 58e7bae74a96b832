import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DeadCode, FixTask, Report, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { analyze } from '../analyze.js';
import { InputError } from '../errors.js';
import type { GateOptions } from '../gates/side.js';
import { Draft } from './draft.js';
import { dropDefinitions } from './drop-definitions.js';
import { dropImports } from './drop-imports.js';
import { importersOf, safeToDelete } from './removals.js';

const hasEffect = (node: SyntaxNode): boolean =>
  node.kind === 'statement'
    ? hasEffect(node.expression)
    : node.kind === 'assign'
      ? ['member', 'index'].includes(node.target.kind)
      : ['call', 'await', 'loop'].includes(node.kind);

/** The names of the project's modules that only this file loads, and that run statements when it does. */
async function importsWithEffects(report: Report, path: string): Promise<Set<string>> {
  const names = new Set<string>();
  for (const { file } of report.modules?.find((module) => module.file === path)?.imports ?? []) {
    if (importersOf(report, file).length > 1 || /\.(?:rs|go)$/.test(file)) continue;
    const { root } = await new Draft(report.metadata.project_root, file).parse();
    if (root.body.some(hasEffect)) names.add(/(\w*)(?:\/(?:index|__init__))?\.\w+$/.exec(file)?.[1] ?? '');
  }
  return names;
}

/** Tests may never load the file, so what would break it is refused here. */
async function checkEdit(draft: Draft, original: Buffer, removed: DeadCode[], isImported: boolean): Promise<void> {
  const { status, root, text } = await draft.parse();
  if (status !== 'complete') throw new InputError(`${draft.path} would no longer parse`);
  if (isImported && original.includes('export default') && !text.includes('export default'))
    throw new InputError(`Other files may pass on the default export of ${draft.path}`);
  walk(root, (node) => {
    if (node.kind === 'identifier' && removed.some(({ qualified_name }) => qualified_name === node.name))
      throw new InputError(`${draft.path} still names ${node.name}`);
  });
}

/**
 * Deletes the dead code of a task from `listFixes`, with its comments and the imports that it leaves unused. Resolves to the files that it changed.
 * @throws {InputError} when any of it is no longer safe to delete, or cannot be cut out cleanly. Nothing is changed then.
 */
export async function removeDeadCode(
  { remove = [] }: Pick<FixTask, 'remove'>,
  options: Omit<GateOptions, 'paths'> = {},
): Promise<string[]> {
  const report = await analyze({ ...options, coverage: false, filters: { top: 0 }, includeModules: true });
  const [root, safe] = [report.metadata.project_root, safeToDelete(report)];
  const dead = remove.flatMap(({ file, qualified_name: name }) => {
    const found = safe.filter((entry) => entry.file === file && entry.qualified_name === name);
    if (found.length === 0) throw new InputError(`${name ?? 'The file'} is not safe to delete in ${file}`);
    return found;
  });
  const gone = new Set(dead.flatMap(({ kind, file }) => (kind === 'module' ? file : [])));
  const edits = new Map<string, Buffer>();
  for (const path of new Set(
    dead.flatMap(({ file }) => [file, ...importersOf(report, file)]).filter((file) => !gone.has(file)),
  )) {
    const draft = new Draft(root, path);
    const original = draft.bytes;
    const own = dead.filter(({ file }) => file === path);
    const visible = dead.filter(({ file }) => file === path || importersOf(report, file).includes(path));
    const orphaned = await dropDefinitions(draft, own);
    const deleted = new Set(
      visible.flatMap(({ function: name, qualified_name }) => (name !== null && name === qualified_name ? name : [])),
    );
    await dropImports(draft, orphaned, deleted, await importsWithEffects(report, path));
    if (draft.bytes.equals(original)) continue;
    await checkEdit(
      draft,
      original,
      own,
      importersOf(report, path).some((file) => !gone.has(file)),
    );
    edits.set(path, draft.bytes);
  }
  for (const [path, bytes] of edits) writeFileSync(join(root, path), bytes);
  for (const path of gone) rmSync(join(root, path));
  return [...edits.keys(), ...gone];
}
