import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FixTask } from '@debtmap/model';
import { analyze } from '../analyze.js';
import { InputError } from '../errors.js';
import type { GateOptions } from '../gates/side.js';
import { Draft } from './draft.js';
import { dropDefinitions } from './drop-definitions.js';
import { dropImports } from './drop-imports.js';
import { importersOf, safeToDelete } from './removals.js';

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
    const visible = dead.filter(({ file }) => file === path || importersOf(report, file).includes(path));
    const orphaned = await dropDefinitions(
      draft,
      dead.filter(({ file }) => file === path),
    );
    await dropImports(
      draft,
      orphaned,
      new Set(
        visible.flatMap(({ function: name, qualified_name }) => (name !== null && name === qualified_name ? name : [])),
      ),
    );
    if (draft.bytes.equals(original)) continue;
    if ((await draft.parse()).status !== 'complete') throw new InputError(`${path} would no longer parse`);
    edits.set(path, draft.bytes);
  }
  for (const [path, bytes] of edits) writeFileSync(join(root, path), bytes);
  for (const path of gone) rmSync(join(root, path));
  return [...edits.keys(), ...gone];
}
