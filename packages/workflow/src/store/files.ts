// Stored files: written whole or not at all, and each with a version.
import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isTable } from '@debtmap/support';
import { codeOf, WorkflowError } from '../errors.js';
import { parseJson } from '../json.js';

export const VERSION = 1;

export const now = (): string => new Date().toISOString();

export function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`, { flush: true });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function unlessMissing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export const textIn = (path: string): string | undefined => unlessMissing(() => readFileSync(path, 'utf8'));

export const namesIn = (folder: string): string[] => (unlessMissing(() => readdirSync(folder)) ?? []).sort();

/** A later version's data is an error, since passing over it would lose its state. */
function checkVersion(path: string, { version }: Record<string, unknown>): void {
  if (typeof version === 'number' && version > VERSION)
    throw new WorkflowError(
      `${path} has format version ${version}, and this debtmap reads ${VERSION}. Upgrade debtmap`,
    );
}

/** Undefined if it is missing or damaged. */
export function readVersioned(path: string): Record<string, unknown> | undefined {
  const value = parseJson(textIn(path) ?? '');
  if (!isTable(value) || typeof value.version !== 'number') return undefined;
  checkVersion(path, value);
  return value;
}

const checksumOf = (body: object): string =>
  `sha256:${createHash('sha256').update(JSON.stringify(body)).digest('hex')}`;

export const writeChecked = (path: string, body: object): void =>
  writeJson(path, { ...body, checksum: checksumOf(body) });

export function readChecked(path: string): Record<string, unknown> | undefined {
  const { checksum, ...body } = readVersioned(path) ?? {};
  return checksum === checksumOf(body) ? body : undefined;
}

/** The whole lines of a JSONL text. A torn or damaged one is passed over. */
export function recordsIn(path: string, text = textIn(path) ?? ''): Record<string, unknown>[] {
  const records = text.split('\n').map(parseJson).filter(isTable);
  for (const record of records) checkVersion(path, record);
  return records;
}
