import { statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { attempt } from '@debtmap/support';

/** An editor saves in several steps. */
const SETTLE_MS = 20;
/** For what no watch reports. */
const POLL_MS = 1000;

/** Tells a folder from another that took its place. Undefined where there is none. */
function identityOf(folder: string): string | undefined {
  const stats = attempt(() => statSync(folder, { bigint: true }));
  return stats && `${stats.dev}:${stats.ino}`;
}

/** One watch a folder. A recursive one would also go through node_modules and all that is ignored. */
export class Watchers {
  private readonly watchers = new Map<string, { watcher: FSWatcher; identity: string | undefined }>();
  private isDirty = false;
  /** A folder is missing, or the system has no more watches to give. */
  private isIncomplete = false;
  private wake: (() => void) | undefined;

  private readonly notice = (): void => {
    this.isDirty = true;
    this.wake?.();
  };

  follow(folders: Set<string>): void {
    this.isIncomplete = false;
    for (const folder of this.watchers.keys()) if (!folders.has(folder) || this.isReplaced(folder)) this.drop(folder);
    for (const folder of folders) if (!this.watchers.has(folder)) this.add(folder);
  }

  /** Until something may have changed, or the signal is aborted. With `isBlind`, the folders are not known. */
  async next(signal: AbortSignal | undefined, isBlind: boolean): Promise<void> {
    // No watch fires when a folder above it is moved, or a link to it is changed.
    const outermost = [...this.watchers.keys()].filter((folder) => !this.watchers.has(dirname(folder)));
    const timer = setInterval(() => {
      if (isBlind || this.isIncomplete || outermost.some((folder) => this.isReplaced(folder))) this.notice();
    }, POLL_MS);
    signal?.addEventListener('abort', this.notice);
    if (!this.isDirty && !signal?.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    signal?.removeEventListener('abort', this.notice);
    clearInterval(timer);
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    this.isDirty = false;
  }

  private isReplaced(folder: string): boolean {
    return this.watchers.get(folder)?.identity !== identityOf(folder);
  }

  private add(folder: string): void {
    try {
      const identity = identityOf(folder);
      const watcher = watch(folder, (event, name) => {
        // The folder itself went. Another of its name may get the same inode, and needs a watch of its own.
        if (event === 'rename' && name === basename(folder)) this.drop(folder);
        this.notice();
      }).on('error', () => {
        this.drop(folder);
        this.notice();
      });
      this.watchers.set(folder, { watcher, identity });
      // It may have changed between being read and being watched.
      this.isDirty = true;
    } catch {
      this.isIncomplete = true;
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.watcher.close();
    this.watchers.delete(folder);
  }
}
