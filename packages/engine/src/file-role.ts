// Tells the files that a project or a run depends on from those that may be written over.
import { createReadStream } from 'node:fs';
import { basename, extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { evidenceKindOf } from '@debtmap/call-graph/internal';
import { CoverageError, readCoverage } from '@debtmap/coverage';
import { decodeText, languagesOf } from '@debtmap/parser';
import { ALL_CONVENTIONS } from './languages/index.js';

/** What a file is to a project or a run, if it must not be written over. */
export type FileRole =
  | 'source file'
  | 'manifest'
  | 'lock file'
  | 'settings file'
  | 'file of git'
  | 'baseline'
  | 'coverage report'
  | 'workflow or settings file';

const HEAD_BYTES = 64 * 1024;

const BY_PATH: [FileRole, RegExp][] = [
  ...ALL_CONVENTIONS.flatMap(({ protectedFiles = [] }) => protectedFiles),
  ['lock file', /\.lock$/],
  ['settings file', /\/(?:\.debtmap\.toml|\.env(?:\.[\w.-]+)?)$/],
  ['file of git', /\/\.git(?:ignore|attributes|modules|\/(?:HEAD|config|index|packed-refs|info\/exclude))?$/],
  ['baseline', /\/\.debtmap-baseline\.json$/],
];

/** Each has an extension, or any, and the text that it starts with or holds. No result of debtmap's looks like these. */
const BY_CONTENT: [FileRole, RegExp, RegExp][] = [
  ['baseline', /^/, /^\{\s*"format_version":\s*\d+,\s*"(?:entries|unparsed)":/],
  ['settings file', /^\.jsonc?$/, /[{,\n]\s*"(?:compilerOptions|extends)"\s*:/],
  ['settings file', /^\.(?:toml|cfg|ini)$/, /^(?:\[+[\w.: -]+\]+\s*$|[\w.-]+ *=)/m],
  ['workflow or settings file', /^\.ya?ml$/, /^(?:- )?[a-z_-]+:(?: |$)/m],
];

/** The role that a file's name gives it. The path is absolute. */
export function roleOfFileName(path: string): FileRole | undefined {
  if (languagesOf(path).length > 0) return 'source file';
  if (evidenceKindOf(basename(path)) === 'manifest') return 'manifest';
  return BY_PATH.find(([, pattern]) => pattern.test(path.replaceAll('\\', '/')))?.[0];
}

const isCoverage = (path: string): Promise<boolean> =>
  readCoverage(createReadStream(path)).then(
    ({ entries }) => entries.length > 0,
    (error: unknown) => {
      if (error instanceof CoverageError) return false;
      throw error;
    },
  );

/** The role of a regular file, by its name or else its content. A report of debtmap's has none. */
export async function roleOfFile(path: string): Promise<FileRole | undefined> {
  const named = roleOfFileName(path);
  if (named) return named;
  const head = decodeText(await buffer(createReadStream(path, { end: HEAD_BYTES - 1 })))?.trimStart() ?? '';
  const [role] =
    BY_CONTENT.find(([, extension, text]) => extension.test(extname(path).toLowerCase()) && text.test(head)) ?? [];
  // An earlier report may be large, and need not be read to its end.
  if (role || /^(?:\{\s*"(?:format_version|\$schema)"|<!doctype html)/i.test(head)) return role;
  return (await isCoverage(path)) ? 'coverage report' : undefined;
}
