// Bytes by key, in the packs of one folder. Each run that learns something adds one pack, so runs never share a file.
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { unlessDiskFails } from '@debtmap/support';
import { originsOf } from '../plugins.js';
import type { Project } from '../project.js';
import { PackWriter, readPack } from './pack.js';

export const MAX_BYTES = 512 * 1024 * 1024;
const MAX_PACKS = 200;
/** What is found in more packs than this is written again as one. */
const MAX_SCATTER = 8;
/** By then, the run that was writing it is dead. */
const DRAFT_LIFE_MS = 60 * 60 * 1000;

/** The folder may hold other things too. */
const PACK = /^facts-[0-9a-z]+-[0-9a-f]{16}\.pack(?:\.draft)?$/;

/** Newest first, drafts included. */
export const packsIn = (folder: string): string[] =>
  (unlessDiskFails(() => readdirSync(folder)) ?? [])
    .filter((name) => PACK.test(name))
    .sort()
    .reverse()
    .map((name) => join(folder, name));

function dropLeastRecentlyUsed(folder: string): void {
  const packs = packsIn(folder)
    .flatMap((path) => unlessDiskFails(() => ({ path, stats: statSync(path) })) ?? [])
    .sort((left, right) => right.stats.mtimeMs - left.stats.mtimeMs);
  let bytes = 0;
  packs.forEach(({ path, stats }, index) => {
    const isOver = (bytes += stats.size) > MAX_BYTES || index >= MAX_PACKS;
    if (path.endsWith('.draft') ? stats.mtimeMs < Date.now() - DRAFT_LIFE_MS : isOver)
      unlessDiskFails(() => rmSync(path, { force: true }));
  });
}

export class Store {
  /** Null once writing has failed. */
  private writer: PackWriter | null | undefined;

  constructor(private readonly folder: string) {}

  load(keys: Iterable<string>): Map<string, Buffer> {
    const wanted = new Set(keys);
    const found = new Map<string, Buffer>();
    let used = 0;
    for (const path of packsIn(this.folder).filter((pack) => !pack.endsWith('.draft'))) {
      if (wanted.size === 0) break;
      const entries = unlessDiskFails(() => readPack(path, (key) => wanted.has(key)));
      if (!entries?.size) continue;
      for (const [key, bytes] of entries) {
        found.set(key, bytes);
        wanted.delete(key);
      }
      used++;
      unlessDiskFails(() => utimesSync(path, new Date(), new Date()));
    }
    if (used > MAX_SCATTER) for (const [key, bytes] of found) this.save(key, bytes);
    return found;
  }

  /** The entry can be loaded once `close` has been called. */
  save(key: string, bytes: Uint8Array): void {
    this.write(() => {
      if (!this.writer) mkdirSync(this.folder, { recursive: true });
      const name = `facts-${Date.now().toString(36)}-${randomBytes(8).toString('hex')}.pack`;
      (this.writer ??= new PackWriter(join(this.folder, name))).add(key, bytes);
    });
  }

  close(): void {
    if (!this.writer) return;
    this.write(() => this.writer?.finish());
    this.writer = undefined;
    dropLeastRecentlyUsed(this.folder);
  }

  private write(action: () => void): void {
    if (this.writer === null || unlessDiskFails(() => (action(), true))) return;
    unlessDiskFails(() => this.writer?.discard());
    this.writer = null;
  }
}

/** Undefined also where a rule was made in code, since there is no way to tell when that has changed. */
export const openStore = ({ rules, cacheFolder }: Pick<Project, 'rules' | 'cacheFolder'>): Store | undefined =>
  cacheFolder !== undefined && originsOf(rules) ? new Store(cacheFolder) : undefined;
