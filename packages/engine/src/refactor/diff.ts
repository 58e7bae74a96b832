import { isUtf8 } from 'node:buffer';
import type { RefactoredFile } from '@debtmap/model';
import { decodeText } from '@debtmap/parser';

const CONTEXT_LINES = 3;

/** It has no `diff --git` line, with which git would take the path from the top of the repository. */
async function unifiedDiff(path: string, before: string, after: string): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const options = { context: CONTEXT_LINES, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, '', '', options);
  // `patch` ends a name at its first space, unless a tab follows it.
  return path.includes(' ') ? diff.replace(/^(.*)\n(.*)\n/, '$1\t\n$2\t\n') : diff;
}

export async function diffOf(
  path: string,
  before: Buffer,
  after: Buffer,
): Promise<Pick<RefactoredFile, 'diff' | 'diff_base64'>> {
  const diffAs = (decode: (bytes: Buffer) => string): Promise<string> =>
    unifiedDiff(path, decode(before), decode(after));
  if (isUtf8(before) && !before.includes(0)) return { diff: await diffAs((bytes) => bytes.toString()) };
  const ofBytes = await diffAs((bytes) => bytes.toString('latin1'));
  return {
    diff: await diffAs((bytes) => decodeText(bytes) ?? ''),
    diff_base64: Buffer.from(ofBytes, 'latin1').toString('base64'),
  };
}
