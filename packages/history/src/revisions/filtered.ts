// Files that git stores through a filter, such as git-crypt or Git LFS. A filter is a program, perhaps the project's own,
// so it is run only if the user has said so. Most files can be had without it.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HistoryError } from '../error.js';
import { findConversions } from '../git/attributes.js';
import { TRUST_KEY } from '../git/config.js';
import type { IndexEntry } from '../git/index-entries.js';
import { forEachBlob, listSources, type TreeFile } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { inAnyLanguage } from '../languages/index.js';

/** The files that are measured. Others are only searched for names, for which today's text will do. */
export const SOURCE_FILE = new RegExp(`\\.${inAnyLanguage('extensions')}$`, 'i');

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\n(?:ext-.*\n)*oid sha256:((\w\w)(\w\w)\w{60})\n/;
const PLAIN_NAME = /^\w[\w.-]*$/;

const wordsOf = (content: Buffer): Set<string> => new Set(content.toString('latin1').match(/\w{2,}/g));

function readRegularFile(path: string): Buffer | undefined {
  return existsSync(path) && lstatSync(path).isFile() ? readFileSync(path) : undefined;
}

/** A filter that formats code or fills in a keyword stores readable source. One that encrypts or packs it shares no words. */
function isReadable(stored: Buffer, current: Buffer | undefined): boolean {
  if (stored.includes(0) || LFS_POINTER.test(stored.toString('latin1', 0, 1024))) return false;
  const [old, known] = [wordsOf(stored), current ? wordsOf(current) : new Set<string>()];
  return old.size === 0 || [...old].filter((word) => known.has(word)).length * 2 > Math.min(old.size, known.size);
}

export interface FilteredFile extends TreeFile {
  filter: string;
  stored: Buffer;
}

/** The content that a checkout would give. `path` is from the top. */
export async function unfilter(repository: Repository, file: FilteredFile, entry?: IndexEntry): Promise<Buffer> {
  const { path, blob, filter, stored } = file;
  const current = readRegularFile(join(repository.top, path));
  if (current && entry?.blob === blob && entry.isUntouched()) return current;

  const [, oid, first = '', second = ''] = LFS_POINTER.exec(stored.toString('latin1', 0, 1024)) ?? [];
  const large = oid && readRegularFile(join(repository.location.commonFolder, 'lfs', 'objects', first, second, oid));
  if (large) return large;
  // Git LFS would download the file, and it leaves a blob that is no pointer as it is.
  if (!oid && filter === 'lfs') return stored;
  if (!oid && (await repository.userConfig()).trustedFilters.has(filter)) return smudge(repository, file);
  if (isReadable(stored, current)) return stored;
  if (!SOURCE_FILE.test(path)) return current ?? stored;
  throw new HistoryError(
    oid
      ? `Git LFS has not downloaded the version of ${path} that is needed; run "git lfs fetch --all"`
      : `git stores ${path} through the filter "${filter}", a program that debtmap does not run unless you allow it; ` +
          `run "git config --global --add ${TRUST_KEY} ${PLAIN_NAME.test(filter) ? filter : 'NAME'}", or use a baseline`,
  );
}

async function smudge(repository: Repository, { path, blob, filter }: FilteredFile): Promise<Buffer> {
  const settings = [
    // Today's attributes may no longer name the filter.
    `core.attributesFile=${repository.write('smudge-attributes', `* filter=${filter}\n`)}`,
    // Otherwise git hands back the blob when the filter fails.
    `filter.${filter}.required=true`,
  ].flatMap((setting) => ['-c', setting]);
  const args = ['-C', repository.top, ...settings, 'cat-file', '--filters', `--path=${path}`, blob];
  const { output, failure } = await repository.runner.run(args);
  if (failure !== null) throw new HistoryError(`the git filter "${filter}" failed on ${path}: ${failure}`);
  return output.bytes();
}

/** The source files, from the root, whose blobs are not their text, so that their lines have no history. */
export async function findUnreadable(repository: Repository, extensions: string[]): Promise<string[]> {
  if ((await repository.userConfig()).smudgeFilters.size === 0) return [];
  const { prefix } = repository.location;
  const sources = await listSources(repository, extensions);
  const paths = sources.map(({ path }) => prefix + path);
  const { filters } = await findConversions(repository, paths);
  const unreadable: string[] = [];
  const filtered = sources.filter(({ path }) => filters.has(prefix + path));
  await forEachBlob(repository, filtered, ({ path }, stored) => {
    const current = readRegularFile(join(repository.top, prefix, path));
    if (current && !current.equals(stored) && !isReadable(stored, current)) unreadable.push(path);
  });
  return unreadable;
}
