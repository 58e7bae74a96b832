import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '@debtmap/model';
import { ancestors, attempt } from '@debtmap/support';
import { roleOfFile, roleOfFileName } from './file-role.js';

const REPLACEABLE = { baseline: 'baseline', workflow: 'workflow or settings file' } as const;

/**
 * The regular files that a path may lead to. Node and the system differ on a `..` that follows a link.
 * If the system refuses the path, writing the file will say why.
 */
const filesAt = (path: string): string[] =>
  [realpathSync, realpathSync.native]
    .flatMap((follow) => attempt(() => follow(path)) ?? [])
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());

/** Settings or a manifest may be a link to a file of any name. */
const linksAround = (paths: string[]): string[] =>
  [...new Set(paths.flatMap((path) => ancestors(resolve(path))))].flatMap((folder) =>
    (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      .filter((entry) => entry.isSymbolicLink())
      .map(({ name }) => join(folder, name)),
  );

/**
 * Refuses to let a result be written over source, a manifest, settings, coverage or one of the run's `inputs`.
 * A baseline or a workflow may be written over another of its `kind`.
 * @throws {InputError} which says what would be lost.
 */
export async function checkOutputFile(
  destination: string,
  { inputs = [], kind }: { inputs?: readonly string[]; kind?: 'baseline' | 'workflow' } = {},
): Promise<void> {
  const files = [...new Set(filesAt(destination))];
  if (files.length === 0) return;
  const isDestination = (path: string): boolean => filesAt(path).some((file) => files.includes(file));
  const names = [resolve(destination), ...linksAround(['.', ...inputs]).filter(isDestination)];
  const roles = [...names.map(roleOfFileName), ...(await Promise.all(files.map(roleOfFile)))];
  const role = roles.find((each) => each && each !== (kind && REPLACEABLE[kind]));
  if (role) throw new InputError(`Cannot write ${destination}: it is a ${role}, which would be lost`);
  if (inputs.some(isDestination))
    throw new InputError(`Cannot write ${destination}: it is an input of this run, which would be lost`);
}
