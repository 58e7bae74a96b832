import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unlessDiskFails } from '@debtmap/support';
import type { Committed } from './committed.js';

/** Raise it when `Committed`, or how it is computed, changes. */
const FORMAT_VERSION = 1;
const MAX_ENTRIES = 16;
/** Includes what an interrupted write left behind. The folder may hold other things too. */
const OWN_FILE = /^history-[0-9a-f]{32}\./;

const hash = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex').slice(0, 32);
const headerOf = (body: string | Buffer): string => `debtmap-history ${FORMAT_VERSION} ${hash(body)}\n`;

export const historyEntriesIn = (folder: string): string[] =>
  (unlessDiskFails(() => readdirSync(folder)) ?? [])
    .filter((name) => OWN_FILE.test(name))
    .map((name) => join(folder, name));

export class CacheEntry {
  private readonly path: string;

  constructor(
    private readonly folder: string,
    key: unknown,
  ) {
    this.path = join(folder, `history-${hash(JSON.stringify([FORMAT_VERSION, key]))}.entry`);
  }

  load(): Committed | undefined {
    const content = unlessDiskFails(() => readFileSync(this.path));
    if (!content) return undefined;
    const bodyStart = content.indexOf('\n') + 1;
    const body = content.subarray(bodyStart);
    if (content.toString('utf8', 0, bodyStart) !== headerOf(body)) return undefined;
    unlessDiskFails(() => utimesSync(this.path, new Date(), new Date()));
    return JSON.parse(body.toString()) as Committed;
  }

  save(committed: Committed): void {
    const body = JSON.stringify(committed);
    const draft = `${this.path}.${randomUUID()}`;
    unlessDiskFails(() => {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, headerOf(body) + body);
      renameSync(draft, this.path);
    });
    unlessDiskFails(() => rmSync(draft, { force: true }));
    unlessDiskFails(() => this.dropLeastRecentlyUsed());
  }

  private dropLeastRecentlyUsed(): void {
    const entries = historyEntriesIn(this.folder)
      .map((path) => ({ path, used: statSync(path).mtimeMs }))
      .sort((a, b) => b.used - a.used);
    for (const { path } of entries.slice(MAX_ENTRIES)) rmSync(path, { force: true });
  }
}
